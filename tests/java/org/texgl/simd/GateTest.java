package org.texgl.simd;

import static org.junit.jupiter.api.Assertions.assertFalse;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.texgl.sample.ByteKernels;
import org.texgl.sample.ByteSampler;

final class GateTest {
    @Test
    @Timeout(120)
    void aTrialThatFailsReleasesWhoeverWaits() {
        Gate<ByteKernels> gate = new Gate<>(ByteSampler.SCALAR) {
            @Override
            protected Gate.Trial<ByteKernels> newTrial() {
                throw new LinkageError("no such kernel");
            }
        };
        gate.kernels(Policy.VECTOR);
        assertFalse(Thread.currentThread().isInterrupted());
        assertFalse(gate.isVector(gate.kernels(Policy.AUTO)));
    }
}
