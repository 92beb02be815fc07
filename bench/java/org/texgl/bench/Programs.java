package org.texgl.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Times the scripts in bench/programs on texgl, inside and separate, and on llvmpipe, and compares their pictures. Each takes a file for its
 * picture, and prints its renderer and its frames a second. Arguments: the launcher, and the directory for the results.
 */
public final class Programs {
    private static final int ROUNDS = Integer.getInteger("rounds", 3);

    /** A likeness of 0 is for those that keep no picture. */
    private record Program(String name, double target, double leastLikeness, String command) {
        boolean isShared() {
            return name.endsWith("shared");
        }

        boolean hasWorkers() {
            return command.contains("--workers");
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // Runs are never compared.
    private record Run(double rate, byte[] picture) {}

    private static final List<Program> PROGRAMS = List.of(
            new Program("OpenArena, 400 frames with warm-up", 1.3, 0.9, "openarena.sh"),
            new Program("MuJoCo, 640×480", 2, 0.97, "mujoco.sh 640 480 --warm-up 5 --frames 25"),
            new Program(
                    "MuJoCo, 640×480, moving light",
                    2,
                    0.97,
                    "mujoco.sh 640 480 --moving-light --warm-up 5 --frames 25"),
            new Program("MuJoCo, 84×84", 2, 0.9, "mujoco.sh 84 84 --warm-up 5 --frames 50"),
            new Program(
                    "MuJoCo, 84×84, no samples or shadows",
                    1.5,
                    0.9,
                    "mujoco.sh 84 84 --samples 0 --shadow 0 --warm-up 5 --frames 200"),
            new Program("dm_control walker, 84×84", 2.5, 0.9, "python.sh robots walker"),
            new Program("ALOHA, 640×480", 2.5, 0.9, "python.sh robots aloha"),
            new Program("Gymnasium ant, 480×480", 2.5, 0.9, "python.sh robots ant"),
            new Program("robosuite lift, 256×256", 2.5, 0.9, "python.sh robots lift"),
            new Program(
                    "walker, four workers, first 30 s",
                    1.4,
                    0.9,
                    "python.sh robots walker --workers 4 --warm-up 0 --seconds 30"),
            new Program("the same, last 5 s", 2.5, 0.9, "python.sh robots walker --workers 4 --warm-up 25 --seconds 5"),
            new Program(
                    "the same, first 30 s, shared",
                    2.5,
                    0.9,
                    "python.sh robots walker --workers 4 --warm-up 0 --seconds 30"),
            new Program("glxgears, 800×600", 1.2, 0, "glxgears.sh"),
            new Program("Qt Quick, 48 cards, with warm-up", 1.5, 0, "qt-quick.sh"),
            new Program("PyVista, a million triangles", 1.2, 0.99, "python.sh plots mesh"),
            new Program("PyVista, a volume", 1.2, 0.99, "python.sh plots volume"),
            new Program("f3d, with ambient occlusion", 1.2, 0.99, "f3d.sh"),
            new Program("pyrender with shadows", 1.2, 0.99, "python.sh plots shadows"));

    private Programs() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path picture = Path.of(args[1], "program.ppm").toAbsolutePath();
        System.out.println(
                "| program | texgl | llvmpipe | ratio | target | pixels within 8/255 | separate ÷ inside |\n|---|--:|--:|--:|---|--:|--:|");
        for (Program program : PROGRAMS) {
            if (!program.name.contains(System.getProperty("only", ""))) {
                continue;
            }
            double[][] rates = new double[3][ROUNDS];
            double likeness = 1;
            for (int round = 0; round < ROUNDS; round++) {
                Run ours = run(
                        program.isShared() ? List.of(args[0], "run", "--shared", "--") : List.of(args[0], "run", "--"),
                        "texgl",
                        program,
                        picture);
                Run separate = program.hasWorkers()
                        ? ours
                        : run(
                                List.of("env", "TEXGL_PROCESS=separate", args[0], "run", "--"),
                                "texgl",
                                program,
                                picture);
                Run theirs = run(List.of("env", "GALLIUM_DRIVER=llvmpipe"), "llvmpipe", program, picture);
                rates[0][round] = ours.rate;
                rates[1][round] = theirs.rate;
                rates[2][round] = separate.rate;
                likeness = Math.min(likeness, Likeness.shareOfClosePixels(ours.picture, theirs.picture));
                likeness = Math.min(likeness, Likeness.shareOfClosePixels(separate.picture, theirs.picture));
            }
            if (program.leastLikeness > 0 && !(likeness >= program.leastLikeness)) {
                throw new IOException(program.name + ": the pictures differ; the share of close pixels is " + likeness);
            }
            Comparison row = Comparison.of(program.name, "frames/s", rates[0], rates[1], program.target, false);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %s | %s | %.2f | %s | %s | %s |%n",
                    row.name(),
                    Comparison.figure(row.texgl()),
                    Comparison.figure(row.llvmpipe()),
                    row.ratio(),
                    row.verdict(),
                    program.leastLikeness > 0 ? String.format(Locale.ROOT, "%.1f%%", 100 * likeness) : "",
                    program.hasWorkers()
                            ? ""
                            : String.format(
                                    Locale.ROOT,
                                    "%.2f",
                                    Comparison.of(program.name, "", rates[2], rates[0], 0, false)
                                            .ratio()));
        }
    }

    private static Run run(List<String> launcher, String renderer, Program program, Path picture)
            throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(launcher);
        words.addAll(List.of(("bench/programs/" + program.command).split(" ")));
        words.add(picture.toString());
        Process process = new ProcessBuilder(words)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        List<String> lines = process.inputReader().lines().toList();
        if (process.waitFor() != 0 || lines.size() != 2 || !lines.getFirst().startsWith(renderer)) {
            throw new IOException(program.name + " did not run on " + renderer + ": " + lines);
        }
        return new Run(Double.parseDouble(lines.getLast()), Files.readAllBytes(picture));
    }
}
