package org.directedhierarchy.lattice;

import java.util.Arrays;
import org.directedhierarchy.model.KernelModel;
import org.directedhierarchy.model.Model;
import org.directedhierarchy.model.PeriodicModel;
import org.directedhierarchy.work.InputException;

/** A row of places, one for each node, group after group. All places of a group have the same position. */
public final class Lattice {
    private final Shape shape;
    private final double g;
    private final int groupCount;
    private final int[] groupAt;

    /** Only a circle uses g. */
    public Lattice(Shape shape, int[] groupSizes, double g, int nodeCount) {
        long places = Arrays.stream(groupSizes).asLongStream().sum();
        if (places != nodeCount) {
            throw new InputException(
                    "`groupSizes` add up to " + places + ", but the analysed component has " + nodeCount
                            + " nodes. Give sizes that add up to that, or leave them out for one node in each group.");
        }
        this.shape = shape;
        this.g = shape == Shape.CIRCLE ? g : 0;
        this.groupCount = groupSizes.length;
        this.groupAt = new int[nodeCount];
        int first = 0;
        for (int group = 0; group < groupCount; group++) {
            Arrays.fill(groupAt, first, first + groupSizes[group], group);
            first += groupSizes[group];
        }
    }

    /** With one node in each group. */
    public static Lattice ofSingles(Shape shape, double g, int nodeCount) {
        int[] ones = new int[nodeCount];
        Arrays.fill(ones, 1);
        return new Lattice(shape, ones, g, nodeCount);
    }

    public Shape shape() {
        return shape;
    }

    /** A level, an angle, or x, y and z. */
    public double[] position(int group) {
        return shape.position(group, groupCount);
    }

    /** The model of nodes that stand in the given groups. */
    public Model model(int[] groups, boolean weighted) {
        double[][] coordinates = new double[position(0).length][groups.length];
        for (int node = 0; node < groups.length; node++) {
            double[] position = position(groups[node]);
            for (int axis = 0; axis < position.length; axis++) {
                coordinates[axis][node] = position[axis];
            }
        }
        return switch (shape) {
            case LINE -> KernelModel.linear(coordinates[0], weighted);
            case CIRCLE -> new PeriodicModel(coordinates[0], g);
            case SPHERE -> new KernelModel(coordinates, new double[coordinates.length], weighted);
        };
    }

    double g() {
        return g;
    }

    int groupAt(int place) {
        return groupAt[place];
    }

    /** Each node's group, given the node at each place. */
    int[] groups(int[] nodeAt) {
        int[] groups = new int[nodeAt.length];
        for (int place = 0; place < nodeAt.length; place++) {
            groups[nodeAt[place]] = groupAt[place];
        }
        return groups;
    }

    /** The x, y and z of each place in turn. */
    double[] points() {
        double[] points = new double[3 * groupAt.length];
        for (int place = 0; place < groupAt.length; place++) {
            System.arraycopy(shape.point(groupAt[place], groupCount), 0, points, 3 * place, 3);
        }
        return points;
    }
}
