package org.texgl.state;

import java.util.Arrays;
import java.util.List;

/** The properties that one call's pname can name, with those of OpenGL 1.1 first. */
final class Parameters {
    final List<Property> properties;
    private final Property[] byIndex;
    private final Choices names;

    Parameters(Property... properties) {
        this.properties = List.of(properties);
        byIndex = properties;
        int[] pnames = new int[properties.length];
        int strictCount = 0;
        for (int i = 0; i < properties.length; i++) {
            pnames[i] = properties[i].pname;
            strictCount += properties[i].later ? 0 : 1;
        }
        names = Choices.of(Arrays.copyOf(pnames, strictCount)).later(Arrays.copyOfRange(pnames, strictCount, pnames.length));
    }

    Property require(boolean strict, int pname) { return byIndex[names.require(strict, "pname", pname)]; }
}
