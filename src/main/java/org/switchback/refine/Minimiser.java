package org.switchback.refine;

import org.jspecify.annotations.Nullable;
import org.switchback.numeric.Geometry;
import org.switchback.numeric.Vectors;
import org.switchback.potential.Bond;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.Surface;

/**
 * L-BFGS with a capped step and no line search, beyond retreating when the energy rises. A minimisation can be taken
 * to a loose tolerance and later continued to a tighter one. One instance serves one thread and allocates nothing.
 */
public final class Minimiser {
    /** More pairs save few evaluations, and each costs four passes over the coordinates a step. */
    private static final int MEMORY = 6;

    /** The most that one atom moves in a step, in bond lengths, so that atoms do not jump through each other. */
    private static final double MAX_MOVE = 0.2;

    /** A relative rise in energy this small is rounding error. */
    private static final double ENERGY_NOISE = 1e-13;

    /** A step that went uphill is cut back this often, by this factor, which leaves a few millionths of it. */
    private static final int MAX_RETREATS = 10;

    private static final double RETREAT = 0.3;

    private final Surface surface;
    private final CurvatureMemory memory;
    private final @Nullable ContactStiffness contacts;
    private final double maxMove;
    private final double energyError;
    private final double gradientFloor;
    private final double[] position;
    private final double[] gradient;
    private final double[] step;
    private final double[] change;
    private double energy;
    private double gradientNorm;
    private double stepScale;

    /** The contacts, while this run uses them. */
    private @Nullable ContactStiffness springs;

    /** For a model's own surface, whose noise it allows for. */
    public Minimiser(Surface surface, ClusterModel model) {
        this(
                surface,
                model.scale(),
                new ContactStiffness(model, false),
                model.precision().energyError(),
                model.precision().gradientFloor());
    }

    /** For an exact surface. */
    public Minimiser(Surface surface, Bond scale) {
        this(surface, scale, null, 0, 0);
    }

    private Minimiser(
            Surface surface,
            Bond scale,
            @Nullable ContactStiffness contacts,
            double energyError,
            double gradientFloor) {
        int size = surface.size();
        this.surface = surface;
        this.memory = new CurvatureMemory(size, MEMORY, scale);
        this.contacts = contacts;
        this.maxMove = MAX_MOVE * scale.length();
        this.energyError = energyError;
        this.gradientFloor = gradientFloor;
        this.position = new double[size];
        this.gradient = new double[size];
        this.step = new double[size];
        this.change = new double[size];
    }

    /** Begins at a copy of {@code start}, at the cost of one evaluation. */
    public void start(double[] start) {
        Vectors.copy(start, position);
        springs = null;
        memory.clear();
        stepScale = 1;
        energy = surface.energyAndGradient(position, gradient);
        gradientNorm = Vectors.norm(gradient);
    }

    /**
     * As {@link #start}, for a point within a well. Springs along its contacts then save two evaluations in three, but
     * they mislead where atoms overlap.
     */
    public void startNear(double[] start) {
        start(start);
        springs = contacts;
        if (springs != null) {
            springs.update(position);
        }
    }

    /**
     * Goes on for at most {@code maxSteps}, and says whether the gradient's L2 norm is under the tolerance, or as low
     * as noise allows.
     */
    public boolean runTo(double wanted, int maxSteps) {
        double tolerance = Math.max(wanted, gradientFloor);
        for (int i = 0; i < maxSteps && gradientNorm >= tolerance && Double.isFinite(gradientNorm); i++) {
            takeStep();
        }
        return gradientNorm < tolerance;
    }

    private void takeStep() {
        if (springs != null) {
            springs.follow(position, 0);
        }
        memory.newtonStep(gradient, springs, step);
        double factor = Geometry.cap(step, stepScale, maxMove);
        Vectors.copy(gradient, change);
        double ceiling = energy + ENERGY_NOISE * Math.abs(energy) + 2 * energyError;
        Vectors.addScaled(position, 1, step);
        energy = surface.energyAndGradient(position, gradient);
        int retreats = 0;
        for (; !(energy <= ceiling) && retreats < MAX_RETREATS; retreats++) {
            Vectors.addScaled(position, RETREAT - 1, step);
            Vectors.scale(step, RETREAT);
            energy = surface.energyAndGradient(position, gradient);
        }
        if (retreats > 1) {
            memory.clear();
        }
        Vectors.combine(1, gradient, -1, change, change);
        stepScale = memory.remember(step, change, springs) ? 1 : CurvatureMemory.CONCAVE_GROWTH * factor;
        gradientNorm = Vectors.norm(gradient);
    }

    /** The current point: a work array, overwritten by the next call. */
    public double[] position() {
        return position;
    }

    public double energy() {
        return energy;
    }

    public double gradientNorm() {
        return gradientNorm;
    }
}
