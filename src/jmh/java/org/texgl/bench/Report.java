package org.texgl.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the JMH benchmarks that the argument names, "sampler" or "calls", and prints a table. JMH's own log is kept. */
public final class Report {
    /** Each round runs every case, so that a slow spell of the machine does not fall on one alone. */
    private static final int ROUNDS = 3;

    private final List<RunResult> results = new ArrayList<>();

    private Report(Class<?> benchmark) throws RunnerException {
        for (int round = 0; round < ROUNDS; round++) {
            results.addAll(new Runner(new OptionsBuilder().include(benchmark.getName()).mode(Mode.AverageTime).timeUnit(TimeUnit.NANOSECONDS)
                    .forks(1).warmupIterations(2).warmupTime(TimeValue.seconds(1)).measurementIterations(2).measurementTime(TimeValue.seconds(1))
                    .addProfiler(GCProfiler.class).shouldFailOnError(true).output("target/bench/" + benchmark.getSimpleName() + round + ".log").build()).run());
        }
    }

    public static void main(String[] args) throws RunnerException {
        if (args[0].equals("sampler")) {
            new Report(SamplerBenchmark.class).printSamplers();
        } else {
            new Report(CallBenchmark.class).printCalls();
        }
    }

    private double median(String filter, String path, ToDoubleFunction<RunResult> figure) {
        return Comparison.median(results.stream().filter(result -> Objects.equals(result.getParams().getParam("filter"), filter) && result.getParams().getParam("path").equals(path)).mapToDouble(figure).toArray());
    }

    private double nanoseconds(String filter, String path) {
        return median(filter, path, result -> result.getPrimaryResult().getScore());
    }

    private double bytes(String filter, String path) {
        return median(filter, path, result -> result.getSecondaryResults().get("gc.alloc.rate.norm").getScore());
    }

    private void printSamplers() {
        System.out.println("| Msample/s | vector | scalar | C | vector/scalar | vector/C | bytes a batch, vector | bytes a batch, C |\n|---|--:|--:|--:|--:|--:|--:|--:|");
        for (String filter : List.of("nearest", "bilinear", "trilinear")) {
            double vector = 1e3 / nanoseconds(filter, "vector");
            double scalar = 1e3 / nanoseconds(filter, "scalar");
            double c = 1e3 / nanoseconds(filter, "C");
            System.out.printf(Locale.ROOT, "| %s | %.0f | %.0f | %.0f | %.2f | %.2f | %.0f | %.0f |%n", filter, vector, scalar, c, vector / scalar, vector / c,
                    bytes(filter, "vector") * SamplerBenchmark.COUNT, bytes(filter, "C") * SamplerBenchmark.COUNT);
        }
    }

    private void printCalls() {
        System.out.println("| `glTexParameteri` | ns | times Mesa's | bytes a call |\n|---|--:|--:|--:|");
        for (String path : List.of("Java", "stub", "Mesa")) {
            System.out.printf(Locale.ROOT, "| %s | %.1f | %.2f | %.1f |%n", path, nanoseconds(null, path), nanoseconds(null, path) / nanoseconds(null, "Mesa"), bytes(null, path));
        }
    }
}
