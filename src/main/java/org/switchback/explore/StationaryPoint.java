package org.switchback.explore;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.switchback.Internal;

/** A certified minimum or saddle in reduced units. Arrays are shared, not copied, and must never be changed. */
@Internal
public final class StationaryPoint implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final float[] NO_MODE = {};

    private final double energy;
    private final double gradientNorm;
    private final double[] coordinates;
    private final PointGroup pointGroup;
    private final double eigenvalue;

    // Single precision is plenty for a direction, and saves a quarter of a large catalogue's memory.
    private final float[] mode;

    private volatile double logProduct = Double.NaN;
    private volatile double @Nullable [] hessian;

    private StationaryPoint(
            double energy,
            double gradientNorm,
            double[] coordinates,
            PointGroup pointGroup,
            double eigenvalue,
            float[] mode) {
        this.energy = energy;
        this.gradientNorm = gradientNorm;
        this.coordinates = coordinates;
        this.pointGroup = pointGroup;
        this.eigenvalue = eigenvalue;
        this.mode = mode;
    }

    public static StationaryPoint minimum(
            double energy, double gradientNorm, double[] coordinates, PointGroup pointGroup) {
        return new StationaryPoint(energy, gradientNorm, coordinates, pointGroup, 0, NO_MODE);
    }

    /** This point as a saddle with the given negative eigenvalue and unit eigenvector. */
    public StationaryPoint asSaddle(double negativeEigenvalue, double[] unstableMode) {
        float[] packed = new float[unstableMode.length];
        for (int i = 0; i < packed.length; i++) {
            packed[i] = (float) unstableMode[i];
        }
        return new StationaryPoint(energy, gradientNorm, coordinates, pointGroup, negativeEigenvalue, packed);
    }

    public double energy() {
        return energy;
    }

    public double gradientNorm() {
        return gradientNorm;
    }

    public double[] coordinates() {
        return coordinates;
    }

    public PointGroup pointGroup() {
        return pointGroup;
    }

    /** A saddle's negative Hessian eigenvalue; zero for a minimum. */
    public double eigenvalue() {
        return eigenvalue;
    }

    /** A copy of a saddle's unstable mode, good to single precision; empty for a minimum. */
    public double[] mode() {
        double[] copy = new double[mode.length];
        for (int i = 0; i < copy.length; i++) {
            copy[i] = mode[i];
        }
        return copy;
    }

    /** Σ ln ω² over the real frequencies, with the masses of the run's elements; NaN until it has been worked out. */
    public double knownLogProduct() {
        return logProduct;
    }

    /** Keeps what only a Hessian can give, so that a catalogue pays for it once. No search depends on it. */
    public void rememberLogProduct(double value) {
        logProduct = value;
    }

    /**
     * The Hessian that certified it, whole and row by row; null unless a calculator gave the energies. Searches start
     * from it, so it must be stored to the bit. It is symmetric.
     */
    public double @Nullable [] knownHessian() {
        return hessian;
    }

    public void rememberHessian(double @Nullable [] certified) {
        hessian = certified;
    }
}
