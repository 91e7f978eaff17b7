package org.switchback.explore;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.switchback.Internal;
import org.switchback.potential.ClusterModel;
import org.switchback.refine.Rejection;

/** Says when a run's failures mean that its catalogue may lack much, however long ago the last find was. */
@Internal
public final class Diagnosis {
    /** Fewer attempts than this can mostly fail by chance. */
    private static final long ENOUGH = 20;

    /**
     * Points that are reached but cannot be certified are missing for good, so a small share of attempts is too many.
     */
    private static final double UNCERTIFIABLE_SHARE = 0.01;

    private static final long UNCERTIFIABLE_COUNT = 3;

    /** Up to this many atoms there may well be no saddle, and then every attempt must fail. */
    private static final int TRIVIAL_ATOMS = 3;

    private Diagnosis() {}

    /** One sentence for the user, or empty if the run is sound. */
    public static Optional<String> of(ClusterModel model, RunState state) {
        Cost cost = state.cost;
        long ended = cost.rejections(Rejection.POTENTIAL_FAILED);
        // A stretch of an unbroken trajectory is one leg, but holds many attempts.
        if (state.legs >= ENOUGH && 2 * ended > Math.max(state.legs, cost.saddleAttempts)) {
            return Optional.of("the potential gave no answer " + ended + " times in " + state.legs
                    + " legs, so much may be missing");
        }
        // These say where a search went, not that it failed. Molecules, unlike clusters, are often pulled apart.
        Set<Rejection> unwanted = model.usesCalculator()
                ? EnumSet.of(Rejection.TOO_HIGH, Rejection.BONDS_CHANGED, Rejection.FRAGMENTED)
                : EnumSet.of(Rejection.TOO_HIGH);
        long attempts = cost.saddleAttempts
                - unwanted.stream().mapToLong(cost::rejections).sum();
        long failed = attempts - cost.saddleSuccesses;
        if (attempts >= ENOUGH && 2 * failed > attempts && model.atoms() > TRIVIAL_ATOMS) {
            Rejection commonest = Arrays.stream(Rejection.values())
                    .filter(reason -> !unwanted.contains(reason))
                    .max(Comparator.comparingLong(cost::rejections))
                    .orElseThrow();
            return Optional.of(failed + " of " + attempts + " saddle attempts failed, most often because "
                    + cause(commonest) + ", so much may be missing");
        }
        for (Rejection reason : new Rejection[] {Rejection.ZERO_MODE, Rejection.INEXACT_HESSIAN}) {
            long count = cost.rejections(reason);
            if (count >= UNCERTIFIABLE_COUNT && count >= UNCERTIFIABLE_SHARE * Math.max(attempts, state.legs)) {
                return Optional.of(count + " candidates were turned down because " + cause(reason)
                        + ", so some minima or saddles may be missing");
            }
        }
        return Optional.empty();
    }

    private static String cause(Rejection reason) {
        return switch (reason) {
            case NOT_CONVERGED -> "the refiner did not converge";
            case WRONG_INDEX -> "the point had another Hessian index";
            case ZERO_MODE -> "a mode was too soft for its sign to be told";
            case FRAGMENTED -> "the cluster fell apart";
            case NO_PATH -> "a descent did not end in a certified minimum";
            case TOO_HIGH -> "the point lay above the ceiling";
            case INEXACT_HESSIAN -> "the gradient was too noisy for an exact enough Hessian";
            case BONDS_CHANGED -> "a bond was made or broken";
            case POTENTIAL_FAILED -> "the potential gave no answer";
        };
    }
}
