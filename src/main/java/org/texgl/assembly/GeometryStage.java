package org.texgl.assembly;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texgl.environment.Texturing;
import org.texgl.fragment.state.DrawSettings;
import org.texgl.fragment.state.FragmentProgram;
import org.texgl.fragment.state.Varying;
import org.texgl.raster.Scene;
import org.texgl.raster.tile.VertexStore;
import org.texgl.simd.NotInlined;
import org.texgl.transform.Attributes;
import org.texgl.transform.GeometryProgram;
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

    /** Whether conditional rendering drops every draw. */
    public boolean isSkipped;

    public final PrimitiveTally tally = new PrimitiveTally();

    private final Scene scene;
    private final Layers layers;
    private final PrimitiveCuller.Inputs draw;
    private final TransformJob transform;
    private final CullJob cull;
    private final SieveJob sieve;
    private final VaryingChoice varyings = new VaryingChoice(vertexState, primitiveState);
    private final VertexCache cache = new VertexCache();
    private final int[] ids = new int[6 * GROUPS_AT_ONCE];

    private float[] single = new float[0];
    private @Nullable GeometryShader shader;

    private int lastPrimitiveId;

    /** What a draw's vertices and primitives go to: {@link #draw}, or the geometry shader. */
    private PrimitiveCuller.Inputs given;

    private PrimitiveList list;

    /** Null once all of the draw's vertices are in the store. */
    private @Nullable VertexSource source;

    /** Whether {@link #sieve} has the positions of all of the draw's vertices. */
    private boolean isPlaced;

    /** Whether the draw's triangles are known to need no clipping. */
    private boolean isInside;

    public GeometryStage(Scene scene, Layers layers) {
        this.scene = scene;
        this.layers = layers;
        scene.viewport = vertexState.volume.viewport;
        draw = newInputs();
        given = draw;
        list = draw.list;
        transform = new TransformJob(new VertexTransformer.Inputs(vertexState, current, scene.state.policy));
        cull = new CullJob(draw);
        sieve = new SieveJob(draw);
    }

    private PrimitiveCuller.Inputs newInputs() {
        return new PrimitiveCuller.Inputs(primitiveState, vertexState, scene, new PrimitiveList());
    }

    /** Call when any state has changed.  */
    public void prepare(boolean feedsBack) {
        DrawSettings state = scene.state;
        primitiveState.frontIsClockwise = primitiveState.givenFrontIsClockwise != vertexState.turnsOver;
        FragmentProgram program = varyings.choose(state, feedsBack);
        primitiveState.isProgrammed = vertexState.program != null;
        primitiveState.takesSizes = vertexState.givesPointSizes();
        primitiveState.turnsOver = vertexState.turnsOver;
        vertexState.prepare(primitiveState.pointsShrink());
        draw.rows = Math.max(vertexState.rows(), state.rows());

        given = draw;
        if (vertexState.geometry != null) {
            shader = shader == null ? new GeometryShader(newInputs()) : shader;
            given = shader.given;
            given.rows = Objects.requireNonNull(vertexState.program).routine().outputs().length;
        }
        list = given.list;
        list.firstProvokes = primitiveState.firstProvokes && given.equals(draw);
        primitiveState.numbersPrimitives =
                program != null && given.equals(draw) && program.reads(Varying.PRIMITIVE_ID, 1);
    }

    /** Why the geometry shader or transform feedback cannot take a mode's primitives, or null. */
    public @Nullable String misfit(PrimitiveMode mode) {
        GeometryProgram program = vertexState.geometry;
        if (program != null && program.inputVertices() != mode.shadedVertices()) {
            return "the geometry shader takes other primitives";
        }
        boolean suits = tally.recorder == null
                || tally.recorder.corners() == (program != null ? program.outputCorners() : mode.corners());
        return suits ? null : "transform feedback was begun for other primitives";
    }

    /** Those of {@link #transform(VertexSource, int, int, float[])}'s block. */
    int blockRows() {
        return given.rows;
    }

    public void close() {
        sieve.close();
    }

    /** The next primitive's gl_PrimitiveID is 0. */
    public void restartNumbers() {
        lastPrimitiveId = -1;
    }

    /** Transforms the current position with every value that a later draw might need. Returns whether it is visible. */
    public boolean transformFully(Vertex out) {
        if (vertexState.geometry != null) {
            return false;
        }
        vertexState.show(null, (1 << Texturing.UNITS) - 1, true, true, true, false);
        vertexState.prepare(true);
        int rows = vertexState.rows();
        single = single.length < rows * Varying.PITCH ? new float[rows * Varying.PITCH] : single;
        transform.run(null, null, 0, 1, single, 0, rows, false);
        out.load(single, 0, rows);
        if (vertexState.lights() && !vertexState.lightModel.separateSpecular) {
            Arrays.fill(out.values, Varying.SECONDARY, Varying.SECONDARY + 3, 0);
        }
        vertexState.volume.project(out);
        return !vertexState.volume.hides(Varying.bits(single, 0, Varying.CODES));
    }

    public void begin(VertexSource newSource) {
        source = newSource;
        isPlaced = false;
        isInside = false;
        list.clear();
    }

    /** Begins a draw that uses most of the vertices in a range. If they fit, they are all transformed now. */
    public void begin(VertexSource newSource, int lowest, int count) {
        begin(newSource, lowest, count, false);
    }

    /** With {@code needsNoClipping}, it draws only triangles, and they are all inside the view volume. */
    void begin(VertexSource newSource, int lowest, int count, boolean needsNoClipping) {
        begin(newSource);
        isInside = needsNoClipping && !draw.needsClipper();
        isPlaced = sieve.place(transform, newSource, lowest, count, isInside);
        if (!isPlaced && count <= Scene.MOST_FLOATS / Varying.PITCH / given.rows * Varying.BLOCK) {
            transform(newSource, null, lowest, count);
            source = null;
        }
    }

    /** Transforms part of a block into the caller's own. */
    void transform(VertexSource from, int first, int count, float[] block) {
        transform.run(from, null, first, count, block, first, given.rows, false);
    }

    /** Begins a draw of such a block. */
    void begin(float[] block, int count) {
        source = null;
        isPlaced = false;
        list.clear();
        if (!given.equals(draw)) {
            given.vertices = block;
            given.first = 0;
            given.lowest = 0;
            return;
        }
        reserve(draw, 0, count);
        draw.hasCodes = true;
        for (int i = 0; i < vertexState.outputCount; i++) {
            int row = vertexState.outputs[i] * Varying.PITCH;
            System.arraycopy(block, row, draw.vertices, draw.first + row, count);
        }
    }

    private void reserve(PrimitiveCuller.Inputs to, int lowest, int count) {
        VertexStore store = to.equals(draw)
                ? scene.beginDraw(VertexStore.floatsFor(count, to.rows), 0)
                : Objects.requireNonNull(shader).store;
        if (!to.equals(draw)) {
            store.clear();
        }
        to.first = store.reserve(count, to.rows);
        to.vertices = store.floats;
        to.lowest = lowest;
    }

    private void transform(VertexSource from, int @Nullable [] elements, int first, int count) {
        reserve(given, first, count);
        transform.run(from, elements, first, count, given.vertices, given.first, given.rows, isInside);
        given.hasCodes = transform.foundCodes;
    }

    /** Adds the primitives of {@code count} vertices: those from {@code first} on, or those that the indices name from there. */
    public void add(PrimitiveMode mode, @Nullable IndexSource indices, int first, int count) {
        int groups = misfit(mode) != null ? 0 : (int) mode.groupsIn(count);
        int firstVertex = first;
        for (int group = 0, part; group < groups; group += part) {
            part = Math.min(groups - group, makeRoom(mode));
            int used = mode.usedBy(group, part, group + part == groups);
            readIds(indices, first + group * mode.step - mode.usedBefore(group), used);
            firstVertex = group == 0 ? ids[0] : firstVertex;
            if (source != null) {
                list.include(mode, ids, firstVertex, used);
            }
            list(mode, firstVertex, group, part, group + part == groups);
        }
    }

    private void list(PrimitiveMode mode, int firstVertex, long group, int groups, boolean ends) {
        int from = list.count;
        list.add(mode, ids, firstVertex, group, groups, ends, vertexState.showsEdges);
        if (primitiveState.numbersPrimitives || !given.equals(draw)) {
            lastPrimitiveId = list.number(from, lastPrimitiveId);
        }
    }

    /** Adds up to a block's worth of groups from a run that began earlier. See {@link PrimitiveList#add}. */
    void addGroups(PrimitiveMode mode, int from, int firstVertex, long group, int groups, boolean ends) {
        makeRoom(mode);
        readIds(null, from - mode.usedBefore(group), mode.usedBy(group, groups, ends));
        lastPrimitiveId = group == 0 ? -1 : lastPrimitiveId;
        list(mode, firstVertex, group, groups, ends);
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
        if (list.count == 0 || isSkipped) {
            list.clear();
            return;
        }
        try {
            int listed = list.count;
            draw.isSifted = false;
            if (source != null) {
                transformListed(source);
            }
            if (vertexState.geometry != null) {
                shade(vertexState.geometry, Objects.requireNonNull(shader));
                return;
            }
            tally.generated += listed;
            if (tally.recorder != null) {
                tally.record(
                        list,
                        (vertex, row) -> Varying.get(
                                draw.vertices, VertexStore.locate(draw.first, draw.rows, vertex - draw.lowest), row));
            }
            if (!primitiveState.discards && list.count > 0) {
                cull.run();
            }
        } finally {
            list.clear();
        }
    }

    private void transformListed(VertexSource from) {
        boolean isDense = list.range.size() <= list.given;
        draw.isSifted = list.corners == 3
                && (isPlaced
                        || (isDense
                                && sieve.place(
                                        transform, from, (int) list.range.lowest(), list.range.size(), isInside)));
        if (isPlaced && !draw.isSifted) {
            sieve.pause();
        }
        if (draw.isSifted) {
            sieve.sift();
        } else if (isDense) {
            transform(from, null, (int) list.range.lowest(), (int) list.range.size());
            return;
        }
        int count = cache.renumber(
                list, primitiveState.needsProvoking() || !given.equals(draw) ? PrimitiveList.STRIDE : list.corners);
        if (draw.isSifted) {
            sieve.noteUsed(count);
        }
        if (count > 0) {
            transform(from, cache.elements, 0, count);
        }
    }

    private void shade(GeometryProgram program, GeometryShader emitter) {
        int layerCount = program.outputs()[Varying.LAYER] < 0 ? 0 : layers.layerCount();
        for (int next = 0; next < list.count; ) {
            scene.program.requirePresent();
            next = emitter.run(program, next);
            tally.generated += emitter.primitives.count;
            if (tally.recorder != null) {
                tally.record(emitter.primitives, (vertex, row) -> emitter.get(program, vertex, row));
            }
            for (int layer = 0; !primitiveState.discards && layer < Math.max(1, layerCount); layer++) {
                drawEmitted(program, emitter, layerCount == 0 ? -1 : layer);
            }
        }
        layers.selectLayer(0);
    }

    /** A negative layer stands for any. */
    private void drawEmitted(GeometryProgram program, GeometryShader emitter, int layer) {
        PrimitiveList chosen = draw.list;
        chosen.clear();
        for (int i = 0; i < emitter.primitives.count; i++) {
            if (layer < 0 || emitter.layerOf(program, i) == layer) {
                chosen.addEntry(emitter.primitives, i);
            }
        }
        if (chosen.count > 0) {
            layers.selectLayer(Math.max(0, layer));
            chosen.range.include(0);
            chosen.range.include(PrimitiveList.CAPACITY);
            int count = cache.renumber(chosen, PrimitiveList.STRIDE);
            reserve(draw, 0, count);
            transform.run(emitter.vertices, cache.elements, count, draw.vertices, draw.first, draw.rows);
            draw.hasCodes = transform.foundCodes;
            cull.run();
            chosen.clear();
        }
    }
}
