package org.texgl.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Charts the rate of trilinear frames against the time since a process was started, and tells when each host reaches its
 * full speed. Arguments: the launcher, the workloads program, the jar, and the chart's file.
 */
public final class Warming {
    private static final int ROUNDS = Integer.getInteger("rounds", 5);
    private static final int SECONDS = 5;
    private static final int STEPS_A_SECOND = 10;
    private static final int STEPS = SECONDS * STEPS_A_SECOND;
    private static final double MEGAPIXELS = 1.048576;

    /** Full speed is this share of the rate in the last second. */
    private static final double NEARLY = 0.8;

    private static final int LEFT = 60;
    private static final int BOTTOM = 340;
    private static final int WIDTH = 730;
    private static final int HEIGHT = 270;

    private record Host(String name, String color, List<String> command) {}

    private Warming() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        String seconds = String.valueOf(SECONDS);
        List<Host> hosts = List.of(
                new Host("texgl in a C program", "#3572b0", List.of(args[0], "run", "--", args[1], "trace", seconds)),
                new Host(
                        "texgl in a plain JVM",
                        "#3c9a5f",
                        List.of(
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                                "--add-modules",
                                "jdk.incubator.vector",
                                "-cp",
                                args[2] + ":target/test-classes",
                                JavaHost.class.getName(),
                                seconds)),
                new Host("llvmpipe", "#e07b22", List.of("env", "GALLIUM_DRIVER=llvmpipe", args[1], "trace", seconds)));
        double[][][] rates = new double[hosts.size()][STEPS][ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            for (int host = 0; host < hosts.size(); host++) {
                double[] frames = framesByStep(hosts.get(host));
                for (int step = 0; step < STEPS; step++) {
                    rates[host][step][round] = frames[step] * MEGAPIXELS * STEPS_A_SECOND;
                }
            }
        }
        List<double[]> curves = Arrays.stream(rates)
                .map(steps ->
                        Arrays.stream(steps).mapToDouble(Comparison::median).toArray())
                .toList();
        printTable(hosts, curves);
        Files.writeString(Path.of(args[3]), chart(hosts, curves));
    }

    /** A frame is shared among the steps that it was drawn in. */
    private static double[] framesByStep(Host host) throws IOException, InterruptedException {
        double start = System.nanoTime() / 1e9;
        Process process = new ProcessBuilder(host.command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        double[] ends = process.inputReader()
                .lines()
                .mapToDouble(line -> (Double.parseDouble(line) - start) * STEPS_A_SECOND)
                .toArray();
        if (process.waitFor() != 0 || ends.length == 0) {
            throw new IOException(host.name + " failed");
        }
        double[] frames = new double[STEPS];
        for (int i = 0; i < ends.length; i++) {
            double begin = i == 0 ? 0 : ends[i - 1];
            for (int step = (int) begin; step < Math.min(STEPS, ends[i]); step++) {
                frames[step] += (Math.min(ends[i], step + 1) - Math.max(begin, step)) / (ends[i] - begin);
            }
        }
        return frames;
    }

    private static void printTable(List<Host> hosts, List<double[]> curves) {
        System.out.println(
                "| host | full speed, Mpixel/s | seconds to pass llvmpipe | seconds to four fifths of full speed |\n|---|--:|--:|--:|");
        for (int host = 0; host < hosts.size(); host++) {
            double[] curve = curves.get(host);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.0f | %s | %s |%n",
                    hosts.get(host).name,
                    fullSpeed(curve),
                    host == hosts.size() - 1 ? "" : secondsTo(fullSpeed(curves.getLast()), curve),
                    secondsTo(NEARLY * fullSpeed(curve), curve));
        }
    }

    private static double fullSpeed(double[] curve) {
        return Comparison.median(Arrays.copyOfRange(curve, STEPS - STEPS_A_SECOND, STEPS));
    }

    private static String secondsTo(double rate, double[] curve) {
        for (int step = 0; step < STEPS; step++) {
            if (curve[step] >= rate) {
                return String.valueOf((step + 1.0) / STEPS_A_SECOND);
            }
        }
        return "over " + SECONDS;
    }

    private static String chart(List<Host> hosts, List<double[]> curves) {
        double top = 100
                * Math.ceil(
                        curves.stream().flatMapToDouble(Arrays::stream).max().orElseThrow() / 100);
        Svg svg = new Svg(BOTTOM + 36, "Trilinear Mpixel/s against the seconds since the process was started");
        for (int rate = 0; rate <= top; rate += 100) {
            double y = BOTTOM - HEIGHT * rate / top;
            svg.add("<line x1='%1$d' x2='%2$d' y1='%3$.0f' y2='%3$.0f' stroke='#ddd'/>", LEFT, LEFT + WIDTH, y);
            svg.add("<text x='%d' y='%.0f' text-anchor='end'>%d</text>", LEFT - 8, y + 4, rate);
        }
        for (int second = 0; second <= SECONDS; second++) {
            svg.add(
                    "<text x='%d' y='%d' text-anchor='middle'>%d s</text>",
                    LEFT + WIDTH * second / SECONDS, BOTTOM + 20, second);
        }
        for (int host = 0; host < hosts.size(); host++) {
            StringBuilder points = new StringBuilder(LEFT + "," + BOTTOM);
            for (int step = 0; step < STEPS; step++) {
                points.append(String.format(
                        Locale.ROOT,
                        " %.0f,%.0f",
                        LEFT + WIDTH * (step + 0.5) / STEPS,
                        BOTTOM - HEIGHT * curves.get(host)[step] / top));
            }
            String color = hosts.get(host).color;
            svg.add("<polyline points='%s' fill='none' stroke='%s' stroke-width='2'/>", points, color);
            svg.add("<text x='%d' y='48' fill='%s'>%s</text>", LEFT + 200 * host, color, hosts.get(host).name);
        }
        return svg.finish();
    }
}
