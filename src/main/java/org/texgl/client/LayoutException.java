package org.texgl.client;

/** The pixel store state describes memory that no caller can have. */
public final class LayoutException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public LayoutException() {
        super(
                "the glPixelStore row length, image height and skips pass over 1 TiB or more; reset them to 0",
                null,
                false,
                false);
    }
}
