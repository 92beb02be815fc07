package org.texgl.client;

/** The call or the pixel store state describes memory that the caller cannot have. */
public final class LayoutException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public LayoutException() {
        this("the glPixelStore row length, image height and skips pass over 1 TiB or more; reset them to 0");
    }

    public LayoutException(String message) {
        super(message, null, false, false);
    }
}
