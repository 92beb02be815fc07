package org.texgl.raster.tile;

import org.texgl.fragment.FragmentBlock;
import org.texgl.fragment.block.Coverage;
import org.texgl.fragment.state.DrawState;
import org.texgl.framebuffer.Framebuffer;
import org.texgl.framebuffer.FramebufferFormat;
import org.texgl.framebuffer.Rect;
import org.texgl.framebuffer.Surface;
import org.texgl.framebuffer.Tile;
import org.texgl.pixel.Srgb;
import org.texgl.simd.NotInlined;

/** Draws a tile's part of a clear, a bitmap or a pixel rectangle. */
public final class TileRectangles {
    private final float[] color = new float[4];
    private final Tile tile;
    private final Coverage coverage;
    private final FragmentBlock fragments;

    TileRectangles(Tile tile, Coverage coverage, FragmentBlock fragments) {
        this.tile = tile;
        this.coverage = coverage;
        this.fragments = fragments;
    }

    /** Its values start at {@code at}, a row of its bounds after another. */
    @NotInlined
    void draw(Primitive.Kind kind, DrawState state, Rect bounds, int[] ints, int at) {
        Rect box = coverage.box;
        int row = tile.bottom + box.bottom - bounds.bottom;
        int column = tile.left + box.left - bounds.left;
        int pitch = bounds.width();
        switch (kind) {
            case CLEAR -> clear(ints, at, state);
            case RAW_DEPTHS ->
                overwrite(Framebuffer.DEPTH, state.tests.depthWrite ? -1 : 0, ints, at + row * pitch + column, pitch);
            case STENCILS ->
                overwrite(Framebuffer.STENCIL, state.tests.stencilWriteMask, ints, at + row * pitch + column, pitch);
            case BITMAP -> {
                int words = wordsOf(pitch);
                for (int y = box.bottom, start = at + row * words; y < box.top; y++, start += words) {
                    coverage.rows[y] = bits(ints, start + (column >> 5), column & 31) << box.left
                            & Coverage.span(box.left, box.right);
                }
                add(state, FragmentBlock.Source.GRADIENTS);
            }
            case FLOAT_COLORS -> {
                coverage.fillBox();
                for (int c = 0; c < 4; c++) {
                    int start = at + (c * bounds.height() + row) * pitch + column;
                    for (int y = box.bottom; y < box.top; y++, start += pitch) {
                        System.arraycopy(ints, start, fragments.givenChannel(c), y * Tile.SIDE + box.left, box.width());
                    }
                }
                add(state, FragmentBlock.Source.COLORS);
            }
            default -> {
                coverage.fillBox();
                for (int y = box.bottom, start = at + row * pitch + column; y < box.top; y++, start += pitch) {
                    System.arraycopy(ints, start, fragments.given, y * Tile.SIDE + box.left, box.width());
                }
                add(state, kind == Primitive.Kind.COLORS ? FragmentBlock.Source.COLORS : FragmentBlock.Source.DEPTHS);
            }
        }
    }

    /** 64 bits, from bit {@code skipped} of a word on. */
    private static long bits(int[] words, int at, int skipped) {
        return (Integer.toUnsignedLong(words[at]) | (long) words[at + 1] << 32) >>> skipped
                | (long) words[at + 2] << 32 << (32 - skipped);
    }

    private void add(DrawState state, FragmentBlock.Source source) {
        if (!fragments.isHidden(state, source, false)) {
            fragments.add(state, source);
        }
    }

    private void overwrite(int plane, int mask, int[] ints, int first, int pitch) {
        fragments.flush();
        fragments.reset();
        int sample = tile.firstSample(plane);
        do {
            overwrite(tile.edit(plane, sample, true), mask, ints, first, pitch);
        } while (--sample >= 0);
    }

    private void overwrite(int[] stored, int mask, int[] ints, int first, int pitch) {
        Rect box = coverage.box;
        for (int y = box.bottom, start = first; y < box.top; y++, start += pitch) {
            for (int x = 0; x < box.width(); x++) {
                int pixel = y * Tile.SIDE + box.left + x;
                stored[pixel] = (stored[pixel] & ~mask) | (ints[start + x] & mask);
            }
        }
    }

    private void clear(int[] ints, int at, DrawState state) {
        fragments.flush();
        fragments.reset();
        int stencilMask = state.tests.stencilWriteMask;
        for (int rest = ints[at + Framebuffer.PLANES]; rest != 0; rest &= rest - 1) {
            int plane = Integer.numberOfTrailingZeros(rest);
            int mask = switch (plane) {
                case Framebuffer.DEPTH -> -1;
                case Framebuffer.STENCIL -> stencilMask == FramebufferFormat.STENCIL_MAX ? -1 : stencilMask;
                default -> state.blend.writeMaskOf(state.drawBufferOf(plane));
            };
            Surface surface = tile.target().plane(plane);
            for (int c = 0; c < color.length; c++) {
                color[c] = Float.intBitsToFloat(ints[at + Framebuffer.PLANES + 1 + c]);
            }
            if (surface.isDeep()) {
                tile.clearDeep(plane, coverage.box, color, mask);
            } else if (surface.isSrgb && state.encodesSrgb) {
                tile.clear(plane, coverage.box, Srgb.encodeColor(color[0], color[1], color[2], color[3]), mask);
            } else {
                tile.clear(plane, coverage.box, ints[at + plane], mask);
            }
        }
    }

    public static int wordsOf(int bits) {
        return Math.ceilDiv(bits, Integer.SIZE);
    }
}
