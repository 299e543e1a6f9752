package org.directedhierarchy.summary;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.directedhierarchy.graph.Ranks;

/** Layers of equal height. Layer i holds the levels nearest to i times that height. Half-way rounds up. */
public record Layers(double height) {
    private static final int MOST_BY_DEFAULT = 20;

    /** One level high, or the fewest whole levels that keep a tall network within 20 layers. */
    public static Layers toFit(double[] levels) {
        DoubleSummaryStatistics range = Arrays.stream(levels).summaryStatistics();
        double span = range.getMax() - range.getMin() - Ranks.TIE;
        return new Layers(Math.max(1, Math.ceil(span / (MOST_BY_DEFAULT - 1))));
    }

    public int[] of(double[] levels) {
        return Arrays.stream(levels)
                .mapToInt(level -> (int) Math.floor((level + Ranks.TIE) / height + 0.5))
                .toArray();
    }

    /** The level at the middle of a layer. */
    public double level(int layer) {
        return layer * height;
    }
}
