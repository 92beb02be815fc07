package org.texgl.state.schema;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class IntMapTest {
    @Test
    void theLastValuesAreSpreadOverTheTable() {
        IntMap<Integer> map = new IntMap<>();
        for (int key = 0; key < 4096; key++) {
            map.put(key, key);
        }
        List<Integer> values = map.values();
        assertEquals(4096, Set.copyOf(values).size());
        assertEquals(
                16,
                values.subList(3840, 4096).stream()
                        .map(key -> (key * 0x9E3779B9) >>> 28)
                        .distinct()
                        .count());
    }
}
