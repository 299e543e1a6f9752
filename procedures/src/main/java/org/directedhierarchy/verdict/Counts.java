package org.directedhierarchy.verdict;

import java.util.List;
import java.util.Optional;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.verdict.internal.Thresholds;
import org.jspecify.annotations.Nullable;

/**
 * What the events say of a network whose pairs are busy, with nothing hidden and nothing drawn at random.
 *
 * @param ladder from 0 to 1: the share of the doubt about an event's direction that a ladder removes, beyond chance
 * @param circulation the share that goes round, in one cycle or not
 * @param scores by node, in log odds: the most likely ladder
 * @param unit the weight of one event, or 0 if the weights are amounts, which chance does not blur
 * @param coherence of the best rotation, which is 0 if there is none; or null if none was sought
 * @param rotation present if the flow is one cycle
 * @param throughShare the share of the net flow that passes through a node
 * @param conserved whether nodes pass on what they receive more evenly than their pairs' leans would by chance, as in a walk
 */
public record Counts(
        double ladder,
        double ladderPValue,
        double circulation,
        double circulationPValue,
        double[] scores,
        double unit,
        @Nullable Double coherence,
        Optional<Rotation> rotation,
        List<MainLoop> mainLoops,
        double throughShare,
        boolean conserved,
        Convergence convergence) {

    /** Whether more goes round than chance would send. */
    public boolean circulates() {
        return circulationPValue <= Thresholds.CYCLE_LEVEL;
    }

    /** Whether a ladder is more than chance, and not outweighed by what goes round. */
    public boolean showsLadder() {
        return ladderPValue <= Thresholds.CYCLE_LEVEL && circulation < Thresholds.CYCLE_OVER_LADDER * ladder;
    }

    /** A few heavy pairs are nearly a tree, and any tree is a perfect ladder. In a true one, flow passes through. */
    public boolean isFirmLadder() {
        return showsLadder() && ladder >= circulation && throughShare >= Thresholds.THROUGH_SHARE;
    }

    /** A loop of the net flow, and the share of that flow which goes round it. */
    public record MainLoop(int[] nodes, double share) {}

    /**
     * One turn that most of the circulation follows.
     *
     * @param period the steps of the circulation in one turn
     * @param phases by node, in radians from where stage 0 begins
     * @param stages by node, or −1 for one that the turn does not reach
     */
    public record Rotation(double period, int stageCount, double[] phases, int[] stages) {}
}
