package org.switchback.refine;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.switchback.numeric.Vectors;
import org.switchback.potential.Bond;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.CurvedSurface;

/** The gradient flow on the floor of a {@link Valley}, by implicit steps, where it is too slow for explicit ones. */
public final class ValleyDescent {
    /** How often a minimiser that stops on a plateau is worth helping on: once for each contact still to close. */
    public static final int MAX_PLATEAUS = 3;

    /** In bond forces: under this, an explicit step of the flow moves less than a thousandth of a bond. */
    static final double SLOW_FORCE = 1e-4;

    /** In bond lengths: the longest step. */
    private static final double MAX_ARC = 0.08;

    private static final int MAX_STEPS = 100;

    /** The time step is doubled at most this often, which spans any ratio of curvatures that has digits. */
    private static final int MAX_DOUBLINGS = 60;

    private final Valley valley;
    private final Bond scale;
    private boolean arrived;

    ValleyDescent(CurvedSurface surface, ClusterModel model) {
        this.valley = new Valley(surface, model);
        this.scale = model.scale();
    }

    /**
     * Takes a minimiser that has stopped on a plateau on to the minimum. Returns false, and leaves it as it is, if the
     * model is too noisy or too large for that.
     */
    public static boolean finish(Minimiser minimiser, CurvedSurface surface, ClusterModel model) {
        if (!Valley.canServe(model)) {
            return false;
        }
        minimiser.start(new ValleyDescent(surface, model).flow(minimiser.position(), Double.POSITIVE_INFINITY, null));
        return true;
    }

    /** Flows until the force is no longer slow, or to a minimum. Returns the last point, in a work array. */
    double[] flow(double[] start, double firstArc, @Nullable Consumer<double[]> visitor) {
        valley.start(start);
        arrived = false;
        double arc = firstArc;
        for (int i = 0; i < MAX_STEPS; i++) {
            Modes modes = valley.modes();
            if (modes == null) {
                break;
            }
            int firstWall = valley.firstWall(modes);
            double hidden = valley.hiddenBelow(modes, firstWall);
            arrived = modes.index() == 0 && valley.hasArrived(modes, hidden);
            if (arrived || (hidden == 0 && Math.abs(modes.value(0)) < modes.resolution(0))) {
                break;
            }
            arc = Math.min(2 * arc, MAX_ARC * scale.length());
            valley.move(step(modes, firstWall, hidden, arc), modes, firstWall);
            if (visitor != null) {
                visitor.accept(valley.position);
            }
            if (Vectors.norm(valley.gradient) > 2 * SLOW_FORCE * scale.force()) {
                break;
            }
        }
        return valley.position;
    }

    /** Whether the last flow ended in a minimum. */
    boolean hasArrived() {
        return arrived;
    }

    /** A backward Euler step over the soft modes, with about the longest time that keeps it within the arc. */
    private double[] step(Modes modes, int firstWall, double hidden, double arc) {
        double[] slopes = new double[firstWall];
        for (int rank = 0; rank < firstWall; rank++) {
            double value = modes.value(rank);
            slopes[rank] = Math.abs(value) > hidden ? valley.slope(modes, rank) : 0;
            // Where symmetry has led the flow onto a ridge, either side will do.
            if (value < -hidden && slopes[rank] == 0) {
                slopes[rank] = value * arc;
            }
        }
        double[] step = new double[valley.position.length];
        double time = arc / Vectors.norm(slopes);
        if (Double.isFinite(time)) {
            for (int i = 0; i < MAX_DOUBLINGS && Vectors.norm(moves(modes, slopes, 2 * time)) <= arc; i++) {
                time *= 2;
            }
            double[] moves = moves(modes, slopes, time);
            for (int rank = 0; rank < firstWall; rank++) {
                Vectors.addScaled(step, moves[rank], modes.vector(rank));
            }
        }
        return step;
    }

    private static double[] moves(Modes modes, double[] slopes, double time) {
        double[] moves = new double[slopes.length];
        for (int rank = 0; rank < slopes.length; rank++) {
            moves[rank] = -slopes[rank] / (1 / time + Math.max(0, modes.value(rank)));
        }
        return moves;
    }
}
