package org.texgl.state.schema;

import static org.texgl.state.schema.Enums.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Declares the properties that are stored together. Each declaration takes the group and profile set before it. */
public final class Schema {
    /** Client attribute groups are kept above the server's. */
    public static final int CLIENT_SHIFT = 32;

    public final List<Property> properties = new ArrayList<>();
    public double[] initial = new double[0];
    public long allGroups;
    private boolean hasUnsaved;
    private long groups;
    private boolean later;

    public Schema(long groups) {
        this.groups = groups;
    }

    /** What follows is in these attribute groups. */
    public Schema in(long newGroups) {
        groups = newGroups;
        return this;
    }

    /** What follows is not in OpenGL 1.1. */
    public Schema later() {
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
        hasUnsaved |= property.groups == 0;
        return property;
    }

    public Property capability(int pname) {
        return capability(pname, false);
    }

    public Property capability(int pname, boolean on) {
        return add(pname, Property.Kind.CAPABILITY, on ? 1 : 0);
    }

    public Property indexedCapability(int pname, int count) {
        return add(pname, Property.Kind.CAPABILITY, new double[count]).indexed(1);
    }

    /** Whether these attribute groups are sure to hold all of its values. */
    public boolean isWithin(long someGroups) {
        return !hasUnsaved && (allGroups & ~someGroups) == 0;
    }

    public Property[] capabilities(int first, int count) {
        Property[] all = new Property[count];
        for (int i = 0; i < count; i++) {
            all[i] = capability(first + i);
        }
        return all;
    }

    public Property flag(int pname, double... values) {
        return add(pname, Property.Kind.BOOLEAN, values);
    }

    public Property integer(int pname, double... values) {
        return add(pname, Property.Kind.INTEGER, values);
    }

    public Property number(int pname, double... values) {
        return add(pname, Property.Kind.NUMBER, values);
    }

    /** A colour, normal or depth. */
    public Property fraction(int pname, double... values) {
        return add(pname, Property.Kind.FRACTION, values);
    }

    public Property constant(int pname, Choices choices, double... values) {
        Property property = add(pname, Property.Kind.CONSTANT, values);
        property.choices = choices;
        return property;
    }

    /** A second name, from a later version, for some of another property's values. */
    public Property alias(int pname, Property other, int first, int count) {
        Property property = new Property(pname, other.kind, other.offset + first, count, true, 0);
        property.choices = other.choices;
        properties.add(property);
        return property;
    }

    public Parameters all() {
        return new Parameters(properties.toArray(new Property[0]));
    }
}
