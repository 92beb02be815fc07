package org.texgl.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeapShareTest {
    @ParameterizedTest
    @CsvSource({"false, 100", "true, 50"})
    void whatOnlySavesTimeLeavesHalfForWhatIsNeeded(boolean hasNeighbours, int whole) {
        HeapShare share = new HeapShare(new HeapShare.Pool(() -> 100), hasNeighbours);
        HeapShare.Claim spare = new HeapShare.Claim(share);
        int taken = 0;
        while (spare.trySet(taken + 1)) {
            taken++;
        }
        assertEquals(whole / 2, taken);

        HeapShare.Claim needed = new HeapShare.Claim(share);
        needed.set(whole / 2);
        assertThrows(BudgetException.class, () -> needed.add(1));
    }
}
