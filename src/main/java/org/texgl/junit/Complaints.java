package org.texgl.junit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.texgl.GL;
import org.texgl.state.debug.Message;

/** Keeps what texgl says during one test. A listener cannot throw, as C may be among its callers. */
final class Complaints implements Consumer<Message> {
    /** What lies between a program's call and the listener. */
    private static final Pattern ON_THE_WAY =
            Pattern.compile("(java|jdk|org\\.lwjgl|org\\.texgl\\.(abi|gdx))\\..*|org\\.texgl\\.GL");

    private final List<String> advice = new ArrayList<>();
    private @Nullable AssertionError firstError;

    @Override
    public synchronized void accept(Message message) {
        if (message.type() != GL.GL_DEBUG_TYPE_ERROR) {
            advice.add(message.text());
        } else if (firstError == null && !isVersionQuery()) {
            StackTraceElement[] callers = Arrays.stream(new Throwable().getStackTrace())
                    .dropWhile(frame -> !frame.getClassName().matches("org\\.texgl\\.(GL|abi\\..*)"))
                    .dropWhile(frame -> ON_THE_WAY.matcher(frame.getClassName()).matches())
                    .toArray(StackTraceElement[]::new);
            firstError = new AssertionError(message.text() + (callers.length == 0 ? "" : "\ncalled at " + callers[0]));
            firstError.setStackTrace(callers);
        }
    }

    /** LWJGL first asks for the version in the way of OpenGL 3, and expects an error from an older one. */
    private static boolean isVersionQuery() {
        return StackWalker.getInstance()
                .walk(frames -> frames.anyMatch(frame -> frame.getClassName().equals("org.lwjgl.opengl.GL")
                        && frame.getMethodName().equals("createCapabilities")));
    }

    /** Advice fails no test, but may explain why one has failed. */
    synchronized void report(@Nullable Throwable failure) {
        Throwable shown = failure != null ? failure : firstError;
        for (int i = 0; shown != null && i < advice.size(); i++) {
            AssertionError note = new AssertionError("texgl: " + advice.get(i));
            note.setStackTrace(new StackTraceElement[0]);
            shown.addSuppressed(note);
        }
        if (firstError != null) {
            throw firstError;
        }
    }
}
