package org.texgl.abi;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static java.lang.foreign.ValueLayout.JAVA_SHORT;

import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.MemoryLayout;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texgl.abi.bindings.TexEnvfProc;
import org.texgl.abi.bindings.TexEnvfvProc;
import org.texgl.abi.bindings.TexEnviProc;
import org.texgl.abi.bindings.TexEnvivProc;
import org.texgl.abi.bindings.TexParameterfProc;
import org.texgl.abi.bindings.TexParameterfvProc;
import org.texgl.abi.bindings.TexParameteriProc;
import org.texgl.abi.bindings.TexParameterivProc;

/**
 * The C type of an entry point.
 *
 * @param method the method of {@link GL} that it calls
 * @param codes JVM type codes, with P for a pointer; the result comes first
 */
record Signature(String method, int op, String codes) {
    private static final int NEVER_PACKED = 8;
    private static final Map<String, Signature> BY_NAME = new HashMap<>();

    static {
        Signatures.TABLE
                .lines()
                .map(line -> line.split(" ", -1))
                .forEach(row -> BY_NAME.put(row[0], new Signature(row[1], Integer.parseInt(row[2]), row[3])));
    }

    static @Nullable Signature of(String name) {
        return BY_NAME.get(name);
    }

    FunctionDescriptor descriptor() {
        return Objects.requireNonNullElseGet(boundDescriptor(), this::declaredDescriptor);
    }

    /**
     * A type that C calls in the same way, and that many share, as the JVM takes milliseconds over each new one. On 64-bit systems,
     * integers of any size travel alike unless they are packed on the stack, and a function may look at arguments that it was not given.
     */
    Signature widened() {
        if (ADDRESS.byteSize() != Long.BYTES || codes.length() > 1 + NEVER_PACKED) {
            return this;
        }
        char[] wide = new char[1 + NEVER_PACKED];
        for (int i = 0; i < wide.length; i++) {
            char code = codes.charAt(Math.min(i, codes.length() - 1));
            wide[i] = code == 'F' || code == 'D' ? code : 'J';
        }
        return new Signature(method, op, new String(wide));
    }

    /** That of the jextract binding, for the calls that have one. */
    @Nullable
    FunctionDescriptor boundDescriptor() {
        return switch (method) {
            case "glTexParameterf" -> TexParameterfProc.descriptor();
            case "glTexParameteri" -> TexParameteriProc.descriptor();
            case "glTexParameterfv" -> TexParameterfvProc.descriptor();
            case "glTexParameteriv" -> TexParameterivProc.descriptor();
            case "glTexEnvf" -> TexEnvfProc.descriptor();
            case "glTexEnvi" -> TexEnviProc.descriptor();
            case "glTexEnvfv" -> TexEnvfvProc.descriptor();
            case "glTexEnviv" -> TexEnvivProc.descriptor();
            default -> null;
        };
    }

    FunctionDescriptor declaredDescriptor() {
        MemoryLayout[] parameters =
                codes.chars().skip(1).mapToObj(Signature::layout).toArray(MemoryLayout[]::new);
        return codes.charAt(0) == 'V'
                ? FunctionDescriptor.ofVoid(parameters)
                : FunctionDescriptor.of(layout(codes.charAt(0)), parameters);
    }

    private static MemoryLayout layout(int code) {
        return switch (code) {
            case 'Z', 'B' -> JAVA_BYTE;
            case 'S' -> JAVA_SHORT;
            case 'I' -> JAVA_INT;
            case 'J' -> JAVA_LONG;
            case 'F' -> JAVA_FLOAT;
            case 'D' -> JAVA_DOUBLE;
            default -> ADDRESS.withTargetLayout(MemoryLayout.sequenceLayout(Long.MAX_VALUE, JAVA_BYTE));
        };
    }
}
