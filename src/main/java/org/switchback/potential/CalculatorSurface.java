package org.switchback.potential;

import org.switchback.Internal;

/** A surface that waits for another program, and so must report its time and hear when a run is stopping. */
@Internal
public interface CalculatorSurface extends Surface {
    /** As {@link #energyAndGradient(double[], double[])}, on the account of one model. */
    double energyAndGradient(double[] position, double[] gradient, CalculatorUse use);

    @Override
    default double energyAndGradient(double[] position, double[] gradient) {
        return energyAndGradient(position, gradient, new CalculatorUse());
    }

    /** Calls any surface, on this account if it keeps one. */
    static double call(Surface surface, double[] position, double[] gradient, CalculatorUse use) {
        return surface instanceof CalculatorSurface remote
                ? remote.energyAndGradient(position, gradient, use)
                : surface.energyAndGradient(position, gradient);
    }
}
