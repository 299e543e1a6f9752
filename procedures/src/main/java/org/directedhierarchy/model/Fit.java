package org.directedhierarchy.model;

import java.util.Optional;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Term;

/**
 * A model's score at one γ.
 *
 * @param expectedEdges the number of edges that the model expects, or with weights their total weight
 */
public record Fit(double gamma, double logLikelihood, double expectedEdges, Caveat caveat) {
    /** Log-likelihoods this close, relative to their size, are equal. */
    static final double TIE = 1e-9;

    /** What kept a fitted γ from being what was asked for. */
    public enum Caveat {
        NONE,
        /** The likelihood is highest at the largest γ allowed. */
        AT_BOUND,
        /** The likelihood is highest at the end of the grid. */
        AT_GRID_END,
        /** The model expects too few edges even at γ = 0. */
        TOO_DENSE,
        /** The model expects too many edges even at the largest γ. */
        TOO_SPARSE
    }

    /** Whether this scores higher than another, by more than a tie. */
    public boolean beats(Fit other) {
        return beats(logLikelihood, other.logLikelihood);
    }

    /** Whether one log-likelihood is higher than another, by more than a tie. */
    public static boolean beats(double first, double second) {
        return first - second > TIE * Math.max(Math.abs(first), Math.abs(second));
    }

    /** The caveat as advice to the user, for a model with a name such as "linear". */
    public Optional<String> warning(String model) {
        return diagnostic(model).map(Diagnostic::toString);
    }

    /** The same advice, not yet put into words. */
    public Optional<Diagnostic> diagnostic(String model) {
        String atBound = "The " + model + " model's gamma is at its bound of ";
        String noSolution = "No gamma makes the " + model + " model expect as many relationships as there are: ";
        Term mle = Term.setting("gammaFit", GammaFit.MLE);
        return switch (caveat) {
            case NONE -> Optional.empty();
            case AT_BOUND ->
                Optional.of(Diagnostic.of(
                                "gammaAtBound",
                                atBound,
                                "1000000, as happens when the positions fit the relationships perfectly or nearly so.")
                        .advise("Read it as 'very large', not as an estimate."));
            case AT_GRID_END ->
                Optional.of(Diagnostic.of(
                                "gammaAtGridEnd",
                                atBound,
                                "20, the end of the grid, so its likelihood may be understated.")
                        .advise("Use ", mle, " to look further."));
            case TOO_DENSE ->
                Optional.of(Diagnostic.of("tooDense", noSolution, "it expects too few even at 0, which was used.")
                        .advise("Use ", mle, " instead."));
            case TOO_SPARSE ->
                Optional.of(Diagnostic.of(
                                "tooSparse",
                                noSolution,
                                "it expects too many even at the bound of 1000000, which was used.")
                        .advise("Use ", mle, " instead."));
        };
    }

    Fit with(Caveat newCaveat) {
        return new Fit(gamma, logLikelihood, expectedEdges, newCaveat);
    }
}
