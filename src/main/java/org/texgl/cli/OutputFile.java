package org.texgl.cli;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.Objects;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;

/** Writes a PNG file whole or not at all. */
final class OutputFile {
    private OutputFile() {}

    /** Finds the mistakes that can be found before the work is done. */
    static void check(Path file, @Nullable Path input) {
        if (Files.isDirectory(file)) {
            throw new Problem(file, "is a directory");
        }
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
            throw new Problem(file, "the output is a PNG file, so its name must end in .png");
        }
        if (!Files.isDirectory(file.toAbsolutePath().resolveSibling("."))) {
            throw new Problem(file, "its directory does not exist");
        }
        try {
            if (input != null && Files.exists(input) && Files.exists(file) && Files.isSameFile(input, file)) {
                throw new Problem(file, "is also the input; choose another name with -o");
            }
        } catch (IOException e) {
            throw cannotWrite(file, e);
        }
    }

    static void write(BufferedImage image, Path file) {
        try {
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            Path draft =
                    target.resolveSibling(".texgl-" + ProcessHandle.current().pid() + ".part");
            try {
                try (OutputStream out = Files.newOutputStream(draft)) {
                    ImageIO.setUseCache(false);
                    ImageIO.write(image, "png", out);
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw cannotWrite(file, e);
        }
    }

    private static Problem cannotWrite(Path file, IOException cause) {
        // These messages would name the draft, which the user never chose.
        String reason = switch (cause) {
            case AccessDeniedException _ -> "permission denied";
            case FileSystemException e -> Objects.requireNonNullElse(e.getReason(), "no file can be made there");
            default -> cause.getMessage();
        };
        return new Problem(file, "cannot be written (" + reason + ")");
    }
}
