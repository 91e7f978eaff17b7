package org.switchback.refine;

import org.switchback.numeric.Vectors;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.CurvedSurface;

/**
 * Eigenvector following on the floor of a {@link Valley}: up one soft mode and down the others, at a Hessian a step.
 */
final class ValleyClimb {
    /** In bond lengths: the longest step along one mode. */
    private static final double MAX_ARC = 0.15;

    /** In bond lengths: the step out of a well, where no curvature says how far to go. */
    private static final double BLIND_ARC = 0.06;

    /** A Newton step that is still this share of the last has gained nothing, as on the flank of an exponential. */
    private static final double NO_GAIN = 0.6;

    /**
     * From this Morse range on, steps without a Hessian mostly tear atoms off. Below it they get two Hessians' worth.
     */
    private static final double STICKY_RANGE = 17;

    private static final int MOST_STEPS_BEFORE = 100;

    private final Valley valley;
    private final double length;
    private final double[] mode;
    private double curvature;
    private double reach;
    private double lastNewton;
    private double boost;
    private boolean done;

    ValleyClimb(CurvedSurface surface, ClusterModel model) {
        this.valley = new Valley(surface, model);
        this.length = model.scale().length();
        this.mode = new double[model.size()];
    }

    /** How many steps of minimum-mode following are worth trying first. */
    static int stepsBefore(ClusterModel model) {
        if (!Valley.isUsual(model)) {
            return Integer.MAX_VALUE;
        }
        return Valley.range(model.scale()) >= STICKY_RANGE ? 0 : Math.min(MOST_STEPS_BEFORE, 2 * model.size());
    }

    void start(double[] start, double[] modeGuess) {
        valley.start(start);
        Vectors.copy(modeGuess, mode);
        reach = MAX_ARC * length;
        lastNewton = 0;
        boost = 1;
        done = false;
    }

    /** Whether it is at a saddle, or where the mode is too flat for any step to be worked out. */
    boolean isDone() {
        return done;
    }

    void step() {
        Modes modes = valley.modes();
        if (modes == null) {
            return;
        }
        int climbed = follow(modes);
        int firstWall = Math.max(climbed + 1, valley.firstWall(modes));
        double hidden = valley.hiddenBelow(modes, firstWall);
        done = (modes.index() == 1 && valley.hasArrived(modes, hidden))
                || (hidden == 0 && modes.index() <= 1 && Math.abs(curvature) < modes.resolution(0));
        if (done) {
            return;
        }
        double[] step = new double[mode.length];
        for (int rank = 0; rank < firstWall; rank++) {
            if (rank != climbed && Math.abs(modes.value(rank)) > hidden) {
                Vectors.addScaled(step, descent(valley.slope(modes, rank), modes.value(rank)), modes.vector(rank));
            }
        }
        // While other contacts are open too, climbing would only tear more.
        if (modes.index() <= 1 && Math.abs(curvature) > hidden) {
            Vectors.addScaled(step, ascent(Vectors.dot(mode, valley.gradient)), mode);
        }
        valley.move(step, modes, firstWall);
    }

    /** Takes the unstable mode that is most like the last, or else the lowest, and returns its rank. */
    private int follow(Modes modes) {
        int best = 0;
        for (int rank = 1; rank < modes.index(); rank++) {
            if (Math.abs(Vectors.dot(mode, modes.vector(rank))) > Math.abs(Vectors.dot(mode, modes.vector(best)))) {
                best = rank;
            }
        }
        double[] vector = modes.vector(best);
        Vectors.combine(Math.copySign(1, Vectors.dot(mode, vector)), vector, 0, vector, mode);
        curvature = modes.value(best);
        return best;
    }

    private double descent(double slope, double value) {
        double arc = MAX_ARC * length;
        return -Math.copySign(value > 0 ? Math.min(arc, Math.abs(slope) / value) : arc, slope);
    }

    private double ascent(double slope) {
        double newton = curvature < 0 ? slope / -curvature : Math.copySign(BLIND_ARC * length, slope);
        if (newton * lastNewton < 0) {
            // It has passed the top, which therefore lies within the last step.
            reach = Math.max(0.5 * reach, 0.1 * BLIND_ARC * length);
        }
        boost = curvature < 0 && newton * lastNewton > NO_GAIN * lastNewton * lastNewton ? 2 * boost : 1;
        lastNewton = newton;
        return Math.copySign(Math.min(reach, boost * Math.abs(newton)), newton);
    }

    double[] position() {
        return valley.position;
    }

    double[] gradient() {
        return valley.gradient;
    }

    double energy() {
        return valley.energy();
    }

    double[] mode() {
        return mode;
    }

    double curvature() {
        return curvature;
    }
}
