package org.texgl.state.schema;

import java.util.StringJoiner;
import org.texgl.pixel.Rgba;

/** The values of a {@link Schema}'s properties for one context, unit, light or object. */
public final class Values {
    public final Schema schema;
    public final double[] data;

    public Values(Schema schema) {
        this.schema = schema;
        data = schema.initial.clone();
    }

    public boolean is(Property property) {
        return data[property.offset] != 0;
    }

    public int getInt(Property property) {
        return (int) data[property.offset];
    }

    public int getInt(Property property, int index) {
        return (int) data[property.offset + index];
    }

    public float getFloat(Property property) {
        return (float) data[property.offset];
    }

    public double get(Property property, int index) {
        return data[property.offset + index];
    }

    /** The position of a constant among its choices. */
    public int choice(Property property) {
        return property.choices.indexOf(getInt(property));
    }

    public int color(Property property) {
        int at = property.offset;
        return Rgba.of((float) data[at], (float) data[at + 1], (float) data[at + 2], (float) data[at + 3]);
    }

    /** A bit for each of these that is set. */
    public int bits(Property[] flags) {
        int bits = 0;
        for (int i = 0; i < flags.length; i++) {
            bits |= is(flags[i]) ? 1 << i : 0;
        }
        return bits;
    }

    public void copyTo(Property property, float[] out, int at) {
        for (int i = 0; i < property.count; i++) {
            out[at + i] = (float) data[property.offset + i];
        }
    }

    public void copyFrom(Property property, float[] from, int at) {
        for (int i = 0; i < property.count; i++) {
            data[property.offset + i] = from[at + i];
        }
    }

    public void put(Property property, double value) {
        putAt(property, 0, value);
    }

    public void put(Property property, boolean value) {
        putAt(property, 0, value ? 1 : 0);
    }

    public void putAt(Property property, int index, double value) {
        data[property.offset + index] = property.clamps ? Rgba.clamp(value) : value;
    }

    public void put(Property property, double a, double b) {
        putAt(property, 0, a);
        putAt(property, 1, b);
    }

    public void put(Property property, double a, double b, double c, double d) {
        put(property, a, b);
        putAt(property, 2, c);
        putAt(property, 3, d);
    }

    /** Checks a call's values, then stores them. Returns whether anything changed. */
    public boolean set(boolean strict, Property property, Params params) {
        if (property.count > 1) {
            checkVector(strict, property, params);
            return setVector(strict, property, params);
        }
        return replace(property.offset, property.accept(strict, params, 0));
    }

    public boolean replace(int offset, double value) {
        boolean changed = Double.doubleToRawLongBits(data[offset]) != Double.doubleToRawLongBits(value);
        data[offset] = value;
        return changed;
    }

    private static void checkVector(boolean strict, Property property, Params params) {
        if (!params.isVector()) {
            throw GlError.invalidEnum(
                    "pname {} has {} values; use the form of this call that ends in v", property, property.count);
        }
        for (int i = 0; i < property.count; i++) {
            property.accept(strict, params, i);
        }
    }

    private boolean setVector(boolean strict, Property property, Params params) {
        boolean changed = false;
        for (int i = 0; i < property.count; i++) {
            changed |= replace(property.offset + i, property.accept(strict, params, i));
        }
        return changed;
    }

    public void read(Property property, Results results) {
        int count = property.counter != null
                ? getInt(property.counter)
                : property.width > 0 ? property.width : property.count;
        for (int i = 0; i < count; i++) {
            results.add(data[property.offset + i]);
        }
        if (property.kind == Property.Kind.FRACTION) {
            results.markFractions();
        } else if (property.isMask) {
            results.markMask();
        }
    }

    /** The values, for people. */
    public String describe(Property property) {
        StringJoiner text = new StringJoiner(", ");
        for (int i = 0; i < property.count; i++) {
            double value = get(property, i);
            text.add(
                    switch (property.kind) {
                        case CONSTANT -> property.choices.name((int) value);
                        case BOOLEAN, CAPABILITY -> value != 0 ? "GL_TRUE" : "GL_FALSE";
                        case INTEGER, NUMBER, FRACTION ->
                            value == (long) value ? Long.toString((long) value) : Float.toString((float) value);
                    });
        }
        return text.toString();
    }
}
