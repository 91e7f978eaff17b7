package org.switchback.explore.saddles;

import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.switchback.explore.Closeness;
import org.switchback.explore.Entry;
import org.switchback.explore.MinimumEntry;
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
final class Connector {
    /** The gradients, in bond forces, at which a refinement that has plainly reached a known point is cut short. */
    private static final double[] EARLY_LOOKS = {5e-4, 2e-5};

    /** One attempt in this many is never cut short, so that a saddle right beside a known one is found too. */
    private static final int THOROUGH_EVERY = 16;

    /** The refiner's steps, to which each atom adds two. */
    private static final int MAX_STEPS = 200;

    /** An atom that is leaving is noticed this soon, at the price of one pass over the pairs. */
    private static final int STEPS_BETWEEN_CHECKS = 25;

    private final Workbench bench;
    private final ClusterModel model;
    private final SaddleRefiner refiner;
    private final SteepestDescent descent;
    private final Cohesion cohesion;
    private final double ceiling;

    Connector(Workbench bench, SaddleRefiner refiner) {
        Double maxEnergy = bench.context().settings().maxEnergy();
        this.bench = bench;
        this.model = bench.model();
        this.refiner = refiner;
        this.descent = new SteepestDescent(bench.surface(), model);
        this.cohesion = new Cohesion(model.contacts());
        this.ceiling = maxEnergy != null ? maxEnergy : Double.POSITIVE_INFINITY;
    }

    private boolean isLowEnough(double energy) {
        return energy <= ceiling;
    }

    /** Counts an attempt that left no finite point to refine. */
    void giveUp() {
        bench.findings().cost.saddleAttempts++;
        reject(Rejection.NOT_CONVERGED);
    }

    /** Adds the minimum below a point to the leg's findings. */
    void quench(double[] position) {
        Sighting.OfMinimum minimum = minimumBelow(position);
        if (minimum != null && isLowEnough(minimum.energy())) {
            bench.findings().sightings.add(minimum);
        }
    }

    /** Finishes the refiner's run. Adds what it finds to the leg's findings, or counts why there is nothing. */
    void refine(Entry from, UniformRandomProvider random) {
        bench.findings().cost.saddleAttempts++;
        boolean thorough = random.nextInt(THOROUGH_EVERY) == 0;
        for (double look : EARLY_LOOKS) {
            if (!converge(look * model.scale().force()) || isTooHigh(from)) {
                return;
            }
            if (!thorough && recognise(from, Closeness.converging(model, refiner.gradientNorm()))) {
                return;
            }
        }
        // Half the limit, so that moving the structure to the origin cannot round it over.
        if (converge(0.5 * model.precision().polishedGradient()) && !recognise(from, Closeness.certified(model))) {
            admit();
        }
    }

    private boolean converge(double tolerance) {
        for (int steps = 0; steps < MAX_STEPS + 2 * model.atoms(); steps += STEPS_BETWEEN_CHECKS) {
            if (refiner.runTo(tolerance, STEPS_BETWEEN_CHECKS)) {
                return true;
            }
            if (!cohesion.isOnePiece(refiner.position())) {
                reject(Rejection.FRAGMENTED);
                return false;
            }
        }
        reject(Rejection.NOT_CONVERGED);
        return false;
    }

    /** A run that starts above its ceiling still crosses such saddles, for the lower minima behind them. */
    private boolean isTooHigh(Entry from) {
        if (isLowEnough(refiner.energy())) {
            return false;
        }
        reject(Rejection.TOO_HIGH);
        if (from == bench.known().lowest()) {
            for (int side = -1; side <= 1; side += 2) {
                Minimiser minimiser = bench.minimiser();
                minimiser.start(descent.follow(refiner.position(), refiner.mode(), refiner.curvature(), side, null));
                Sighting.OfMinimum end =
                        minimiser.energy() < from.energy() ? bench.admission().minimum(minimiser) : null;
                if (end != null) {
                    bench.findings().sightings.add(end);
                }
            }
        }
        return true;
    }

    private boolean recognise(Entry from, Closeness closeness) {
        SaddleEntry entry = bench.known().findSaddle(refiner.energy(), refiner.position(), closeness);
        if (entry == from) {
            // Coming back to where the leg began says nothing of how easy the saddle is to find, so it is no hit.
            bench.findings().cost.saddleSuccesses++;
        } else if (entry != null) {
            succeed(new Sighting.KnownSaddle(entry.id()));
        }
        return entry != null;
    }

    private void admit() {
        StationaryPoint saddle = bench.admission().saddle(refiner);
        if (saddle == null) {
            return;
        }
        Sighting.OfMinimum behind = pathEnd(saddle, -1);
        Sighting.OfMinimum ahead = behind == null ? null : pathEnd(saddle, 1);
        if (behind == null || ahead == null) {
            reject(Rejection.NO_PATH);
        } else {
            succeed(new Sighting.NewSaddle(saddle, behind, ahead));
        }
    }

    /** Starts from the saddle as it is stored, so that a movie made later retraces this very descent. */
    private Sighting.@Nullable OfMinimum pathEnd(StationaryPoint saddle, int side) {
        Sighting.OfMinimum end =
                minimumBelow(descent.follow(saddle.coordinates(), saddle.mode(), saddle.eigenvalue(), side, null));
        for (int branch = 0; end == null && branch < SteepestDescent.MAX_BRANCHES; branch++) {
            end = minimumBelow(descent.followPast(bench.minimiser().position(), null));
        }
        return end;
    }

    /** The minimum that the minimiser reaches from here, or null if that is none. */
    private Sighting.@Nullable OfMinimum minimumBelow(double[] position) {
        Minimiser minimiser = bench.minimiser();
        minimiser.start(position);
        if (minimiser.runTo(EARLY_LOOKS[0] * model.scale().force(), MAX_STEPS)) {
            Closeness closeness = Closeness.converging(model, minimiser.gradientNorm());
            MinimumEntry entry = bench.known().findMinimum(minimiser.energy(), minimiser.position(), closeness);
            if (entry != null) {
                return new Sighting.KnownMinimum(entry.id(), entry.energy());
            }
        }
        return bench.admission().minimum(minimiser);
    }

    private void succeed(Sighting saddle) {
        bench.findings().cost.saddleSuccesses++;
        bench.findings().sightings.add(saddle);
    }

    private void reject(Rejection reason) {
        bench.findings().cost.reject(reason, 1);
    }
}
