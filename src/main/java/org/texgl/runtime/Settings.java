package org.texgl.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A program's TEXGL_ environment variables. A bad value gets one complaint, and the default. */
public final class Settings {
    private static final int MOST_THREADS = 256;
    private static final String[] VERSIONS = {"3.3", "2.1", "1.5", "4.0", "4.1", "4.2", "4.3", "4.4", "4.5", "4.6"};
    private static final long MIB = 1 << 20;

    /** The C library reserves 64 MiB for each thread, and ours together should take an eighth of what there is. */
    private static final long ADDRESS_BYTES_FOR_A_THREAD = 512 * MIB;

    private static final Machine MACHINE = new Machine("");

    /** The rest is left for the program itself, and the JVM. */
    private static final int DEFAULT_MEMORY_MB = Math.clamp(MACHINE.memoryBytes() / MIB * 3 / 4, 1, Integer.MAX_VALUE);

    private static final int THREADS_THAT_FIT =
            Math.clamp(MACHINE.addressBytes() / ADDRESS_BYTES_FOR_A_THREAD, 1, MOST_THREADS);

    public final boolean strict;
    public final boolean prints;

    /** Ten times the major version, plus the minor. It may be more than texgl has. */
    public final int mostVersion;

    /** 0 for auto, 1 for scalar and 2 for vector. */
    public final int sampler;

    public final String dumpDirectory;
    public final int threads;
    final long memoryBytes;
    final List<String> complaints = new ArrayList<>();

    private final @Nullable Map<String, String> given;

    /** Null takes this process's own. */
    public Settings(@Nullable Map<String, String> given) {
        this.given = given;
        strict = choice("TEXGL_PROFILE", "default", "strict") == 1;
        mostVersion = Integer.parseInt(VERSIONS[choice("TEXGL_GL_VERSION", VERSIONS)].replace(".", ""));
        prints = choice("TEXGL_DEBUG", "0", "1") == 1;
        sampler = choice("TEXGL_SAMPLER", "auto", "scalar", "vector");
        dumpDirectory = text("TEXGL_DUMP");
        int cores = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
        threads = Math.min(number("TEXGL_THREADS", cores, MOST_THREADS), THREADS_THAT_FIT);
        memoryBytes = number("TEXGL_MEMORY_MB", DEFAULT_MEMORY_MB, Integer.MAX_VALUE) * MIB;
    }

    /** A C library that starts the JVM passes them as properties, which are empty in a setuid process. */
    private String text(String name) {
        String passed = given != null ? given.getOrDefault(name, "") : System.getProperty("texgl.internal." + name);
        return (passed != null ? passed : Objects.requireNonNullElse(System.getenv(name), "")).strip();
    }

    private int number(String name, int fallback, int most) {
        String text = text(name);
        if (text.isEmpty()) {
            return fallback;
        }
        long value = text.matches("\\d{1,10}") ? Long.parseLong(text) : -1;
        if (value >= 1 && value <= most) {
            return (int) value;
        }
        complain(name, "a whole number from 1 to " + most);
        return fallback;
    }

    /** The index of the variable's value among {@code choices}, of which the first is the default. */
    private int choice(String name, String... choices) {
        String text = text(name).toLowerCase(Locale.ROOT);
        int index = Arrays.asList(choices).indexOf(text);
        if (index < 0 && !text.isEmpty()) {
            complain(name, String.join(" or ", choices));
        }
        return Math.max(index, 0);
    }

    private void complain(String name, String accepted) {
        complaints.add("ignoring " + name + "=" + text(name) + "; it takes " + accepted);
    }
}
