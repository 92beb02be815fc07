package org.texgl.state.debug;

import static java.nio.charset.StandardCharsets.UTF_8;

/** One message of KHR_debug. */
public record Message(int source, int type, int id, int severity, String text) {
    byte[] bytes() {
        return text.getBytes(UTF_8);
    }
}
