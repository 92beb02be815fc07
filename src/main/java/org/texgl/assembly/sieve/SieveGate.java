package org.texgl.assembly.sieve;

import java.util.Arrays;
import org.texgl.fragment.interpolate.Subpixel;
import org.texgl.simd.Gate;

/** The gate of the {@link SieveKernels}. */
public final class SieveGate extends Gate<SieveKernels> {
    public static final SieveGate ALL = new SieveGate();

    private SieveGate() {
        super(new ScalarSieveKernels());
    }

    @Override
    protected Trial<SieveKernels> newTrial() {
        int[] w = new int[SieveKernels.SIZE];
        Arrays.fill(w, SieveKernels.X1, SieveKernels.Y1, 1);
        Arrays.fill(w, SieveKernels.Y2, SieveKernels.FACES, 1);
        return (kernels, count) -> {
            kernels.face(w, -1, -1, count);
            kernels.touch(w, Subpixel.HALF, Subpixel.HALF, count);
        };
    }
}
