package org.directedhierarchy.engine;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.apiguardian.api.API;
import org.hipparchus.util.KthSelector;

/** The least, mean and greatest of some values, and percentiles that interpolate as Cypher's percentileCont does. */
@API(status = INTERNAL)
public final class Distribution {
    private static final List<Integer> PERCENTILES = List.of(50, 75, 90, 95, 99);
    private static final int CACHED_PIVOTS = 512;

    private Distribution() {}

    public static Map<String, Object> of(double[] values) {
        DoubleSummaryStatistics summary = Arrays.stream(values).summaryStatistics();
        Map<String, Object> distribution = new LinkedHashMap<>();
        distribution.put("min", summary.getMin());
        distribution.put("mean", summary.getAverage());
        distribution.put("max", summary.getMax());
        // Selection takes a fraction of the time of a sort, which would rival the solver's.
        KthSelector selector = new KthSelector();
        double[] partlySorted = shuffled(values);
        int[] pivots = new int[CACHED_PIVOTS];
        Arrays.fill(pivots, -1);
        for (int percent : PERCENTILES) {
            double place = percent / 100.0 * (values.length - 1);
            double below = selector.select(partlySorted, pivots, (int) place);
            double above = selector.select(partlySorted, pivots, (int) Math.ceil(place));
            distribution.put("p" + percent, below + (place - Math.floor(place)) * (above - below));
        }
        return distribution;
    }

    /** Selection is quadratic on some orders, such as the falling levels of a chain. */
    private static double[] shuffled(double[] values) {
        SplittableRandom random = new SplittableRandom(0);
        double[] shuffled = new double[values.length];
        for (int index = 0; index < values.length; index++) {
            int place = random.nextInt(index + 1);
            shuffled[index] = shuffled[place];
            shuffled[place] = values[index];
        }
        return shuffled;
    }
}
