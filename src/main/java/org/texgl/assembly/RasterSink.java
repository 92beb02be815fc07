package org.texgl.assembly;

import org.texgl.fragment.state.Varying;
import org.texgl.raster.PrimitiveSetup;
import org.texgl.raster.tile.Primitive;
import org.texgl.transform.Vertex;

/** Gives the rasterizer primitives whose vertices were made or changed one by one. */
final class RasterSink implements PrimitiveSink {
    private final PrimitiveSetup setup;
    private PrimitiveState state = new PrimitiveState();
    private int rows;

    /** What the primitives' headers get. */
    int flags = Primitive.OWN_VERTICES;

    RasterSink(PrimitiveSetup setup) {
        this.setup = setup;
    }

    /** {@code newRows} is how many rows of {@link Varying} the fragments read. */
    void begin(PrimitiveState newState, int newRows) {
        state = newState;
        rows = newRows;
    }

    private int add(Vertex vertex) {
        return vertex.addTo(setup.ownVertices(), rows);
    }

    @Override
    public void point(Vertex vertex, float depthOffset) {
        float size = state.takesSizes
                ? state.limited(vertex.values[Varying.POINT_SIZE])
                : state.pointSizeAt(state.pointsShrink() ? vertex.eyeDistance() : 0);
        if (size < state.fadeThreshold) {
            vertex.values[Varying.COLOR + 3] *= size * size / (state.fadeThreshold * state.fadeThreshold);
            size = state.fadeThreshold;
        }
        if (state.sprites) {
            setup.sprite(
                    addSpriteCorner(vertex, 0.5f, 0.5f),
                    addSpriteCorner(vertex, 1.5f, 0.5f),
                    addSpriteCorner(vertex, 0.5f, state.spritesRise != state.turnsOver ? 1.5f : -0.5f),
                    Math.max(1, size),
                    flags,
                    depthOffset);
        } else {
            int at = add(vertex);
            setup.point(setup.ownVertices().floats, at, size, flags, depthOffset);
        }
    }

    private int addSpriteCorner(Vertex vertex, float s, float t) {
        vertex.values[Varying.POINT_COORD] = s;
        vertex.values[Varying.POINT_COORD + 1] = t;
        for (int rest = state.spriteUnits & state.shownUnits; rest != 0; rest &= rest - 1) {
            int at = Varying.texture(Integer.numberOfTrailingZeros(rest));
            vertex.values[at] = s;
            vertex.values[at + 1] = t;
            vertex.values[at + 2] = 0;
            vertex.values[at + 3] = 1;
        }
        return add(vertex);
    }

    @Override
    public void line(Vertex from, Vertex to, boolean restart, float depthOffset) {
        if (restart) {
            setup.resetStipple();
        }
        int a = add(from);
        int b = add(to);
        setup.line(setup.ownVertices().floats, a, b, -1, flags, depthOffset);
    }

    @Override
    public void polygon(Vertex[] vertices, int count, float depthOffset) {
        int first = add(vertices[0]);
        int previous = add(vertices[1]);
        for (int i = 2; i < count; i++) {
            int next = add(vertices[i]);
            setup.triangle(setup.ownVertices().floats, first, previous, next, -1, flags, depthOffset);
            previous = next;
        }
    }
}
