package org.texgl.state.framebuffer;

import static org.texgl.state.schema.Enums.*;

import org.jspecify.annotations.Nullable;
import org.texgl.client.Pointer;
import org.texgl.state.command.Ops;
import org.texgl.state.debug.DebugOutput;
import org.texgl.state.object.GlObject;
import org.texgl.state.object.Namespace;
import org.texgl.state.object.SharedNames;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.GlError;

/** Sync objects (ARB_sync). Inserting a fence draws all that came before it, so every fence is signalled. */
public final class Fences {
    private static final Choices CONDITIONS = Choices.of(GL_SYNC_GPU_COMMANDS_COMPLETE);
    private static final Choices NAMES = Choices.of(GL_OBJECT_TYPE, GL_SYNC_CONDITION, GL_SYNC_STATUS, GL_SYNC_FLAGS);

    /** A fence's handle is its name. */
    public final SharedNames<GlObject> names = new SharedNames<>(new Namespace<>() {
        @Override
        public GlObject create(int name) {
            return new GlObject(name) {};
        }
    });

    private final DebugOutput debug;
    private final Pipeline pipeline;

    public Fences(DebugOutput debug, Pipeline pipeline) {
        this.debug = debug;
        this.pipeline = pipeline;
    }

    public int insert(int condition, int flags) {
        CONDITIONS.require(false, "condition", condition);
        GlError.requireWithin("flags", flags, 0, 0);
        pipeline.flush();
        return names.get().reserve(1);
    }

    private @Nullable GlObject find(long handle) {
        return handle == (int) handle ? names.get().get((int) handle) : null;
    }

    public boolean exists(long handle) {
        return find(handle) != null;
    }

    private GlObject require(long handle) {
        GlObject fence = find(handle);
        if (fence == null) {
            throw GlError.invalidValue("sync is {}; it must come from glFenceSync", handle);
        }
        return fence;
    }

    public GlObject at(Pointer handle) {
        return require(handle.address());
    }

    public void delete(long handle) {
        if (handle != 0) {
            names.get().delete(require(handle));
        }
    }

    /** This call alone returns a value of its own with its error. */
    public int await(long handle, int flags) {
        try {
            require(handle);
            GlError.requireWithin("flags", flags, 0, GL_SYNC_FLUSH_COMMANDS_BIT);
            return GL_ALREADY_SIGNALED;
        } catch (GlError e) {
            debug.error(Ops.glClientWaitSync, e.code, e);
            return GL_WAIT_FAILED;
        }
    }

    public void awaitInServer(long handle, int flags, long timeout) {
        require(handle);
        GlError.requireWithin("flags", flags, 0, 0);
        if (timeout != GL_TIMEOUT_IGNORED) {
            throw GlError.invalidValue("timeout is {}; it must be GL_TIMEOUT_IGNORED", timeout);
        }
    }

    public void get(long handle, int pname, int room, Pointer length, Pointer out) {
        require(handle);
        NAMES.require(false, "pname", pname);
        GlError.requireNotNegative("bufSize", room);
        length.requireWritable(length.isNull() ? 0 : Integer.BYTES);
        if (room > 0) {
            out.requireWritable(Integer.BYTES)
                    .putInt(
                            0,
                            switch (pname) {
                                case GL_OBJECT_TYPE -> GL_SYNC_FENCE;
                                case GL_SYNC_CONDITION -> GL_SYNC_GPU_COMMANDS_COMPLETE;
                                case GL_SYNC_STATUS -> GL_SIGNALED;
                                default -> 0;
                            });
        }
        if (!length.isNull()) {
            length.putInt(0, Math.min(room, 1));
        }
    }
}
