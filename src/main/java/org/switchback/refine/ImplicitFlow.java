package org.switchback.refine;

import java.util.Arrays;
import org.switchback.numeric.Geometry;
import org.switchback.numeric.Vectors;
import org.switchback.potential.Bond;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.Precision;
import org.switchback.potential.Surface;

/**
 * The gradient flow, which is stiff, by the second-order backward difference formula. A step is extrapolated from the
 * last ones, and corrected by L-BFGS on {@link ContactStiffness} until the true gradient nearly fits the formula. That
 * takes about two gradients. One instance serves one thread and allocates nothing.
 */
final class ImplicitFlow {
    /** In bond lengths: the longest step, and how far one should end from the straight line of the last. */
    private static final double LONGEST_ARC = 0.12;

    private static final double BEND = 0.01;

    /** A step that bends this many times as far is redone. */
    private static final double TOO_BENT = 4;

    /** A step is done when the formula's residual is under this share of the speed. */
    private static final double RESIDUAL = 0.6;

    /** The Morse ρ that those lengths suit. */
    private static final double USUAL_RANGE = 6;

    private static final int MOST_CORRECTIONS = 12;
    private static final int MEMORY = 3;

    /** In inverse bond stiffnesses. The shortest is stable even without corrections. */
    private static final double SHORTEST_TIME = 0.02;

    private static final double LONGEST_TIME = 30;

    /** Where the flow speeds up, it may do so by this share in a step. */
    private static final double SPEEDING = 0.5;

    private static final double GROWTH = 2;
    private static final double SHRINKING = 0.4;

    private final Surface surface;
    private final Bond scale;

    /** The bond length, or less where a short range gives the surface finer features. */
    private final double detail;

    private final Precision precision;
    private final ContactStiffness springs;
    private final CurvatureMemory memory;
    private final double[] position;
    private final double[] velocity;
    private final double[] acceleration;

    /** The step's departure from the straight line. */
    private final double[] bend;

    private final double[] trial;
    private final double[] gradient;
    private final double[] step;
    private final double[] change;
    private double time;
    private double lastTime;
    private double speed;
    private double curvature;
    private double energy;
    private boolean hasTrial;

    ImplicitFlow(Surface surface, ClusterModel model) {
        int size = model.size();
        this.surface = surface;
        this.scale = model.scale();
        this.detail = scale.length() * Math.min(1, USUAL_RANGE / Valley.range(scale));
        this.precision = model.precision();
        this.springs = new ContactStiffness(model, false);
        this.memory = new CurvatureMemory(size, MEMORY, scale);
        this.position = new double[size];
        this.velocity = new double[size];
        this.acceleration = new double[size];
        this.bend = new double[size];
        this.trial = new double[size];
        this.gradient = new double[size];
        this.step = new double[size];
        this.change = new double[size];
    }

    /** Begins at this signed distance from a saddle, along its mode. */
    void leave(double[] saddle, double[] mode, double eigenvalue, double distance) {
        Vectors.combine(1, saddle, distance, mode, position);
        Vectors.combine(-eigenvalue * distance, mode, 0, mode, velocity);
        begin(Math.min(LONGEST_TIME / scale.stiffness(), SPEEDING / -eigenvalue));
    }

    /** Begins anywhere, at the cost of one evaluation. */
    void start(double[] start) {
        Vectors.copy(start, position);
        surface.energyAndGradient(position, velocity);
        Vectors.scale(velocity, -1);
        begin(1 / scale.stiffness());
    }

    private void begin(double firstTime) {
        time = firstTime;
        lastTime = firstTime;
        speed = Vectors.norm(velocity);
        hasTrial = false;
        Arrays.fill(acceleration, 0);
        memory.clear();
        springs.update(position);
    }

    /** Takes a step, or returns false if even the shortest fails. */
    boolean advance() {
        double bent = attempt();
        while (!(bent < TOO_BENT)) {
            if (!(time * scale.stiffness() > SHORTEST_TIME)) {
                return false;
            }
            time *= SHRINKING;
            hasTrial = false;
            memory.clear();
            bent = attempt();
        }
        double between = 0.5 * (time + lastTime);
        Vectors.addScaled(velocity, 1 / time, bend);
        Vectors.addScaled(position, time, velocity);
        Vectors.combine(1 / (time * between), bend, 0, bend, acceleration);
        double lastSpeed = speed;
        speed = Vectors.norm(velocity);
        curvature = (lastSpeed - speed) / (speed * between);
        lastTime = time;
        time *= Math.max(SHRINKING, Math.min(GROWTH, 1 / Math.sqrt(bent)));
        time = Math.min(time, Math.min(LONGEST_TIME / scale.stiffness(), LONGEST_ARC * detail / speed));
        if (curvature < 0) {
            time = Math.min(time, SPEEDING / -curvature);
        }
        return true;
    }

    /** Solves gradient + velocity + inertia × bend = 0 for the bend, and returns its length over the aim, or NaN. */
    private double attempt() {
        double ratio = time / lastTime;
        double inertia = (1 + 2 * ratio) / ((1 + ratio) * time);
        Vectors.combine(0.5 * time * (time + lastTime), acceleration, 0, acceleration, bend);
        Vectors.copy(trial, step);
        Vectors.combine(1, position, time, velocity, trial);
        Vectors.addScaled(trial, 1, bend);
        Vectors.combine(1, trial, -1, step, step);
        springs.follow(trial, inertia);
        for (int correction = 0; correction < MOST_CORRECTIONS; correction++) {
            Vectors.copy(gradient, change);
            energy = surface.energyAndGradient(trial, gradient);
            if (hasTrial) {
                Vectors.combine(1, gradient, -1, change, change);
                Vectors.addScaled(change, inertia, step);
                // A step along the path says nothing of the stiff modes, which set the springs' scale.
                memory.remember(step, change, correction > 0 ? springs : null);
            }
            hasTrial = true;
            Vectors.combine(1, gradient, inertia, bend, change);
            Vectors.addScaled(change, 1, velocity);
            double residual = Vectors.norm(change);
            if (!Double.isFinite(residual)) {
                break;
            }
            memory.newtonStep(change, springs, step);
            Geometry.cap(step, 1, TOO_BENT * BEND * detail);
            // The last correction costs no gradient.
            Vectors.addScaled(bend, 1, step);
            if (residual <= RESIDUAL * speed + precision.gradientFloor()) {
                return Vectors.norm(bend) / (BEND * detail);
            }
            Vectors.addScaled(trial, 1, step);
        }
        return Double.NaN;
    }

    /** A work array. */
    double[] position() {
        return position;
    }

    /** The last point that was evaluated, one small correction short of the position: a work array. */
    double[] trial() {
        return trial;
    }

    /** The energy at the trial point. */
    double energy() {
        return energy;
    }

    /** The mean force over the last step. */
    double speed() {
        return speed;
    }

    /** The curvature along the path, from how the speed has changed. */
    double curvature() {
        return curvature;
    }
}
