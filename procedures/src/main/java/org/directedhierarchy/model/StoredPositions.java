package org.directedhierarchy.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apiguardian.api.API;
import org.directedhierarchy.engine.Call;
import org.directedhierarchy.magnetic.CycleKeys;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.message.Lists;
import org.directedhierarchy.message.Show;
import org.directedhierarchy.work.InputException;

/** Makes the configured model from the positions that nodes hold in a property. */
@API(status = INTERNAL)
public final class StoredPositions {
    private final Call call;
    private final String property;
    private final ModelKind kind;

    public StoredPositions(Call call) {
        this.call = call;
        this.property = call.config().get(ModelKeys.NODE_PROPERTY);
        this.kind = call.config().get(ModelKeys.MODEL);
    }

    /** The model of these nodes, of which there must be one or more. */
    public Model model(long[] nodeIds, boolean weighted) {
        if (weighted && kind == ModelKind.PERIODIC) {
            throw new InputException("The PERIODIC model has no weighted form. Leave out the weights, or use the LINEAR"
                    + " or DISTANCE `model`.");
        }
        call.source().checkProperty(ModelKeys.NODE_PROPERTY, property);
        double[][] coordinates = read(nodeIds);
        return switch (kind) {
            case LINEAR -> KernelModel.linear(coordinates[0], weighted);
            case PERIODIC -> {
                Arrays.setAll(coordinates[0], node -> PeriodicModel.withinOneTurn(coordinates[0][node]));
                yield new PeriodicModel(coordinates[0], CycleKeys.g(call.config()));
            }
            case DISTANCE -> new KernelModel(coordinates, shift(coordinates.length), weighted);
        };
    }

    private double[][] read(long[] nodeIds) {
        call.work().phase("reading positions");
        long first = nodeIds[0];
        int dimensions = position(first).length;
        if (dimensions > 1) {
            KernelModel.requireFewEnoughForSpace(nodeIds.length);
        }
        call.held().add((long) Double.BYTES * dimensions * nodeIds.length);
        double[][] coordinates = new double[dimensions][nodeIds.length];
        for (int index = 0; index < nodeIds.length; index++) {
            call.work().checkpoint(index);
            long node = nodeIds[index];
            double[] position = position(node);
            if (position.length != dimensions) {
                throw new InputException(
                        Show.name(property) + " holds " + Amounts.count(position.length, "number") + " on "
                                + describe(node) + ", but " + dimensions + " on " + describe(first)
                                + ". Give every position the same length.");
            }
            for (int axis = 0; axis < dimensions; axis++) {
                coordinates[axis][index] = position[axis];
            }
        }
        return coordinates;
    }

    private double[] position(long node) {
        Object value = call.source().property(node, property);
        if (value == null) {
            throw new InputException("The property " + Show.name(property) + " is missing on " + describe(node)
                    + ". Give every selected node a position, or select only those that have one.");
        }
        List<?> items = Lists.of(value).orElseGet(() -> List.of(value));
        boolean rightLength = kind == ModelKind.DISTANCE ? !items.isEmpty() : items.size() == 1;
        if (!rightLength || !items.stream().allMatch(StoredPositions::isCoordinate)) {
            throw new InputException(Show.name(property) + " is " + Show.value(value) + " on " + describe(node)
                    + ", but the " + kind + " model needs "
                    + (kind == ModelKind.DISTANCE ? "a list of numbers" : "a number") + " from -1e50 to 1e50."
                    + (items.size() > 1 && !rightLength ? " For lists, set `model` to DISTANCE." : ""));
        }
        return items.stream().mapToDouble(item -> ((Number) item).doubleValue()).toArray();
    }

    private static boolean isCoordinate(Object item) {
        return item instanceof Number number && Math.abs(number.doubleValue()) <= KernelModel.MAX_COORDINATE;
    }

    private double[] shift(int dimensions) {
        List<Double> shift = call.config().find(ModelKeys.SHIFT).orElseGet(() -> Collections.nCopies(dimensions, 0.0));
        if (shift.size() != dimensions) {
            throw new InputException(
                    "`shift` holds " + Amounts.count(shift.size(), "number") + ", but the positions in "
                            + Show.name(property) + " hold " + dimensions + ". Give one for each dimension.");
        }
        return shift.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private String describe(long node) {
        Object name = call.source().property(node, "name");
        return call.source().describe(node) + (name == null ? "" : " (named " + Show.value(name) + ")");
    }
}
