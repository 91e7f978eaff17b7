package org.switchback.refine.frugal;

import java.util.Arrays;
import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.switchback.numeric.Eigensystem;
import org.switchback.numeric.Vectors;

/**
 * The energy around a foothold to second order, in its modes. Lengths are measured by G = a M + b I, between the springs'
 * metric and the plain one; the modes are orthonormal in G, and come by rising curvature. Immutable.
 */
public final class Quadratic {
    private static final int BISECTIONS = 30;

    /** In the springs' own stiffnesses. */
    private static final double HELD = 1000;

    private final DMatrixRMaj norm;
    private final double[] curvatures;
    private final double[][] modes;
    private final double[] gradient;

    /**
     * Diagonalises.
     *
     * @param springs a
     * @param plain b, in eV/Å²
     */
    public Quadratic(Foothold at, double springs, double plain) {
        this(at, springs, plain, at.hessian());
    }

    /** As the constructor, but so stiff along a unit vector of the metric that steps keep across it. */
    public static Quadratic across(Foothold at, double springs, double plain, double[] direction) {
        DMatrixRMaj hessian = at.hessian();
        double[] held = at.chart().forceFor(direction);
        Dense.addProduct(hessian, HELD, held, held);
        return new Quadratic(at, springs, plain, hessian);
    }

    private Quadratic(Foothold at, double springs, double plain, DMatrixRMaj hessian) {
        Chart chart = at.chart();
        this.norm = chart.metric().copy();
        CommonOps_DDRM.scale(springs, norm);
        Dense.shift(norm, plain);
        DMatrixRMaj whitening = Objects.requireNonNull(Dense.Factor.of(norm)).inverse();
        // The rigid motions must come last, whatever the calculator's stiffness.
        CommonOps_DDRM.addEquals(hessian, 10 * HELD, chart.rigidPart());
        Eigensystem solved = Eigensystem.of(
                        CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(whitening, hessian, null), whitening, null))
                .orElseThrow();
        this.curvatures = Arrays.copyOf(solved.values(), chart.internalCount());
        this.modes = new double[curvatures.length][];
        this.gradient = at.gradient();
        Arrays.setAll(modes, rank -> Dense.transposeTimes(whitening, solved.vector(rank)));
    }

    public int count() {
        return curvatures.length;
    }

    public double curvature(int rank) {
        return curvatures[rank];
    }

    /** Not a copy. */
    public double[] mode(int rank) {
        return modes[rank];
    }

    /** G v. */
    double[] weigh(double[] vector) {
        return Dense.times(norm, vector);
    }

    public double length(double[] vector) {
        return Math.sqrt(Vectors.dot(vector, weigh(vector)));
    }

    /**
     * Newton's step, damped to a length. It goes down along every mode but one, whatever the sign of its curvature.
     *
     * @param uphill the rank of the mode to climb, or −1 for none
     */
    public double[] step(int uphill, double radius) {
        return step(gradient, uphill, radius);
    }

    /** The same from a nearby point, which has another gradient. */
    public double[] step(double[] from, int uphill, double radius) {
        double[] slopes = Arrays.stream(modes)
                .mapToDouble(mode -> Vectors.dot(mode, from))
                .toArray();
        double low = 0;
        double high = Vectors.norm(slopes) / radius;
        if (Vectors.norm(amounts(slopes, uphill, 0)) <= radius) {
            high = 0;
        }
        for (int i = 0; i < BISECTIONS && high > 0; i++) {
            double middle = 0.5 * (low + high);
            if (Vectors.norm(amounts(slopes, uphill, middle)) > radius) {
                low = middle;
            } else {
                high = middle;
            }
        }
        double[] amounts = amounts(slopes, uphill, high);
        double[] step = new double[norm.numRows];
        for (int rank = 0; rank < amounts.length; rank++) {
            Vectors.addScaled(step, amounts[rank], modes[rank]);
        }
        return step;
    }

    private double[] amounts(double[] slopes, int uphill, double damping) {
        double[] amounts = new double[count()];
        for (int rank = 0; rank < amounts.length; rank++) {
            double sign = rank == uphill ? -1 : 1;
            amounts[rank] = -sign * slopes[rank] / (Math.abs(curvatures[rank]) + damping + Double.MIN_NORMAL);
        }
        return amounts;
    }
}
