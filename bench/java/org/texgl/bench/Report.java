package org.texgl.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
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
    private static final int ROUNDS = Integer.getInteger("rounds", 3);

    private final List<RunResult> results = new ArrayList<>();

    private Report(Class<?> benchmark) throws RunnerException {
        for (int round = 0; round < ROUNDS; round++) {
            results.addAll(new Runner(new OptionsBuilder()
                            .include(benchmark.getName())
                            .mode(Mode.AverageTime)
                            .timeUnit(TimeUnit.NANOSECONDS)
                            .forks(1)
                            .warmupIterations(2)
                            .warmupTime(TimeValue.seconds(1))
                            .measurementIterations(2)
                            .measurementTime(TimeValue.seconds(1))
                            .addProfiler(GCProfiler.class)
                            .shouldFailOnError(true)
                            .output("target/bench/" + benchmark.getSimpleName() + round + ".log")
                            .build())
                    .run());
        }
    }

    public static void main(String[] args) throws RunnerException {
        if (args[0].equals("sampler")) {
            new Report(SamplerBenchmark.class).printSamplers();
        } else {
            new Report(CallBenchmark.class).printCalls();
        }
    }

    /** One figure for each round, from the runs that have all these parameter values. */
    private double[] figures(List<String> values, ToDoubleFunction<RunResult> figure) {
        return results.stream()
                .filter(result -> result.getParams().getParamsKeys().stream()
                        .map(result.getParams()::getParam)
                        .allMatch(values::contains))
                .mapToDouble(figure)
                .toArray();
    }

    private double[] times(String... values) {
        return figures(List.of(values), result -> result.getPrimaryResult().getScore());
    }

    /** The median of the rounds' ratios. */
    private double vectorOver(String path, String count, String filter) {
        double[] ratios = times(count, filter, path);
        double[] vector = times(count, filter, "vector");
        Arrays.setAll(ratios, round -> ratios[round] / vector[round]);
        return Comparison.median(ratios);
    }

    private double nanoseconds(String... values) {
        return Comparison.median(times(values));
    }

    /** JMH's own few kilobytes are spread over an iteration's calls. */
    private double bytes(String... values) {
        return Comparison.median(figures(
                List.of(values),
                result -> result.getSecondaryResults().get("gc.alloc.rate.norm").getScore()));
    }

    private void printSamplers() {
        System.out.println(
                "| filter | batch | vector | scalar | C | vector/scalar | vector/C | bytes, vector | bytes, C |\n|---|--:|--:|--:|--:|--:|--:|--:|--:|");
        for (String count : List.of("65536", "1048576")) {
            for (String filter : SamplerBenchmark.CASES) {
                double[] rates = Stream.of("vector", "scalar", "C")
                        .mapToDouble(path -> 1e3 * Integer.parseInt(count) / nanoseconds(count, filter, path))
                        .toArray();
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %s | %.0f | %.0f | %.0f | %.2f | %.2f | %.0f | %.0f |%n",
                        filter,
                        count,
                        rates[0],
                        rates[1],
                        rates[2],
                        vectorOver("scalar", count, filter),
                        vectorOver("C", count, filter),
                        bytes(count, filter, "vector"),
                        bytes(count, filter, "C"));
            }
        }
    }

    private void printCalls() {
        System.out.println("| `glTexParameteri` | ns | times Mesa's | bytes a call |\n|---|--:|--:|--:|");
        for (String path : List.of("Java", "stub", "Mesa")) {
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.1f | %.2f | %.1f |%n",
                    path,
                    nanoseconds(path),
                    nanoseconds(path) / nanoseconds("Mesa"),
                    bytes(path));
        }
    }
}
