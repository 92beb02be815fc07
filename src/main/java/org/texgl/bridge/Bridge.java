package org.texgl.bridge;

import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.MemorySegment;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texgl.bridge.Protocol.Request;
import org.texgl.client.NullDataException;
import org.texgl.client.Pointer;
import org.texgl.framebuffer.Framebuffer;
import org.texgl.framebuffer.FramebufferFormat;
import org.texgl.framebuffer.Surface;
import org.texgl.framebuffer.SurfaceLayout;
import org.texgl.runtime.Collector;
import org.texgl.state.Context;
import org.texgl.state.debug.CText;
import org.texgl.state.schema.Enums;
import org.texgl.state.schema.Version;

/**
 * Answers one program's requests. The C shims come through one function, by way of {@link JniEntry}: a stub for each
 * entry point would take half a second.
 */
public final class Bridge {
    public static final MemorySegment MEMORY = MemorySegment.NULL.reinterpret(Long.MAX_VALUE);

    private static final Request[] REQUESTS = Request.values();
    private static final Protocol.Layout[] LAYOUTS = Protocol.Layout.values();
    private static final Bridge INSIDE = new Bridge(null);
    private static final int LONGEST_NAME = 256;
    private static final int REQUESTS_BETWEEN_REVIEWS = 1 << 12;

    /** Threads may lose each other's counts, which does no harm. */
    private int requests;

    private final Handles handles = new Handles();

    /** Null for the program whose process this is. */
    private final @Nullable FrameMemory frames;

    public Bridge(@Nullable FrameMemory frames) {
        this.frames = frames;
    }

    public static long serve(int request, long address) {
        return INSIDE.serve(request, MEMORY, address);
    }

    /** The request's mailbox or arguments are at an offset in the memory. Returns 0 on failure. */
    public long serve(int request, MemorySegment memory, long at) {
        try {
            if (++requests % REQUESTS_BETWEEN_REVIEWS == 0) {
                Collector.review();
            }
            if (REQUESTS[request] != Request.DRAIN) {
                return new Question(memory, at).answer(REQUESTS[request]);
            }
            NativeContext context = (NativeContext) handles.get(memory.get(JAVA_LONG, at + Protocol.MAILBOX_HANDLE));
            if (frames == null) {
                return context.drain(memory, at);
            }
            // The shims have a lock for this, but a renderer cannot count on it.
            synchronized (context) {
                return context.drain(memory, at);
            }
        } catch (RuntimeException | Error e) {
            Failures.print(e);
            return 0;
        }
    }

    /** Ends all that a program has left behind. No request may be under way. */
    public void close() {
        for (Object object : handles.all()) {
            try {
                if (object instanceof NativeContext each) {
                    each.context.close();
                } else {
                    ((Framebuffer) object).free();
                }
            } catch (RuntimeException | Error expected) {
                // Its drawing stops short, and its budget knows of whatever that leaves.
            }
        }
    }

    /** A request's arguments, 64 bits each. */
    private final class Question {
        private final MemorySegment memory;
        private final long at;

        Question(MemorySegment memory, long at) {
            this.memory = memory;
            this.at = at;
        }

        long answer(Request request) {
            if (request == Request.CREATE_CONTEXT) {
                Version desktop = Version.of(Context.isStrictByDefault(), Context.mostVersionByDefault());
                Context context = new Context(
                        (argument(8) & Protocol.CONTEXT_ES) != 0 && desktop.hasShaders()
                                ? desktop.es()
                                : (argument(8) & Protocol.CONTEXT_CORE) != 0 ? desktop.core() : desktop,
                        Context.defaultPolicy(),
                        format(),
                        isSet(7) ? context(7) : null,
                        (argument(8) & Protocol.CONTEXT_DEBUG) != 0);
                if ((argument(8) & Protocol.CONTEXT_FORWARD_COMPATIBLE) != 0) {
                    context.debug.addFlags(Enums.GL_CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT);
                }
                context.robustness.promise(
                        (argument(8) & Protocol.CONTEXT_ROBUST) != 0,
                        (argument(8) & Protocol.CONTEXT_NOTICES_RESETS) != 0);
                if (isSet(9)) {
                    context.identity.listSwapControl();
                }
                return handles.add(new NativeContext(context));
            }
            if (request == Request.CREATE_FRAMEBUFFER) {
                Framebuffer framebuffer = new Framebuffer(format());
                framebuffer.isSrgb = isSet(7);
                return handles.add(framebuffer);
            }
            long handle = argument(0);
            Object subject = handles.get(handle);
            synchronized (subject) {
                if (request == Request.DESTROY_CONTEXT || request == Request.DESTROY_FRAMEBUFFER) {
                    handles.remove(handle);
                }
                return subject instanceof NativeContext each
                        ? answer(request, each.context)
                        : answer(request, (Framebuffer) subject);
            }
        }

        private long answer(Request request, Context context) {
            switch (request) {
                case GET_VERSION -> {
                    return context.version.claimed();
                }
                case SHARE -> {
                    return context.shareWith(context(1)) ? 1 : 0;
                }
                case REFUSE_NULL -> context.dispatcher.refuse((int) argument(1), new NullDataException());
                case REFUSE_ABSENT ->
                    context.debug.refuseAbsent(CText.read(new Pointer().setAddress(argument(1)), -1, LONGEST_NAME));
                case FINISH -> context.pipeline.finish();
                case BIND -> context.pipeline.bind(framebuffer(1), framebuffer(2));
                case FLUSH -> context.pipeline.flush();
                case COPY -> context.copyFrom(context(1), (int) argument(2));
                case DESTROY_CONTEXT -> context.close();
                default -> throw new IllegalArgumentException(request + " takes no context");
            }
            return 1;
        }

        private long answer(Request request, Framebuffer framebuffer) {
            FramebufferFormat format = framebuffer.format;
            switch (request) {
                case ATTACH ->
                    framebuffer.attach(
                            side(1), side(2), plane(format, format.color(), 5), plane(format, format.color(), 6));
                case MIRROR ->
                    framebuffer.mirror(
                            side(1),
                            side(2),
                            frames == null
                                    ? plane(format, layout(6), 5)
                                    : surface(format, layout(6), MemorySegment.NULL),
                            frames == null ? 0 : argument(5));
                case MOVE_DEPTHS ->
                    framebuffer.moveDepths(reach(
                            argument(1),
                            framebuffer.plane(Framebuffer.DEPTH).memory.byteSize()));
                case DESTROY_FRAMEBUFFER -> framebuffer.free();
                default -> throw new IllegalArgumentException(request + " takes no framebuffer");
            }
            return 1;
        }

        private MemorySegment reach(long address, long bytes) {
            return frames == null ? MEMORY.asSlice(address, bytes) : frames.slice(address, bytes);
        }

        private Surface plane(FramebufferFormat format, SurfaceLayout layout, int addressIndex) {
            return surface(
                    format,
                    layout,
                    reach(argument(addressIndex), (side(2) - 1) * argument(3) + (long) side(1) * layout.bytes));
        }

        private Surface surface(FramebufferFormat format, SurfaceLayout layout, MemorySegment pixels) {
            return new Surface(pixels, layout, !format.alpha(), argument(3), side(2), isSet(4));
        }

        private int side(int index) {
            return 1 + (int) Objects.checkIndex(argument(index) - 1, Framebuffer.MAX_SIDE);
        }

        private SurfaceLayout layout(int index) {
            return SurfaceLayout.valueOf(LAYOUTS[(int) argument(index)].name());
        }

        private long argument(int index) {
            return memory.get(JAVA_LONG, at + (long) Long.BYTES * index);
        }

        private boolean isSet(int index) {
            return argument(index) != 0;
        }

        private Context context(int index) {
            return ((NativeContext) handles.get(argument(index))).context;
        }

        private @Nullable Framebuffer framebuffer(int index) {
            return isSet(index) ? (Framebuffer) handles.get(argument(index)) : null;
        }

        private FramebufferFormat format() {
            int depthBits = !isSet(3) ? 0 : argument(3) == 16 ? 16 : 24;
            return new FramebufferFormat(layout(0), isSet(1), isSet(2), depthBits, isSet(4), isSet(5), isSet(6));
        }
    }
}
