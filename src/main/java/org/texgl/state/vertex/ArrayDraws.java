package org.texgl.state.vertex;

import static org.texgl.state.schema.Enums.*;

import org.texgl.fragment.DrawState;
import org.texgl.fragment.Varying;
import org.texgl.geometry.Attributes;
import org.texgl.geometry.Transformer;
import org.texgl.pixel.Pointer;
import org.texgl.state.command.Dispatcher;
import org.texgl.state.command.Ops;
import org.texgl.state.command.Recorder;
import org.texgl.state.command.Words;
import org.texgl.state.fragment.FogState;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.GlError;

/** Draws from vertex arrays. All that a draw will read is checked before it begins. */
public final class ArrayDraws {
    private static final Choices INDEX_TYPES = Choices.of(GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT, GL_UNSIGNED_INT);

    private static final int INDEXED = -1;
    private final ClientArray positions;
    private final ClientArray indices;
    /** The enabled arrays other than the positions. */
    private final ClientArray[] enabled;

    private int enabledCount;
    /** A draw leaves the current values as they were. */
    private final Attributes attributes = new Attributes();

    private final float[] element = new float[4];
    private final int[] command = new int[5];

    private final boolean strict;
    private final VertexArrays arrays;
    private final Dispatcher dispatcher;
    private final Pipeline pipeline;
    private final FogState fog;
    private final ImmediateMode vertices;

    public ArrayDraws(
            boolean strict,
            VertexArrays arrays,
            Dispatcher dispatcher,
            Pipeline pipeline,
            FogState fog,
            ImmediateMode vertices) {
        this.strict = strict;
        this.arrays = arrays;
        this.dispatcher = dispatcher;
        this.pipeline = pipeline;
        this.fog = fog;
        this.vertices = vertices;
        positions = arrays.of(ArrayKind.VERTEX);
        indices = arrays.indices;
        enabled = arrays.all.clone();
    }

    public void element(int index) {
        GlError.requireNotNegative("i", index);
        resolve(index, true);
        emit(index, pipeline.current);
    }

    public void arrays(int mode, int first, int count) {
        checkMode(mode);
        checkRange(first, count);
        draw(mode, first, count);
    }

    public void multiArrays(int mode, Pointer firsts, Pointer counts, int draws) {
        checkMode(mode);
        GlError.requireNotNegative("drawcount", draws);
        firsts.require(4L * draws);
        counts.require(4L * draws);
        for (int i = 0; i < draws; i++) {
            checkRange(firsts.getInt(4L * i), counts.getInt(4L * i));
        }
        for (int i = 0; i < draws; i++) {
            draw(mode, firsts.getInt(4L * i), counts.getInt(4L * i));
        }
    }

    public void elements(int mode, int count, int type, Pointer given) {
        checkIndexType(mode, type);
        indices.pointer.set(given);
        checkIndices(count);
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
        addresses.require(8L * draws);
        for (int i = 0; i < draws; i++) {
            pointIndicesAt(addresses.getLong(8L * i));
            checkIndices(counts.getInt(4L * i));
        }
        for (int i = 0; i < draws; i++) {
            pointIndicesAt(addresses.getLong(8L * i));
            checkIndices(counts.getInt(4L * i));
            draw(mode, INDEXED, counts.getInt(4L * i));
        }
    }

    /** A list that is being compiled keeps the mistake of a draw inside glBegin, as it would any other call's. */
    private void checkMode(int mode) {
        if (dispatcher.isInsideBegin()) {
            Recorder recorder = dispatcher.recorder();
            if (recorder != null) {
                recorder.openArrayDraw();
            }
            throw GlError.insideBegin();
        }
        ImmediateMode.MODES.require(strict, "mode", mode);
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
        if (count > 0 && positions.enabled) {
            resolve((long) first + count - 1, false);
        }
    }

    private void checkIndices(int count) {
        GlError.requireNotNegative("count", count);
        if (count > 0 && positions.enabled) {
            indices.resolve(count - 1);
            long last = 0;
            for (int i = 0; i < count; i++) {
                last = Math.max(last, indices.index(i));
            }
            resolve(last, false);
        }
    }

    private static boolean isGiven(ClientArray array) {
        return array.kind == ArrayKind.VERTEX || array.buffer != null || !array.pointer.isNull();
    }

    /** Programs leave arrays enabled that point nowhere, and drivers only read those that can change the picture. */
    private boolean isUsed(ClientArray array) {
        if (dispatcher.guards(Ops.LISTED)) {
            return isGiven(array);
        }
        Transformer transformer = pipeline.transformer;
        DrawState state = pipeline.scene.state;
        boolean feedsBack = pipeline.renderMode == GL_FEEDBACK;
        return switch (array.kind) {
            case VERTEX -> true;
            case NORMAL -> transformer.needsNormal();
            case COLOR -> transformer.readsColor() && (feedsBack || state.readsPrimaryColor());
            case SECONDARY -> state.colorSum && !transformer.lit;
            case FOG -> fog.isOn() && fog.usesCoordinate();
            case COORDINATES -> transformer.readsCoordinates(array.unit);
            case EDGE_FLAG -> pipeline.finisher.drawsOutlines();
            case INDEX -> false;
        };
    }

    private void resolve(long last, boolean readsAll) {
        if (!readsAll && !dispatcher.guards(Ops.LISTED)) {
            pipeline.prepareState();
        }
        enabledCount = 0;
        for (ClientArray array : arrays.all) {
            if (array.enabled && array.kind == ArrayKind.COORDINATES) {
                vertices.unitsGivenCoordinates |= 1 << array.unit;
            }
            if (array.enabled && (readsAll ? isGiven(array) : isUsed(array))) {
                array.resolve(last);
                enabled[enabledCount] = array;
                enabledCount += array.kind == ArrayKind.VERTEX ? 0 : 1;
            }
        }
    }

    /** Draws the elements from {@code first} on or, if that is {@link #INDEXED}, those that the indices name. */
    private void draw(int mode, long first, int count) {
        Recorder recorder = dispatcher.recorder();
        if (recorder != null) {
            recorder.openArrayDraw();
        }
        if (count > 0 && positions.enabled) {
            attributes.set(pipeline.current);
            command[0] = mode;
            dispatcher.run(Ops.glBegin, command, 0);
            for (int i = 0; i < count; i++) {
                emit(first == INDEXED ? indices.index(i) : first + i, attributes);
            }
            dispatcher.run(Ops.glEnd, command, 0);
        }
        if (recorder != null) {
            recorder.closeArrayDraw();
        }
    }

    private void emit(long index, Attributes target) {
        if (dispatcher.guards(Ops.LISTED)) {
            compile(index);
            return;
        }
        for (int i = 0; i < enabledCount; i++) {
            ClientArray array = enabled[i];
            switch (array.kind) {
                case NORMAL -> array.read(index, target.values, Attributes.NORMAL);
                case COLOR -> array.read(index, target.values, Varying.COLOR);
                case INDEX -> array.read(index, target.values, Attributes.INDEX);
                case SECONDARY -> array.read(index, target.values, Varying.SECONDARY);
                case FOG -> array.read(index, target.values, Varying.FOG);
                case COORDINATES -> array.read(index, target.values, Varying.texture(array.unit));
                default -> {
                    array.read(index, element, 0);
                    target.edgeFlag = element[0] != 0;
                }
            }
        }
        if (positions.enabled) {
            positions.read(index, element, 0);
            vertices.vertex(element[0], element[1], element[2], element[3], target);
        }
    }

    /** A display list keeps an element as the calls that it stands for. */
    private void compile(long index) {
        for (int i = 0; i < enabledCount; i++) {
            compile(enabled[i], index);
        }
        if (positions.enabled) {
            compile(positions, index);
        }
    }

    private void compile(ClientArray array, long index) {
        array.read(index, element, 0);
        command[0] = array.kind == ArrayKind.EDGE_FLAG ? (int) element[0] : GL_TEXTURE0 + array.unit;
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
        };
        dispatcher.run(op, command, op == Ops.glEdgeFlag || op == Ops.glMultiTexCoord4f ? 0 : 1);
    }
}
