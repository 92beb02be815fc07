package org.texgl.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.texgl.runtime.Program;
import org.texgl.shader.code.Op;
import org.texgl.shader.generate.LoopGate;
import org.texgl.simd.Simd;
import org.texgl.simd.Warmup;

/** Prints what {@code texgl doctor} says of Java and the machine. */
public final class Facts {
    private Facts() {}

    public static void main(String[] arguments) {
        String obstacle = Simd.obstacle();
        System.out.println("Java:    " + Runtime.version() + ", in " + System.getProperty("java.home"));
        System.out.println("vectors: " + (obstacle == null ? tryVectors() : "none, as " + obstacle));
        System.out.println("cores:   " + Runtime.getRuntime().availableProcessors() + ", and "
                + (Program.current().helpers() + 1) + " threads draw");
        System.out.println("budget:  " + (Program.current().budget.limit >> 20) + " MiB");
    }

    /** The loops that any shader runs on show what the JIT makes of the Vector API. */
    private static String tryVectors() {
        List<LoopGate> gates = Arrays.stream(Op.values())
                .map(LoopGate::of)
                .filter(Objects::nonNull)
                .toList();
        long fast = Warmup.tryOut(gates);
        return (fast == 0 ? "none" : Simd.bits() + " bits") + ", as " + fast + " of " + gates.size()
                + " trial loops became vector code";
    }
}
