package org.texgl.fragment.state;

import org.texgl.color.Channels;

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
    /** The bits of a colour that are written. */
    public int writeMask = -1;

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
