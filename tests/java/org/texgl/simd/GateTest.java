package org.texgl.simd;

import static org.junit.jupiter.api.Assertions.assertFalse;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

final class GateTest {
    @Test
    @Timeout(120)
    void aTrialThatFailsReleasesWhoeverWaits() {
        Gate gate = new Gate() {
            @Override
            protected Trial newTrial() {
                throw new LinkageError("no such kernel");
            }
        };
        gate.allows(Policy.VECTOR);
        assertFalse(Thread.currentThread().isInterrupted());
        assertFalse(gate.allows(Policy.AUTO));
    }
}
