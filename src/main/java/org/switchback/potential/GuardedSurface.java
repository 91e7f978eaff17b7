package org.switchback.potential;

import java.util.function.DoubleSupplier;
import org.switchback.CalculatorException;
import org.switchback.numeric.Vectors;

/**
 * The surface of a potential that is inexact or can fail. It carries the step that differences need, turns both kinds
 * of declared failure into a {@link SurfaceFailure}, and never shows such a potential a position that is not finite.
 * A {@link CalculatorException} is no such failure: it ends the run.
 */
class GuardedSurface implements Surface {
    private final Potential potential;
    private final Surface surface;
    private final double differenceStep;
    private final CalculatorUse use;

    private GuardedSurface(Potential potential, Surface surface, double differenceStep, CalculatorUse use) {
        this.use = use;
        this.potential = potential;
        this.surface = surface;
        this.differenceStep = differenceStep;
    }

    /** The surface itself where the potential is exact and cannot fail. */
    static Surface of(Potential potential, Surface surface, double differenceStep, CalculatorUse use) {
        if (potential.gradientError() == 0 && !potential.canFail()) {
            return surface;
        }
        return surface instanceof CurvedSurface curved
                ? new Curved(potential, curved, differenceStep, use)
                : new GuardedSurface(potential, surface, differenceStep, use);
    }

    double differenceStep() {
        return differenceStep;
    }

    @Override
    public int size() {
        return surface.size();
    }

    @Override
    public double energyAndGradient(double[] position, double[] gradient) {
        return guard(position, gradient, () -> CalculatorSurface.call(surface, position, gradient, use));
    }

    /** Makes a call that fills {@code result} and returns a number. */
    final double guard(double[] position, double[] result, DoubleSupplier call) {
        if (!potential.canFail()) {
            return call.getAsDouble();
        }
        if (!Double.isFinite(Vectors.norm(position))) {
            throw new SurfaceFailure(potential.name(), "the position is not finite");
        }
        double value;
        try {
            value = call.getAsDouble();
        } catch (CalculatorException lost) {
            throw use.defer(lost) ? new SurfaceFailure(potential.name(), lost) : lost;
        } catch (RuntimeException failure) {
            throw new SurfaceFailure(potential.name(), failure);
        }
        if (!Double.isFinite(value + Vectors.norm(result))) {
            throw new SurfaceFailure(potential.name(), "the energy or a derivative is not finite");
        }
        return value;
    }

    private static final class Curved extends GuardedSurface implements CurvedSurface {
        private final CurvedSurface curved;

        Curved(Potential potential, CurvedSurface curved, double differenceStep, CalculatorUse use) {
            super(potential, curved, differenceStep, use);
            this.curved = curved;
        }

        @Override
        public void hessianTimes(double[] position, double[] direction, double[] product) {
            guard(position, product, () -> {
                curved.hessianTimes(position, direction, product);
                return 0;
            });
        }

        @Override
        public void hessian(double[] position, double[] hessian) {
            guard(position, hessian, () -> {
                curved.hessian(position, hessian);
                return 0;
            });
        }
    }
}
