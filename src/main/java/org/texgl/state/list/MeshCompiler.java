package org.texgl.state.list;

import java.util.Arrays;
import org.texgl.geometry.Attributes;
import org.texgl.geometry.Mesh;
import org.texgl.geometry.MeshBuilder;
import org.texgl.state.command.Dispatcher;
import org.texgl.state.command.Interpreter;
import org.texgl.state.command.Ops;
import org.texgl.state.vertex.ImmediateMode;

/**
 * Replaces a new list's runs of glBegin, vertices and glEnd with meshes. A run stays as commands if it holds any other
 * call, or if an attribute is first given after its first vertex, as the earlier ones then take the current value.
 */
final class MeshCompiler {
    private final Interpreter interpreter;
    private final Attributes current;
    private final DisplayList.Commands in;
    private final DisplayList.Commands out = new DisplayList.Commands();
    private final int[] words;

    /** What the last call of {@link #measure} found: the attributes that its vertices have of their own. */
    private int attributes;

    private MeshCompiler(Interpreter interpreter, Attributes current, DisplayList.Commands in) {
        this.interpreter = interpreter;
        this.current = current;
        this.in = in;
        words = in.words;
    }

    /** The vertex calls are run to learn their values, outside glBegin, where they only set the current ones. */
    static DisplayList.Commands compile(Interpreter interpreter, Attributes current, DisplayList.Commands commands) {
        Attributes saved = new Attributes();
        saved.set(current);
        int given = current.given;
        try {
            return new MeshCompiler(interpreter, current, commands).run();
        } finally {
            current.set(saved);
            current.given = given;
        }
    }

    private DisplayList.Commands run() {
        out.data.addAll(in.data);
        for (int at = 0; at < in.length; ) {
            int end = words[at] == Ops.glBegin || words[at] == DisplayList.Commands.ARRAY_DRAW ? measure(at) : at;
            if (end > at) {
                out.addMesh(build(at, end));
                at = end;
            } else {
                out.add(words[at], words, at + 1, null);
                at = next(at);
            }
        }
        out.words = Arrays.copyOf(out.words, out.length);
        return out;
    }

    private int next(int at) {
        return at + 1 + (words[at] == DisplayList.Commands.ARRAY_DRAW ? 0 : Dispatcher.wordsOf(words[at]));
    }

    /** Returns where the last whole run that can join the one at {@code start} ends. */
    private int measure(int start) {
        boolean inside = false;
        boolean hasVertices = false;
        int end = start;
        current.given = 0;
        attributes = 0;
        for (int at = start; at < in.length; at = next(at)) {
            int op = words[at];
            if (!inside && op == DisplayList.Commands.ARRAY_DRAW) {
                end = at == start ? next(at) : end;
            } else if (op == DisplayList.Commands.ARRAY_DRAW) {
                break;
            } else if (!inside && op == Ops.glBegin && ImmediateMode.MODES.accepts(false, words[at + 1])) {
                inside = true;
            } else if (inside && op == Ops.glEnd) {
                inside = false;
                end = next(at);
            } else if (Dispatcher.has(op, Ops.ATTRIBUTE)) {
                interpreter.execute(op, words, at + 1);
            } else if (inside && Dispatcher.has(op, Ops.POSITION) && (!hasVertices || current.given == attributes)) {
                hasVertices = true;
                attributes = current.given;
            } else {
                break;
            }
        }
        return end;
    }

    private Mesh build(int start, int end) {
        MeshBuilder mesh = new MeshBuilder(attributes);
        int mode = 0;
        current.given = 0;
        for (int at = start; at < end; at = next(at)) {
            int op = words[at];
            if (op == Ops.glBegin) {
                mode = words[at + 1];
            } else if (op == Ops.glEnd) {
                mesh.endRun(ImmediateMode.mode(mode));
            } else if (op != DisplayList.Commands.ARRAY_DRAW) {
                interpreter.execute(op, words, at + 1);
                if (Dispatcher.has(op, Ops.POSITION)) {
                    mesh.addVertex(current.values);
                }
            }
        }
        return mesh.build(current);
    }
}
