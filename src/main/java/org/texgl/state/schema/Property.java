package org.texgl.state.schema;

import org.jspecify.annotations.Nullable;
import org.texgl.pixel.Rgba;

/** One row of the specification's state tables: its name, type, initial value, legal values and attribute groups. */
public final class Property {
    public enum Kind {
        CAPABILITY,
        BOOLEAN,
        CONSTANT,
        INTEGER,
        NUMBER,
        FRACTION
    }

    /** The pname of a value that is saved and restored, but that no query names. */
    public static final int HIDDEN = 0;

    private static final Choices NO_CHOICES = Choices.of();

    public final int pname;
    public final Kind kind;
    public final int offset;
    public final int count;
    public final boolean later;
    public final long groups;
    // Set while the schema is declared, and never after.
    public Choices choices = NO_CHOICES;
    public double least = Double.NEGATIVE_INFINITY;
    double most = Double.POSITIVE_INFINITY;
    public boolean clamps;
    public boolean clampsWithFragments;
    /** How many values each index has; 0 if it takes no index. */
    public int width;

    public boolean needsIndex;

    /** Whether it is a mask: integer queries give its bits, and the others its value without a sign. */
    boolean isMask;

    /** What says how many of its values are in use, if not all are. */
    @Nullable
    Property counter;

    Property(int pname, Kind kind, int offset, int count, boolean later, long groups) {
        this.pname = pname;
        this.kind = kind;
        this.offset = offset;
        this.count = count;
        this.later = later;
        this.groups = groups;
    }

    /** A value outside the range is GL_INVALID_VALUE. */
    public Property within(double newLeast, double newMost) {
        least = newLeast;
        most = newMost;
        return this;
    }

    public Property atLeast(double newLeast) {
        return within(newLeast, most);
    }

    /** A value outside [0, 1] is clamped. */
    public Property clamped() {
        clamps = true;
        return this;
    }

    /** It is kept as it is given, and clamped to [0, 1] where fragments are (ARB_color_buffer_float). */
    public Property clampedWithFragments() {
        clampsWithFragments = true;
        return this;
    }

    /** Calls such as glGetIntegeri_v take so many values at a time. The others read the first, and enable all. */
    public Property indexed(int valuesOfEach) {
        width = valuesOfEach;
        return this;
    }

    /** As {@link #indexed} by one, and unknown to the calls that take no index. */
    public Property onlyIndexed() {
        needsIndex = true;
        return indexed(1);
    }

    public Property asMask() {
        isMask = true;
        return this;
    }

    public Property countedBy(Property newCounter) {
        counter = newCounter;
        return this;
    }

    /** The value to store for one of a call's values. */
    double accept(boolean strict, Params params, int index) {
        if (kind == Kind.CONSTANT) {
            int constant = params.constant(index);
            choices.require(strict, this, constant);
            return constant;
        }
        double value = switch (kind) {
            case CAPABILITY, BOOLEAN -> params.number(index) != 0 ? 1 : 0;
            case INTEGER -> (int) Results.rounded(params.number(index));
            case FRACTION -> params.color(index);
            case NUMBER, CONSTANT -> params.number(index);
        };
        if (Double.isFinite(least) && !(value >= least && value <= most)) {
            throw GlError.invalidValue("{} is {}; it must be {}", this, params.number(index), range());
        }
        return clamps ? Rgba.clamp(value) : value;
    }

    public String range() {
        return Double.isFinite(most) ? "from " + (long) least + " to " + (long) most : "at least " + (long) least;
    }

    @Override
    public String toString() {
        return EnumNames.of(pname);
    }
}
