package org.texgl.runtime;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** What the machine, or the container that the process is in, has to give. */
final class Machine {
    static final long UNLIMITED = Long.MAX_VALUE;

    /** Unless it is told otherwise, a JVM allows its heap this fraction of the memory. */
    private static final int HEAPS_IN_MEMORY = 4;

    private static final long LEAST_GUESS = 16L << 30;
    private static final int MOST_DIGITS = 18;

    /** Where a process's times are among the words after its name, and their unit. */
    private static final int USER_TICKS = 12;

    private static final long TICK_NANOS = 10_000_000;

    private final String root;

    /** The root is empty, but in tests. */
    Machine(String root) {
        this.root = root;
    }

    /** Only Linux says this to the base module. Elsewhere it is a guess. */
    long memoryBytes() {
        long kib = numberAfter("MemTotal:", read("/proc/meminfo"));
        if (kib == UNLIMITED) {
            long heap = Math.min(Runtime.getRuntime().maxMemory(), UNLIMITED / HEAPS_IN_MEMORY);
            return Math.max(LEAST_GUESS, HEAPS_IN_MEMORY * heap);
        }
        long least = kib << 10;
        for (String line : read("/proc/self/cgroup").split("\n", -1)) {
            String[] fields = line.split(":", 3);
            if (fields.length == 3 && fields[1].isEmpty()) {
                least = Math.min(least, groupLimit("/sys/fs/cgroup", fields[2], "/memory.max"));
            } else if (fields.length == 3 && fields[1].contains("memory")) {
                least = Math.min(least, groupLimit("/sys/fs/cgroup/memory", fields[2], "/memory.limit_in_bytes"));
            }
        }
        return least;
    }

    /** A group's parents limit it too, and a container may see its own group as the root. */
    private long groupLimit(String mount, String group, String file) {
        long own = numberAfter("", read(mount + group + file));
        int parent = group.lastIndexOf('/');
        return parent < 0 ? own : Math.min(own, groupLimit(mount, group.substring(0, parent), file));
    }

    /** What ulimit -v allows, in bytes. */
    long addressBytes() {
        return numberAfter("Max address space", read("/proc/self/limits"));
    }

    /** Anything but a number stands for no limit. */
    private static long numberAfter(String key, String text) {
        String rest = text.contains(key)
                ? text.substring(text.indexOf(key) + key.length()).stripLeading()
                : "";
        int digits = 0;
        while (digits < rest.length() && Character.isDigit(rest.charAt(digits))) {
            digits++;
        }
        return digits == 0 || digits > MOST_DIGITS ? UNLIMITED : Long.parseLong(rest, 0, digits, 10);
    }

    /** How long this thread has run, and how long it has waited for a core. Both stay 0 where that is not told. */
    long[] threadNanos() {
        String[] words = read("/proc/thread-self/schedstat").split(" ", -1);
        return words.length < 3 ? new long[2] : new long[] {Long.parseLong(words[0]), Long.parseLong(words[1])};
    }

    /** How long all of the process's threads have run; 0 where that is not told. */
    long processNanos() {
        String status = read("/proc/self/stat");
        // The program's name comes before this, and may hold anything.
        String[] words = status.substring(status.lastIndexOf(')') + 1).split(" ", -1);
        return words.length <= USER_TICKS + 1
                ? 0
                : TICK_NANOS * (Long.parseLong(words[USER_TICKS]) + Long.parseLong(words[USER_TICKS + 1]));
    }

    /** Empty if it cannot be read. NIO would take one of the host's signals. */
    private String read(String path) {
        File file = new File(root + path);
        if (!file.exists()) {
            return "";
        }
        try (InputStream in = new FileInputStream(file)) {
            return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            return "";
        }
    }
}
