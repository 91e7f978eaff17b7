package org.switchback.explore.continuous;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.switchback.explore.DiffusionFrame;
import org.switchback.explore.Sighting;
import org.switchback.explore.Workbench;
import org.switchback.numeric.Geometry;
import org.switchback.process.Mode;

/**
 * Runs stretches of trajectories, and hands a copy to the refiners at each switch. One instance serves one thread.
 *
 * <p>As in the paper, a climb that leaves a bounded region jumps to descent. The paper's U then draws X back, but that
 * of atoms is flat far away; so a step that would leave them in pieces is not taken.
 */
abstract class Walker {
    final Workbench bench;

    /** The state after the last step that was taken, which outlives a failure of the potential. */
    final double[] position;

    double[][] directions = {};
    double energy;
    double timeStep;
    Mode mode = Mode.CLIMB;
    private long steps;

    Walker(Workbench bench) {
        this.bench = bench;
        this.position = new double[bench.model().size()];
    }

    /** Puts the process in the walker's state, and fills in the fields above. */
    abstract void takeUp(StretchLeg leg, UniformRandomProvider random);

    /** Takes a step, or stays where that may not stand, and brings the fields up to date. */
    abstract void step(UniformRandomProvider random);

    /** Adds the saddle near the end of a climb, or the minimum below the end of a descent, to the findings. */
    abstract @Nullable Sighting refineCopy(Mode ended, UniformRandomProvider random);

    final void run(StretchLeg leg, UniformRandomProvider random) {
        long limit = bench.surface().evaluations() + leg.evaluations();
        takeUp(leg, random);
        steps = leg.from().steps();
        try {
            do {
                advance(leg.walker(), random);
            } while (bench.surface().evaluations() < limit && !bench.shouldStop());
        } finally {
            double[][] kept = Arrays.stream(directions).map(double[]::clone).toArray(double[][]::new);
            bench.findings().note = new WalkerState(centred(), kept, mode, steps, timeStep);
            bench.findings().diffusionTime = (steps - leg.from().steps()) * timeStep;
        }
    }

    private void advance(int walker, UniformRandomProvider random) {
        Mode before = mode;
        step(random);
        steps++;
        boolean switched = mode != before;
        Sighting reached = null;
        try {
            if (switched) {
                bench.findings().cost.switches++;
                reached = refineCopy(before, random);
            }
        } finally {
            int stride = bench.context().trajectoryStride();
            if (stride > 0 && (switched || (steps - 1) % stride == 0)) {
                DiffusionFrame frame = new DiffusionFrame(
                        steps * timeStep, before == Mode.CLIMB, energy, centred(), walker + 1, reached);
                bench.findings().frames.add(frame);
            }
        }
    }

    /** Noise moves the centroid too, and would carry a movie out of view. */
    private double[] centred() {
        double[] copy = position.clone();
        Geometry.centre(copy);
        return copy;
    }
}
