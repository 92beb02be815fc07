package org.texgl.shader.code;

/** A shader needs more instructions or rows than there are. */
public final class TooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public TooLargeException(String message) {
        super(message, null, false, false);
    }
}
