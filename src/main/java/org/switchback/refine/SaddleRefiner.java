package org.switchback.refine;

import org.jspecify.annotations.Nullable;
import org.switchback.numeric.Geometry;
import org.switchback.numeric.Vectors;
import org.switchback.potential.Bond;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.CurvedSurface;
import org.switchback.process.Diffusion;

/**
 * Minimum-mode following. Each step goes uphill along a direction v of negative curvature, and takes an L-BFGS step
 * downhill across it.
 *
 * <p>The product Hv tells how the two motions disturb each other, and each step allows for that. So v need only be
 * rough, and a few products now and then keep it good enough. One instance serves one thread and allocates nothing.
 */
public final class SaddleRefiner {
    /**
     * A little more than the minimiser keeps, as a saddle has softer modes than a minimum. Springs leave less to learn.
     */
    private static final int MEMORY = 8;

    private static final int MEMORY_WITH_SPRINGS = 3;

    /** In bond lengths: the most that one atom moves across the mode in a step. */
    private static final double MAX_MOVE = 0.1;

    /** In bond lengths: the longest step along the mode. Longer ones tear atoms off the surface. */
    private static final double MAX_CLIMB = 0.07;

    /** The mode is refreshed after this much travel, in bond lengths, or after this many steps. */
    private static final double STALE_TRAVEL = 0.15;

    private static final int STALE_STEPS = 20;

    /** The residual that will do for the mode: a share of a bond's stiffness plus a share of its own curvature. */
    private static final double ROUGH_ABSOLUTE = 0.02;

    private static final double ROUGH_AT_START = 0.3;
    private static final double ROUGH_LATER = 0.6;

    /** Caps on a refresh. With only two products the mode falls behind and atoms evaporate; more than four is waste. */
    private static final int PRODUCTS_AT_START = 24;

    private static final int PRODUCTS_LATER = 4;

    /** Up to this many atoms, a soft mode that moves them all is a rearrangement and not a sound wave. */
    private static final int SMALL_CLUSTER = 30;

    /** A stable mode is confined by this multiple of its own curvature, so it is set free as it turns unstable. */
    private static final double HOLD = 6;

    /** Enough to let the stiff modes go of the strain of a rounded or noisy guess. */
    private static final int RELAXING_STEPS = 3;

    /** A step along a valley counts as this many towards a caller's limit. */
    private static final int VALLEY_STEP = 5;

    private final CurvedSurface surface;
    private final ClusterModel model;
    private final int usualStepsBeforeValley;
    private final Bond scale;
    private final double gradientFloor;
    private final @Nullable ContactStiffness springs;
    private final LowestMode lowestMode;
    private final CurvatureMemory memory;
    private final double[] position;
    private final double[] gradient;
    private final double[] mode;
    private final double[] step;
    private final double[] change;
    private double energy;
    private double gradientNorm;
    private double curvature;
    private double travelSinceMode;
    private int stepsSinceMode;
    private double stepScale;
    private int stepsToValley;
    private @Nullable ValleyClimb valley;

    /** The refiner that takes the least time with a cheap potential. */
    public SaddleRefiner(CurvedSurface surface, ClusterModel model) {
        this(surface, model, new ContactStiffness(model, false));
    }

    SaddleRefiner(CurvedSurface surface, ClusterModel model, @Nullable ContactStiffness springs) {
        int size = surface.size();
        this.surface = surface;
        this.model = model;
        this.usualStepsBeforeValley = ValleyClimb.stepsBefore(model);
        this.scale = model.scale();
        this.gradientFloor = model.precision().gradientFloor();
        this.springs = springs;
        this.lowestMode = new LowestMode(surface, model.dimension());
        this.memory = new CurvatureMemory(size, springs == null ? MEMORY : MEMORY_WITH_SPRINGS, scale);
        this.position = new double[size];
        this.gradient = new double[size];
        this.mode = new double[size];
        this.step = new double[size];
        this.change = new double[size];
    }

    /** Begins near a saddle, along the softest mode. The guess at that may have any length, and neither is changed. */
    public void start(double[] start, double[] modeGuess) {
        Vectors.copy(start, position);
        evaluate();
        begin(modeGuess, null, 0);
    }

    /**
     * Begins at a guess that is not to be left lightly. A blind step up a stable mode would leave it, so unless the
     * curvature is clearly negative, the strain that may hide it is relaxed first and the mode is sought with care.
     *
     * @param product the Hessian times the guess at the mode, if that is an internal unit vector and it is paid for
     */
    void startNear(double[] start, double[] modeGuess, double @Nullable [] product) {
        Vectors.copy(start, position);
        evaluate();
        begin(modeGuess, product, 0);
        if (Valley.canServe(model)) {
            // A search would drop a slow attempt for the next. Here, Hessians are bought once two have been lost.
            stepsToValley = Valley.isUsual(model) ? 0 : 2 * model.size();
        }
        if (stepsToValley > 0 && !(curvature < -lowestMode.residual())) {
            for (int i = 0; i < RELAXING_STEPS; i++) {
                takeStep(0);
            }
            curvature = lowestMode.seekUnstable(position, mode, scale);
        }
    }

    /** Begins within a well, from which this internal unit vector is to lead out. */
    public void startAlong(double[] start, double[] direction) {
        Vectors.copy(start, position);
        energy = surface.energyGradientAndProduct(position, direction, gradient, change);
        gradientNorm = Vectors.norm(gradient);
        begin(direction, change, Vectors.dot(direction, change));
    }

    /** Begins where a climb has got to, with the evaluations that it has already paid for. */
    public void takeOver(Diffusion climb) {
        Vectors.copy(climb.position(), position);
        Vectors.copy(climb.gradient(), gradient);
        energy = climb.energy();
        gradientNorm = Vectors.norm(gradient);
        begin(climb.direction(), climb.product(), climb.curvature());
    }

    private void begin(double[] modeGuess, double @Nullable [] product, double curvatureGuess) {
        Vectors.copy(modeGuess, mode);
        // A first direction has stiff parts that tell nothing of the mode that it will become.
        curvature = Math.min(curvatureGuess, scale.stiffness());
        memory.clear();
        if (springs != null) {
            springs.update(position);
        }
        stepScale = 1;
        stepsToValley = usualStepsBeforeValley;
        valley = null;
        refreshMode(product, ROUGH_AT_START, PRODUCTS_AT_START);
    }

    /** Goes on for at most {@code maxSteps}, and says whether the gradient is small and the curvature negative. */
    public boolean runTo(double tolerance, int maxSteps) {
        for (int i = 0; i < maxSteps && !isWithin(tolerance) && Double.isFinite(gradientNorm); i++) {
            if (valley == null && stepsToValley-- == 0) {
                enterValley();
            }
            if (valley != null) {
                stepAlong(valley);
                i += VALLEY_STEP - 1;
                continue;
            }
            if (travelSinceMode > STALE_TRAVEL * scale.length() || stepsSinceMode >= STALE_STEPS) {
                refreshMode(null, ROUGH_LATER, PRODUCTS_LATER);
            }
            takeStep(MAX_CLIMB * scale.length());
        }
        return isWithin(tolerance);
    }

    private boolean isWithin(double tolerance) {
        if (valley != null) {
            return valley.isDone();
        }
        return gradientNorm < Math.max(tolerance, gradientFloor) && curvature < 0;
    }

    /**
     * Goes on with full Hessians until Newton's step vanishes, which a point needs if a mode is softer than τ. Says
     * whether it got there, and does nothing if it has already been done or the model is too noisy or too large.
     */
    public boolean polishSoft() {
        if (valley != null || !Valley.canServe(model)) {
            return false;
        }
        enterValley();
        return runTo(0, 40 * VALLEY_STEP);
    }

    private void enterValley() {
        valley = new ValleyClimb(surface, model);
        valley.start(position, mode);
    }

    private void stepAlong(ValleyClimb climb) {
        climb.step();
        Vectors.copy(climb.position(), position);
        Vectors.copy(climb.mode(), mode);
        energy = climb.energy();
        gradientNorm = Vectors.norm(climb.gradient());
        curvature = climb.curvature();
    }

    private void refreshMode(double @Nullable [] product, double relative, int products) {
        double hold = mode.length > 3 * SMALL_CLUSTER ? HOLD * Math.max(0, curvature) : 0;
        curvature = lowestMode.refine(
                position, mode, product, hold, ROUGH_ABSOLUTE * scale.stiffness(), relative, products);
        travelSinceMode = 0;
        stepsSinceMode = 0;
    }

    /** Converges the mode and its curvature at the current point. */
    public void sharpenMode() {
        if (valley == null) {
            curvature = lowestMode.sharpen(position, mode, scale);
        }
    }

    private void takeStep(double reach) {
        double[] product = lowestMode.product();
        // A curvature smaller than the mode's own error is not to be divided by.
        double compliance = curvature < 0 ? 1 / Math.max(-curvature, lowestMode.residual()) : 0;
        double slope = Vectors.dot(gradient, mode);
        double climb = curvature < 0 ? clamp(slope * compliance, reach) : Math.copySign(reach, slope);

        // Relax against the gradient that the climb will leave, then correct the climb for that relaxation.
        Vectors.combine(1, gradient, climb, product, change);
        removeMode(change);
        if (springs != null) {
            springs.follow(position, 0);
        }
        memory.newtonStep(change, springs, step);
        removeMode(step);
        double factor = Geometry.cap(step, stepScale, MAX_MOVE * scale.length());
        double induced = compliance * Vectors.dot(step, product);
        climb = clamp(climb + induced, reach);

        Vectors.addScaled(position, 1, step);
        Vectors.addScaled(position, climb, mode);
        travelSinceMode += Math.sqrt(Vectors.dot(step, step) + climb * climb);
        stepsSinceMode++;
        Vectors.copy(gradient, change);
        evaluate();

        // The model learns only what the step across the mode did, with the climb that it induced.
        Vectors.combine(1, gradient, -1, change, change);
        Vectors.addScaled(change, induced - climb, product);
        removeMode(change);
        stepScale = memory.remember(step, change, springs) ? 1 : CurvatureMemory.CONCAVE_GROWTH * factor;
    }

    private void removeMode(double[] vector) {
        Vectors.addScaled(vector, -Vectors.dot(vector, mode), mode);
    }

    private static double clamp(double value, double limit) {
        return Math.max(-limit, Math.min(limit, value));
    }

    private void evaluate() {
        energy = surface.energyAndGradient(position, gradient);
        gradientNorm = Vectors.norm(gradient);
    }

    /** The current point: a work array, overwritten by the next call. */
    public double[] position() {
        return position;
    }

    /** The unit direction of climbing: a work array, overwritten by the next call. */
    public double[] mode() {
        return mode;
    }

    /** The curvature along the mode, when that was last refreshed. */
    public double curvature() {
        return curvature;
    }

    public double energy() {
        return energy;
    }

    public double gradientNorm() {
        return gradientNorm;
    }
}
