package org.texgl.startup;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Copies the vector module's classes from the running Java into a jar, from which a start-up cache can take them. */
final class VectorArchive {
    private VectorArchive() {}

    /** The argument is the file to write. */
    public static void main(String[] args) throws IOException {
        Path module = FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules/jdk.incubator.vector");
        try (Stream<Path> files = Files.walk(module.resolve("jdk"));
                ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(Path.of(args[0])))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                jar.putNextEntry(new ZipEntry(module.relativize(file).toString()));
                Files.copy(file, jar);
            }
        }
    }
}
