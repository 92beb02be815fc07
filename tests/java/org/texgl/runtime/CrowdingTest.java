package org.texgl.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

final class CrowdingTest {
    private static final long STEP = 50_000_000;

    @Test
    void helpersGoWhileTheCoresAreCrowdedAndComeBackAfterwards() {
        Crowding crowding = new Crowding(7);
        assertEquals(7, crowding.note(STEP, STEP, STEP / 10));
        assertEquals(
                List.of(3, 1, 0, 0),
                IntStream.range(2, 6)
                        .mapToObj(i -> crowding.note(i * STEP, STEP, STEP))
                        .toList());
        assertEquals(
                List.of(1, 3, 7, 7),
                IntStream.range(6, 10)
                        .mapToObj(i -> crowding.note(i * STEP, STEP, 0))
                        .toList());
    }

    @Test
    void withAProcessForEachCoreAHelperIsSeldomTried() {
        Crowding crowding = new Crowding(1);
        int tries = 0;
        for (int i = 1, helpers = 1; i <= 600; i++) {
            helpers = crowding.note(i * STEP, STEP, helpers * STEP);
            tries += helpers;
        }
        assertTrue(tries > 5 && tries < 30, tries + " tries");
    }
}
