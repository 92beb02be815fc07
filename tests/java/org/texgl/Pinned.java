package org.texgl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Compares generated text with the copy in the repository. */
public final class Pinned {
    private Pinned() {}

    public static void assertMatches(Path file, String actual) throws IOException {
        Path fresh = Files.writeString(Path.of("target").resolve(file.getFileName()), actual);
        assertEquals(-1, Files.mismatch(file, fresh), "if the change is meant, copy " + fresh + " to " + file);
    }
}
