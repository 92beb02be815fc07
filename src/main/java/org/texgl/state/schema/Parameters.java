package org.texgl.state.schema;

import java.util.Arrays;

/** The properties that one call's pname can name, with those of OpenGL 1.1 first. A record for {@link Choices}'s reason. */
@SuppressWarnings("ArrayRecordComponent")
public record Parameters(Property[] properties, Choices names) {
    public Parameters(Property... properties) {
        this(properties, namesOf(properties));
    }

    private static Choices namesOf(Property[] properties) {
        int[] pnames = new int[properties.length];
        int strictCount = 0;
        for (int i = 0; i < properties.length; i++) {
            pnames[i] = properties[i].pname;
            strictCount += properties[i].later ? 0 : 1;
        }
        return Choices.of(Arrays.copyOf(pnames, strictCount))
                .later(Arrays.copyOfRange(pnames, strictCount, pnames.length));
    }

    public Property require(boolean strict, int pname) {
        return properties[names.require(strict, "pname", pname)];
    }
}
