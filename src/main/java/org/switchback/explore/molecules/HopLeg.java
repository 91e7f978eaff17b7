package org.switchback.explore.molecules;

import java.io.Serializable;
import org.apache.commons.rng.UniformRandomProvider;
import org.switchback.explore.Leg;
import org.switchback.explore.Sighting;
import org.switchback.explore.Workbench;
import org.switchback.refine.frugal.Downhill;
import org.switchback.refine.frugal.Foothold;

/**
 * A jump from a walker's minimum, and a rough descent. Its note is the {@link Landing}, if it came to one.
 *
 * @param moves how many moves make the jump
 * @param acceptable the energy above which the walker stays where it is
 * @param wanted the energy under which the landing is certified for the catalogue
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record HopLeg(int walker, double[] from, int moves, double acceptable, double wanted) implements Leg {
    /** In eV/Å: where a rough descent ends. */
    private static final double ROUGH_GRADIENT = 0.02;

    private static final int MAX_STEPS = 150;

    /**
     * A descent may still lose this many times the drop that its Hessian foresees, and its gradient over this many Å.
     */
    private static final double OPTIMISM = 5;

    private static final double SLACK = 0.3;

    /** In eV above what the walker accepts: the catalogue's wishes keep a descent going this much higher at most. */
    private static final double WANTED_MARGIN = 0.3;

    /** A minimum, roughly. */
    record Landing(double[] position, double energy) implements Serializable {}

    @Override
    public void run(Workbench bench, UniformRandomProvider random) {
        Prospector.work(bench, prospector -> {
            double[] start =
                    new Hops(new Skeleton(prospector.chemistry, from), random).jump(moves, prospector.keepsBonds());
            Downhill search = new Downhill(prospector.at(start), Downhill.Gait.QUICK);
            boolean landed = descend(search, prospector);
            Foothold end = search.here();
            if (landed && prospector.isAllowed(end.position())) {
                bench.findings().note = new Landing(end.position(), end.energy());
                Sighting.OfMinimum minimum = end.energy() < wanted ? prospector.quench(search) : null;
                if (minimum != null) {
                    bench.findings().sightings.add(minimum);
                }
            }
        });
    }

    private boolean descend(Downhill search, Prospector prospector) {
        double ceiling = Math.max(acceptable, Math.min(wanted, acceptable + WANTED_MARGIN));
        double rough = Math.max(ROUGH_GRADIENT, prospector.precision.gradientLimit());
        for (int step = 0; step < MAX_STEPS; step++) {
            Foothold here = search.here();
            double hope = -OPTIMISM * here.predict(search.remaining()) + SLACK * here.gradientNorm();
            if (prospector.hasParted(here, prospector.allowedPieces()) || here.energy() - hope > ceiling) {
                return false;
            }
            if (here.gradientNorm() < rough) {
                return true;
            }
            search.step();
        }
        return false;
    }
}
