package org.texgl.client;

/** A call was given a null pointer where it needs data. */
public final class NullDataException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public NullDataException() {
        super("a pointer is null where data is required", null, false, false);
    }
}
