package org.directedhierarchy.verdict.internal.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.directedhierarchy.collect.internal.ArgMax;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.internal.Arcs;
import org.directedhierarchy.magnetic.Angles;
import org.directedhierarchy.verdict.Counts;
import org.directedhierarchy.verdict.internal.EventScale;
import org.directedhierarchy.verdict.internal.Thresholds;
import org.directedhierarchy.work.Work;
import org.ejml.data.Complex_F64;

/** A first place on the circle for each node, as a complex number that is 0 where there is none yet. */
record Staging(double period, double[] re, double[] im) {
    static Staging ofLoop(int[] loop, int nodeCount) {
        Staging staging = new Staging(loop.length, new double[nodeCount], new double[nodeCount]);
        for (int place = 0; place < loop.length; place++) {
            staging.re[loop[place]] = Math.cos(Angles.FULL_TURN * place / loop.length);
            staging.im[loop[place]] = Math.sin(Angles.FULL_TURN * place / loop.length);
        }
        return staging;
    }

    int stageCount() {
        return (int) Math.max(3, Math.round(period));
    }

    /** The length of the mean step of places on the unit circle, which is 1 if all steps are alike. */
    double coherence(Digraph flow, Work work) {
        double x = 0;
        double y = 0;
        for (int node = 0; node < flow.nodeCount(); node++) {
            work.checkpoint(node);
            for (int edge = flow.firstEdge(node); edge < flow.endEdge(node); edge++) {
                int other = flow.target(edge);
                x += flow.weight(edge) * (re[node] * re[other] + im[node] * im[other]);
                y += flow.weight(edge) * (re[node] * im[other] - im[node] * re[other]);
            }
        }
        return Math.min(1, Math.hypot(x, y) / EventScale.total(flow, work));
    }

    /** Where the first loop is as long as a turn, its nodes are the middles of the stages. Stage 0 has the busiest node. */
    Counts.Rotation rotation(Digraph net, int[] firstLoop, Work work) {
        double[] flows = new double[re.length];
        double[] angles = settled(new Arcs(net, work), flows, work);
        int count = firstLoop.length == stageCount()
                ? stageCount()
                : sharpCount(angles, flows).orElse(stageCount());
        double[] middles = firstLoop.length == count
                ? IntStream.of(firstLoop)
                        .mapToDouble(node -> angles[node])
                        .sorted()
                        .toArray()
                : evenMiddles(angles, flows, count);
        int[] sectors = Arrays.stream(angles)
                .mapToInt(angle ->
                        Double.isNaN(angle) ? -1 : ArgMax.of(count, stage -> Math.cos(angle - middles[stage])))
                .toArray();
        int first = sectors[ArgMax.of(flows.length, node -> sectors[node] < 0 ? -1 : flows[node])];
        double origin = middles[first] - Angles.positive(middles[first] - middles[(first + count - 1) % count]) / 2;
        return new Counts.Rotation(
                count == stageCount() ? period : count,
                count,
                Arrays.stream(angles)
                        .map(angle -> Double.isNaN(angle) ? 0 : Angles.positive(angle - origin))
                        .toArray(),
                Arrays.stream(sectors)
                        .map(sector -> sector < 0 ? -1 : Math.floorMod(sector - first, count))
                        .toArray());
    }

    /**
     * An eigenvector knows only where a node's circulation goes. So each node is put one step after its senders and one
     * before its receivers, by its whole net flow, which also places those that only feed or drain the cycle.
     */
    private double[] settled(Arcs net, double[] flows, Work work) {
        double cosine = Math.cos(Angles.FULL_TURN / period);
        double sine = Math.sin(Angles.FULL_TURN / period);
        double[] settled = new double[re.length];
        work.forRanges(re.length, (from, to) -> {
            for (int node = from; node < to; node++) {
                double x = 0;
                double y = 0;
                for (int edge = net.graph.firstEdge(node); edge < net.graph.endEdge(node); edge++) {
                    int other = net.graph.target(edge);
                    x += net.graph.weight(edge) * (re[other] * cosine + im[other] * sine);
                    y += net.graph.weight(edge) * (im[other] * cosine - re[other] * sine);
                    flows[node] += net.graph.weight(edge);
                }
                for (int slot = net.in.firstSlot(node); slot < net.in.endSlot(node); slot++) {
                    int other = net.in.source(slot);
                    x += net.inWeight(slot) * (re[other] * cosine - im[other] * sine);
                    y += net.inWeight(slot) * (im[other] * cosine + re[other] * sine);
                    flows[node] += net.inWeight(slot);
                }
                settled[node] = x == 0 && y == 0 ? Double.NaN : Math.atan2(y, x);
            }
        });
        return settled;
    }

    /** Pairs that lean back lengthen a turn. So if the nodes crowd at fewer angles, by Rayleigh's test, those are the stages. */
    private Optional<Integer> sharpCount(double[] angles, double[] flows) {
        double byChance = Arrays.stream(flows).map(flow -> flow * flow).sum();
        return IntStream.rangeClosed(Math.max(3, stageCount() * 2 / 3), stageCount())
                .boxed()
                .max(Comparator.comparingDouble(
                        count -> crowding(angles, flows, count).getMagnitude2()))
                .filter(count -> Math.exp(-crowding(angles, flows, count).getMagnitude2() / byChance) * stageCount()
                        <= Thresholds.CYCLE_LEVEL);
    }

    /** Evenly spaced, and turned so that the flow crowds at them. */
    private static double[] evenMiddles(double[] angles, double[] flows, int count) {
        Complex_F64 crowding = crowding(angles, flows, count);
        double turn = Math.atan2(crowding.imaginary, crowding.real);
        return IntStream.range(0, count)
                .mapToDouble(stage -> (turn + Angles.FULL_TURN * stage) / count)
                .toArray();
    }

    /** Σ flow · e^(ikθ), which is as long as the whole flow if that lies at k evenly spaced angles. */
    private static Complex_F64 crowding(double[] angles, double[] flows, int count) {
        double x = 0;
        double y = 0;
        for (int node = 0; node < angles.length; node++) {
            if (!Double.isNaN(angles[node])) {
                x += flows[node] * Math.cos(count * angles[node]);
                y += flows[node] * Math.sin(count * angles[node]);
            }
        }
        return new Complex_F64(x, y);
    }
}
