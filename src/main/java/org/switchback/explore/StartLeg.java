package org.switchback.explore;

import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.switchback.BadInputException;
import org.switchback.geometry.Gathering;
import org.switchback.numeric.Vectors;
import org.switchback.potential.SurfaceFailure;
import org.switchback.refine.Minimiser;
import org.switchback.refine.NoiseCheck;
import org.switchback.refine.Rejection;

/** Relaxes a given structure, or a random one, into a certified minimum in one piece. */
final class StartLeg implements Leg {
    private static final long serialVersionUID = 1L;
    private static final int MAX_TRIES = 30;

    /** A short-ranged potential leaves a loose start floppy, so each further try packs it tighter. */
    private static final double SQUEEZE = 0.85;

    /** In bond forces: noise is measured this near a minimum, where forces are of the size that certification meets. */
    private static final double SETTLED_FORCE = 5e-4;

    private static final int SETTLING_STEPS = 200;

    private final double @Nullable [] start;

    StartLeg(double @Nullable [] start) {
        this.start = start;
    }

    @Override
    public void run(Workbench bench, UniformRandomProvider random) {
        Gathering gathering = new Gathering(bench.model().contacts());
        double[] position = start == null ? gathering.randomCluster(random) : start.clone();
        for (int attempt = 0; attempt < MAX_TRIES; attempt++) {
            gathering.makeWhole(position, random);
            try {
                if (relax(bench, position)) {
                    return;
                }
                position = bench.minimiser().position().clone();
            } catch (SurfaceFailure failure) {
                bench.findings().cost.reject(Rejection.POTENTIAL_FAILED, 1);
                if (attempt == MAX_TRIES - 1 && bench.known().minima().isEmpty()) {
                    throw new BadInputException("no start could be relaxed, as " + failure.getMessage(), failure);
                }
            }
            // Symmetry can hold a descent on a saddle, as it does for a flat or linear start.
            gathering.shake(position, random);
            for (int squeeze = 0; squeeze < attempt; squeeze++) {
                Vectors.scale(position, SQUEEZE);
                gathering.makeWhole(position, random);
            }
        }
    }

    private static boolean relax(Workbench bench, double[] position) {
        Minimiser minimiser = bench.minimiser();
        minimiser.start(position);
        minimiser.runTo(SETTLED_FORCE * bench.model().scale().force(), SETTLING_STEPS);
        NoiseCheck.require(bench.surface(), bench.model(), minimiser.position());
        Sighting.OfMinimum minimum = bench.admission().minimum(minimiser);
        if (minimum != null) {
            bench.findings().sightings.add(minimum);
        }
        return minimum != null;
    }
}
