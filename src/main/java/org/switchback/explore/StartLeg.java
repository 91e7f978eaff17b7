package org.switchback.explore;

import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.switchback.geometry.Gathering;
import org.switchback.numeric.Vectors;

/** Relaxes a given structure, or a random one, into a certified minimum in one piece. */
final class StartLeg implements Leg {
    private static final long serialVersionUID = 1L;
    private static final int MAX_TRIES = 30;

    /** A short-ranged potential leaves a loose start floppy, so each further try packs it tighter. */
    private static final double SQUEEZE = 0.85;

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
            bench.minimiser().start(position);
            Sighting.OfMinimum minimum = bench.admission().minimum(bench.minimiser());
            if (minimum != null) {
                bench.findings().sightings.add(minimum);
                return;
            }
            // Symmetry can hold a descent on a saddle, as it does for a flat or linear start.
            position = bench.minimiser().position().clone();
            gathering.shake(position, random);
            for (int squeeze = 0; squeeze < attempt; squeeze++) {
                Vectors.scale(position, SQUEEZE);
                gathering.makeWhole(position, random);
            }
        }
    }
}
