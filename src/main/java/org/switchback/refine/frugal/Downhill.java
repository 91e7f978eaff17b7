package org.switchback.refine.frugal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Trust-region steps to a minimum. */
public final class Downhill implements Approach {
    /** How lengths are measured, and how long a step is at first and at most. */
    public enum Gait {
        /** By the springs, which is quickest. */
        QUICK(1, 0.5, 0.7, 1.5),
        /**
         * In Å. A damped step is then a backward Euler step along the gradient, so the walk keeps to the path of
         * steepest descent while the slope is long, and closes with Newton's steps.
         */
        STEEPEST(0, 1, 0.12, 0.25);

        private final double springs;
        private final double plain;
        private final double first;
        private final double longest;

        Gait(double springs, double plain, double first, double longest) {
            this.springs = springs;
            this.plain = plain;
            this.first = first;
            this.longest = longest;
        }
    }

    /**
     * The radius shrinks after a step that gains less than one share of what was foreseen, and grows after one that
     * gains more than another.
     */
    private static final double POOR = 0.25;

    private static final double GOOD = 0.6;
    private static final double SHRINKAGE = 0.5;
    private static final double GROWTH = 1.6;

    /** In Å: how far to step off a summit. */
    private static final double NUDGE = 0.15;

    private final Gait gait;
    private Foothold here;
    private @Nullable Quadratic quadratic;
    private List<double[]> unstable = List.of();
    private double radius;

    public Downhill(Foothold start, Gait gait) {
        this.gait = gait;
        this.here = start;
        this.radius = gait.first;
    }

    @Override
    public Foothold here() {
        return here;
    }

    private Quadratic quadratic() {
        if (quadratic == null) {
            quadratic = Quadratic.guessing(here, gait.springs, gait.plain, unstable);
        }
        return quadratic;
    }

    @Override
    public double[] remaining() {
        return quadratic().step(-1, 10 * gait.longest);
    }

    @Override
    public void step() {
        Foothold.Trial trial = here.attempt(quadratic().step(-1, radius));
        double length = quadratic().length(trial.arc().step());
        double expected = here.predict(trial.arc().step());
        double blur = here.blur();
        if (trial.rise() > POOR * expected + blur) {
            radius = SHRINKAGE * length;
        } else if (trial.rise() < GOOD * expected + blur) {
            radius = Math.min(gait.longest, Math.max(radius, GROWTH * length));
        }
        // BFGS's update keeps a Hessian positive, but feeds a negative curvature that is already there.
        boolean convex = quadratic().isConvex();
        unstable = convex ? List.of() : quadratic().softModes();
        here = trial.rise() > blur ? trial.retreat(convex) : trial.advance(convex);
        quadratic = null;
    }

    @Override
    public void leave(Certificate certificate) {
        here = certificate.stepAlong(0, NUDGE).advance(false);
        quadratic = null;
        radius = gait.first;
    }
}
