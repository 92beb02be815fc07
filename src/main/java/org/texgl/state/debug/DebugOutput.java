package org.texgl.state.debug;

import static org.texgl.state.schema.Enums.*;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.texgl.client.Pointer;
import org.texgl.runtime.Link;
import org.texgl.runtime.Program;
import org.texgl.state.command.Dispatcher;
import org.texgl.state.schema.EnumNames;
import org.texgl.state.schema.Families;
import org.texgl.state.schema.Family;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Property;
import org.texgl.state.schema.Schema;

/** The error flag, and the delivery of messages: to standard error, a Java listener, a C callback or the log. */
public final class DebugOutput extends Family {
    public static final int MAX_LENGTH = 4096;
    public static final int MAX_LOGGED = 128;

    private static final Schema SCHEMA = new Schema(0).later();
    private static final Property ON = SCHEMA.capability(GL_DEBUG_OUTPUT);
    private static final Property LOGGED = SCHEMA.integer(GL_DEBUG_LOGGED_MESSAGES, 0);
    private static final Property NEXT_LENGTH = SCHEMA.integer(GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH, 0);
    private static final Property GROUP_DEPTH = SCHEMA.integer(GL_DEBUG_GROUP_STACK_DEPTH, 1);
    private static final Property FLAGS = SCHEMA.integer(GL_CONTEXT_FLAGS, 0);

    private static final Property SYNCHRONOUS = SCHEMA.capability(GL_DEBUG_OUTPUT_SYNCHRONOUS);

    /** A test that expects a message at once, without asking for that, has made fewer calls since its last. */
    private static final int QUIET_CALLS = 5000;

    final Deque<Message> log = new ArrayDeque<>();
    /** One for each debug group, the innermost first. */
    final Deque<MessageFilter> filters = new ArrayDeque<>(List.of(new MessageFilter()));

    public long function;
    public long userData;
    private @Nullable Consumer<Message> listener;
    public final MessagePrinter printer = new MessagePrinter();
    private final boolean prints = Program.current().settings.prints;

    /** Whether the program has been told of a version that texgl does not have. */
    private final boolean overclaims = version.claimed() > version.number;

    /** Hears all of texgl's own messages, whatever the program has turned off. */
    public @Nullable Consumer<Message> witness;

    private boolean delivering;
    private int error;
    private int quietCalls;

    public DebugOutput(Families families, boolean isDebug) {
        super(families, SCHEMA);
        values.put(ON, isDebug);
        values.put(FLAGS, isDebug ? GL_CONTEXT_FLAG_DEBUG_BIT : 0);
    }

    /** To GL_CONTEXT_FLAGS. */
    public void addFlags(int flags) {
        values.put(FLAGS, values.getInt(FLAGS) | flags);
    }

    public boolean isForwardCompatible() {
        return (values.getInt(FLAGS) & GL_CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT) != 0;
    }

    public void setListener(Consumer<Message> newListener) {
        listener = newListener;
    }

    public boolean isOn() {
        return prints || witness != null || values.is(ON);
    }

    /** Whether someone sees messages as they come. */
    public boolean isWatched() {
        return prints || function != 0;
    }

    /**
     * Whether C may queue its next calls; ask after each batch. A call that is not queued costs a renderer microseconds, so there a
     * callback that has long heard nothing gets its next message late, as KHR_debug allows.
     */
    public boolean allowsQueueing(boolean isInRenderer) {
        quietCalls = Math.min(quietCalls + 1, QUIET_CALLS);
        return !isWatched() || (isInRenderer && !prints && quietCalls == QUIET_CALLS && !values.is(SYNCHRONOUS));
    }

    /** Whether a listener or callback is running, which may not call GL. */
    public boolean isDelivering() {
        return delivering;
    }

    public void callback(Pointer newFunction, Pointer newUserData) {
        if (newFunction.isHeap() || newUserData.isHeap()) {
            throw new IllegalArgumentException("a callback and its data must be native segments");
        }
        quietCalls = 0;
        function = newFunction.address();
        userData = newUserData.address();
    }

    public int takeError() {
        int taken = error;
        error = GL_NO_ERROR;
        return taken;
    }

    public void error(int op, int code, Throwable cause) {
        // Few programs check for this error, and what follows from it is hard to trace.
        if (code == GL_OUT_OF_MEMORY && !isOn() && Program.current().runsOutFirst()) {
            Program.print("GL_OUT_OF_MEMORY in " + Dispatcher.nameOf(op) + ": " + cause.getMessage());
        }
        if (code == GL_INVALID_ENUM && overclaims) {
            explainGap(Dispatcher.nameOf(op) + " is refused: " + cause.getMessage());
        }
        error(isOn() ? Dispatcher.nameOf(op) : "", code, cause);
    }

    /** Records the call of a function that only exists so that programs can be linked. */
    public void refuseAbsent(String function) {
        explainGap(function + " does nothing");
        error(
                function,
                GL_INVALID_OPERATION,
                GlError.invalidOperation("texgl lacks this function; check GL_VERSION and GL_EXTENSIONS first"));
    }

    /** Says once, with no setting, what has failed in a program that was told of a later version. */
    public void explainGap(String failure) {
        if (overclaims && !prints) {
            Program.current()
                    .warnOnce("TEXGL_GL_VERSION claims more than the OpenGL 3.3 that texgl has, and " + failure);
            Program.current().printWarnings();
        }
    }

    private void error(String function, int code, Throwable cause) {
        error = error == GL_NO_ERROR ? code : error;
        if (isOn()) {
            report(
                    GL_DEBUG_TYPE_ERROR,
                    code,
                    GL_DEBUG_SEVERITY_HIGH,
                    EnumNames.of(code) + " in " + function + ": " + cause.getMessage());
        }
    }

    /** Sends a message of texgl's own. */
    public void report(int type, int id, int severity, String text) {
        if (prints) {
            printer.print(text);
        }
        Message message = new Message(GL_DEBUG_SOURCE_API, type, id, severity, text);
        if (witness != null) {
            witness.accept(message);
        }
        send(message);
    }

    void send(Message message) {
        if (!values.is(ON) || !filters.getFirst().allows(message)) {
            return;
        }
        if (function == 0 && listener == null && log.size() < MAX_LOGGED) {
            log.add(message);
        }
        quietCalls = 0;
        delivering = true;
        try {
            if (listener != null) {
                listener.accept(message);
            }
            Link link = Program.link();
            if (function != 0 && link != null) {
                link.callBack(
                        function,
                        new int[] {message.source(), message.type(), message.id(), message.severity()},
                        message.text(),
                        userData);
            } else if (function != 0) {
                NativeCallback.call(function, message, userData);
            }
        } finally {
            delivering = false;
        }
    }

    @Override
    public void refresh() {
        values.put(LOGGED, log.size());
        values.put(NEXT_LENGTH, log.isEmpty() ? 0 : log.getFirst().bytes().length + 1);
        values.put(GROUP_DEPTH, filters.size());
    }
}
