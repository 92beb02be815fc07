package org.texgl.cli;

import org.texgl.runtime.Program;
import org.texgl.simd.Simd;

/** Prints what {@code texgl doctor} says of Java and the machine. */
public final class Facts {
    private Facts() {}

    public static void main(String[] arguments) {
        String obstacle = Simd.obstacle();
        System.out.println("Java:    " + Runtime.version() + ", in " + System.getProperty("java.home"));
        System.out.println("vectors: " + (obstacle == null ? Simd.bits() + " bits" : "none, as " + obstacle));
        System.out.println("cores:   " + Runtime.getRuntime().availableProcessors() + ", and "
                + (Program.current().helpers() + 1) + " threads draw");
        System.out.println("budget:  " + (Program.current().budget.limit >> 20) + " MiB");
    }
}
