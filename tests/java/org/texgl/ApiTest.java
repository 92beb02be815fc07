package org.texgl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What users may rely on for ever. Lines may be added to the pinned lists, and never changed or removed. */
class ApiTest {
    @Test
    void theJavaApiIsPinned() throws Exception {
        ModuleDescriptor module =
                ModuleDescriptor.read(ByteBuffer.wrap(Files.readAllBytes(Path.of("target/classes/module-info.class"))));
        Set<String> lines = new TreeSet<>();
        for (ModuleDescriptor.Exports exported : module.exports()) {
            for (String file : Path.of("target/classes", exported.source().replace('.', '/'))
                    .toFile()
                    .list((_, name) -> name.matches("[\\w$]+\\.class"))) {
                describe(
                        Class.forName(
                                exported.source() + "." + file.replace(".class", ""),
                                false,
                                getClass().getClassLoader()),
                        lines);
            }
        }
        Pinned.assertMatches(Path.of("tests/resources/java-api.txt"), String.join("\n", lines) + "\n");
    }

    private static void describe(Class<?> type, Set<String> lines) {
        if (Modifier.isPublic(type.getModifiers())) {
            Stream.of(type.getDeclaredMethods(), type.getDeclaredConstructors())
                    .flatMap(Arrays::stream)
                    .filter(member -> Modifier.isPublic(member.getModifiers()))
                    .forEach(member -> lines.add(
                            member.toGenericString().replaceAll("public |final |\\b[a-z.]+\\.(?=[A-Z])", "")));
            Arrays.stream(type.getFields())
                    .forEach(field -> lines.add(type.getName() + "." + field.getName()
                            + (type == GL.class ? " " + Constants.ALL.get(field.getName()) : "")));
            lines.removeIf(line -> line.startsWith("org.texgl.GLContext.GL_"));
        }
    }

    @Test
    void theSettingsArePinnedAndDocumented() throws IOException {
        Set<String> read = new TreeSet<>();
        Pattern reading = Pattern.compile("(?:choice|number|text|host_setting)\\(\\s*\"(TEXGL_\\w+)");
        for (String root : List.of("src/main", "native")) {
            try (Stream<Path> files = Files.walk(Path.of(root))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    reading.matcher(Files.readString(file)).results().forEach(match -> read.add(match.group(1)));
                }
            }
        }
        assertEquals(
                Set.of(
                        "TEXGL_DEBUG",
                        "TEXGL_DUMP",
                        "TEXGL_GL_VERSION",
                        "TEXGL_JAVA_HOME",
                        "TEXGL_JAVA_OPTIONS",
                        "TEXGL_MEMORY_MB",
                        "TEXGL_PROCESS",
                        "TEXGL_PROFILE",
                        "TEXGL_SAMPLER",
                        "TEXGL_THREADS"),
                read);
        String manual = Files.readString(Path.of("docs/settings.md"));
        read.forEach(name -> assertTrue(manual.contains("| `" + name + "` |"), name));
    }
}
