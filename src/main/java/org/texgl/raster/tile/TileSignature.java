package org.texgl.raster.tile;

import java.util.Arrays;
import org.texgl.fragment.state.DrawState;
import org.texgl.fragment.state.Varying;
import org.texgl.framebuffer.Framebuffer;
import org.texgl.framebuffer.Rect;
import org.texgl.framebuffer.Tile;
import org.texgl.simd.NotInlined;

/**
 * All that decides a tile's contents, where it is only cleared and then given the depths of triangles. Most of a
 * shadow map is drawn the same in every frame, and a tile that already holds its signature's result is left alone.
 */
final class TileSignature {
    private static final int TRIANGLE_INTS = 13;

    int[] ints = new int[1 + TRIANGLE_INTS];
    int length;

    private final Rect bounds = new Rect();
    private final Rect whole = new Rect();

    /** Returns whether the tile's work is of that kind, and takes no more than so many ints. The target must hold only depths. */
    @NotInlined
    boolean read(Pass pass, int index, Tile tile, int mostInts) {
        length = 0;
        for (int i = 0; i < pass.batchCount; i++) {
            PrimitiveBatch batch = pass.batches[i];
            for (int entry = batch.bins[2 * index]; entry != PrimitiveBatch.END; entry = batch.entries[entry + 1]) {
                int at = batch.entries[entry];
                if (!(length == 0
                        ? addClear(pass, batch.primitives, at, tile)
                        : length + TRIANGLE_INTS <= mostInts && addTriangle(pass, batch, at))) {
                    return false;
                }
            }
        }
        return length > 1;
    }

    private boolean addClear(Pass pass, int[] primitives, int at, Tile tile) {
        if ((primitives[at + Primitive.HEADER] & Primitive.KIND_BITS) != Primitive.Kind.CLEAR.code) {
            return false;
        }
        int values = primitives[at + Primitive.C];

        ints[length++] = pass.ints[values + Framebuffer.DEPTH];
        return pass.ints[values + Framebuffer.PLANES] == 1 << Framebuffer.DEPTH
                && Primitive.bounds(primitives, at, bounds)
                        .contains(whole.setSized(tile.left, tile.bottom, Tile.SIDE, Tile.SIDE)
                                .intersect(0, 0, pass.target.width(), pass.target.height()));
    }

    private boolean addTriangle(Pass pass, PrimitiveBatch batch, int at) {
        int[] primitives = batch.primitives;
        int header = primitives[at + Primitive.HEADER];
        int kind = header & Primitive.KIND_BITS;
        DrawState state = pass.stateOf(header);
        if (kind > Primitive.Kind.TRIANGLE.code || !state.onlyWritesDepths()) {
            return false;
        }
        ints = length + TRIANGLE_INTS > ints.length ? Arrays.copyOf(ints, 2 * ints.length) : ints;
        ints[length++] = state.tests.depth.outcomes << Primitive.STATE_SHIFT | kind;
        ints[length++] = primitives[at + Primitive.LOW_CORNER];
        ints[length++] = primitives[at + Primitive.HIGH_CORNER];
        ints[length++] = primitives[at + Primitive.DEPTH_OFFSET];
        float[] vertices = pass.verticesOf(batch, header);
        for (int corner = Primitive.A; corner <= Primitive.C; corner++) {
            for (int row = Varying.X; row <= Varying.Z; row++) {
                ints[length++] = Varying.bits(vertices, primitives[at + corner], row);
            }
        }
        return true;
    }
}
