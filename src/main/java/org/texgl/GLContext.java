package org.texgl;

import java.lang.foreign.MemorySegment;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.texgl.framebuffer.Framebuffer;
import org.texgl.framebuffer.FramebufferFormat;
import org.texgl.framebuffer.Samples;
import org.texgl.framebuffer.Surface;
import org.texgl.framebuffer.SurfaceLayout;
import org.texgl.runtime.BudgetException;
import org.texgl.runtime.Memory;
import org.texgl.runtime.Program;
import org.texgl.simd.Policy;
import org.texgl.state.Context;
import org.texgl.state.Ownership;
import org.texgl.state.command.Dispatcher;
import org.texgl.state.schema.Version;

/**
 * An OpenGL context with a frame of its own to draw in.
 *
 * {@snippet :
 * try (GLContext gl = GLContext.builder().size(640, 480).build()) {
 *     gl.glClearColor(1, 0, 0, 1);
 *     gl.glClear(GL.GL_COLOR_BUFFER_BIT);
 *     MemorySegment pixels = gl.frame();
 * }
 * }
 *
 * <p>A thread has one current context, and a context is current on one thread. A GL call makes its context current, and
 * throws {@link IllegalStateException} if that is closed or current on another thread.
 */
public final class GLContext extends GL implements AutoCloseable {
    private final Context context;
    private final Ownership ownership;
    private final Framebuffer framebuffer;
    private final Memory colors;

    private GLContext(Builder builder) {
        FramebufferFormat format = new FramebufferFormat(
                SurfaceLayout.RGBA, true, builder.doubleBuffered, 24, true, true, builder.samples > 0);
        long bytes = 4L * builder.width * builder.height;
        colors = new Memory(builder.doubleBuffered ? 2 * bytes : bytes);
        framebuffer = new Framebuffer(format);
        Consumer<DebugMessage> listener = builder.listener;
        try {
            MemorySegment memory = colors.segment();
            framebuffer.attach(
                    builder.width,
                    builder.height,
                    plane(memory.asSlice(0, bytes), builder),
                    plane(memory.asSlice(memory.byteSize() - bytes), builder));
            context = new Context(
                    builder.version(),
                    builder.policy,
                    format,
                    builder.sharing == null ? null : builder.sharing.context,
                    listener != null);
        } catch (RuntimeException e) {
            freeFrame();
            throw e;
        }
        if (listener != null) {
            context.debug.setListener(
                    m -> listener.accept(new DebugMessage(m.source(), m.type(), m.id(), m.severity(), m.text())));
        }
        context.pipeline.bind(framebuffer, framebuffer);
        ownership = new Ownership(context, this);
        ownership.take();
    }

    private static Surface plane(MemorySegment memory, Builder builder) {
        return new Surface(memory, SurfaceLayout.RGBA, false, 4L * builder.width, builder.height, false);
    }

    /** Starts to describe a context. */
    public static Builder builder() {
        return new Builder();
    }

    /** The context that is current on this thread. */
    public static Optional<GLContext> current() {
        Ownership current = Ownership.current();
        return current != null && current.front instanceof GLContext gl ? Optional.of(gl) : Optional.empty();
    }

    @Override
    Dispatcher enter() {
        return ownership.enter();
    }

    /** Makes this the thread's current context, which is the one that the {@link org.texgl.abi.EntryPoints} use. */
    public void makeCurrent() {
        ownership.take();
    }

    /** Leaves the context current on no thread, so that another can use it. */
    public void release() {
        ownership.take();
        ownership.release();
    }

    /** The frame's width in pixels. */
    public int width() {
        return framebuffer.width();
    }

    /** The frame's height in pixels. */
    public int height() {
        return framebuffer.height();
    }

    /**
     * Finishes drawing, and returns the front buffer: the bytes R, G, B and A of each pixel, the bottom row first. It is
     * a read-only view, which later drawing changes and {@link #close} ends.
     */
    public MemorySegment frame() {
        ownership.endFrame();
        context.pipeline.flush();
        return framebuffer.plane(Framebuffer.FRONT).memory.asReadOnly();
    }

    /** Finishes drawing and, if the context is double-buffered, copies the back buffer to the front. */
    public void swapBuffers() {
        ownership.endFrame();
        context.pipeline.flush();
        if (framebuffer.format.doubleBuffered()) {
            framebuffer.plane(Framebuffer.FRONT).memory.copyFrom(framebuffer.plane(Framebuffer.BACK).memory);
        }
    }

    /** Frees the frame, and the objects that no other context shares. Closing again does nothing. */
    @Override
    public void close() {
        if (ownership.end()) {
            try {
                context.close();
            } finally {
                freeFrame();
            }
        }
    }

    private void freeFrame() {
        framebuffer.free();
        colors.free();
    }

    /** Describes a context. Its frame has 8-bit RGBA colour, 24-bit depth, 8-bit stencil and an accumulation buffer. */
    public static final class Builder {
        private int width = 1;
        private int height = 1;
        private boolean doubleBuffered;
        private int samples;
        private Profile profile = Context.isStrictByDefault() ? Profile.STRICT : Profile.DEFAULT;
        private int mostVersion = Context.mostVersionByDefault();
        private Policy policy = Context.defaultPolicy();
        private @Nullable GLContext sharing;
        private @Nullable Consumer<DebugMessage> listener;

        private Builder() {}

        /** The frame's size, from 1 to 16384 pixels a side. The default, 1 by 1, serves for the batch sampler. */
        public Builder size(int frameWidth, int frameHeight) {
            if (Math.min(frameWidth, frameHeight) < 1 || Math.max(frameWidth, frameHeight) > Framebuffer.MAX_SIDE) {
                throw new IllegalArgumentException("the size is " + frameWidth + "x" + frameHeight
                        + "; each side must be from 1 to " + Framebuffer.MAX_SIDE);
            }
            width = frameWidth;
            height = frameHeight;
            return this;
        }

        /** Whether there is a back buffer, which drawing then goes to. The default is none. */
        public Builder doubleBuffered(boolean hasBackBuffer) {
            doubleBuffered = hasBackBuffer;
            return this;
        }

        /** The least number of samples for each pixel, from 0 to 4. Any but the default, 0, gives 4. */
        public Builder samples(int count) {
            if (count < 0 || count > Samples.COUNT) {
                throw new IllegalArgumentException(
                        "the number of samples is " + count + "; it must be from 0 to " + Samples.COUNT);
            }
            samples = count;
            return this;
        }

        /** The default comes from {@code TEXGL_PROFILE}. */
        public Builder profile(Profile newProfile) {
            profile = Objects.requireNonNull(newProfile);
            return this;
        }

        /** The most that the context claims, from 1.5 up. The default comes from {@code TEXGL_GL_VERSION}, or is all that texgl has. */
        public Builder version(int major, int minor) {
            if (major < 1 || major > 9 || minor < 0 || minor > 9 || 10 * major + minor < Version.GL_1_5.number) {
                throw new IllegalArgumentException("the version is " + major + "." + minor
                        + "; it must be 1.5 or later. For 1.1, use Profile.STRICT");
            }
            mostVersion = 10 * major + minor;
            return this;
        }

        private Version version() {
            return switch (profile) {
                case CORE -> Version.CORE_3_3;
                case ES -> mostVersion < Version.ES_3_0.number ? Version.ES_2_0 : Version.ES_3_0;
                case DEFAULT, STRICT -> Version.of(profile == Profile.STRICT, mostVersion);
            };
        }

        /** The default comes from {@code TEXGL_SAMPLER}. */
        public Builder sampler(SamplerMode mode) {
            policy = Policy.valueOf(mode.name());
            return this;
        }

        /** Shares textures, display lists and all other objects but queries with another context. */
        public Builder shareWith(GLContext other) {
            sharing = Objects.requireNonNull(other);
            return this;
        }

        /** Makes a debug context, whose messages reach the listener during the call that causes them. It must not call GL. */
        public Builder debugListener(Consumer<DebugMessage> messageListener) {
            listener = Objects.requireNonNull(messageListener);
            return this;
        }

        /**
         * Creates the context and makes it current.
         *
         * @throws IllegalStateException if the frame exceeds the memory budget, the context to share with is closed, or
         *     the profile is {@link Profile#CORE} and the version below 3.3
         */
        public GLContext build() {
            if (profile == Profile.CORE && mostVersion < Version.CORE_3_3.number) {
                throw new IllegalStateException(
                        "the core profile needs OpenGL 3.3, but the builder or TEXGL_GL_VERSION asks for less");
            }
            try {
                Program.current().announceToJava();
                return new GLContext(this);
            } catch (BudgetException e) {
                throw new IllegalStateException(e.getMessage(), e);
            }
        }
    }
}
