package org.directedhierarchy.lattice;

import org.directedhierarchy.model.ModelKind;

/** Where a lattice's groups stand. */
public enum Shape {
    /** At 1, 2, 3 and so on. */
    LINE(ModelKind.LINEAR),
    /** Evenly round the unit circle, from angle 0. */
    CIRCLE(ModelKind.PERIODIC),
    /** On the unit sphere, as a Fibonacci lattice. */
    SPHERE(ModelKind.DISTANCE);

    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    private final ModelKind model;

    Shape(ModelKind model) {
        this.model = model;
    }

    public ModelKind model() {
        return model;
    }

    /** A group's position as its model takes it: a level, an angle, or x, y and z. */
    double[] position(int group, int groupCount) {
        return switch (this) {
            case LINE -> new double[] {group + 1};
            case CIRCLE -> new double[] {2 * Math.PI * group / groupCount};
            case SPHERE -> {
                double z = 1 - (2.0 * group + 1) / groupCount;
                double radius = Math.sqrt(1 - z * z);
                yield new double[] {radius * Math.cos(GOLDEN_ANGLE * group), radius * Math.sin(GOLDEN_ANGLE * group), z
                };
            }
        };
    }

    /** The same position as a point in space. */
    double[] point(int group, int groupCount) {
        double[] position = position(group, groupCount);
        return switch (this) {
            case LINE -> new double[] {position[0], 0, 0};
            case CIRCLE -> new double[] {Math.cos(position[0]), Math.sin(position[0]), 0};
            case SPHERE -> position;
        };
    }
}
