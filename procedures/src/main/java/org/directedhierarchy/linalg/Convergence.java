package org.directedhierarchy.linalg;

/** Whether a solve reached its tolerance, and in how many steps. */
public record Convergence(boolean converged, int iterations) {
    /** An answer that needed no iteration. */
    public static final Convergence EXACT = new Convergence(true, 0);

    /** Two solves as one: converged if both are, with their steps added. */
    public Convergence and(Convergence other) {
        return new Convergence(
                converged && other.converged, (int) Math.min(Integer.MAX_VALUE, (long) iterations + other.iterations));
    }
}
