package org.directedhierarchy.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.GroupFlows;
import org.directedhierarchy.work.InputException;
import org.directedhierarchy.work.Work;

/** The groups that have a node, in rising order, and the flows between and within them. Takes O(n + m). */
public record Summary(List<Group> groups, List<Flow> flows) {
    /** More could not be drawn, and the flows grow with the square. */
    public static final int MOST_GROUPS = 200;

    private static final int EXAMPLES = 3;

    /**
     * The nodes that share a number.
     *
     * @param examples the few with the most edges, and on a tie the lowest
     */
    public record Group(int number, int size, List<Integer> examples) {}

    /** The edges from the group of one number to that of another. */
    public record Flow(int source, int target, int count, double weight) {}

    /** Throws an {@link InputException} that ends with the remedy if there are too many groups. */
    public static Summary of(Digraph graph, int[] numberOfNode, String remedy, Work work) {
        work.phase("summarising");
        int[] numbers = Arrays.stream(numberOfNode)
                .distinct()
                .limit(MOST_GROUPS + 1)
                .sorted()
                .toArray();
        if (numbers.length > MOST_GROUPS) {
            throw new InputException("A summary holds at most " + MOST_GROUPS + " groups. " + remedy);
        }
        int[] groupOf = Arrays.stream(numberOfNode)
                .map(number -> Arrays.binarySearch(numbers, number))
                .toArray();
        return new Summary(groups(groupOf, numbers, degrees(graph, work)), flows(graph, groupOf, numbers, work));
    }

    private static int[] degrees(Digraph graph, Work work) {
        int[] degrees = graph.inDegrees(work);
        Arrays.setAll(degrees, node -> degrees[node] + graph.outDegree(node));
        return degrees;
    }

    private static List<Group> groups(int[] groupOf, int[] numbers, int[] degrees) {
        int[] sizes = new int[numbers.length];
        List<List<Integer>> examples = IntStream.range(0, numbers.length)
                .<List<Integer>>mapToObj(group -> new ArrayList<>())
                .toList();
        for (int node = 0; node < groupOf.length; node++) {
            sizes[groupOf[node]]++;
            keepIfAmongBest(examples.get(groupOf[node]), node, degrees);
        }
        return IntStream.range(0, numbers.length)
                .mapToObj(group -> new Group(numbers[group], sizes[group], List.copyOf(examples.get(group))))
                .toList();
    }

    private static void keepIfAmongBest(List<Integer> best, int node, int[] degrees) {
        int place = best.size();
        while (place > 0 && degrees[best.get(place - 1)] < degrees[node]) {
            place--;
        }
        if (place < EXAMPLES) {
            best.add(place, node);
            best.subList(Math.min(EXAMPLES, best.size()), best.size()).clear();
        }
    }

    private static List<Flow> flows(Digraph graph, int[] groupOf, int[] numbers, Work work) {
        GroupFlows between = GroupFlows.of(graph, groupOf, numbers.length, work);
        List<Flow> flows = new ArrayList<>();
        for (int from = 0; from < numbers.length; from++) {
            for (int to = 0; to < numbers.length; to++) {
                if (between.count(from, to) > 0) {
                    flows.add(new Flow(numbers[from], numbers[to], between.count(from, to), between.weight(from, to)));
                }
            }
        }
        return List.copyOf(flows);
    }
}
