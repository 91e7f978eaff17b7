package org.switchback.explore.barriers;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.Sighting;
import org.switchback.explore.Workbench;
import org.switchback.explore.lowest.LatticeMove;
import org.switchback.explore.saddles.Connector;
import org.switchback.geometry.SurfaceWalk;
import org.switchback.numeric.Vectors;
import org.switchback.potential.Bond;
import org.switchback.refine.GrowingString;
import org.switchback.refine.Minimiser;
import org.switchback.refine.SaddleRefiner;

/** Finds a better surface by lattice search, and walks the atoms there one by one. One instance serves one thread. */
final class Tidying {
    /**
     * The lattice search ends after this many moves in a row without a gain, and the walking after this many failures.
     */
    private static final int LATTICE_PATIENCE = 4;

    private static final int WALKING_PATIENCE = 5;

    /** Structures on the way are relaxed to this gradient in bond forces, only to judge them. */
    private static final double ROUGH_FORCE = 1e-3;

    private static final int ROUGH_STEPS = 100;

    /** In bond depths: a smaller gain may be the error of that relaxation. */
    private static final double REAL_GAIN = 0.001;

    /** In bond depths: where no surface is better, one atom may walk this far uphill on average. */
    private static final double TEMPERATURE = 0.5;

    /** An atom is left where it is once this many of its hops have failed or gone astray. */
    private static final int HOPPING_PATIENCE = 4;

    /** Enough to take a few atoms halfway round a cluster. Later legs go on from there. */
    private static final int MOST_HOPS = 50;

    /** In bond lengths: the step off a saddle from which its end is found again. */
    private static final double NUDGE = 0.05;

    private final Workbench bench;
    private final Bond scale;
    private final Minimiser minimiser;
    private final LatticeMove lattice;
    private final SurfaceWalk walks;
    private final Connector connector;
    private final GrowingString string;

    // The minimum that the leg has got to, in the frame of its start.
    private double[] position = {};
    private double energy;
    private int hopsLeft;

    /** Hollows that atoms have left or failed to reach. Not every one holds an atom, so none is tried twice. */
    private final List<double[]> tried = new ArrayList<>();

    Tidying(Workbench bench) {
        this.bench = bench;
        this.scale = bench.model().scale();
        this.minimiser = bench.minimiser();
        this.lattice = new LatticeMove(bench.model());
        this.walks = new SurfaceWalk(bench.model().contacts());
        this.string = new GrowingString(bench.surface(), bench.model());
        this.connector = bench.tool(Connector.class, Connector::new);
    }

    void run(MinimumEntry start, double ceiling, UniformRandomProvider random) {
        position = start.point().coordinates();
        energy = start.energy();
        hopsLeft = MOST_HOPS;
        tried.clear();
        double[] target = betterSurface(random);
        double limit = target != null
                ? ceiling
                : energy - TEMPERATURE * scale.depth() * StrictMath.log(1 - random.nextDouble());

        int failures = 0;
        while (hopsLeft > 0 && failures < WALKING_PATIENCE && !bench.shouldStop()) {
            SurfaceWalk.Plan plan = walks.plan(position, target, tried, random);
            if (plan != null && relaxedBelow(plan.outcome(position), limit) != null && walk(plan, ceiling, random)) {
                if (target == null) {
                    return;
                }
                tried.clear();
            } else {
                failures++;
            }
        }
    }

    /** A lower structure in the same frame, or null if none was found. */
    private double @Nullable [] betterSurface(UniformRandomProvider random) {
        double[] best = null;
        double lowest = energy;
        int failures = 0;
        while (failures < LATTICE_PATIENCE && !bench.shouldStop()) {
            double[] trial = (best != null ? best : position).clone();
            double[] lower =
                    lattice.apply(trial, random) ? relaxedBelow(trial, lowest - REAL_GAIN * scale.depth()) : null;
            failures = lower == null ? failures + 1 : 0;
            if (lower != null) {
                best = lower;
                lowest = minimiser.energy();
            }
        }
        return best;
    }

    private double @Nullable [] relaxedBelow(double[] position, double limit) {
        minimiser.start(position);
        return minimiser.runTo(ROUGH_FORCE * scale.force(), ROUGH_STEPS) && minimiser.energy() < limit
                ? minimiser.position().clone()
                : null;
    }

    /** Plans afresh after each hop, from wherever that really led. Says whether the atom has arrived. */
    private boolean walk(SurfaceWalk.Plan first, double ceiling, UniformRandomProvider random) {
        double[] outcome = first.outcome(position);
        SurfaceWalk.Plan plan = first;
        int misses = 0;
        while (plan != null && misses < HOPPING_PATIENCE && hopsLeft-- > 0) {
            boolean moved = hop(plan, ceiling, random);
            tried.addAll(plan.places().subList(moved ? 0 : 1, 2));
            misses += walks.holds(position, plan.atom(), plan.places().get(1)) ? 0 : 1;
            plan = walks.plan(position, outcome, tried, random);
        }
        return walks.holds(position, first.atom(), first.destination());
    }

    /** Takes the first hop of a plan, if that has a saddle under the ceiling which leads from here. */
    private boolean hop(SurfaceWalk.Plan plan, double ceiling, UniformRandomProvider random) {
        GrowingString.Peak peak = string.firstPeak(position, plan.after(1, position));
        SaddleRefiner refiner = connector.refiner();
        refiner.start(peak.position(), peak.tangent());
        Sighting.OfSaddle saddle = connector.refine(null, ceiling, random);
        if (saddle == null || saddle.endsIn(bench.known()).stream().noneMatch(end -> isSame(end.energy(), energy))) {
            return false;
        }
        // The catalogue's copy of the far end has another frame.
        double[] beyond = refiner.position().clone();
        Vectors.addScaled(
                beyond,
                Math.copySign(NUDGE * scale.length(), Vectors.dot(refiner.mode(), peak.tangent())),
                refiner.mode());
        double[] reached = relaxedBelow(beyond, ceiling);
        if (reached == null
                || Vectors.distance(reached, position) < NUDGE * scale.length()
                || saddle.endsIn(bench.known()).stream().noneMatch(end -> isSame(end.energy(), minimiser.energy()))) {
            return false;
        }
        position = reached;
        energy = minimiser.energy();
        return true;
    }

    private boolean isSame(double first, double second) {
        return Math.abs(first - second) < REAL_GAIN * scale.depth();
    }
}
