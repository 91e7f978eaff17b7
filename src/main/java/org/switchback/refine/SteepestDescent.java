package org.switchback.refine;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.switchback.potential.Bond;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.CurvedSurface;
import org.switchback.potential.Precision;

/**
 * Follows the gradient flow from a saddle almost to its minimum. A minimiser cannot take over sooner: many paths pass
 * close by another saddle, and it would then pick a side of its own. One instance serves one thread.
 */
public final class SteepestDescent {
    /** How often a path may need {@link #followPast} before it is given up. */
    public static final int MAX_BRANCHES = 4;

    /** In bond lengths: the first move off the saddle. */
    private static final double NUDGE = 0.02;

    /** The flow is left when its curvature puts the end within this many bond lengths, and the force is this low. */
    private static final double REMAINING = 0.003;

    private static final double LOW_FORCE = 0.005;

    /** In bond forces: a flow this slow has been led onto another saddle. */
    private static final double STALLED = 1e-9;

    private static final int MAX_STEPS = 2000;

    /** A path crosses a plateau for each contact that it closes. One that meets this many is stuck on one. */
    private static final int MAX_VALLEYS = 8;

    /** In the decay lengths of a short-ranged bond: the first move along a plateau, which has no finer features. */
    private static final double PLATEAU_NUDGE = 0.1;

    private final @Nullable ValleyDescent valley;
    private final ImplicitFlow flow;
    private final boolean shortRanged;
    private final Bond scale;
    private final Precision precision;
    private final LowestMode lowestMode;
    private final double[] guess;

    public SteepestDescent(CurvedSurface surface, ClusterModel model) {
        this.flow = new ImplicitFlow(surface, model);
        this.scale = model.scale();
        this.precision = model.precision();
        this.valley = Valley.canServe(model) ? new ValleyDescent(surface, model) : null;
        this.shortRanged = Valley.isUsual(model);
        this.lowestMode = new LowestMode(surface, model.dimension());
        this.guess = new double[model.size()];
    }

    /**
     * Returns the last point, in a work array.
     *
     * @param side −1 to leave against the mode, +1 along it
     * @param visitor sees points on the way, each lower than the last, in a work array
     */
    public double[] follow(
            double[] saddle, double[] mode, double eigenvalue, int side, @Nullable Consumer<double[]> visitor) {
        double nudge = nudge(eigenvalue);
        flow.leave(saddle, mode, eigenvalue, side * nudge);
        int valleys = shortRanged || -eigenvalue < precision.zeroCurvature() ? MAX_VALLEYS : 0;
        double lowest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < MAX_STEPS; i++) {
            if (valley != null && valleys > 0 && flow.speed() < ValleyDescent.SLOW_FORCE * scale.force()) {
                double[] reached = valley.flow(flow.position(), nudge, visitor);
                if (valley.hasArrived() || --valleys == 0) {
                    return reached;
                }
                flow.start(reached);
            }
            if (!flow.advance()) {
                break;
            }
            if (visitor != null && flow.energy() < lowest) {
                lowest = flow.energy();
                visitor.accept(flow.trial());
            }
            if (isNearlyAtRest()) {
                break;
            }
        }
        return flow.position();
    }

    private boolean isNearlyAtRest() {
        double near = Math.min(LOW_FORCE * scale.force(), REMAINING * scale.length() * flow.curvature());
        double floor = Math.max(precision.gradientFloor(), STALLED * scale.force());
        return !(flow.speed() > Math.max(near, floor));
    }

    /**
     * Goes on from a point where symmetry led the flow onto another saddle. Its two sides are then mirror images, so
     * either will do. Returns the point itself if no way down is found.
     */
    public double[] followPast(double[] stalled, @Nullable Consumer<double[]> visitor) {
        // Any fixed guess without symmetry serves.
        Arrays.setAll(guess, i -> StrictMath.sin(1.0 + i * i));
        double curvature = lowestMode.sharpen(stalled, guess, scale);
        return curvature < 0 ? follow(stalled, guess, curvature, 1, visitor) : stalled;
    }

    /** How far to step off the saddle: less where it is so flat that a minimum may lie just beside it. */
    private double nudge(double eigenvalue) {
        double least = shortRanged ? PLATEAU_NUDGE / Valley.range(scale) : 0;
        return scale.length() * Math.min(NUDGE, Math.max(least, -eigenvalue / scale.stiffness()));
    }
}
