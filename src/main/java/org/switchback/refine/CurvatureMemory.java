package org.switchback.refine;

import org.jspecify.annotations.Nullable;
import org.switchback.numeric.Vectors;
import org.switchback.potential.Bond;

/** The L-BFGS model of an inverse Hessian, built from the latest steps and the gradient changes that they caused. */
final class CurvatureMemory {
    /** Where the surface is concave the model cannot learn, so steps grow by this factor until it is not. */
    static final double CONCAVE_GROWTH = 2;

    /** An atom in a cluster is held by about this many bonds' worth of stiffness. */
    static final double BONDS_PER_ATOM = 4;

    /** One sweep over the springs falls short of solving them, so steps are best this much longer than it says. */
    private static final double OVERREACH = 1.1;

    /** The springs' scale is fitted to one pair in this many, since that costs a sweep. */
    private static final int FIT_EVERY = 10;

    private final double[][] steps;
    private final double[][] changes;
    private final double[] inverseCurvatures;
    private final double[] weights;
    private final double initialCompliance;
    private final double[] work;
    private double compliance;
    private double springScale;
    private int untilFit;
    private int newest;
    private int count;

    CurvatureMemory(int size, int capacity, Bond scale) {
        this.steps = new double[capacity][size];
        this.changes = new double[capacity][size];
        this.inverseCurvatures = new double[capacity];
        this.weights = new double[capacity];
        this.initialCompliance = 1 / (BONDS_PER_ATOM * scale.stiffness());
        this.work = new double[size];
        clear();
    }

    void clear() {
        count = 0;
        compliance = initialCompliance;
        springScale = OVERREACH;
        untilFit = 0;
    }

    /** Keeps the pair if its curvature is positive, as the model must stay so, and says whether it was. */
    boolean remember(double[] step, double[] change) {
        double curvature = Vectors.dot(step, change);
        if (!(curvature > 0)) {
            return false;
        }
        newest = newest + 1 == steps.length ? 0 : newest + 1;
        count = Math.min(count + 1, steps.length);
        Vectors.copy(step, steps[newest]);
        Vectors.copy(change, changes[newest]);
        inverseCurvatures[newest] = 1 / curvature;
        compliance = curvature / Vectors.dot(change, change);
        return true;
    }

    /** The same, and now and then fits the springs' scale to the pair, as they know nothing of the potential. */
    boolean remember(double[] step, double[] change, @Nullable ContactStiffness springs) {
        boolean kept = remember(step, change);
        if (kept && springs != null && !springs.isExact()) {
            fit(springs);
        }
        return kept;
    }

    private void fit(ContactStiffness springs) {
        if (untilFit-- == 0) {
            untilFit = FIT_EVERY - 1;
            Vectors.copy(changes[newest], work);
            springs.solve(work);
            double fitted = OVERREACH / (inverseCurvatures[newest] * Vectors.dot(changes[newest], work));
            springScale = Math.sqrt(springScale * fitted);
        }
    }

    /** Overwrites {@code step} with the model's Newton step, built on the springs if there are any. */
    void newtonStep(double[] gradient, @Nullable ContactStiffness springs, double[] step) {
        Vectors.combine(-1, gradient, 0, gradient, step);
        int pair = newest;
        for (int k = 0; k < count; k++) {
            weights[pair] = inverseCurvatures[pair] * Vectors.dot(steps[pair], step);
            Vectors.addScaled(step, -weights[pair], changes[pair]);
            pair = pair == 0 ? steps.length - 1 : pair - 1;
        }
        if (springs == null) {
            Vectors.scale(step, compliance);
        } else {
            springs.solve(step);
            Vectors.scale(step, springs.isExact() ? 1 : springScale);
        }
        for (int k = 0; k < count; k++) {
            pair = pair + 1 == steps.length ? 0 : pair + 1;
            double correction = inverseCurvatures[pair] * Vectors.dot(changes[pair], step);
            Vectors.addScaled(step, weights[pair] - correction, steps[pair]);
        }
    }
}
