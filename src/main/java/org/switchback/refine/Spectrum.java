package org.switchback.refine;

import java.util.Arrays;
import org.switchback.BadInputException;
import org.switchback.numeric.Vectors;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.CurvedSurface;

/** All internal eigenvalues of the Hessian at any structure, stationary or not, by dense diagonalisation. */
public final class Spectrum {
    private final double[] eigenvalues;
    private final double zero;

    private Spectrum(double[] eigenvalues, double zero) {
        this.eigenvalues = eigenvalues;
        this.zero = zero;
    }

    /**
     * The spectrum at unit masses, with the rigid-body modes projected out.
     *
     * @throws BadInputException if the Hessian is not finite, as when atoms coincide
     */
    public static Spectrum of(ClusterModel model, double[] position) {
        CurvedSurface surface = CurvedSurface.of(model.newSurface());
        Modes modes = Modes.valuesAt(surface, model, position);
        double zero = model.precision().zeroCurvature();
        if (modes != null && Math.abs(modes.value(modes.softest())) <= zero && Valley.canServe(model)) {
            // The less gradient is left, the softer the modes that have a sign.
            double[] gradient = new double[position.length];
            surface.energyAndGradient(position, gradient);
            modes = Modes.at(surface, model, position);
            zero = modes == null ? zero : Math.min(zero, modes.resolution(Vectors.norm(gradient)));
        }
        if (modes == null) {
            throw new BadInputException("the Hessian is not finite; are two atoms in the same place?");
        }
        return new Spectrum(modes.values(), Math.max(zero, modes.resolution(0)));
    }

    /** In ascending order. */
    public double[] eigenvalues() {
        return eigenvalues.clone();
    }

    /** The number of clearly negative eigenvalues. */
    public int index() {
        return (int) Arrays.stream(eigenvalues).filter(value -> value < -zero).count();
    }

    /** The number of eigenvalues that are too small to have a sign. */
    public int zeroModes() {
        return (int) Arrays.stream(eigenvalues)
                .filter(value -> Math.abs(value) <= zero)
                .count();
    }
}
