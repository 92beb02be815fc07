package org.texgl.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A running copy of bench/c/workloads.c, on one of the two libraries. */
final class Renderer implements AutoCloseable {
    final String name;
    final Path picture;
    private final Process process;

    Renderer(ProcessBuilder program, Path picture) throws IOException {
        this.picture = picture;
        process = program.redirectError(ProcessBuilder.Redirect.INHERIT).start();
        name = answer();
    }

    /** Millions of units a second. */
    double run(String workload, double seconds) throws IOException {
        process.outputWriter()
                .append(workload + " " + seconds + " " + picture + "\n")
                .flush();
        return Double.parseDouble(answer());
    }

    /** Runs a workload on both in turn. */
    Comparison compare(Renderer peer, String workload, int rounds, double seconds) throws IOException {
        double[] own = new double[rounds];
        double[] theirs = new double[rounds];
        for (int round = 0; round < rounds; round++) {
            own[round] = run(workload, seconds);
            theirs[round] = peer.run(workload, seconds);
        }
        return Comparison.of(workload, "", own, theirs, 1, false);
    }

    /** Of their last pictures. */
    double likeness(Renderer peer) throws IOException {
        return Likeness.correlation(Files.readAllBytes(picture), Files.readAllBytes(peer.picture), 4);
    }

    private String answer() throws IOException {
        String line = process.inputReader().readLine();
        if (line == null) {
            throw new IOException("the workload program ended early");
        }
        return line;
    }

    @Override
    public void close() throws IOException {
        process.outputWriter().close();
    }
}
