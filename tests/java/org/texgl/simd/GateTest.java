package org.texgl.simd;

import static org.junit.jupiter.api.Assertions.assertFalse;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.texgl.sample.bytes.ByteSampler;
import org.texgl.sample.bytes.ByteStages;

final class GateTest {
    @Test
    @Timeout(120)
    void aTrialThatFailsReleasesWhoeverWaits() {
        Gate<ByteStages> gate = new Gate<>(ByteSampler.SCALAR) {
            @Override
            protected Gate.Trial<ByteStages> newTrial() {
                throw new LinkageError("no such kernel");
            }
        };
        gate.kernels(Policy.VECTOR);
        assertFalse(Thread.currentThread().isInterrupted());
        assertFalse(gate.isVector(gate.kernels(Policy.AUTO)));
    }
}
