package org.texgl.abi;

import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.MemorySegment;
import org.texgl.abi.Protocol.Request;
import org.texgl.framebuffer.Framebuffer;
import org.texgl.framebuffer.FramebufferFormat;
import org.texgl.framebuffer.Surface;
import org.texgl.framebuffer.SurfaceLayout;
import org.texgl.pixel.NullDataException;
import org.texgl.state.Context;

/** The one function that the C shims call, by way of {@link JniEntry}: a stub for each entry point would take half a second. */
final class Bridge {
    static final MemorySegment MEMORY = MemorySegment.NULL.reinterpret(Long.MAX_VALUE);

    private static final Request[] REQUESTS = Request.values();
    private static final Protocol.Layout[] LAYOUTS = Protocol.Layout.values();
    private static final Handles HANDLES = new Handles();

    /** The address of the request's arguments, 64 bits each. */
    private final long arguments;

    private Bridge(long arguments) {
        this.arguments = arguments;
    }

    /** Returns 0 on failure. */
    static long serve(int request, long address) {
        try {
            if (REQUESTS[request] == Request.DRAIN) {
                return ((NativeContext) HANDLES.get(MEMORY.get(JAVA_LONG, address + Protocol.MAILBOX_HANDLE)))
                        .drain(address);
            }
            return new Bridge(address).answer(REQUESTS[request]);
        } catch (RuntimeException | Error e) {
            Failures.print(e);
            return 0;
        }
    }

    private long answer(Request request) {
        switch (request) {
            case CREATE_CONTEXT -> {
                return HANDLES.add(new NativeContext(new Context(
                        Context.isStrictByDefault(),
                        Context.defaultPolicy(),
                        format(),
                        isSet(7) ? context(7) : null,
                        isSet(8))));
            }
            case CREATE_FRAMEBUFFER -> {
                return HANDLES.add(new Framebuffer(format()));
            }
            case IS_STRICT -> {
                return context(0).strict ? 1 : 0;
            }
            case SHARE -> {
                return context(0).shareWith(context(1)) ? 1 : 0;
            }
            case DEPTH_ADDRESS -> {
                return framebuffer(0).plane(Framebuffer.DEPTH).lend();
            }
            case REFUSE_NULL -> context(0).dispatcher.refuse((int) argument(1), new NullDataException());
            case REFUSE_ABSENT -> context(0).debug.refuseAbsent(MEMORY.getString(argument(1)));
            case FINISH -> context(0).pipeline.finish();
            case BIND -> context(0).pipeline.bind(isSet(1) ? framebuffer(1) : null, isSet(2) ? framebuffer(2) : null);
            case FLUSH -> context(0).pipeline.flush();
            case COPY -> context(0).copyFrom(context(1), (int) argument(2));
            case ATTACH ->
                framebuffer(0)
                        .attach(
                                (int) argument(1),
                                (int) argument(2),
                                plane(5, framebuffer(0).format.color()),
                                plane(6, framebuffer(0).format.color()));
            case MIRROR -> framebuffer(0).mirror((int) argument(1), (int) argument(2), plane(5, layout(6)));
            case DESTROY_CONTEXT -> {
                Context context = context(0);
                HANDLES.remove(argument(0));
                context.close();
            }
            case DESTROY_FRAMEBUFFER -> {
                framebuffer(0).free();
                HANDLES.remove(argument(0));
            }
            case DRAIN -> throw new IllegalArgumentException();
        }
        return 1;
    }

    private Surface plane(int addressIndex, SurfaceLayout layout) {
        int height = (int) argument(2);
        long bytes = (height - 1) * argument(3) + argument(1) * layout.bytes;
        return new Surface(
                MEMORY.asSlice(argument(addressIndex), bytes),
                layout,
                !framebuffer(0).format.alpha(),
                argument(3),
                height,
                isSet(4));
    }

    private SurfaceLayout layout(int index) {
        return SurfaceLayout.valueOf(LAYOUTS[(int) argument(index)].name());
    }

    private long argument(int index) {
        return MEMORY.get(JAVA_LONG, arguments + (long) Long.BYTES * index);
    }

    private boolean isSet(int index) {
        return argument(index) != 0;
    }

    private Context context(int index) {
        return ((NativeContext) HANDLES.get(argument(index))).context;
    }

    private Framebuffer framebuffer(int index) {
        return (Framebuffer) HANDLES.get(argument(index));
    }

    private FramebufferFormat format() {
        return new FramebufferFormat(layout(0), isSet(1), isSet(2), (int) argument(3), isSet(4), isSet(5), isSet(6));
    }
}
