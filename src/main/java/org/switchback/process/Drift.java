package org.switchback.process;

import org.jspecify.annotations.Nullable;
import org.switchback.numeric.Vectors;
import org.switchback.potential.CurvedSurface;

/**
 * The climbing drift −(I − Σ aᵢ vᵢvᵢᵀ)∇U. Subclasses say where the orthonormal directions vᵢ and their curvatures λᵢ
 * come from. With one direction a₁ = 2, a reflection. With more, a₁ = f(λ₂ − λ₁) and aᵢ = 2 − f(λᵢ − λ₁): the paper's
 * formula for a pair, and for any number a projection off all the directions whose curvatures meet.
 */
abstract class Drift {
    final CurvedSurface surface;
    final Freedom freedom;
    final double[][] directions;
    final double[] curvatures;
    private final Cut cut;
    private final double threshold;

    Drift(DiffusionBuilder settings, int count) {
        this.surface = settings.surface;
        this.freedom = settings.freedom;
        this.directions = new double[count][surface.size()];
        this.curvatures = new double[count];
        this.cut = settings.cut;
        this.threshold = settings.threshold;
    }

    /** Brings the directions and curvatures up to date at this position. */
    abstract void orient(double[] position);

    /** Does {@link #orient}, fills in the gradient and returns the energy. */
    double orientAndEvaluate(double[] position, double[] gradient) {
        orient(position);
        return surface.energyAndGradient(position, gradient);
    }

    /** Forgets the past. Directions with a memory begin from {@code first}, or else at random. */
    void restart(double @Nullable [] first) {}

    /** Moves directions with a memory on by one step, from the position of the last {@link #orient}. */
    void advance(double timeStep) {}

    /** Overwrites {@code slope} with minus the climbing drift. */
    void climbingSlope(double[] gradient, double[] slope) {
        double[] from = gradient;
        for (int i = 0; i < directions.length; i++) {
            Vectors.combine(1, from, -weight(i) * Vectors.dot(directions[i], gradient), directions[i], slope);
            from = slope;
        }
    }

    /** Minus the descending drift: the gradient itself, or {@code work} filled in. */
    double[] descendingSlope(double[] position, double[] gradient, double[] work) {
        return gradient;
    }

    /** The square of the length to which a cap on the displacement applies. */
    double squaredLength(double[] slope) {
        return Vectors.dot(slope, slope);
    }

    private double weight(int i) {
        if (i > 0) {
            return 2 - cut.weight(curvatures[i] - curvatures[0], threshold);
        }
        return curvatures.length == 1 ? 2 : cut.weight(curvatures[1] - curvatures[0], threshold);
    }

    /** The Hessian times the first direction, as of the last orientation, or null if this drift does not form it. */
    double @Nullable [] product() {
        return null;
    }
}
