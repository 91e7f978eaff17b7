package org.switchback.potential;

import java.util.Arrays;
import org.switchback.Internal;
import org.switchback.numeric.Vectors;

/** Curvature from central differences of the gradient, at two gradients a product. */
@Internal
public final class FiniteDifferenceSurface implements CurvedSurface {
    /** Far from the origin a fixed step would be lost in the rounding of the position. */
    private static final double LEAST_RELATIVE_STEP = 1e-8;

    private final Surface surface;
    private final double leastStep;
    private final double[] shifted;
    private final double[] gradientBehind;

    FiniteDifferenceSurface(Surface surface) {
        this.surface = surface;
        this.leastStep =
                surface instanceof GuardedSurface guarded ? guarded.differenceStep() : Precision.DIFFERENCE_STEP;
        this.shifted = new double[surface.size()];
        this.gradientBehind = new double[surface.size()];
    }

    @Override
    public int size() {
        return surface.size();
    }

    @Override
    public double energyAndGradient(double[] position, double[] gradient) {
        return surface.energyAndGradient(position, gradient);
    }

    @Override
    public void hessianTimes(double[] position, double[] direction, double[] product) {
        double length = Vectors.norm(direction);
        if (length == 0) {
            Arrays.fill(product, 0);
            return;
        }
        double step = Math.max(leastStep, LEAST_RELATIVE_STEP * Vectors.norm(position)) / length;
        Vectors.combine(1, position, step, direction, shifted);
        surface.energyAndGradient(shifted, product);
        Vectors.combine(1, position, -step, direction, shifted);
        surface.energyAndGradient(shifted, gradientBehind);
        Vectors.combine(0.5 / step, product, -0.5 / step, gradientBehind, product);
    }
}
