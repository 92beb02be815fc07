package org.texgl.raster.tile;

import org.texgl.framebuffer.Rect;
import org.texgl.framebuffer.Tile;

/** The ints of one queued thing to draw. */
public final class Primitive {
    /** DEPTHS become fragments; RAW_DEPTHS and STENCILS go straight to their buffers, through the write masks. */
    public enum Kind {
        SMALL_TRIANGLE,
        TRIANGLE,
        THIN_LINE,
        LINE,
        SMALL_POINT,
        POINT,
        SPRITE,
        BITMAP,
        COLORS,
        /** A plane of floats for each channel. */
        FLOAT_COLORS,
        DEPTHS,
        RAW_DEPTHS,
        STENCILS,
        CLEAR;

        @SuppressWarnings("EnumOrdinal")
        public final int code = ordinal();
    }

    private static final Kind[] KINDS = Kind.values();

    /** The kind's code, these flags, and from {@link #STATE_SHIFT} up an index into the pass's states. */
    public static final int HEADER = 0;

    public static final int KIND_BITS = 0xF;

    /** Its vertices are in its own batch, as clipping made them. */
    public static final int OWN_VERTICES = 0x10;

    public static final int BACK_COLORS = 0x20;
    public static final int FACES_AWAY = 0x40;
    public static final int STATE_SHIFT = 8;

    /** Added to a header, this picks the state for back faces. */
    public static final int NEXT_STATE = 1 << STATE_SHIFT;

    /** The pixels that it may touch, within the scissor box and the framebuffer: x, with y in the high half. */
    static final int LOW_CORNER = 1;

    static final int HIGH_CORNER = 2;
    public static final int A = 3;
    public static final int B = 4;

    /** A triangle's third vertex, a line's stipple counter, or where a rectangle's values start in the pass's ints. */
    public static final int C = 5;

    /** The vertex that a flat primitive takes its colours from, or -1. For a point, the bits of its size. */
    public static final int PROVOKING = 6;

    public static final int DEPTH_OFFSET = 7;
    static final int INTS = 8;

    private Primitive() {}

    static Kind kindOf(int header) {
        return KINDS[header & KIND_BITS];
    }

    public static Rect bounds(int[] ints, int at, Rect out) {
        int low = ints[at + LOW_CORNER];
        int high = ints[at + HIGH_CORNER];
        return out.set(low & 0xFFFF, low >>> 16, high & 0xFFFF, high >>> 16);
    }

    /** The part of those bounds that is in a tile's area, measured from the tile's corner. */
    static Rect boundsIn(Tile tile, int[] ints, int at, Rect out) {
        int low = ints[at + LOW_CORNER];
        int high = ints[at + HIGH_CORNER];
        Rect area = tile.area;
        return out.set(
                Math.max((low & 0xFFFF) - tile.left, area.left),
                Math.max((low >>> 16) - tile.bottom, area.bottom),
                Math.min((high & 0xFFFF) - tile.left, area.right),
                Math.min((high >>> 16) - tile.bottom, area.top));
    }
}
