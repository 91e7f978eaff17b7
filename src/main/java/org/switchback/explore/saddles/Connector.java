package org.switchback.explore.saddles;

import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.switchback.explore.Catalogue;
import org.switchback.explore.Closeness;
import org.switchback.explore.Entry;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.SaddleEnds;
import org.switchback.explore.SaddleEntry;
import org.switchback.explore.Sighting;
import org.switchback.explore.StationaryPoint;
import org.switchback.explore.Workbench;
import org.switchback.geometry.Cohesion;
import org.switchback.potential.ClusterModel;
import org.switchback.refine.Minimiser;
import org.switchback.refine.Rejection;
import org.switchback.refine.SaddleRefiner;
import org.switchback.refine.SteepestDescent;

/**
 * Takes the end of a climb to a saddle, and recognises it, or else certifies it and descends to its two minima. One
 * instance serves one thread.
 */
public final class Connector {
    /** The gradients, in bond forces, at which a refinement that has plainly reached a known point is cut short. */
    private static final double[] EARLY_LOOKS = {5e-4, 2e-5};

    /** One attempt in this many is never cut short, so that a saddle right beside a known one is found too. */
    private static final int THOROUGH_EVERY = 16;

    /** The refiner's steps, to which each atom adds two. */
    private static final int MAX_STEPS = 200;

    /** An atom that is leaving is noticed this soon, at the price of one pass over the pairs. */
    private static final int STEPS_BETWEEN_CHECKS = 25;

    /** The energy that a refinement may still lose is taken to be under this many times |gradient|² / stiffness. */
    private static final double OPTIMISM = 8;

    private final Workbench bench;
    private final ClusterModel model;
    private final SaddleRefiner refiner;
    private final SteepestDescent descent;
    private final Cohesion cohesion;
    private final double maxEnergy;

    public Connector(Workbench bench) {

        this.bench = bench;
        this.model = bench.model();
        this.refiner = new SaddleRefiner(bench.surface(), model);
        this.descent = new SteepestDescent(bench.surface(), model);
        this.cohesion = new Cohesion(model.contacts());
        this.maxEnergy = Objects.requireNonNullElse(bench.context().settings().maxEnergy(), Double.POSITIVE_INFINITY);
    }

    /** The refiner, for the caller to start. */
    public SaddleRefiner refiner() {
        return refiner;
    }

    /** Counts an attempt that left no finite point to refine. */
    void giveUp() {
        bench.findings().cost.saddleAttempts++;
        reject(Rejection.NOT_CONVERGED);
    }

    /** Adds the minimum below a point to the leg's findings. */
    public void quench(double[] position, double ceiling) {
        bench.minimiser().start(position);
        Sighting.OfMinimum minimum = minimumBelow();
        if (minimum != null && minimum.energy() <= Math.min(ceiling, maxEnergy)) {
            bench.findings().sightings.add(minimum);
        }
    }

    /**
     * Finishes the refiner's run. Adds the saddle to the leg's findings and returns it, or counts why there is none.
     *
     * @param from where the leg began, if that was an entry
     * @param ceiling the leg's own; the run's applies too
     */
    public Sighting.@Nullable OfSaddle refine(@Nullable Entry from, double ceiling, UniformRandomProvider random) {
        bench.findings().cost.saddleAttempts++;
        boolean thorough = random.nextInt(THOROUGH_EVERY) == 0;
        // A run that starts above its ceiling still crosses such saddles, for the lower minima behind them.
        boolean crossing = from == bench.known().lowest() && ceiling >= maxEnergy;
        double limit = Math.min(ceiling, maxEnergy);
        SaddleEntry known = null;
        for (int look = 0; look < EARLY_LOOKS.length && known == null; look++) {
            if (!converge(EARLY_LOOKS[look] * model.scale().force(), crossing ? Double.POSITIVE_INFINITY : limit)) {
                return null;
            }
            if (refiner.energy() > limit) {
                if (crossing) {
                    cross();
                }
                return reject(Rejection.TOO_HIGH);
            }
            known = thorough ? null : recognise(Closeness.converging(model, refiner.gradientNorm()));
        }
        if (known == null) {
            // Half the limit, so that moving the structure to the origin cannot round it over.
            if (!converge(0.5 * model.precision().polishedGradient(), Double.POSITIVE_INFINITY)) {
                return null;
            }
            known = recognise(Closeness.certified(model));
        }
        if (known == null) {
            return admit();
        }
        if (known == from) {
            // Coming back to where the leg began says nothing of how easy the saddle is to find, so it is no hit.
            bench.findings().cost.saddleSuccesses++;
            return null;
        }
        return succeed(new Sighting.KnownSaddle(known.id()));
    }

    /** Gives up as soon as the saddle plainly lies above the ceiling. */
    private boolean converge(double tolerance, double ceiling) {
        for (int steps = 1; steps <= MAX_STEPS + 2 * model.atoms(); steps++) {
            if (refiner.runTo(tolerance, 1)) {
                return true;
            }
            double gain = OPTIMISM
                    * refiner.gradientNorm()
                    * refiner.gradientNorm()
                    / model.scale().stiffness();
            if (refiner.energy() - gain > ceiling) {
                reject(Rejection.TOO_HIGH);
                return false;
            }
            if (steps % STEPS_BETWEEN_CHECKS == 0 && !cohesion.isOnePiece(refiner.position())) {
                reject(Rejection.FRAGMENTED);
                return false;
            }
        }
        reject(Rejection.NOT_CONVERGED);
        return false;
    }

    /** Keeps whichever ends of the refiner's saddle are lower than any known minimum. */
    private void cross() {
        double lowest = Objects.requireNonNull(bench.known().lowest()).energy();
        for (int side = -1; side <= 1; side += 2) {
            Minimiser minimiser = bench.minimiser();
            minimiser.startNear(descent.follow(refiner.position(), refiner.mode(), refiner.curvature(), side, null));
            Sighting.OfMinimum end =
                    minimiser.energy() < lowest ? bench.admission().minimum(minimiser) : null;
            if (end != null) {
                bench.findings().sightings.add(end);
            }
        }
    }

    private @Nullable SaddleEntry recognise(Closeness closeness) {
        return bench.known().findSaddle(refiner.energy(), refiner.position(), closeness);
    }

    private Sighting.@Nullable OfSaddle admit() {
        StationaryPoint saddle = bench.admission().saddle(refiner);
        if (saddle == null) {
            return null;
        }
        Sighting.OfMinimum behind = pathEnd(saddle, -1);
        double[] endBehind = bench.minimiser().position().clone();
        Sighting.OfMinimum ahead = behind == null ? null : pathEnd(saddle, 1);
        if (behind == null || ahead == null) {
            return reject(Rejection.NO_PATH);
        }
        Catalogue known = bench.known();
        SaddleEnds ends = SaddleEnds.fit(
                known, endBehind, behind.pointIn(known), bench.minimiser().position(), ahead.pointIn(known));
        return succeed(new Sighting.NewSaddle(saddle, behind, ahead, ends));
    }

    /** Starts from the saddle as it is stored, so that a movie made later retraces this very descent. */
    private Sighting.@Nullable OfMinimum pathEnd(StationaryPoint saddle, int side) {
        Minimiser minimiser = bench.minimiser();
        minimiser.startNear(descent.follow(saddle.coordinates(), saddle.mode(), saddle.eigenvalue(), side, null));
        Sighting.OfMinimum end = minimumBelow();
        for (int branch = 0; end == null && branch < SteepestDescent.MAX_BRANCHES; branch++) {
            minimiser.startNear(descent.followPast(minimiser.position(), null));
            end = minimumBelow();
        }
        return end;
    }

    /** The minimum that the minimiser reaches from where it stands, or null if that is none. */
    private Sighting.@Nullable OfMinimum minimumBelow() {
        Minimiser minimiser = bench.minimiser();
        if (minimiser.runTo(EARLY_LOOKS[0] * model.scale().force(), MAX_STEPS)) {
            Closeness closeness = Closeness.converging(model, minimiser.gradientNorm());
            MinimumEntry entry = bench.known().findMinimum(minimiser.energy(), minimiser.position(), closeness);
            if (entry != null) {
                return new Sighting.KnownMinimum(entry.id(), entry.energy());
            }
        }
        return bench.admission().minimum(minimiser);
    }

    private Sighting.OfSaddle succeed(Sighting.OfSaddle saddle) {
        bench.findings().cost.saddleSuccesses++;
        bench.findings().sightings.add(saddle);
        return saddle;
    }

    private Sighting.@Nullable OfSaddle reject(Rejection reason) {
        bench.findings().cost.reject(reason, 1);
        return null;
    }
}
