package org.texgl.state.list;

import org.texgl.assembly.Mesh;
import org.texgl.assembly.MeshBuilder;
import org.texgl.runtime.HeapShare;
import org.texgl.state.command.Dispatcher;
import org.texgl.state.command.Interpreter;
import org.texgl.state.command.Ops;
import org.texgl.state.vertex.ImmediateMode;
import org.texgl.transform.Attributes;

/**
 * Replaces a new list's runs of glBegin, vertices and glEnd with meshes. A run stays as commands if it holds any other
 * call, or if an attribute is first given after its first vertex, as the earlier ones then take the current value.
 */
final class MeshCompiler {
    private final Interpreter interpreter;
    private final Attributes current;
    private final ListContents contents;
    private final CommandPages.Cursor in = new CommandPages.Cursor();
    private final CommandPages out = new CommandPages();
    private final HeapShare.Claim scratch = new HeapShare.Claim();

    /** What the last call of {@link #measure} found: the attributes that its vertices have of their own, and how many. */
    private int attributes;

    private long vertices;

    private MeshCompiler(Interpreter interpreter, Attributes current, ListContents contents) {
        this.interpreter = interpreter;
        this.current = current;
        this.contents = contents;
    }

    /** The vertex calls are run to learn their values, outside glBegin, where they only set the current ones. */
    static void compile(Interpreter interpreter, Attributes current, ListContents contents) {
        Attributes saved = new Attributes();
        saved.set(current);
        int given = current.given;
        MeshCompiler compiler = new MeshCompiler(interpreter, current, contents);
        CommandPages recorded = contents.commands;
        contents.commands = compiler.out;
        try {
            compiler.run(recorded);
        } finally {
            recorded.free();
            compiler.scratch.set(0);
            current.set(saved);
            current.given = given;
        }
    }

    private void run(CommandPages recorded) {
        for (in.open(recorded); in.hasCommand(); ) {
            long start = in.position();
            long end = in.op() == Ops.glBegin || in.op() == CommandPages.ARRAY_DRAW ? measure() : start;
            in.seek(start);
            // Commands draw the same as a mesh, so one that the heap has no room to build is no error.
            if (end > start && scratch.trySet(MeshBuilder.heapBytes(attributes, vertices))) {
                add(build(end));
            } else {
                keep(end);
            }
        }
        out.seal();
    }

    private void add(Mesh mesh) {
        out.add(CommandPages.MESH, in.words, 0);
        contents.meshes.add(mesh);
    }

    /** Keeps at least one command. */
    private void keep(long end) {
        do {
            if (in.op() == CommandPages.ARRAY_DRAW) {
                current.given = 0;
                add(new MeshBuilder(0).build(current, contents.region));
            } else {
                out.add(in.op(), in.words, in.at + 1);
            }
            in.advance();
        } while (in.position() < end);
    }

    /** Returns where the last whole run that can join the present one ends. */
    private long measure() {
        boolean inside = false;
        long start = in.position();
        long end = start;
        current.given = 0;
        attributes = 0;
        vertices = 0;
        while (in.hasCommand()) {
            int op = in.op();
            boolean mayEnd = false;
            if (op == CommandPages.ARRAY_DRAW) {
                if (inside) {
                    break;
                }
                mayEnd = in.position() == start;
            } else if (!inside && op == Ops.glBegin && ImmediateMode.MODES.accepts(false, in.words[in.at + 1])) {
                inside = true;
            } else if (inside && op == Ops.glEnd) {
                inside = false;
                mayEnd = true;
            } else if (Dispatcher.has(op, Ops.ATTRIBUTE)) {
                interpreter.execute(op, in.words, in.at + 1);
            } else if (inside && Dispatcher.has(op, Ops.POSITION) && (vertices == 0 || current.given == attributes)) {
                vertices++;
                attributes = current.given;
            } else {
                break;
            }
            in.advance();
            end = mayEnd ? in.position() : end;
        }
        return end;
    }

    private Mesh build(long end) {
        MeshBuilder mesh = new MeshBuilder(attributes);
        int mode = 0;
        current.given = 0;
        for (; in.position() < end; in.advance()) {
            int op = in.op();
            if (op == Ops.glBegin) {
                mode = in.words[in.at + 1];
            } else if (op == Ops.glEnd) {
                mesh.endRun(ImmediateMode.mode(mode));
            } else if (op != CommandPages.ARRAY_DRAW) {
                interpreter.execute(op, in.words, in.at + 1);
                if (Dispatcher.has(op, Ops.POSITION)) {
                    mesh.addVertex(current.values);
                }
            }
        }
        return mesh.build(current, contents.region);
    }
}
