package org.texgl.state;

import static org.texgl.state.Enums.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Declares the properties that are stored together. Each declaration takes the group and profile set before it. */
final class Schema {
    /** Client attribute groups are kept above the server's. */
    static final int CLIENT_SHIFT = 32;

    final List<Property> properties = new ArrayList<>();
    double[] initial = new double[0];
    long allGroups;
    private long groups;
    private boolean later;

    Schema(long groups) {
        this.groups = groups;
    }

    /** What follows is in these attribute groups. */
    Schema in(long newGroups) {
        groups = newGroups;
        return this;
    }

    /** What follows is not in OpenGL 1.1. */
    Schema later() {
        later = true;
        return this;
    }

    private Property add(int pname, Property.Kind kind, double... values) {
        Property property = new Property(
                pname,
                kind,
                initial.length,
                values.length,
                later,
                groups | (kind == Property.Kind.CAPABILITY ? GL_ENABLE_BIT : 0));
        initial = Arrays.copyOf(initial, initial.length + values.length);
        System.arraycopy(values, 0, initial, property.offset, values.length);
        properties.add(property);
        allGroups |= property.groups;
        return property;
    }

    Property capability(int pname) {
        return capability(pname, false);
    }

    Property capability(int pname, boolean on) {
        return add(pname, Property.Kind.CAPABILITY, on ? 1 : 0);
    }

    Property[] capabilities(int first, int count) {
        Property[] all = new Property[count];
        for (int i = 0; i < count; i++) {
            all[i] = capability(first + i);
        }
        return all;
    }

    Property flag(int pname, double... values) {
        return add(pname, Property.Kind.BOOLEAN, values);
    }

    Property integer(int pname, double... values) {
        return add(pname, Property.Kind.INTEGER, values);
    }

    Property number(int pname, double... values) {
        return add(pname, Property.Kind.NUMBER, values);
    }

    /** A colour, normal or depth. */
    Property fraction(int pname, double... values) {
        return add(pname, Property.Kind.FRACTION, values);
    }

    Property constant(int pname, Choices choices, double... values) {
        Property property = add(pname, Property.Kind.CONSTANT, values);
        property.choices = choices;
        return property;
    }

    /** A second name, from a later version, for some of another property's values. */
    Property alias(int pname, Property other, int first, int count) {
        Property property = new Property(pname, other.kind, other.offset + first, count, true, 0);
        property.choices = other.choices;
        properties.add(property);
        return property;
    }

    Parameters all() {
        return new Parameters(properties.toArray(new Property[0]));
    }
}
