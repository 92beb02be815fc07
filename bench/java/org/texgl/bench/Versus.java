package org.texgl.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Runs bench/c/workloads.c on texgl and on llvmpipe in turn, checks that they draw the same pictures, and writes a table
 * and a chart. Arguments: the launcher, the program, the directory for the results, and optionally workloads to run.
 */
public final class Versus {
    private static final int ROUNDS = Integer.getInteger("rounds", 5);
    private static final double WARM_SECONDS = 1;
    private static final double SECONDS = 0.25;
    private static final int FIRST_SHARED_PROCESS = 20;
    /** Unrelated pictures of noise score 0. */
    private static final double LEAST_LIKENESS = 0.99;
    /** The specification leaves the shape of an anisotropic filter open, and the two libraries' differ. */
    private static final double LEAST_ANISOTROPIC_LIKENESS = 0.75;

    private record Workload(String name, String unit, double target) {}

    private static final String FRAMES = "frames/s";
    private static final String PIXELS = "Mpixel/s";
    private static final List<Workload> WORKLOADS = List.of(
            new Workload("lit-elements", FRAMES, 2),
            new Workload("lit-list", FRAMES, 2),
            new Workload("depth-only", FRAMES, 2),
            new Workload("lines", FRAMES, 1.5),
            new Workload("points", FRAMES, 1.5),
            new Workload("small-draws", FRAMES, 1.5),
            new Workload("sprites", FRAMES, 1.5),
            new Workload("cut-outs", FRAMES, 1.5),
            new Workload("gouraud", FRAMES, 1.5),
            new Workload("stencil", FRAMES, 1.5),
            new Workload("read-back", FRAMES, 1.2),
            new Workload("draw-pixels", FRAMES, 1.2),
            new Workload("copy-texture", FRAMES, 1.2),
            new Workload("mipmaps", FRAMES, 1.2),
            new Workload("text", FRAMES, 1.2),
            new Workload("shader-sprites", FRAMES, 1.5),
            new Workload("skinned-mesh", FRAMES, 1.3),
            new Workload("new-shaders", FRAMES, 1),
            new Workload("nearest", PIXELS, 2),
            new Workload("bilinear", PIXELS, 2),
            new Workload("trilinear", PIXELS, 2),
            new Workload("blended", PIXELS, 2),
            new Workload("grey-16", PIXELS, 1.2),
            new Workload("half-float", PIXELS, 1.2),
            new Workload("srgb", PIXELS, 1.2),
            new Workload("rectangle", PIXELS, 1.2),
            new Workload("volume", PIXELS, 1.2),
            new Workload("triangles", "Mtriangle/s", 1),
            new Workload("calls", "Mcall/s", 1.2),
            new Workload("upload-rgb", "Mtexel/s", 2),
            new Workload("upload-rgba", "Mtexel/s", 0.8),
            new Workload("clamped", PIXELS, 0.7),
            new Workload("odd-sized", PIXELS, 0.7),
            new Workload("luminance", PIXELS, 0.7),
            new Workload("two-units", PIXELS, 0.7),
            new Workload("lit-fogged", PIXELS, 0.7),
            new Workload("cube-map", PIXELS, 0.7),
            new Workload("anisotropic", PIXELS, 0.7),
            new Workload("state-changes", "Mtriangle/s", 0.7));

    private final String launcher;
    private final String program;
    private final Path results;
    private final List<Comparison> rows = new ArrayList<>();
    private final Map<String, String> likenesses = new HashMap<>();

    private Versus(String launcher, String program, Path results) {
        this.launcher = launcher;
        this.program = program;
        this.results = results;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        List<String> chosen = List.of(args).subList(3, args.length);
        Versus versus = new Versus(args[0], args[1], Path.of(args[2]));
        versus.compareRates(WORKLOADS.stream()
                .filter(workload -> chosen.isEmpty() || chosen.contains(workload.name))
                .toList());
        if (chosen.isEmpty() || chosen.contains("process")) {
            versus.compareProcesses(1, "trilinear", 3);
            versus.compareProcesses(10, "trilinear", 3);
            for (String workload : List.of("trilinear", "lit-elements", "sprites")) {
                versus.compareProcesses(100, workload, 1.2);
            }
            versus.compareSharedProcesses();
        }

        Files.writeString(versus.results.resolve("versus.md"), versus.table());
        Files.writeString(versus.results.resolve("versus.svg"), Chart.of(versus.rows));
    }

    private ProcessBuilder command(boolean texgl, String... arguments) {
        List<String> words = new ArrayList<>(texgl ? List.of(launcher, "run", "--", program) : List.of(program));
        words.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(words);
        builder.environment().put("GALLIUM_DRIVER", "llvmpipe");
        builder.environment().put("MESA_SHADER_CACHE_DISABLE", String.valueOf(arguments.length == 0));

        return builder;
    }

    private Renderer start(boolean texgl, String label) throws IOException {
        Renderer renderer = new Renderer(command(texgl), results.resolve(label + ".rgba"));
        if (!renderer.name.startsWith(texgl ? "texgl" : "llvmpipe")) {
            throw new IOException("the wrong renderer answered: " + renderer.name);
        }
        System.out.println(label + ": " + renderer.name);
        return renderer;
    }

    /** Each process runs every workload, so that what the JIT learns from one can harm another. */
    private void compareRates(List<Workload> workloads) throws IOException {
        List<Renderer> renderers = List.of(start(true, "texgl"), start(false, "mesa"));

        for (Workload workload : workloads) {
            for (Renderer renderer : renderers) {
                renderer.run(workload.name, 0);
                renderer.run(workload.name, renderer.name.startsWith("texgl") ? WARM_SECONDS : 0);
            }
        }
        for (Workload workload : workloads) {
            Comparison rates = renderers.get(0).compare(renderers.get(1), workload.name, ROUNDS, SECONDS);
            double likeness = renderers.get(0).likeness(renderers.get(1));
            if (!(likeness >= (workload.name.equals("anisotropic") ? LEAST_ANISOTROPIC_LIKENESS : LEAST_LIKENESS))) {
                throw new IOException(workload.name + ": the pictures differ; their correlation is " + likeness);
            }
            rows.add(new Comparison(
                    workload.name,
                    workload.unit,
                    rates.texgl(),
                    rates.llvmpipe(),
                    rates.ratio(),
                    workload.target,
                    false));
            likenesses.put(workload.name, String.format(Locale.ROOT, "%.3f", likeness));
        }
        for (Renderer renderer : renderers) {
            renderer.close();
        }
    }

    private void compareProcesses(int frames, String workload, double target) throws IOException, InterruptedException {
        String name = frames + " × " + workload;
        double[][] seconds = new double[2][ROUNDS];
        double[][] mebibytes = new double[2][ROUNDS];
        for (int i = 0; i < 2 * ROUNDS; i++) {
            long start = System.nanoTime();
            Process process =
                    command(i % 2 == 0, String.valueOf(frames), workload).start();
            String peak = process.inputReader().readLine();
            if (process.waitFor() != 0) {
                throw new IOException("the workload program failed");
            }
            seconds[i % 2][i / 2] = (System.nanoTime() - start) / 1e9;
            mebibytes[i % 2][i / 2] = Double.parseDouble(peak) / 1024;
        }
        rows.add(Comparison.of("process, " + name, "s", seconds[0], seconds[1], target, true));
        if (frames == 100) {
            rows.add(Comparison.of("peak memory, " + name, "MiB", mebibytes[0], mebibytes[1], 2.5, true));
        }
    }

    /** A shell starts each process, on either side. */
    private void compareSharedProcesses() throws IOException {
        List<Process> shells = List.of(
                new ProcessBuilder(launcher, "run", "--shared", "--", "sh").start(),
                new ProcessBuilder("env", "GALLIUM_DRIVER=llvmpipe", "sh").start());
        for (int frames : new int[] {1, 10, 100}) {
            for (int i = 1; frames == 1 && i < FIRST_SHARED_PROCESS; i++) {
                timeIn(shells.getFirst(), frames);
            }
            double[][] seconds = new double[2][ROUNDS];
            for (int i = 0; i < 2 * ROUNDS; i++) {
                seconds[i % 2][i / 2] = timeIn(shells.get(i % 2), frames);
            }
            rows.add(Comparison.of("shared, " + frames + " × trilinear", "s", seconds[0], seconds[1], 1, true));
        }
        for (Process shell : shells) {
            shell.outputWriter().close();
        }
    }

    private double timeIn(Process shell, int frames) throws IOException {
        long start = System.nanoTime();
        shell.outputWriter()
                .append("'" + program + "' " + frames + " >/dev/null; echo $?\n")
                .flush();
        if (!"0".equals(shell.inputReader().readLine())) {
            throw new IOException("the workload program failed");
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private String table() {
        StringBuilder out = new StringBuilder(
                "| workload | unit | texgl | llvmpipe | ratio | target | likeness |\n|---|---|--:|--:|--:|---|--:|\n");
        for (Comparison row : rows) {
            out.append(String.format(
                    Locale.ROOT,
                    "| %s | %s | %s | %s | %.2f | %s | %s |%n",
                    row.name(),
                    row.unit(),
                    Comparison.figure(row.texgl()),
                    Comparison.figure(row.llvmpipe()),
                    row.ratio(),
                    row.verdict(),
                    likenesses.getOrDefault(row.name(), "")));
        }
        return out.toString();
    }
}
