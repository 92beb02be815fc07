package org.texgl.bench;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static org.texgl.GL.*;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.texgl.GLContext;
import org.texgl.SamplerMode;

/** One thread samples a 1024 by 1024 texture of noise, from the same native arrays. */
@State(Scope.Thread)
public class SamplerBenchmark {
    static final int SIDE = 1024;
    static final int COUNT = SIDE * SIDE;

    /** Samples come tile by tile, as they do from the rasterizer. */
    private static final int TILE = 64;

    /** The first three are rotated, at one texel a sample. The others are bilinear and upright, with so many samples a texel. */
    static final List<String> CASES = List.of("nearest", "bilinear", "trilinear", "1:1", "2:1");

    @Param({"nearest", "bilinear", "trilinear", "1:1", "2:1"})
    public String filter;

    @Param({"vector", "C", "scalar"})
    public String path;

    /** One row of tiles stays in the caches, as a rasterizer's blocks do; a whole frame streams from memory. */
    @Param({"65536", "1048576"})
    public int count;

    private final Arena arena = Arena.ofAuto();
    private final MemorySegment s = block();
    private final MemorySegment t = block();
    private final MemorySegment lod = block();
    private final MemorySegment colors = block();
    private final MemorySegment levels = arena.allocate(8L * COUNT, 64);
    private GLContext gl;
    private MethodHandle inC;

    private MemorySegment block() {
        return arena.allocate(4L * COUNT, 64);
    }

    @Setup
    public void prepare() throws Throwable {
        boolean isUpright = filter.endsWith(":1");
        double scale = filter.equals("2:1") ? 0.5 : 1;
        double cos = isUpright ? scale : Math.cos(0.5);
        double sin = isUpright ? 0 : Math.sin(0.5);
        for (int i = 0; i < COUNT; i++) {
            int tile = i / (TILE * TILE);
            int column = tile % (SIDE / TILE) * TILE + i % TILE;
            int row = tile / (SIDE / TILE) * TILE + i / TILE % TILE;
            double x = (double) column / SIDE;
            double y = (double) row / SIDE;
            s.setAtIndex(JAVA_FLOAT, i, (float) (x * cos - y * sin));
            t.setAtIndex(JAVA_FLOAT, i, (float) (x * sin + y * cos));
            lod.setAtIndex(JAVA_FLOAT, i, (float) (0.1 + x + y));
        }
        gl = GLContext.builder()
                .sampler(path.equals("vector") ? SamplerMode.VECTOR : SamplerMode.SCALAR)
                .build();
        defineTexture();
        inC = Linker.nativeLinker()
                .downcallHandle(
                        SymbolLookup.libraryLookup(Path.of("target/bench/libsampler.so"), Arena.global())
                                .find(isUpright ? "bilinear" : filter)
                                .orElseThrow(),
                        FunctionDescriptor.ofVoid(ADDRESS, JAVA_INT, ADDRESS, ADDRESS, ADDRESS, ADDRESS));
        MemorySegment expected = block();
        inC.invokeExact(levels, COUNT, s, t, lod, expected);
        gl.texglSample(COUNT, s, t, null, lod, null, colors);
        if (colors.mismatch(expected) >= 0) {
            throw new IllegalStateException("C and Java differ at byte " + colors.mismatch(expected));
        }
    }

    private void defineTexture() {
        long at = 0;
        for (int level = 0, side = SIDE; side > 0; level++, side /= 2) {
            int[] texels = new Random(level).ints((long) side * side).toArray();
            gl.glTexImage2D(GL_TEXTURE_2D, level, GL_RGBA8, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
            for (int i = 0; i < (side + 1) * (side + 1); i++) {
                levels.setAtIndex(JAVA_INT, at++, texels[i / (side + 1) % side * side + i % (side + 1) % side]);
            }
        }
        int magnify = filter.equals("nearest") ? GL_NEAREST : GL_LINEAR;
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, magnify);
        gl.glTexParameteri(
                GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, filter.equals("trilinear") ? GL_LINEAR_MIPMAP_LINEAR : magnify);
        gl.glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
        gl.glEnable(GL_TEXTURE_2D);
    }

    @Benchmark
    public void sample() throws Throwable {
        if (path.equals("C")) {
            inC.invokeExact(levels, count, s, t, lod, colors);
        } else {
            gl.texglSample(count, s, t, null, lod, null, colors);
        }
    }
}
