package org.switchback.explore.molecules;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.switchback.BadInputException;
import org.switchback.explore.Leg;
import org.switchback.explore.Sighting;
import org.switchback.explore.Workbench;
import org.switchback.geometry.Gathering;
import org.switchback.numeric.Arrow;
import org.switchback.numeric.Vectors;
import org.switchback.potential.SurfaceFailure;
import org.switchback.refine.NoiseCheck;
import org.switchback.refine.Rejection;
import org.switchback.refine.frugal.Chemistry;
import org.switchback.refine.frugal.Downhill;

/** Relaxes a given structure, or a random one, into a certified minimum, for a calculator. */
public final class FirstLeg implements Leg {
    private static final long serialVersionUID = 1L;
    private static final int MAX_TRIES = 6;

    /** In eV/Å: noise is measured this near a minimum, or after so many steps. */
    private static final double SETTLED_GRADIENT = 0.02;

    private static final int SETTLING_STEPS = 60;

    /** In Å beyond a bond's length: where a stray molecule is put. */
    private static final double CONTACT = 1.5;

    /**
     * Closed shells packed as tightly as bonds may give no answer, so each random start is this much wider than the
     * last.
     */
    private static final double LOOSENING = 0.15;

    private final double @Nullable [] start;

    public FirstLeg(double @Nullable [] start) {
        this.start = start;
    }

    @Override
    public void run(Workbench bench, UniformRandomProvider random) {
        Prospector.work(bench, prospector -> {
            Gathering gathering = new Gathering(bench.model().contacts());
            for (int tries = 1; tries <= MAX_TRIES && bench.findings().sightings.isEmpty(); tries++) {
                double[] position = start == null ? gathering.randomCluster(random) : start.clone();
                if (start == null) {
                    gathering.makeWhole(position, random);
                    Vectors.scale(position, 1 + LOOSENING * (tries - 1));
                } else if (tries > 1) {
                    gathering.shake(position, random);
                }
                drawTogether(prospector.chemistry, position);
                try {
                    relax(prospector, position, tries == MAX_TRIES);
                } catch (SurfaceFailure failure) {
                    bench.findings().cost.reject(Rejection.POTENTIAL_FAILED, 1);
                    if (tries == MAX_TRIES && bench.known().minima().isEmpty()) {
                        throw new BadInputException("no start could be relaxed, as " + failure.getMessage(), failure);
                    }
                }
            }
        });
    }

    private void relax(Prospector prospector, double[] position, boolean lastTry) {
        Workbench bench = prospector.bench;
        Downhill search = new Downhill(prospector.at(position), Downhill.Gait.QUICK);
        for (int step = 0; step < SETTLING_STEPS && search.here().gradientNorm() > SETTLED_GRADIENT; step++) {
            search.step();
        }
        NoiseCheck.require(bench.surface(), bench.model(), search.here().position());
        // Random atoms often fall into separate molecules, which only a chemist's own start should license.
        int pieces = start == null && !lastTry ? 1 : bench.model().atoms();
        Sighting.OfMinimum minimum = prospector.descents.follow(search, pieces).minimum();
        if (minimum != null) {
            bench.findings().sightings.add(minimum);
        }
    }

    /** Moves groups that are out of touch, each as a whole, straight towards the nearest atom of the first. */
    private static void drawTogether(Chemistry chemistry, double[] position) {
        for (int moves = 0; moves < chemistry.atoms() && !chemistry.isInTouch(position); moves++) {
            List<int[]> islands = chemistry.islands(position);
            double least = Double.POSITIVE_INFINITY;
            Arrow towards = new Arrow(0, 0, 0);
            for (int stray : islands.get(1)) {
                for (int atom : islands.get(0)) {
                    if (chemistry.gap(position, stray, atom) < least) {
                        least = chemistry.gap(position, stray, atom);
                        towards = Arrow.between(position, stray, atom).unit();
                    }
                }
            }
            for (int stray : islands.get(1)) {
                Arrow.of(position, stray).plus(least - CONTACT, towards).store(position, stray);
            }
        }
    }
}
