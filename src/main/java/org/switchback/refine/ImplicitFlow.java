package org.switchback.refine;

import org.switchback.numeric.Vectors;
import org.switchback.potential.Bond;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.Surface;

/**
 * The gradient flow at one gradient a step, by the second-order backward difference formula. Each step is predicted from
 * the last and corrected once, with {@link ContactStiffness} in place of the Hessian. That takes under half of the explicit
 * method's gradients, but more time than it unless they are dear. One instance serves one thread.
 */
final class ImplicitFlow {
    /**
     * In bond lengths: the longest step, and the correction to aim for. A step that needs several times that is redone.
     */
    private static final double LONGEST_ARC = 0.04;

    private static final double CORRECTION = 0.001;
    private static final double TOO_LARGE = 4;

    /** The springs are taken this much stiffer, since a step is unstable where they fall a quarter short. */
    private static final double SAFETY = 1.2;

    /** In inverse bond stiffnesses. The shortest is stable even without the springs. */
    private static final double SHORTEST_TIME = 0.05;

    private static final double LONGEST_TIME = 20;

    /** The first step lets the distance from the saddle grow by this share. */
    private static final double FIRST_GROWTH = 0.2;

    private static final double GROWTH = 1.5;
    private static final double SHRINKING = 0.4;

    /** In bond forces: the flow is left to the explicit method once it is this slow. */
    private static final double LAST_FORCE = 3e-4;

    private static final int MOST_STEPS = 500;

    private final Surface surface;
    private final Bond scale;
    private final ContactStiffness springs;
    private final double[] velocity;
    private final double[] predicted;
    private final double[] correction;

    ImplicitFlow(Surface surface, ClusterModel model) {
        this.surface = surface;
        this.scale = model.scale();
        this.springs = new ContactStiffness(model);
        this.velocity = new double[model.size()];
        this.predicted = new double[model.size()];
        this.correction = new double[model.size()];
    }

    /** Advances a position that has just left a saddle, where the curvature is negative, until it is nearly at rest. */
    void advance(double[] position, double[] saddle, double eigenvalue) {
        Vectors.combine(-eigenvalue, position, eigenvalue, saddle, velocity);
        double time = Math.min(LONGEST_TIME / scale.stiffness(), FIRST_GROWTH / -eigenvalue);
        double lastTime = time;
        double lastSpeed = 0;
        for (int step = 0; step < MOST_STEPS; step++) {
            Vectors.combine(1, position, time, velocity, predicted);
            surface.energyAndGradient(predicted, correction);
            // With a linear prediction, the formula's residual is the gradient plus the velocity.
            Vectors.combine(-1 / SAFETY, correction, -1 / SAFETY, velocity, correction);
            double ratio = time / lastTime;
            springs.update(predicted);
            springs.solve(correction, (1 + 2 * ratio) / ((1 + ratio) * time * SAFETY));
            double excess = Vectors.norm(correction) / (CORRECTION * scale.length());
            if (!(excess < TOO_LARGE) && time * scale.stiffness() > SHORTEST_TIME) {
                time *= SHRINKING;
                continue;
            }
            Vectors.combine(1, predicted, 1, correction, position);
            Vectors.addScaled(velocity, 1 / time, correction);
            double speed = Vectors.norm(velocity);
            if (speed < lastSpeed && speed < LAST_FORCE * scale.force()) {
                return;
            }
            lastSpeed = speed;
            lastTime = time;
            time *= Math.max(SHRINKING, Math.min(GROWTH, 1 / Math.sqrt(excess)));
            time = Math.min(time, Math.min(LONGEST_TIME / scale.stiffness(), LONGEST_ARC * scale.length() / speed));
        }
    }
}
