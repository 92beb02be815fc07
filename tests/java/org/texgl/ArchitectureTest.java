package org.texgl;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses LIBRARY = new ClassFileImporter().importPath("target/classes");
    private static final List<String> FROM_THE_TOP = Stream.of(
                    ".cli",
                    ".abi..",
                    "",
                    ".state",
                    ".state.query",
                    ".state.list",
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
                    ".geometry",
                    ".raster",
                    ".fragment",
                    ".framebuffer",
                    ".sample",
                    ".texture",
                    ".pixel",
                    ".simd",
                    ".runtime")
            .map(name -> "org.texgl" + name)
            .toList();

    @Test
    void eachPackageUsesOnlyThoseBelowIt() {
        classes()
                .should()
                .resideInAnyPackage(FROM_THE_TOP.toArray(String[]::new))
                .check(LIBRARY);
        for (int i = 1; i < FROM_THE_TOP.size(); i++) {
            noClasses()
                    .that()
                    .resideInAPackage(FROM_THE_TOP.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(FROM_THE_TOP.subList(0, i).toArray(String[]::new))
                    .check(LIBRARY);
        }
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.(**)").should().beFreeOfCycles().check(LIBRARY);
    }

    @Test
    void theLibraryNeedsOnlyTheBaseModule() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.texgl.cli")
                .and()
                .doNotHaveSimpleName("Frames")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.awt..", "javax..", "java.util.logging", "picocli..", "com..")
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
