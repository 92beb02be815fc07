package org.texgl.cli;

import java.nio.file.Path;

/** Something that the user can put right, in one line. */
final class Problem extends RuntimeException {
    private static final long serialVersionUID = 1;

    Problem(Path file, String what) {
        super((file + ": " + what).replaceAll("\\s+", " "));
    }
}
