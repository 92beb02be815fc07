package org.texgl.abi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The committed jextract output agrees with include/texgl/texture.h; if not, run ./dev bindings. */
class BindingsTest {
    private static final Pattern TYPEDEF = Pattern.compile("typedef void\\(APIENTRY \\*(\\w+)Proc\\)\\((.*)\\);");

    @Test
    void eachTypedefHasABindingOfItsType() throws Exception {
        Set<String> declared = new TreeSet<>();
        for (Matcher typedef = TYPEDEF.matcher(Files.readString(Path.of("include/texgl/texture.h")));
                typedef.find(); ) {
            String name = typedef.group(1);
            declared.add(name + "Proc.java");
            MethodType expected = MethodType.methodType(
                    void.class,
                    Arrays.stream(typedef.group(2).split(", ", -1))
                            .<Class<?>>map(BindingsTest::carrier)
                            .toList());
            FunctionDescriptor bound = (FunctionDescriptor) Class.forName("org.texgl.abi.bindings." + name + "Proc")
                    .getMethod("descriptor")
                    .invoke(null);
            assertEquals(expected, bound.toMethodType(), name);
            assertEquals(
                    expected, Signature.of("gl" + name).declaredDescriptor().toMethodType(), name);
            assertTrue(
                    Files.readString(Path.of("src/generated/org/texgl/abi/bindings", name + "Proc.java"))
                            .contains(typedef.group(2).replaceAll(" ?\\w+(,|$)", "$1")),
                    name);
        }
        assertEquals(
                declared,
                Set.of(new File("src/generated/org/texgl/abi/bindings").list((_, file) -> file.endsWith("Proc.java"))));
    }

    private static Class<?> carrier(String parameter) {
        return parameter.contains("*")
                ? MemorySegment.class
                : Map.of("GLenum", int.class, "GLint", int.class, "GLfloat", float.class)
                        .get(parameter.split(" ", -1)[0]);
    }
}
