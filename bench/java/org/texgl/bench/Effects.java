package org.texgl.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Prints the rates of bench/c/effects.c on texgl and on llvmpipe, each shader in new processes. Arguments: the launcher, the program,
 * the directory of llvmpipe's libraries, and one for the pictures.
 */
public final class Effects {
    static final List<String> NAMES =
            List.of("blur", "sobel", "tone-map", "video", "material", "soft-shadow", "terrain", "cloud", "ray-march");
    /** These count in no mean. Each uses an extension, a target or a part of the language that the nine do not. */
    private static final List<String> OTHERS =
            List.of("gather", "bc7-material", "lights", "anisotropic-floor", "palette", "half-target", "srgb-target");

    private static final int ROUNDS = 5;
    private static final double WARM_SECONDS = 4;
    private static final double SECONDS = 0.4;
    private static final double LEAST_LIKENESS = 0.99;

    private Effects() {}

    public static void main(String[] args) throws IOException {
        ProcessBuilder onTexgl = new ProcessBuilder(args[0], "run", "--", args[1]);
        ProcessBuilder onMesa = new ProcessBuilder(args[1]);
        onMesa.environment().putAll(Map.of("LD_LIBRARY_PATH", args[2], "MESA_SHADER_CACHE_DISABLE", "true"));
        System.out.println(
                "| shader | texgl, frames/s | llvmpipe | ratio | ratio in the next 4 s | time to the first frame, over llvmpipe's |\n|---|--:|--:|--:|--:|--:|");
        double warmProduct = 1;
        double earlyProduct = 1;
        double firstProduct = 1;
        for (String name : Stream.concat(NAMES.stream(), OTHERS.stream()).toList()) {
            try (Renderer texgl = new Renderer(onTexgl, Path.of(args[3], "texgl.rgba"));
                    Renderer mesa = new Renderer(onMesa, Path.of(args[3], "mesa.rgba"))) {
                if (!texgl.name.startsWith("texgl") || !mesa.name.startsWith("llvmpipe")) {
                    throw new IOException("the wrong renderers answered: " + texgl.name + ", and " + mesa.name);
                }
                double ownFirst = secondsToFirstFrame(texgl, name);
                double ownEarly = texgl.run(name, WARM_SECONDS);
                double first = ownFirst / secondsToFirstFrame(mesa, name);
                double early = ownEarly / mesa.run(name, WARM_SECONDS);
                Comparison warm = texgl.compare(mesa, name, ROUNDS, SECONDS);
                if (!(texgl.likeness(mesa) >= LEAST_LIKENESS)) {
                    throw new IOException(name + ": the pictures differ; their correlation is " + texgl.likeness(mesa));
                }
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %s | %s | %.2f | %.2f | %.1f |%n",
                        name,
                        Comparison.figure(warm.texgl()),
                        Comparison.figure(warm.llvmpipe()),
                        warm.ratio(),
                        early,
                        first);
                if (NAMES.contains(name)) {
                    firstProduct *= first;
                    warmProduct *= warm.ratio();
                    earlyProduct *= early;
                }
            }
        }
        System.out.printf(
                Locale.ROOT,
                "| geometric mean of the first nine | | | %.2f | %.2f | %.1f |%n",
                Math.pow(warmProduct, 1.0 / NAMES.size()),
                Math.pow(earlyProduct, 1.0 / NAMES.size()),
                Math.pow(firstProduct, 1.0 / NAMES.size()));
        System.out.println("\n| shader | a second thread's gain on texgl | on llvmpipe |\n|---|--:|--:|");
        for (String name : List.of("sobel", "material", "ray-march")) {
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.2f | %.2f |%n",
                    name,
                    gain(onTexgl, "TEXGL_THREADS", name, args[3]),
                    gain(onMesa, "LP_NUM_THREADS", name, args[3]));
        }
    }

    /** It includes making the textures and the program. */
    private static double secondsToFirstFrame(Renderer renderer, String name) throws IOException {
        long start = System.nanoTime();
        renderer.run(name, 0);
        return (System.nanoTime() - start) / 1e9;
    }

    private static double gain(ProcessBuilder program, String threads, String name, String directory)
            throws IOException {
        program.environment().put(threads, "1");
        try (Renderer one = new Renderer(program, Path.of(directory, "one.rgba"))) {
            program.environment().put(threads, "2");
            try (Renderer two = new Renderer(program, Path.of(directory, "two.rgba"))) {
                one.run(name, WARM_SECONDS);
                two.run(name, WARM_SECONDS);
                return two.compare(one, name, ROUNDS, SECONDS).ratio();
            }
        }
    }
}
