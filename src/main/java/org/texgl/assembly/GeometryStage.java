package org.texgl.assembly;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.texgl.environment.Texturing;
import org.texgl.fragment.state.DrawState;
import org.texgl.fragment.state.FragmentProgram;
import org.texgl.fragment.state.Varying;
import org.texgl.raster.Primitive;
import org.texgl.raster.Scene;
import org.texgl.raster.VertexStore;
import org.texgl.simd.NotInlined;
import org.texgl.transform.Attributes;
import org.texgl.transform.TransformJob;
import org.texgl.transform.Vertex;
import org.texgl.transform.VertexSource;
import org.texgl.transform.VertexState;
import org.texgl.transform.VertexTransformer;

/**
 * Takes a draw from its vertices to the scene. Primitives are listed by the numbers of their vertices; when the list is
 * full or the draw ends, the vertices that it uses are transformed in blocks, and the primitives culled and set up.
 */
@NotInlined
public final class GeometryStage {
    private static final int GROUPS_AT_ONCE = 256;

    public final VertexState vertexState = new VertexState();
    public final PrimitiveState primitiveState = new PrimitiveState();

    /** The current values, which a vertex takes unless it has its own. */
    public final Attributes current = new Attributes();

    private final Scene scene;
    private final PrimitiveCuller.Inputs draw;
    private final PrimitiveList list;
    private final TransformJob transform;
    private final CullJob cull;
    private final VertexCache cache = new VertexCache();
    private final int[] ids = new int[4 * GROUPS_AT_ONCE];
    private float @Nullable [] single;

    /** Null once all of the draw's vertices are in the store. */
    private @Nullable VertexSource source;

    public GeometryStage(Scene scene) {
        this.scene = scene;
        draw = new PrimitiveCuller.Inputs(primitiveState, vertexState, scene);
        list = draw.list;
        transform = new TransformJob(new VertexTransformer.Inputs(vertexState, current, scene.state.policy));
        cull = new CullJob(draw);
    }

    /** Call when any state has changed. Vertices get only the values that the draw can show. */
    public void prepare(boolean feedsBack) {
        DrawState state = scene.state;
        primitiveState.frontIsClockwise = primitiveState.givenFrontIsClockwise != vertexState.turnsOver;
        boolean shades = primitiveState.sink == null && state.needsColors();
        FragmentProgram program = shades ? state.program : null;
        primitiveState.backFlags = (state.hasBackStencil ? Primitive.NEXT_STATE : 0)
                | (program != null && program.reads(FragmentProgram.FRONT_FACING, 1) ? Primitive.FACES_AWAY : 0);
        int units = program != null ? program.units() : shades ? state.enabledUnits() : feedsBack ? 1 : 0;
        vertexState.show(
                program,
                units,
                program != null ? program.reads(Varying.COLOR, 4) : shades ? state.readsPrimaryColor() : feedsBack,
                program != null ? program.reads(Varying.SECONDARY, 3) : shades && state.colorSum,
                program != null ? program.reads(Varying.FOG, 1) : shades && state.fog.isOn(),
                primitiveState.drawsOutlines());
        primitiveState.shownUnits = units;
        primitiveState.isProgrammed = vertexState.program != null;
        primitiveState.takesSizes = vertexState.givesPointSizes();
        primitiveState.turnsOver = vertexState.turnsOver;
        vertexState.prepare(primitiveState.pointsShrink());
        draw.rows = Math.max(vertexState.rows(), state.rows());
    }

    /** Transforms the current position with every value that a later draw might need. Returns whether it is visible. */
    public boolean transformFully(Vertex out) {
        vertexState.show(null, (1 << Texturing.UNITS) - 1, true, true, true, false);
        vertexState.prepare(true);
        if (single == null) {
            single = new float[Varying.COUNT * Varying.PITCH];
        }
        transform.run(null, null, 0, 1, single, 0, Varying.COUNT);
        out.load(single, 0, Varying.COUNT);
        if (vertexState.lights() && !vertexState.lightModel.separateSpecular) {
            Arrays.fill(out.values, Varying.SECONDARY, Varying.SECONDARY + 3, 0);
        }
        vertexState.volume.project(out);
        return !vertexState.volume.hides(Varying.bits(single, 0, Varying.CODES));
    }

    public void begin(VertexSource newSource) {
        source = newSource;
        list.clear();
    }

    /** Begins a draw that uses most of the vertices in a range. If they fit, they are all transformed now. */
    public void begin(VertexSource newSource, int lowest, int count) {
        begin(newSource);
        if (count <= Scene.MOST_FLOATS / Varying.PITCH / draw.rows * Varying.BLOCK) {
            transform(newSource, null, lowest, count);
            source = null;
        }
    }

    /** Transforms part of a block into the caller's own. */
    void transform(VertexSource from, int first, int count, float[] block) {
        transform.run(from, null, first, count, block, first, draw.rows);
    }

    /** Begins a draw of such a block. */
    void begin(float[] block, int count) {
        source = null;
        list.clear();
        reserve(0, count);
        draw.hasCodes = true;
        for (int i = 0; i < vertexState.outputCount; i++) {
            int row = vertexState.outputs[i] * Varying.PITCH;
            System.arraycopy(block, row, draw.vertices, draw.first + row, count);
        }
    }

    private void reserve(int lowest, int count) {
        VertexStore store = scene.beginDraw(VertexStore.floatsFor(count, draw.rows), 0);
        draw.first = store.reserve(count, draw.rows);
        draw.vertices = store.floats;
        draw.lowest = lowest;
    }

    private void transform(VertexSource from, int @Nullable [] elements, int first, int count) {
        reserve(first, count);
        transform.run(from, elements, first, count, draw.vertices, draw.first, draw.rows);
        draw.hasCodes = transform.foundCodes;
    }

    /** Adds the primitives of {@code count} vertices: those from {@code first} on, or those that the indices name from there. */
    public void add(PrimitiveMode mode, @Nullable IndexSource indices, int first, int count) {
        int groups = (int) mode.groupsIn(count);
        int firstVertex = first;
        for (int group = 0, part; group < groups; group += part) {
            part = Math.min(groups - group, makeRoom(mode));
            readIds(indices, first + group * mode.step, (part - 1) * mode.step + mode.size);
            firstVertex = group == 0 ? ids[0] : firstVertex;
            if (source != null) {
                list.include(mode, ids, firstVertex, part);
            }
            list.add(mode, ids, firstVertex, group, part, group + part == groups, vertexState.showsEdges);
        }
    }

    /** Adds up to a block's worth of groups from a run that began earlier. See {@link PrimitiveList#add}. */
    void addGroups(PrimitiveMode mode, int from, int firstVertex, long group, int groups, boolean ends) {
        makeRoom(mode);
        readIds(null, from, (groups - 1) * mode.step + mode.size);
        list.add(mode, ids, firstVertex, group, groups, ends, vertexState.showsEdges);
    }

    private void readIds(@Nullable IndexSource indices, int first, int count) {
        if (indices != null) {
            indices.readIndices(first, count, ids);
            return;
        }
        for (int i = 0; i < count; i++) {
            ids[i] = first + i;
        }
    }

    /** Returns how many groups to add at most. */
    private int makeRoom(PrimitiveMode mode) {
        if (list.corners != mode.corners() || list.room(mode) < GROUPS_AT_ONCE) {
            end();
        }
        return GROUPS_AT_ONCE;
    }

    /** Draws what has been added. */
    public void end() {
        if (list.count == 0) {
            return;
        }
        try {
            VertexSource from = source;
            if (from != null && list.range.size() <= list.given) {
                transform(from, null, (int) list.range.lowest(), (int) list.range.size());
            } else if (from != null) {
                int count = cache.renumber(list, primitiveState.flat ? PrimitiveList.STRIDE : list.corners);
                transform(from, cache.elements, 0, count);
            }
            cull.run();
        } finally {
            list.clear();
        }
    }
}
