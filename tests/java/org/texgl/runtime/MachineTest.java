package org.texgl.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class MachineTest {
    private static final long GIB = 1L << 30;

    @TempDir
    Path root;

    private Machine with(String... pathsAndTexts) throws IOException {
        for (int i = 0; i < pathsAndTexts.length; i += 2) {
            Path file = root.resolve(pathsAndTexts[i]);
            Files.createDirectories(file.getParent());
            Files.writeString(file, pathsAndTexts[i + 1]);
        }
        return new Machine(root.toString());
    }

    @Test
    void theLeastOfTheMachineAndEachEnclosingGroupCounts() throws IOException {
        assertEquals(
                8 * GIB,
                with("proc/meminfo", "MemTotal:   8388608 kB\nMemFree: 1 kB\n").memoryBytes());
        assertEquals(
                8 * GIB,
                with("proc/self/cgroup", "0::/a/b\n", "sys/fs/cgroup/a/b/memory.max", "max\n")
                        .memoryBytes());
        assertEquals(2 * GIB, with("sys/fs/cgroup/a/memory.max", 2 * GIB + "\n").memoryBytes());
        assertEquals(GIB, with("sys/fs/cgroup/memory.max", GIB + "\n").memoryBytes());
    }

    @Test
    void soDoesAGroupOfTheFirstVersion() throws IOException {
        with("proc/meminfo", "MemTotal: 8388608 kB\n", "proc/self/cgroup", "5:cpu:/\n4:memory:/docker/1\n");
        assertEquals(
                8 * GIB,
                with("sys/fs/cgroup/memory/memory.limit_in_bytes", "9223372036854771712\n")
                        .memoryBytes());
        assertEquals(
                GIB,
                with("sys/fs/cgroup/memory/memory.limit_in_bytes", GIB + "\n").memoryBytes());
    }

    @Test
    void theSoftLimitOnAddressesCounts() throws IOException {
        assertEquals(
                Machine.UNLIMITED,
                with("proc/self/limits", "Max address space  unlimited  unlimited\nMax x 5")
                        .addressBytes());
        assertEquals(
                GIB,
                with("proc/self/limits", "Max address space   " + GIB + "  unlimited")
                        .addressBytes());
    }

    @Test
    void theProcesssTimeFollowsAnyName() throws IOException {
        assertEquals(
                300_000_000,
                with("proc/self/stat", "7 (a) b) S 1 7 7 0 -1 4194304 90 0 0 0 25 5 0 0 20 0 9 0\n")
                        .processNanos());
    }
}
