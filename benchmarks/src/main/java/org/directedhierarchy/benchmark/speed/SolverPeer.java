package org.directedhierarchy.benchmark.speed;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.directedhierarchy.benchmark.measure.Processes;
import org.directedhierarchy.benchmark.measure.Python;
import org.directedhierarchy.benchmark.networks.EdgeFile;
import org.directedhierarchy.graph.Digraph;

/** A Python process that has read a network, and solves it once each time that it is asked. */
final class SolverPeer implements AutoCloseable {
    private final Process process;
    private final BufferedReader answers;
    private final Writer requests;
    private double figure = Double.NaN;

    SolverPeer(Python python, String solver, Digraph graph) {
        process = Processes.start(
                python.command("solver_peers.py", solver, EdgeFile.write(graph).toString()));
        answers = process.inputReader(StandardCharsets.UTF_8);
        requests = process.outputWriter(StandardCharsets.UTF_8);
        // Its reading would otherwise compete with our first runs.
        millis();
    }

    double millis() {
        try {
            requests.write("\n");
            requests.flush();
            String answer = String.valueOf(answers.readLine());
            figure = Processes.figure(answer, "figure");
            return 1_000 * Processes.figure(answer, "seconds");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The incoherence or the eigenvalue that it found. */
    double figure() {
        return figure;
    }

    @Override
    public void close() {
        process.destroy();
    }
}
