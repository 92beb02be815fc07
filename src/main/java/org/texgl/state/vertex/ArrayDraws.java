package org.texgl.state.vertex;

import static org.texgl.state.schema.Enums.*;

import org.jspecify.annotations.Nullable;
import org.texgl.assembly.GeometryStage;
import org.texgl.assembly.IndexRange;
import org.texgl.assembly.PrimitiveList;
import org.texgl.assembly.PrimitiveMode;
import org.texgl.client.ArrayFetch;
import org.texgl.client.Pointer;
import org.texgl.state.command.Dispatcher;
import org.texgl.state.command.Ops;
import org.texgl.state.command.Recorder;
import org.texgl.state.debug.DebugOutput;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.schema.GlError;
import org.texgl.transform.Attributes;

/** Draws from vertex arrays. All that a draw will read is checked before it begins. */
public final class ArrayDraws {
    private static final int INDEXED = -1;

    private final VertexArrays arrays;
    private final ArrayReader reader;
    private final DrawIndices indices;
    private final ArrayCompiler compiler;
    /** The range of all the parts of a call. */
    private final IndexRange whole = new IndexRange();

    private final ArrayFetch arrayFetch = new ArrayFetch(Attributes.SIZE / 4);
    private final float[] element = new float[4];
    private final DebugOutput debug;
    private final Dispatcher dispatcher;
    private final Pipeline pipeline;
    private final ImmediateMode vertices;
    private boolean isIndexed;
    private PrimitiveMode primitives = PrimitiveMode.POINTS;

    public ArrayDraws(
            VertexArrays arrays, DebugOutput debug, Dispatcher dispatcher, Pipeline pipeline, ImmediateMode vertices) {
        this.arrays = arrays;
        this.debug = debug;
        this.dispatcher = dispatcher;
        this.pipeline = pipeline;
        this.vertices = vertices;
        reader = new ArrayReader(arrays);
        indices = new DrawIndices(arrays);
        compiler = new ArrayCompiler(reader, dispatcher);
    }

    /** A vertex shader needs no array of positions. */
    private boolean hasVertices() {
        return reader.positions().enabled || (!dispatcher.guards(Ops.LISTED) && pipeline.hasVertexProgram());
    }

    public void element(int index) {
        if (arrays.restarts() && index == arrays.restartIndex()) {
            dispatcher.call(Ops.glPrimitiveRestartNV);
            return;
        }
        reader.choosePositions();
        GlError.requireNotNegative("i", index);
        reader.used = reader.enabled(true);
        isIndexed = true;
        resolve(index, index, 1, true);
        if (dispatcher.guards(Ops.LISTED)) {
            compiler.compile(index);
            return;
        }
        Attributes current = pipeline.current;
        for (int rest = reader.used & ~Attributes.bit(Attributes.POSITION); rest != 0; rest &= rest - 1) {
            ClientArray array = reader.first(rest);
            array.read(null, array.divisor == 0 ? index : 0, 1, current.values, Attributes.first(rest), 1);
        }
        current.given |= reader.used;
        if (reader.positions().enabled) {
            reader.positions().read(null, reader.positions().divisor == 0 ? index : 0, 1, element, 0, 1);
            vertices.vertex(element[0], element[1], element[2], element[3]);
        }
    }

    /** Comes before a call that has a count of instances. */
    public ArrayDraws instanced() {
        if (dispatcher.guards(Ops.LISTED)) {
            throw GlError.invalidOperation("a display list is being compiled, and cannot hold instances");
        }
        return this;
    }

    public void arrays(int mode, int first, int count, int instances) {
        checkMode(mode, instances);
        checkRange(first, count);
        resolveWhole(instances, true);
        draw(mode, first, count, instances);
    }

    public void multiArrays(int mode, Pointer firsts, Pointer counts, int draws) {
        checkMode(mode, 1);
        GlError.requireNotNegative("drawcount", draws);
        firsts.require(4L * draws);
        counts.require(4L * draws);
        for (int i = 0; i < draws; i++) {
            checkRange(firsts.getInt(4L * i), counts.getInt(4L * i));
        }
        resolveWhole(1, true);
        for (int i = 0; i < draws; i++) {
            draw(mode, firsts.getInt(4L * i), counts.getInt(4L * i), 1);
        }
    }

    public void elements(int mode, int count, int type, Pointer given, int instances, int baseVertex) {
        checkMode(mode, instances);
        indices.setType(type);
        indices.pointAt(given);
        checkIndices(count, baseVertex, instances);
        resolveWhole(instances, true);
        draw(mode, INDEXED, count, instances);
    }

    /** The range is only a promise, so the indices themselves are checked. */
    public void rangeElements(int mode, int start, int end, int count, int type, Pointer given, int baseVertex) {
        GlError.requireWithin("start", Integer.toUnsignedLong(start), 0, Integer.toUnsignedLong(end));
        elements(mode, count, type, given, 1, baseVertex);
    }

    public void multiElements(
            int mode, Pointer counts, int type, Pointer addresses, int draws, @Nullable Pointer bases) {
        checkMode(mode, 1);
        indices.setType(type);
        GlError.requireNotNegative("drawcount", draws);
        counts.require(4L * draws);
        addresses.require((long) addresses.addressBytes() * draws);
        if (bases != null) {
            bases.require(4L * draws);
        }
        for (int i = 0; i < draws; i++) {
            checkPart(i, counts, addresses, bases);
        }
        resolveWhole(1, false);
        for (int i = 0; i < draws; i++) {
            checkPart(i, counts, addresses, bases);
            draw(mode, INDEXED, counts.getInt(4L * i), 1);
        }
    }

    private void checkPart(int part, Pointer counts, Pointer addresses, @Nullable Pointer bases) {
        indices.pointAt(addresses.getAddress(part));
        checkIndices(counts.getInt(4L * part), bases == null ? 0 : bases.getInt(4L * part), 1);
    }

    /** A list that is being compiled keeps the mistake of a draw inside glBegin, as it would any other call's. */
    private void checkMode(int mode, int instances) {
        if (dispatcher.isInsideBegin()) {
            Recorder recorder = dispatcher.recorder();
            if (recorder != null) {
                recorder.markArrayDraw();
            }
            throw GlError.insideBegin();
        }
        ImmediateMode.MODES.require(!arrays.version.isModern(), "mode", mode);
        GlError.requireNotNegative("instancecount", instances);
        primitives = ImmediateMode.mode(mode);
        reader.choosePositions();
        whole.clear();
        isIndexed = false;
    }

    private void checkRange(int first, int count) {
        GlError.requireNotNegative("first", first);
        GlError.requireNotNegative("count", count);
        if (count > 0 && hasVertices()) {
            use();
            whole.include(first);
            whole.include(first + count - 1);
        }
    }

    private void checkIndices(int count, int baseVertex, int instances) {
        GlError.requireNotNegative("count", count);
        if (count > 0 && hasVertices()) {
            use();
            isIndexed = true;
            indices.open(
                    count,
                    baseVertex,
                    count > PrimitiveList.CAPACITY || instances > 1 || reader.hasBounds(),
                    arrayFetch);
            if (!indices.nameNothing()) {
                whole.include((int) Math.min(indices.range.lowest(), indices.range.highest()));
                whole.include((int) indices.range.highest());
            }
        }
    }

    /** Finds the arrays that the call uses, at its first part that draws anything. */
    private void use() {
        if (whole.size() <= 0) {
            reader.used = usedArrays();
        }
    }

    /** Programs leave arrays enabled that point nowhere, and drivers only read those that can change the picture. */
    private int usedArrays() {
        if (dispatcher.guards(Ops.LISTED)) {
            return reader.enabled(true);
        }
        pipeline.prepare();
        pipeline.requireFit(primitives);
        int enabled = reader.enabled(false);
        pipeline.textures().reviewCoordinates(Attributes.units(enabled));
        pipeline.shaders().reviewArrays(enabled);
        return enabled & pipeline.vertexState.inputs;
    }

    private void resolveWhole(int instances, boolean isLastRead) {
        if (whole.size() > 0 && instances > 0) {
            resolve(whole.lowest(), whole.highest(), instances, isLastRead);
        }
    }

    private void resolve(long lowest, long highest, int instances, boolean isLastRead) {
        arrayFetch.clear();
        reader.resolve(lowest, highest, instances, isIndexed, arrayFetch);
        // Feedback and messages are still to go to the program.
        arrayFetch.fetch(isLastRead && pipeline.renderMode == GL_RENDER && !debug.isWatched());
    }

    /** Draws the elements from {@code first} on or, if that is {@link #INDEXED}, those that the indices name. */
    private void draw(int mode, int first, int count, int instances) {
        Recorder recorder = dispatcher.recorder();
        if (recorder != null) {
            recorder.markArrayDraw();
            for (int start = 0, end; reader.positions().enabled && start < count; start = end + 1) {
                end = first == INDEXED ? indices.endOfRun(start, count) : count;
                compiler.compile(
                        mode, first == INDEXED ? indices : null, first == INDEXED ? start : first, end - start);
            }
        } else if (count > 0 && hasVertices() && !(first == INDEXED && indices.nameNothing())) {
            long span = first == INDEXED ? indices.range.size() : count;
            if (instances > 1 && span <= Math.min(count, ArrayReader.MOST_TOGETHER / 2)) {
                drawTogether(first, count, instances, (int) span);
            } else {
                drawApart(first, count, instances, span);
            }
        } else {
            pipeline.prepareWithoutTextures();
            pipeline.targets().requireDrawable();
        }
    }

    private void drawApart(int first, int count, int instances, long span) {
        GeometryStage geometry = pipeline.geometry;
        reader.readOneInstance();
        for (reader.instance = 0; reader.instance < instances; reader.instance++) {
            if (first == INDEXED && span > 0 && span <= count / 2) {
                geometry.begin(reader, (int) indices.range.lowest(), (int) span);
            } else {
                geometry.begin(reader);
            }
            addInstance(first, count);
            geometry.end();
        }
    }

    private void drawTogether(int first, int count, int instances, int span) {
        int lowest = first == INDEXED ? (int) indices.range.lowest() : first;
        int most = Math.min(instances, ArrayReader.MOST_TOGETHER / span);
        int base = indices.base;
        reader.readInstancesTogether(lowest, span, most);
        for (int done = 0, part; done < instances; done += part) {
            part = Math.min(most, instances - done);
            reader.instance = done;
            pipeline.geometry.begin(reader, 0, part * span);
            for (int i = 0; i < part; i++) {
                indices.base = base - lowest + i * span;
                addInstance(first == INDEXED ? INDEXED : i * span, count);
            }
            pipeline.geometry.end();
        }
    }

    private void addInstance(int first, int count) {
        GeometryStage geometry = pipeline.geometry;
        pipeline.scene.program.requirePresent();
        geometry.restartNumbers();
        if (first != INDEXED) {
            geometry.add(primitives, null, first, count);
        }
        for (int start = 0, end; first == INDEXED && start < count; start = end + 1) {
            end = indices.endOfRun(start, count);
            geometry.add(primitives, indices, start, end - start);
            if (end == count) {
                break;
            }
        }
    }
}
