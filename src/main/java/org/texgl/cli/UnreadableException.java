package org.texgl.cli;

/** What is wrong with a file's contents, as the rest of a sentence that begins with its name. */
final class UnreadableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UnreadableException(String what) {
        super(what);
    }
}
