package org.texgl;

import java.lang.reflect.Field;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** The GL constants by name. */
public final class Constants {
    public static final Map<String, Integer> ALL = new TreeMap<>();

    static {
        for (Field field : GL.class.getFields()) {
            try {
                if (field.getType() == int.class) {
                    ALL.put(field.getName(), field.getInt(null));
                }
            } catch (IllegalAccessException e) {
                throw new LinkageError(field.getName(), e);
            }
        }
    }

    private Constants() {}

    public static int of(String name) {
        return ALL.get("GL_" + name);
    }

    public static int pick(Random random, int... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
