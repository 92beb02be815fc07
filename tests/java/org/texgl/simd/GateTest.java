package org.texgl.simd;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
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

    /** A trial that throws keeps its gate shut for good, which changes no picture. */
    @Test
    void everyTrialTakesAnyCountOfABlock() throws IOException, ReflectiveOperationException {
        Path classes = Path.of("target/classes");
        int tried = 0;
        try (Stream<Path> files = Files.walk(classes)) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith("Gate.class")).toList()) {
                Class<?> type = Class.forName(classes.relativize(file)
                        .toString()
                        .replace(".class", "")
                        .replace('/', '.'));
                for (Field field : type.getDeclaredFields()) {
                    if (Modifier.isStatic(field.getModifiers()) && Gate.class.isAssignableFrom(field.getType())) {
                        field.setAccessible(true);
                        tryOut((Gate<?>) field.get(null));
                        tried++;
                    }
                }
            }
        }
        assertTrue(tried > 20, tried + " gates");
    }

    private static <K> void tryOut(Gate<K> gate) {
        try (Gate.Trial<K> trial = gate.newTrial()) {
            for (int count : new int[] {0, 1, Block.SIZE}) {
                trial.run(gate.scalar, count);
                trial.run(gate.vector(), count);
            }
        }
    }

    @Test
    @Timeout(120)
    void aGateIsTriedOnceEnoughTimeIsSpentBehindIt() throws InterruptedException {
        CountDownLatch tried = new CountDownLatch(1);
        Gate<ByteStages> gate = new Gate<>(ByteSampler.SCALAR) {
            @Override
            protected Gate.Trial<ByteStages> newTrial() {
                tried.countDown();
                throw new LinkageError("no such kernel");
            }
        };
        gate.spend(1_000_000);
        assertFalse(tried.await(50, TimeUnit.MILLISECONDS));
        gate.spend(1_000_000_000);
        tried.await();
    }
}
