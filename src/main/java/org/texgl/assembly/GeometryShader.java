package org.texgl.assembly;

import java.util.Arrays;
import org.texgl.fragment.state.Varying;
import org.texgl.raster.tile.VertexStore;
import org.texgl.shader.code.Op;
import org.texgl.shader.code.Step;
import org.texgl.shader.run.Neighbours;
import org.texgl.shader.run.RowInterpreter;
import org.texgl.shader.run.Schedule;
import org.texgl.simd.Block;
import org.texgl.transform.GeometryProgram;

/** Runs a {@link GeometryProgram}, a primitive to a lane (OpenGL 3.3, section 2.12). Each has room for all the vertices that it may emit. */
final class GeometryShader implements RowInterpreter.Emitter {
    private static final int MOST_FLOATS = 1 << 18;
    private static final PrimitiveMode[] STRIPS = {
        PrimitiveMode.POINTS, PrimitiveMode.LINE_STRIP, PrimitiveMode.TRIANGLE_STRIP
    };

    /** The primitives that it is given, and the outputs of the vertex shader. */
    final PrimitiveCuller.Inputs given;

    final VertexStore store = new VertexStore();

    /** What the last {@link #run} has emitted, by output. */
    float[][] vertices = new float[0][];

    final PrimitiveList primitives = new PrimitiveList();

    private final RowInterpreter interpreter = new RowInterpreter();
    private final boolean[] startsStrip = new boolean[PrimitiveList.CAPACITY];
    private final int[] strip = new int[GeometryProgram.MOST_VERTICES];

    /** By lane: how many vertices it has emitted, and whether its strip has ended. */
    private final int[] counts = new int[Block.SIZE];

    private final boolean[] hasEnded = new boolean[Block.SIZE];
    private int mostVertices;
    private int firstVertex;

    GeometryShader(PrimitiveCuller.Inputs given) {
        this.given = given;
        given.list.keepsAdjacent = true;
        interpreter.emitter = this;
    }

    /** Goes on from an entry of the list while there is room, and returns the entry that it stopped at. */
    int run(GeometryProgram program, int from) {
        int outputs = 1 + Arrays.stream(program.outputs()).max().orElse(0);
        int room = Math.min(PrimitiveList.CAPACITY - 1, MOST_FLOATS / Math.max(1, outputs));
        room = Math.max(room, GeometryProgram.MOST_VERTICES);
        if (vertices.length != outputs) {
            vertices = new float[outputs][room];
        }
        mostVertices = program.maxVertices();
        primitives.clear();
        primitives.firstProvokes = given.state.firstProvokes;
        int entries = program.inputVertices() > PrimitiveList.STRIDE ? 2 : 1;
        int next = from;
        for (firstVertex = 0; next < given.list.count && firstVertex + mostVertices <= room; ) {
            int lanes = Math.min(
                    Math.min(Schedule.LANES_IF_LARGE, (given.list.count - next) / entries),
                    (room - firstVertex) / Math.max(1, mostVertices));
            load(program, next, entries, lanes);
            Arrays.fill(counts, 0);
            Arrays.fill(hasEnded, true);
            interpreter.run(lanes, Neighbours.NONE);
            for (int lane = 0; lane < lanes; lane++, firstVertex += mostVertices) {
                assemble(STRIPS[program.outputCorners() - 1], firstVertex + counts[lane]);
            }
            next += lanes * entries;
        }
        return next;
    }

    private void load(GeometryProgram program, int first, int entries, int lanes) {
        interpreter.begin(given.scene.state.policy, given.vertexState.geometryShader);
        for (int i = 0; i < program.sources().length; i++) {
            float[] row = interpreter.input(i);
            int source = program.sources()[i];
            int corner = program.corners()[i];
            for (int lane = 0, entry = first; lane < lanes; lane++, entry += entries) {
                row[lane] = source == GeometryProgram.PRIMITIVE_ID
                        ? Float.intBitsToFloat(given.list.primitiveIds[entry])
                        : Varying.get(
                                given.vertices,
                                entries == 1
                                        ? given.locate(entry, corner)
                                        : given.locate(entry + corner / 3, corner % 3),
                                source);
            }
        }
    }

    @Override
    public void emit(Step step, int lanes) {
        int[] operands = step.operands();
        float[] mask = interpreter.operand(step, 0, lanes);
        for (int output = 1; output < operands.length; output++) {
            float[] values = interpreter.operand(step, output, lanes);
            for (int lane = 0; lane < lanes; lane++) {
                if (Float.floatToRawIntBits(mask[lane]) != 0 && counts[lane] < mostVertices) {
                    vertices[output - 1][nextOf(lane)] = values[lane];
                }
            }
        }
        for (int lane = 0; lane < lanes; lane++) {
            if (Float.floatToRawIntBits(mask[lane]) != 0 && counts[lane] < mostVertices) {
                startsStrip[nextOf(lane)] = hasEnded[lane];
                hasEnded[lane] = step.op() != Op.EMIT;
                counts[lane] += hasEnded[lane] ? 0 : 1;
            }
        }
    }

    private int nextOf(int lane) {
        return firstVertex + lane * mostVertices + counts[lane];
    }

    private void assemble(PrimitiveMode mode, int end) {
        for (int next = firstVertex; next < end; ) {
            int length = 0;
            do {
                strip[length++] = next++;
            } while (next < end && !startsStrip[next]);
            if (mode.groupsIn(length) > 0) {
                primitives.add(mode, strip, strip[0], 0, (int) mode.groupsIn(length), true, false);
            }
        }
    }

    /** A row of {@link Varying}. */
    float get(GeometryProgram program, int vertex, int row) {
        return program.outputs()[row] < 0 ? 0 : vertices[program.outputs()[row]][vertex];
    }

    int layerOf(GeometryProgram program, int primitive) {
        return Float.floatToRawIntBits(
                get(program, primitives.vertices[PrimitiveList.STRIDE * primitive + 3], Varying.LAYER));
    }
}
