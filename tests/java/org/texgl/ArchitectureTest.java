package org.texgl;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses LIBRARY = new ClassFileImporter().importPath("target/classes");
    private static final List<String> FROM_THE_TOP = Stream.of(
                    ".cli",
                    ".junit",
                    ".gdx",
                    ".lwjgl",
                    ".startup",
                    ".remote",
                    ".abi",
                    ".abi.bindings",
                    ".bridge",
                    "",
                    ".state",
                    ".state.shader",
                    ".state.query",
                    ".state.list",
                    ".state.image",
                    ".state.texture",
                    ".state.evaluator",
                    ".state.raster",
                    ".state.pixel",
                    ".state.vertex",
                    ".state.feedback",
                    ".state.fragment",
                    ".state.framebuffer",
                    ".state.buffer",
                    ".state.format",
                    ".state.pipeline",
                    ".state.debug",
                    ".state.object",
                    ".state.command",
                    ".state.schema",
                    ".glsl.link",
                    ".glsl.parse",
                    ".glsl.lower",
                    ".glsl.tree",
                    ".glsl.text",
                    ".assembly",
                    ".assembly.sieve",
                    ".transform",
                    ".raster",
                    ".raster.shadow",
                    ".raster.tile",
                    ".fragment",
                    ".fragment.shade",
                    ".fragment.output",
                    ".fragment.depth",
                    ".fragment.interpolate",
                    ".fragment.block",
                    ".fragment.state",
                    ".framebuffer",
                    ".environment",
                    ".shader.run",
                    ".shader.generate",
                    ".shader.library",
                    ".shader.code",
                    ".sample",
                    ".sample.fetch",
                    ".sample.bytes",
                    ".sample.lod",
                    ".sample.input",
                    ".color",
                    ".algebra",
                    ".texture",
                    ".compression",
                    ".pixel",
                    ".client",
                    ".simd",
                    ".runtime",
                    ".shaded.asm",
                    ".shaded.asm.signature")
            .map(name -> "org.texgl" + name)
            .toList();

    private static List<Path> filesIn(String directory, String suffix) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(directory, "org"))) {
            return files.filter(file -> file.toString().endsWith(suffix)).toList();
        }
    }

    private static int rank(String className) {
        String name = className
                .substring(className.indexOf("org/texgl"), className.lastIndexOf('/'))
                .replace('/', '.');
        assertTrue(FROM_THE_TOP.contains(name), name + " has no place in the order");
        return FROM_THE_TOP.indexOf(name);
    }

    /** It reads the constant pool, where javac names the class of a constant even though it inlines the value. */
    @Test
    void eachPackageUsesOnlyThoseBelowIt() throws IOException {
        Pattern className = Pattern.compile("org/texgl(/[a-z0-9]+)*/[A-Z]\\w*");
        Set<String> upwards = new TreeSet<>();
        for (Path file : filesIn("target/classes", ".class")) {
            className
                    .matcher(Files.readString(file, StandardCharsets.ISO_8859_1))
                    .results()
                    .filter(used -> rank(used.group()) < rank(file.toString()))
                    .forEach(used -> upwards.add(file.getFileName() + " uses " + used.group()));
        }
        assertEquals(Set.of(), upwards);
    }

    @Test
    void noPackageIsLarge() throws IOException {
        filesIn("src/main/java", ".java").stream()
                .collect(Collectors.groupingBy(Path::getParent, Collectors.counting()))
                .forEach((directory, files) -> assertTrue(files <= 26, directory + " has " + files + " files"));
    }

    @Test
    void theLibraryNeedsOnlyTheBaseModule() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.texgl.cli", "org.texgl.junit", "org.texgl.gdx", "org.texgl.lwjgl")
                .and()
                .doNotHaveSimpleName("Frames")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "java.awt..",
                        "javax..",
                        "java.util.logging",
                        "picocli..",
                        "com..",
                        "org.junit..",
                        "org.lwjgl..")
                .check(LIBRARY);
    }

    @Test
    void onlyKernelsTouchTheVectorModule() {
        noClasses()
                .that()
                .haveNameNotMatching(".*(Kernels|Lanes.*)")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("jdk.incubator..")
                .check(LIBRARY);
    }
}
