package org.directedhierarchy.cycles;

import java.util.Arrays;

/**
 * How many more events join neighbouring stages, in either direction, than their nodes' activity alone would give: a
 * degree-corrected Poisson model with two rates. Where steps to the next stage are likelier, that tells about as much
 * of a node's stage as their lean does. Events are measured by their variance, as a {@link LeanAscent} has them.
 */
final class Crowding {
    /** So many events at the rate of chance are added to those that each rate is fitted to. */
    private static final double PRIOR_EVENTS = 10;

    private final double[] activities;
    private final double worth;
    private double total;

    /** At the last fit: the log of the ratio of the two rates, their difference, and the log-likelihood above one rate. */
    private double logRatio;

    private double excess;
    private double gain;

    /** Takes the independent events that one unit of variance is worth. */
    Crowding(int stageCount, double worth) {
        activities = new double[stageCount];
        this.worth = worth;
    }

    void add(int stage, double activity) {
        activities[stage] += activity;
    }

    /**
     * Takes the events between neighbouring stages, and their lean b. Steps ahead that are e^b as likely raise the rate by
     * about b/2. Were it allowed more, the stages of a sparse network would only colour its nodes.
     */
    void fit(double between, double b) {
        total = Arrays.stream(activities).sum();
        double byChance = 0;
        for (int stage = 0; stage < activities.length; stage++) {
            byChance += activities[stage] * activities[(stage + 1) % activities.length] / total;
        }
        double prior = PRIOR_EVENTS / worth;
        double near = (between + prior) / (byChance + prior);
        double far = (total / 2 - between + prior) / (total / 2 - byChance + prior);
        logRatio = Math.max(0, Math.min(b / 2, Math.log(near / far)));
        double raised = Math.expm1(logRatio);
        double lower = 1 / (1 + raised * byChance / (total / 2));
        excess = raised * lower;
        gain = worth * (between * logRatio + total / 2 * Math.log(lower));
    }

    double gain() {
        return gain;
    }

    /** The log-likelihood that a node adds in a stage, with so many of its events in the two beside it. */
    double score(int stage, double activity, double between) {
        int count = activities.length;
        double beside = activities[(stage + 1) % count] + activities[(stage + count - 1) % count];
        return worth * (logRatio * between - excess * activity * beside / total);
    }

    /** The variance of that score, for each unit of those events. */
    double variance() {
        return worth * logRatio * logRatio;
    }
}
