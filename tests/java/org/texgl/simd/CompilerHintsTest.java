package org.texgl.simd;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** A hint that no longer reaches its class changes no picture, and only slows the start. */
final class CompilerHintsTest {
    private static final Path CLASSES = Path.of("target/classes");
    private static final int MOST_INLINED_BYTES = 325;

    private static List<String> kernelClasses() throws IOException {
        try (Stream<Path> files = Files.walk(CLASSES)) {
            return files.map(file -> CLASSES.relativize(file).toString())
                    .filter(name -> name.endsWith("Kernels.class"))
                    .map(name -> name.replace(".class", "").replace('/', '.'))
                    .filter(name -> !isInterface(name))
                    .toList();
        }
    }

    private static ClassReader read(String name) {
        try {
            return new ClassReader(name);
        } catch (IOException e) {
            throw new AssertionError("there is no " + name, e);
        }
    }

    private static boolean isInterface(String name) {
        return (read(name).getAccess() & Opcodes.ACC_INTERFACE) != 0;
    }

    private static Map<String, Integer> methodSizes(String className) {
        Map<String, Integer> sizes = new HashMap<>();
        read(className)
                .accept(
                        new ClassVisitor(Opcodes.ASM9, new ClassWriter(0)) {
                            @Override
                            public MethodVisitor visitMethod(
                                    int access, String name, String type, String signature, String[] thrown) {
                                return new MethodVisitor(
                                        api, super.visitMethod(access, name, type, signature, thrown)) {
                                    @Override
                                    public void visitMaxs(int stack, int locals) {
                                        Label end = new Label();
                                        visitLabel(end);
                                        sizes.put(name, end.getOffset());
                                    }
                                };
                            }
                        },
                        0);
        return sizes;
    }

    @Test
    void noKernelIsSmallEnoughToBeInlined() throws IOException {
        assertTrue(kernelClasses().size() > 10);
        for (String className : kernelClasses()) {
            methodSizes(className)
                    .forEach((name, size) ->
                            assertTrue(name.startsWith("<") || size > MOST_INLINED_BYTES, className + " " + name));
        }
    }

    @Test
    void aMarkOnOneMethodLeavesTheOthersSmall() {
        Map<String, Integer> sizes = methodSizes(Gate.class.getName());
        assertTrue(sizes.get("request") > MOST_INLINED_BYTES);
        assertTrue(sizes.get("kernels") < MOST_INLINED_BYTES);
    }

    /** The JVM's options hurry each class that has this in its name, and C2 can take half a second over one that is no kernel. */
    @Test
    void onlyKernelsAreCalledScalar() throws IOException {
        try (Stream<Path> files = Files.walk(CLASSES)) {
            assertEquals(
                    List.of(),
                    files.map(file -> file.getFileName().toString())
                            .filter(name -> name.matches(
                                    ".*Scalar(?!\\w*Kernels|ByteStages|Levels|Arithmetic|SamplerWarmup).*"))
                            .toList());
        }
    }
}
