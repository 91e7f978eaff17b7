package org.switchback.plugin;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.switchback.Internal;
import org.switchback.explore.Catalogue;
import org.switchback.explore.Completeness;
import org.switchback.explore.Diagnosis;
import org.switchback.explore.Goal;
import org.switchback.plugin.run.LandscapeData;
import org.switchback.potential.CalculatorUse;

/** Where a run stands at one moment. The figures of a resumed run include all that came before. Immutable. */
public final class Progress {
    private final long seed;
    private final int minima;
    private final int saddles;
    private final long estimatedMinima;
    private final long estimatedSaddles;
    private final Completeness completeness;
    private final @Nullable String warning;
    private final double lowestEnergy;
    private final long evaluations;
    private final Duration elapsed;
    private final double routeEnergy;
    private final CalculatorUse.Tally calculator;
    private final CalculatorUse use;

    Progress(LandscapeData data) {
        Catalogue catalogue = data.catalogue();
        seed = data.settings().seed();
        minima = catalogue.minima().size();
        saddles = catalogue.saddles().size();
        estimatedMinima = catalogue.estimatedMinima();
        estimatedSaddles = catalogue.estimatedSaddles();
        completeness = Completeness.of(catalogue, data.settings(), data.state());
        warning = Diagnosis.of(catalogue.model(), data.state()).orElse(null);
        lowestEnergy = Objects.requireNonNull(catalogue.lowest()).energy();
        evaluations = data.state().cost.evaluations;
        use = catalogue.model().calculatorUse();
        calculator = use.tally();
        routeEnergy = data.settings().goal() == Goal.CONNECT ? data.state().achieved : Double.NaN;
        elapsed = Duration.ofNanos((long) (1e9 * data.state().seconds));
    }

    /** The seed, whether it was given or picked. */
    public long seed() {
        return seed;
    }

    /** The number of distinct minima found. */
    public int minima() {
        return minima;
    }

    /** The number of distinct saddles found. */
    public int saddles() {
        return saddles;
    }

    /**
     * Chao's estimate, from the hit counts, of how many minima there are in all. Early in a run it is far too low, so
     * show people {@link #supportedMinima}.
     */
    public long estimatedMinima() {
        return estimatedMinima;
    }

    /** The same estimate for saddles. */
    public long estimatedSaddles() {
        return estimatedSaddles;
    }

    /** The estimate of the minima, once the run has sampled the whole landscape well enough to carry it. */
    public OptionalLong supportedMinima() {
        return completeness.minima();
    }

    /** The estimate of the saddles, once the run can carry it, which takes longer. */
    public OptionalLong supportedSaddles() {
        return completeness.saddles();
    }

    /** Present if so many attempts have failed that much may be missing: how many, and why. */
    public Optional<String> warning() {
        return Optional.ofNullable(warning);
    }

    /** The lowest energy found, in reduced units. */
    public double lowestEnergy() {
        return lowestEnergy;
    }

    /** While two minima are being connected, the highest saddle of the best route so far, if there is one. */
    public OptionalDouble routeEnergy() {
        return Double.isFinite(routeEnergy) ? OptionalDouble.of(routeEnergy) : OptionalDouble.empty();
    }

    /** The gradients and Hessian-vector products spent. */
    public long evaluations() {
        return evaluations;
    }

    /** The calls that xtb or an ASE calculator was sent, whatever they served; 0 for other potentials. */
    public long calculatorCalls() {
        return calculator.calls();
    }

    /** The calls that have been answered since this moment, in the round that is going on. */
    @Internal
    public long callsSince() {
        return use.tally().calls() - calculator.calls();
    }

    /** The time that those calls took by the calculator's own clock, summed over its workers. */
    public Duration calculatorTime() {
        return Duration.ofNanos((long) (1e9 * calculator.seconds()));
    }

    /** The wall-clock time spent searching. */
    public Duration elapsed() {
        return elapsed;
    }
}
