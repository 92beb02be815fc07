package org.texgl.state.vertex;

import static org.texgl.state.schema.Enums.*;

import org.jspecify.annotations.Nullable;
import org.texgl.state.command.Dispatcher;
import org.texgl.state.command.Ops;
import org.texgl.state.command.Words;
import org.texgl.transform.Attributes;

/** Gives a display list the calls that an array draw stands for. */
final class ArrayCompiler {
    private final ArrayReader reader;
    private final Dispatcher dispatcher;
    private final float[] element = new float[4];
    private final int[] command = new int[5];

    ArrayCompiler(ArrayReader reader, Dispatcher dispatcher) {
        this.reader = reader;
        this.dispatcher = dispatcher;
    }

    /** Takes the elements from {@code first} on, or those that the indices name from there. */
    void compile(int mode, @Nullable DrawIndices indices, int first, int count) {
        if (count > 0) {
            command[0] = mode;
            dispatcher.run(Ops.glBegin, command, 0);
            for (int i = 0; i < count; i++) {
                compile(indices == null ? first + i : indices.get(first + i));
            }
            dispatcher.run(Ops.glEnd, command, 0);
        }
    }

    void compile(int index) {
        for (int rest = reader.used & ~Attributes.bit(Attributes.POSITION); rest != 0; rest &= rest - 1) {
            compile(reader.first(rest), index);
        }
        if (reader.positions().enabled) {
            compile(reader.positions(), index);
        }
    }

    private void compile(ClientArray array, int index) {
        array.read(null, array.divisor == 0 ? index : 0, 1, element, 0, 1);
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
