package org.texgl.state.vertex;

import static org.texgl.state.schema.Enums.*;

import org.jspecify.annotations.Nullable;
import org.texgl.assembly.GeometryStage;
import org.texgl.assembly.IndexRange;
import org.texgl.assembly.PrimitiveList;
import org.texgl.client.ArrayFetch;
import org.texgl.client.Pointer;
import org.texgl.fragment.state.Varying;
import org.texgl.state.command.Dispatcher;
import org.texgl.state.command.Ops;
import org.texgl.state.command.Recorder;
import org.texgl.state.command.Words;
import org.texgl.state.debug.DebugOutput;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.GlError;
import org.texgl.transform.Attributes;
import org.texgl.transform.VertexSource;

/** Draws from vertex arrays. All that a draw will read is checked before it begins. */
public final class ArrayDraws implements VertexSource {
    private static final Choices INDEX_TYPES = Choices.of(GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT, GL_UNSIGNED_INT);

    private static final int INDEXED = -1;
    private static final int POSITION = Attributes.bit(Attributes.POSITION);
    private final ClientArray conventionalPositions;
    private final ClientArray firstGeneric;

    /** The second of those if it is enabled, and else the first. */
    private ClientArray positions;

    private final ClientArray indices;
    /** The arrays that the call reads, by attribute, and a bit for each. */
    private final ClientArray[] byAttribute = new ClientArray[Attributes.SIZE / 4];

    private int used;

    /** That of the last indices that were scanned. */
    private final IndexRange range = new IndexRange();

    /** That of all the parts of a call. */
    private final IndexRange whole = new IndexRange();

    private final ArrayFetch arrayFetch = new ArrayFetch(byAttribute.length);
    private final int[] someIndices = new int[4 * Varying.BLOCK];

    private final float[] element = new float[4];
    private final int[] command = new int[5];

    private final boolean strict;

    private final DebugOutput debug;
    private final Dispatcher dispatcher;
    private final Pipeline pipeline;

    private final ImmediateMode vertices;

    public ArrayDraws(
            boolean strict,
            VertexArrays arrays,
            DebugOutput debug,
            Dispatcher dispatcher,
            Pipeline pipeline,
            ImmediateMode vertices) {

        this.strict = strict;

        this.debug = debug;
        this.dispatcher = dispatcher;
        this.pipeline = pipeline;

        this.vertices = vertices;
        conventionalPositions = arrays.of(ArrayKind.VERTEX);
        firstGeneric = arrays.generic(0);
        positions = conventionalPositions;
        indices = arrays.indices;
        for (ClientArray array : arrays.all) {
            if (array.attribute < Attributes.SIZE) {
                byAttribute[array.attribute / 4] = array;
            }
        }
    }

    private void choosePositions() {
        positions = firstGeneric.enabled ? firstGeneric : conventionalPositions;
        byAttribute[0] = positions;
    }

    /** A vertex shader needs no array of positions. */
    private boolean hasVertices() {
        return positions.enabled || (!dispatcher.guards(Ops.LISTED) && pipeline.hasVertexProgram());
    }

    public void element(int index) {
        choosePositions();
        GlError.requireNotNegative("i", index);
        resolve(index, index, givenArrays(true), true);
        if (dispatcher.guards(Ops.LISTED)) {
            compile(index);
            return;
        }
        Attributes current = pipeline.current;
        for (int rest = used & ~POSITION; rest != 0; rest &= rest - 1) {
            first(rest).read(null, index, 1, current.values, Attributes.first(rest), 1);
        }
        current.given |= used;
        if (positions.enabled) {
            positions.read(null, index, 1, element, 0, 1);
            vertices.vertex(element[0], element[1], element[2], element[3]);
        }
    }

    public void arrays(int mode, int first, int count) {
        checkMode(mode);
        whole.clear();
        checkRange(first, count);
        resolveWhole(true);
        draw(mode, first, count);
    }

    public void multiArrays(int mode, Pointer firsts, Pointer counts, int draws) {
        checkMode(mode);
        GlError.requireNotNegative("drawcount", draws);
        firsts.require(4L * draws);
        counts.require(4L * draws);
        whole.clear();
        for (int i = 0; i < draws; i++) {
            checkRange(firsts.getInt(4L * i), counts.getInt(4L * i));
        }
        resolveWhole(true);
        for (int i = 0; i < draws; i++) {
            draw(mode, firsts.getInt(4L * i), counts.getInt(4L * i));
        }
    }

    public void elements(int mode, int count, int type, Pointer given) {
        checkIndexType(mode, type);
        indices.pointer.set(given);
        whole.clear();
        checkIndices(count);
        resolveWhole(true);
        draw(mode, INDEXED, count);
    }

    /** The range is only a promise, so the indices themselves are checked. */
    public void rangeElements(int mode, int start, int end, int count, int type, Pointer given) {
        GlError.requireWithin("start", Integer.toUnsignedLong(start), 0, Integer.toUnsignedLong(end));
        elements(mode, count, type, given);
    }

    public void multiElements(int mode, Pointer counts, int type, Pointer addresses, int draws) {
        checkIndexType(mode, type);
        GlError.requireNotNegative("drawcount", draws);
        counts.require(4L * draws);
        addresses.require((long) addresses.addressBytes() * draws);
        whole.clear();
        for (int i = 0; i < draws; i++) {
            pointIndicesAt(addresses.getAddress(i));
            checkIndices(counts.getInt(4L * i));
        }
        resolveWhole(false);
        for (int i = 0; i < draws; i++) {
            pointIndicesAt(addresses.getAddress(i));
            checkIndices(counts.getInt(4L * i));
            draw(mode, INDEXED, counts.getInt(4L * i));
        }
    }

    /** A list that is being compiled keeps the mistake of a draw inside glBegin, as it would any other call's. */
    private void checkMode(int mode) {
        if (dispatcher.isInsideBegin()) {
            Recorder recorder = dispatcher.recorder();
            if (recorder != null) {
                recorder.markArrayDraw();
            }
            throw GlError.insideBegin();
        }
        ImmediateMode.MODES.require(strict, "mode", mode);
        choosePositions();
    }

    private void pointIndicesAt(long address) {
        if (indices.buffer == null) {
            indices.pointer.setAddress(address);
        } else {
            indices.pointer.set(address);
        }
    }

    private void checkIndexType(int mode, int type) {
        checkMode(mode);
        INDEX_TYPES.require(strict, "type", type);
        indices.describe(1, type, 0);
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

    private void checkIndices(int count) {
        GlError.requireNotNegative("count", count);
        if (count > 0 && hasVertices()) {
            arrayFetch.clear();
            indices.resolve(0, count - 1, arrayFetch);
            arrayFetch.fetch(false);
            use();
            boolean scans = count > PrimitiveList.CAPACITY;
            for (int rest = used; rest != 0; rest &= rest - 1) {
                scans |= first(rest).hasBounds();
            }
            scanIndices(scans ? count : 0);
            whole.include((int) Math.min(range.lowest(), range.highest()));
            whole.include((int) range.highest());
        }
    }

    /** Finds the arrays that the call uses, at its first part that draws anything. */
    private void use() {
        if (whole.size() <= 0) {
            used = usedArrays();
        }
    }

    private void resolveWhole(boolean isLastRead) {
        if (whole.size() > 0) {
            resolve(whole.lowest(), whole.highest(), used, isLastRead);
        }
    }

    private void scanIndices(int count) {
        range.clear();
        for (int done = 0, part; done < count; done += part) {
            part = Math.min(someIndices.length, count - done);
            indices.readIndices(done, part, someIndices);
            range.include(someIndices, part);
        }
    }

    private ClientArray first(int attributes) {
        return byAttribute[Integer.numberOfTrailingZeros(attributes)];
    }

    /** With {@code skipsNull}, an array other than the positions that points nowhere is left out. */
    private int givenArrays(boolean skipsNull) {
        int bits = 0;
        for (int i = 0; i < byAttribute.length; i++) {
            ClientArray array = byAttribute[i];
            bits |= array.enabled && !(skipsNull && i > 0 && array.buffer == null && array.pointer.isNull())
                    ? 1 << i
                    : 0;
        }
        return bits;
    }

    /** Programs leave arrays enabled that point nowhere, and drivers only read those that can change the picture. */
    private int usedArrays() {
        if (dispatcher.guards(Ops.LISTED)) {
            return givenArrays(true);
        }
        pipeline.prepare();
        int enabled = givenArrays(false);
        pipeline.textures().reviewCoordinates(Attributes.units(enabled));
        pipeline.shaders().reviewArrays(enabled);
        return enabled & pipeline.vertexState.inputs;
    }

    private void resolve(long lowest, long highest, int attributes, boolean isLastRead) {
        used = attributes;
        arrayFetch.clear();
        for (int rest = attributes; rest != 0; rest &= rest - 1) {
            first(rest).resolve(lowest, highest, arrayFetch);
        }
        // Feedback and messages are still to go to the program.
        arrayFetch.fetch(isLastRead && pipeline.renderMode == GL_RENDER && !debug.isWatched());
    }

    @Override
    public int attributes() {
        return used;
    }

    @Override
    public void read(int attribute, int @Nullable [] elements, int first, int count, float[] rows, int at) {
        byAttribute[attribute / 4].read(elements, first, count, rows, at, Varying.PITCH);
    }

    @Override
    public boolean suitsWorkers() {
        boolean suits = true;
        for (int rest = used; rest != 0; rest &= rest - 1) {
            suits &= first(rest).data.suitsWorkers();
        }
        return suits;
    }

    /** Draws the elements from {@code first} on or, if that is {@link #INDEXED}, those that the indices name. */
    private void draw(int mode, int first, int count) {
        Recorder recorder = dispatcher.recorder();
        if (recorder != null) {
            recorder.markArrayDraw();
            compile(mode, first, positions.enabled ? count : 0);

        } else if (count > 0 && hasVertices()) {
            GeometryStage geometry = pipeline.geometry;
            if (first == INDEXED && range.size() > 0 && range.size() <= count / 2) {
                geometry.begin(this, (int) range.lowest(), (int) range.size());
            } else {
                geometry.begin(this);
            }
            geometry.add(ImmediateMode.mode(mode), first == INDEXED ? indices : null, Math.max(first, 0), count);
            geometry.end();
        }
    }

    /** A display list takes a draw as the calls that it stands for. */
    private void compile(int mode, int first, int count) {
        if (count > 0) {
            command[0] = mode;
            dispatcher.run(Ops.glBegin, command, 0);
            for (int i = 0; i < count; i++) {
                if (first == INDEXED) {
                    indices.readIndices(i, 1, someIndices);
                }
                compile(first == INDEXED ? someIndices[0] : first + i);
            }
            dispatcher.run(Ops.glEnd, command, 0);
        }
    }

    private void compile(int index) {
        for (int rest = used & ~POSITION; rest != 0; rest &= rest - 1) {
            compile(first(rest), index);
        }
        if (positions.enabled) {
            compile(positions, index);
        }
    }

    private void compile(ClientArray array, int index) {
        array.read(null, index, 1, element, 0, 1);
        command[0] = array.kind == ArrayKind.EDGE_FLAG
                ? (int) element[0]
                : array.kind == ArrayKind.GENERIC ? array.unit : GL_TEXTURE0 + array.unit;
        for (int i = 0; i < element.length; i++) {
            Words.put(command, 1 + i, element[i]);
        }
        int op = switch (array.kind) {
            case VERTEX -> Ops.glVertex4f;
            case NORMAL -> Ops.glNormal3f;
            case COLOR -> Ops.glColor4f;
            case INDEX -> Ops.glIndexf;
            case EDGE_FLAG -> Ops.glEdgeFlag;
            case COORDINATES -> array.unit == 0 ? Ops.glTexCoord4f : Ops.glMultiTexCoord4f;
            case SECONDARY -> Ops.glSecondaryColor3f;
            case FOG -> Ops.glFogCoordf;
            case GENERIC -> array.unit == 0 ? Ops.glVertex4f : Ops.glVertexAttrib4f;
        };
        dispatcher.run(
                op, command, op == Ops.glEdgeFlag || op == Ops.glMultiTexCoord4f || op == Ops.glVertexAttrib4f ? 0 : 1);
    }
}
