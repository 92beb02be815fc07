package org.texgl;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses LIBRARY = new ClassFileImporter().importPath("target/classes");
    private static final List<String> FROM_THE_TOP = List.of(
            "org.texgl.cli",
            "org.texgl.abi..",
            "org.texgl",
            "org.texgl.state",
            "org.texgl.geometry",
            "org.texgl.raster",
            "org.texgl.sample",
            "org.texgl.texture",
            "org.texgl.pixel");

    @Test
    void eachPackageUsesOnlyThoseBelowIt() {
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
