package org.texgl.fragment.state;

import org.texgl.color.Channels;
import org.texgl.framebuffer.Framebuffer;

/** How a fragment's colour joins the stored one (OpenGL 1.5, sections 4.1.8, 4.1.10 and 4.2.2). */
public final class Blend {
    public enum Equation {
        OFF,
        ADD,
        SUBTRACT,
        REVERSE_SUBTRACT,
        MIN,
        MAX,
        LOGIC
    }

    /** A factor is one of these sources, plus either of {@link Channels}'s flags. */
    public static final int ZERO = 0;

    public static final int SOURCE = 1;
    public static final int DESTINATION = 2;
    public static final int CONSTANT = 3;
    public static final int SATURATE = 4;
    public static final int SECOND_SOURCE = 5;
    public static final int ONE = ZERO | Channels.INVERT;

    public Equation equation = Equation.OFF;
    public Equation alphaEquation = Equation.OFF;
    public int sourceColor;
    public int sourceAlpha;
    public int destinationColor;
    public int destinationAlpha;
    public int constant;
    public final float[] constantChannels = new float[4];
    /** The truth table of a logic operation: bit 0 for both set, then source only, destination only, neither. */
    public int logicTable;
    /** The bits of a colour that are written in every draw buffer. */
    public int writeMask = -1;

    /** The same for each draw buffer, and a bit for each that does not blend. They matter only if the buffers differ. */
    public final int[] writeMasks = new int[Framebuffer.COLORS];

    public int unblended;
    public boolean masksDiffer;

    void set(Blend other) {
        equation = other.equation;
        alphaEquation = other.alphaEquation;
        sourceColor = other.sourceColor;
        sourceAlpha = other.sourceAlpha;
        destinationColor = other.destinationColor;
        destinationAlpha = other.destinationAlpha;
        constant = other.constant;
        System.arraycopy(other.constantChannels, 0, constantChannels, 0, constantChannels.length);
        logicTable = other.logicTable;
        writeMask = other.writeMask;
        unblended = other.unblended;
        masksDiffer = other.masksDiffer;
        System.arraycopy(other.writeMasks, 0, writeMasks, 0, masksDiffer ? writeMasks.length : 0);
    }

    public int writeMaskOf(int drawBuffer) {
        return masksDiffer ? writeMasks[drawBuffer] : writeMask;
    }

    /** What holds for one draw buffer, which may be put in {@code spare}. */
    public Blend of(int drawBuffer, Blend spare) {
        if (!masksDiffer && unblended == 0) {
            return this;
        }
        spare.set(this);
        spare.writeMask = writeMaskOf(drawBuffer);
        if ((unblended >> drawBuffer & 1) != 0) {
            spare.equation = Equation.OFF;
            spare.alphaEquation = Equation.OFF;
        }
        return spare;
    }

    public boolean takesSecondSource() {
        return equation != Equation.OFF
                && equation != Equation.LOGIC
                && (isSecond(sourceColor)
                        || isSecond(sourceAlpha)
                        || isSecond(destinationColor)
                        || isSecond(destinationAlpha));
    }

    private static boolean isSecond(int factor) {
        return (factor & ~(Channels.SPREAD_ALPHA | Channels.INVERT)) == SECOND_SOURCE;
    }

    public static int logic(int table, int s, int d) {
        return (s & d & -(table & 1))
                | (s & ~d & -(table >> 1 & 1))
                | (~s & d & -(table >> 2 & 1))
                | (~s & ~d & -(table >> 3 & 1));
    }

    public boolean readsDestination() {
        return equation != Equation.OFF || writeMask != -1;
    }

    public boolean isOver() {
        int alpha = SOURCE | Channels.SPREAD_ALPHA;
        return sourceColor == alpha
                && sourceAlpha == alpha
                && destinationColor == (alpha | Channels.INVERT)
                && destinationAlpha == destinationColor;
    }
}
