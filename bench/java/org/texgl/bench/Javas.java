package org.texgl.bench;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Properties;

/** Prints texgl's rates on other JDKs over those on this one. Arguments: the launcher, the program, a directory for pictures, and their homes. */
public final class Javas {
    private static final List<String> FIXED_FUNCTION =
            List.of("lit-elements", "sprites", "nearest", "bilinear", "trilinear", "half-float", "anisotropic");
    private static final int ROUNDS = 3;
    private static final double WARM_SECONDS = 3;
    private static final double SECONDS = 0.3;

    private Javas() {}

    public static void main(String[] args) throws IOException {
        System.out.println("| JDK | workloads | geometric mean | worst |\n|---|---|--:|---|");
        for (String home : List.of(args).subList(3, args.length)) {
            try (Renderer other = start(args, home, "other");
                    Renderer own = start(args, System.getProperty("java.home"), "own")) {
                Properties release = new Properties();
                release.load(new StringReader(Files.readString(Path.of(home, "release"))));
                String version = release.getProperty("JAVA_VERSION").replace("\"", "");
                print(version, "shaders", compare(other, own, Effects.NAMES));
                print(version, "fixed function", compare(other, own, FIXED_FUNCTION));
            }
        }
    }

    private static Renderer start(String[] args, String home, String label) throws IOException {
        ProcessBuilder program = new ProcessBuilder(args[0], "run", "--", args[1]);
        program.environment().put("TEXGL_JAVA_HOME", home);
        return new Renderer(program, Path.of(args[2], label + ".rgba"));
    }

    private static List<Comparison> compare(Renderer other, Renderer own, List<String> workloads) throws IOException {
        List<Comparison> rows = new ArrayList<>();
        for (String workload : workloads) {
            other.run(workload, WARM_SECONDS);
            own.run(workload, WARM_SECONDS);
            rows.add(other.compare(own, workload, ROUNDS, SECONDS));
        }
        return rows;
    }

    private static void print(String version, String kind, List<Comparison> rows) {
        double mean = Math.exp(rows.stream()
                .mapToDouble(row -> Math.log(row.ratio()))
                .average()
                .orElseThrow());
        Comparison worst = Collections.min(rows, Comparator.comparingDouble(Comparison::ratio));
        System.out.printf(
                Locale.ROOT, "| %s | %s | %.2f | %.2f, %s |%n", version, kind, mean, worst.ratio(), worst.name());
    }
}
