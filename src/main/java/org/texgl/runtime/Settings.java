package org.texgl.runtime;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;

/** Reads the TEXGL_ environment variables. A bad value gets one message, and the default. */
public final class Settings {
    private Settings() {}

    /** A C library that starts the JVM passes them as properties, which are empty in a setuid process. */
    public static String text(String name) {
        String passed = System.getProperty("texgl.internal." + name);
        return (passed != null ? passed : Objects.requireNonNullElse(System.getenv(name), "")).strip();
    }

    static int number(String name, int fallback, int least, int most) {
        String text = text(name);
        if (text.isEmpty()) {
            return fallback;
        }
        long value = text.matches("\\d{1,10}") ? Long.parseLong(text) : -1;
        if (value >= least && value <= most) {
            return (int) value;
        }
        complain(name, "a whole number from " + least + " to " + most);
        return fallback;
    }

    /** The index of the variable's value among {@code choices}, of which the first is the default. */
    public static int choice(String name, String... choices) {
        String text = text(name).toLowerCase(Locale.ROOT);
        int index = Arrays.asList(choices).indexOf(text);
        if (index < 0 && !text.isEmpty()) {
            complain(name, String.join(" or ", choices));
        }
        return Math.max(index, 0);
    }

    private static void complain(String name, String accepted) {
        System.err.println("texgl: ignoring " + name + "=" + text(name) + "; it takes " + accepted);
    }
}
