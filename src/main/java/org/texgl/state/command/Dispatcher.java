package org.texgl.state.command;

import static org.texgl.state.schema.Enums.*;

import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;
import org.texgl.algebra.Matrix;
import org.texgl.client.LayoutException;
import org.texgl.client.NullDataException;
import org.texgl.client.Pointer;
import org.texgl.runtime.BudgetException;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Params;
import org.texgl.state.schema.Results;
import org.texgl.state.schema.Version;

/** Runs commands: checks that each is legal now, records it into a display list, and turns refusals into GL errors. */
public final class Dispatcher {
    private static final int MOST_POINTERS = 12;
    private static final int LONGEST_COMMAND = 2 * Matrix.SIZE;

    /** The arguments of a call from Java. */
    public final int[] words = new int[LONGEST_COMMAND];

    public final Pointer[] pointers = new Pointer[MOST_POINTERS];
    /** A short array on its way into the words. */
    public final Pointer vector = new Pointer();

    public final Params[] params = {new Params(), new Params()};
    public final Results results = new Results();
    public final Interpreter interpreter;
    private final Version version;
    private @Nullable Recorder recorder;
    /** The traits that send a command through {@link #admit}. */
    private int guarded;

    private long number;
    private @Nullable String text;
    private MemorySegment memory = MemorySegment.NULL;

    public Dispatcher(Version version, Interpreter interpreter) {
        this.interpreter = interpreter;
        this.version = version;
        guarded = version == Version.STRICT_1_1
                ? Ops.LATER
                : version.isEs()
                        ? Ops.ANY
                        : (version.hasShaders() ? 0 : Ops.PROGRAMMABLE)
                                | (version.isModern() ? 0 : Ops.MODERN)
                                | (version.isCore() ? Ops.ANY : 0);
        for (int i = 0; i < pointers.length; i++) {
            pointers[i] = new Pointer();
        }
    }

    public static int operations() {
        return Ops.TRAITS.length;
    }

    public static int wordsOf(int op) {
        return Ops.TRAITS[op] & 0xFF;
    }

    public static int pointersOf(int op) {
        return Ops.TRAITS[op] >> 8 & 0xFF;
    }

    /** A bit for each of its words that is a GLenum. */
    public static int constantWordsOf(int op) {
        return Ops.CONSTANT_WORDS[op];
    }

    public void call(int op) {
        run(op, words, 0);
    }

    public void callAndRelease(int op) {
        runAndRelease(op, words, 0);
    }

    /** Runs a command that has a result or pointers, and lets go of the caller's memory. */
    public void runAndRelease(int op, int[] command, int at) {
        number = 0;
        text = null;
        memory = MemorySegment.NULL;
        try {
            run(op, command, at);
        } finally {
            for (int i = 0; i < pointersOf(op); i++) {
                pointers[i].clear();
            }
            interpreter.release();
        }
    }

    public void run(int op, int[] command, int at) {
        try {
            if ((Ops.TRAITS[op] & guarded) == 0 || admit(op, command, at)) {
                interpreter.execute(op, command, at);
            }
        } catch (GlError | NullDataException | LayoutException | BudgetException | OutOfMemoryError e) {
            refuse(op, e);
        }
    }

    /** Whether {@link Interpreter#setTextureConstants} may take this command. Such commands come in runs, with no result. */
    public boolean setsTextureState(int op) {
        return op <= Ops.glTexEnvi && (Ops.TRAITS[Ops.glTexParameteri] & guarded) == 0;
    }

    private boolean admit(int op, int[] command, int at) {
        int traits = Ops.TRAITS[op] & guarded;
        if ((traits & Ops.LATER) != 0) {
            throw GlError.invalidOperation("OpenGL 1.1 and TEXGL_PROFILE=strict lack this call");
        }
        if ((traits & (Ops.PROGRAMMABLE | Ops.MODERN)) != 0) {
            throw GlError.invalidOperation(
                    "OpenGL {}, which TEXGL_GL_VERSION or the context's builder asks for, lacks this call", version);
        }
        if ((traits & Ops.ANY) != 0) {
            if (Ops.TRAITS[op] >>> Ops.REPLACEMENT_SHIFT != 0 && !version.isEs()) {
                throw GlError.invalidOperation(
                        "the core profile lacks this call; {}",
                        Ops.REPLACEMENTS[Ops.TRAITS[op] >>> Ops.REPLACEMENT_SHIFT]);
            }
            interpreter.checkForProfile(op, command, at);
        }
        if ((traits & Ops.LISTED) != 0 && recorder != null && !recorder.record(op, command, at)) {
            return false;
        }
        if ((traits & Ops.OUTSIDE) != 0) {
            throw GlError.insideBegin();
        }
        if ((traits & Ops.BREAKS) != 0) {
            // Between glBegin and glEnd, more vertices may come.
            guard(Ops.BREAKS, isInsideBegin());
            interpreter.flushVertices();
        }
        return true;
    }

    /** Records the GL error that stands for a failure. */
    public void refuse(int op, Throwable failure) {
        int code = switch (failure) {
            case GlError error -> error.code;
            case NullDataException _ -> GL_INVALID_VALUE;
            case BudgetException _, OutOfMemoryError _ -> GL_OUT_OF_MEMORY;
            default -> GL_INVALID_OPERATION;
        };
        interpreter.recordError(op, code, failure);
        if (op == Ops.glGetAttribLocation
                || op == Ops.glGetUniformLocation
                || op == Ops.glGetUniformBlockIndex
                || op == Ops.glGetFragDataLocation
                || op == Ops.glGetFragDataIndex) {
            // For these, 0 would mean that the name was found.
            number = -1;
        }
    }

    public boolean refusesNull(int op, Pointer pointer) {
        if (pointer.isNull()) {
            refuse(op, new NullDataException());
        }
        return pointer.isNull();
    }

    /** Turns the check for a trait on or off, and says whether it was on. */
    public boolean guard(int trait, boolean on) {
        boolean before = guards(trait);
        guarded = on ? guarded | trait : guarded & ~trait;
        return before;
    }

    public boolean isInsideBegin() {
        return guards(Ops.OUTSIDE);
    }

    /** Null unless a display list is being compiled. */
    public @Nullable Recorder recorder() {
        return recorder;
    }

    public void recordWith(@Nullable Recorder newRecorder) {
        recorder = newRecorder;
        guard(Ops.LISTED, recorder != null);
    }

    public static String nameOf(int op) {
        return Ops.NAMES.split(" ", -1)[op];
    }

    public boolean guards(int trait) {
        return (guarded & trait) != 0;
    }

    public void setResult(int value) {
        number = value;
    }

    public void setResult(boolean value) {
        number = value ? 1 : 0;
    }

    public void setResult(String value) {
        text = value;
    }

    public void setResult(MemorySegment value) {
        memory = value;
    }

    public long numberResult() {
        return number;
    }

    public @Nullable String textResult() {
        return text;
    }

    public MemorySegment memoryResult() {
        return memory;
    }

    public static boolean has(int op, int trait) {
        return (Ops.TRAITS[op] & trait) != 0;
    }
}
