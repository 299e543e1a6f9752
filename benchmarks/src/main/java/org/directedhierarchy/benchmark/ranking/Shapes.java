package org.directedhierarchy.benchmark.ranking;

import java.util.function.IntUnaryOperator;
import org.directedhierarchy.generate.PlantedNetwork;
import org.directedhierarchy.generate.PlantedOptions;
import org.directedhierarchy.generate.PlantedStructure;
import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.work.Work;

/** The generated networks. */
final class Shapes {
    private Shapes() {}

    /** Four groups, with hubs, mean degree 20 and 20% stray edges: ten edges a node. */
    static Digraph planted(PlantedStructure structure, int nodeCount) {
        return PlantedNetwork.of(new PlantedOptions(structure, nodeCount, 20, 4, 0.2, 0, true, 1), Work.sequential())
                .graph();
    }

    /** The edges numbered from 0, each given by its two ends. */
    static Digraph of(int nodeCount, int edgeCount, IntUnaryOperator source, IntUnaryOperator target) {
        DigraphBuilder builder = new DigraphBuilder(Aggregation.SINGLE);
        for (int edge = 0; edge < edgeCount; edge++) {
            builder.add(source.applyAsInt(edge), target.applyAsInt(edge));
        }
        return builder.build(nodeCount, Work.sequential());
    }
}
