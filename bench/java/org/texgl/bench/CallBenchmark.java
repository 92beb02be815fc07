package org.texgl.bench;

import static org.texgl.GL.*;

import java.lang.foreign.MemorySegment;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.texgl.GLContext;
import org.texgl.abi.EntryPoints;
import org.texgl.abi.Mesa;
import org.texgl.abi.bindings.TexParameteriProc;

/** glTexParameteri with a value that changes. The stub and Mesa are both called through the jextract binding. */
@State(Scope.Thread)
public class CallBenchmark {
    @Param({"Java", "stub", "Mesa"})
    public String path;

    private GLContext gl;
    private MemorySegment function;
    private int filter = GL_NEAREST;

    @Setup
    public void prepare() {
        gl = GLContext.builder().build();
        if (!path.equals("Java")) {
            function = (path.equals("Mesa") ? new Mesa().lookup() : EntryPoints.lookup())
                    .find("glTexParameteri")
                    .orElseThrow();
        }
    }

    @Benchmark
    public void call() {
        filter ^= GL_NEAREST ^ GL_LINEAR;
        if (function == null) {
            gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, filter);
        } else {
            TexParameteriProc.invoke(function, GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, filter);
        }
    }
}
