package org.texgl.raster;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.texgl.fragment.interpolate.Subpixel;
import org.texgl.framebuffer.Samples;

final class SampleGridTest {
    @Test
    void aBoxIsTouchedExactlyIfASampleIsInIt() {
        Random random = new Random(1);
        for (int trial = 0; trial < 100_000; trial++) {
            int step = trial % 2 == 0 ? 1 : SampleScan.STEP;
            int left = random.nextInt(-512, 512) / step * step;
            int bottom = random.nextInt(-512, 512) / step * step;
            int right = left + random.nextInt(300) / step * step;
            int top = bottom + random.nextInt(300) / step * step;
            boolean multisample = trial % 3 > 0;
            boolean expected = false;
            for (int i = 0; i < 64 * Samples.COUNT; i++) {
                int x = (i / 4 % 8 - 4) * Subpixel.ONE
                        + Subpixel.HALF
                        + (multisample ? Samples.x(i % 4) * SampleScan.STEP : 0);
                int y = (i / 32 - 4) * Subpixel.ONE
                        + Subpixel.HALF
                        + (multisample ? Samples.y(i % 4) * SampleScan.STEP : 0);
                expected |= x >= left && x < right && y >= bottom && y < top;
            }
            assertEquals(expected ? -1 : 0, SampleGrid.touches(left, top, right, bottom, left, bottom, multisample));
        }
    }
}
