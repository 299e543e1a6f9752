package org.directedhierarchy.linalg;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.IntToDoubleFunction;
import org.apiguardian.api.API;
import org.directedhierarchy.linalg.internal.eigen.Eigenproblem;

/**
 * The eigenproblem K·x = λ·B·x. K is a magnetic Laplacian plus a diagonal ground that is not negative, and B is a
 * positive diagonal of masses.
 */
@API(status = INTERNAL)
public final class Pencil {
    final Eigenproblem problem;

    /** Ground and mass are functions of the node, in the units of {@link Laplacian#degree}. */
    public Pencil(MagneticMatrix matrix, IntToDoubleFunction ground, IntToDoubleFunction mass) {
        problem = new Eigenproblem(matrix.entries, ground, mass);
    }

    public double mass(int node) {
        return problem.mass(node);
    }
}
