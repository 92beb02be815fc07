package org.texgl.pixel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SrgbTest {
    private static int encoded(float linear) {
        return Srgb.encodeColor(linear, 0, 0, 0);
    }

    @Test
    void eachValueIsStoredAsTheNearestByte() {
        for (int bits = 0; bits <= Float.floatToRawIntBits(1); bits += 4099) {
            float linear = Float.intBitsToFloat(bits);
            assertEquals(255 * Srgb.encode(linear), encoded(linear), 0.5001);
        }
    }

    @Test
    void theByteChangesJustHalfwayBetweenTwo() {
        for (int stored = 1; stored < 256; stored++) {
            double halfway = (stored - 0.5) / 255;
            float linear =
                    (float) (halfway <= 0.04045 ? halfway / 12.92 : StrictMath.pow((halfway + 0.055) / 1.055, 2.4));
            assertEquals(stored - 1, encoded(Math.nextDown(linear)));
            assertEquals(stored, encoded(linear));
        }
    }

    @Test
    void whatIsOutOfRangeIsLimited() {
        assertEquals(
                List.of(0, 0, 0, 0, 255, 255),
                Stream.of(
                                -1f,
                                Float.NEGATIVE_INFINITY,
                                Float.NaN,
                                Float.intBitsToFloat(-1),
                                1.5f,
                                Float.POSITIVE_INFINITY)
                        .map(SrgbTest::encoded)
                        .toList());
    }
}
