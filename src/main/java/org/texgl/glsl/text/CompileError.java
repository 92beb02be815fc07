package org.texgl.glsl.text;

import org.jspecify.annotations.Nullable;

/** Ends a compilation or a link. */
public final class CompileError extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int SHOWN_COLUMNS = 100;

    private final transient @Nullable Token place;
    private final String reason;

    public CompileError(@Nullable Token place, String reason) {
        super(reason, null, false, false);
        this.place = place;
        this.reason = reason;
    }

    public CompileError(String reason) {
        this(null, reason);
    }

    /** As in {@code 0:12(5): error: ...}, then the line, and a caret under the place. */
    public String describe(String severity, String source) {
        if (place == null) {
            return severity + ": " + reason + "\n";
        }
        int offset = Math.min(place.offset(), source.length());
        int start = source.lastIndexOf('\n', offset - 1) + 1;
        int end = source.indexOf('\n', offset);
        int from = Math.max(start, offset - SHOWN_COLUMNS);
        return place.string() + ":" + place.line() + "(" + (offset - start + 1) + "): " + severity + ": " + reason
                + "\n"
                + source.substring(from, Math.min(end < 0 ? source.length() : end, offset + SHOWN_COLUMNS))
                        .replace('\t', ' ')
                + "\n" + " ".repeat(offset - from) + "^\n";
    }
}
