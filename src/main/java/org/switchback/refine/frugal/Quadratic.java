package org.switchback.refine.frugal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;
import org.switchback.numeric.Eigensystem;
import org.switchback.numeric.Vectors;
import org.switchback.potential.SurfaceFailure;

/**
 * The energy around a foothold to second order. Lengths are measured by G = a M + b I, between the springs' metric and
 * the plain one; the modes are orthonormal in G, and come by rising curvature. They cost as much as all the rest of a
 * step, so they are worked out only if they are needed. For one thread.
 */
public final class Quadratic {
    /** In the springs' own stiffnesses. */
    private static final double HELD = 1000;

    /**
     * A damped step may be too long by this share. Newton's method for the damping gets there in two or three turns.
     */
    private static final double TOO_LONG = 0.02;

    private static final int MAX_TURNS = 12;

    /** Far under any real curvature; it only keeps a flat mode's step finite. */
    private static final double LEAST_RESISTANCE = 1e-12;

    private final Foothold at;
    private final DMatrixRMaj norm;
    private final DMatrixRMaj hessian;

    /** The lowest modes, as far as they were found from guesses. */
    private final List<LowestMode> soft = new ArrayList<>();

    /** H with their curvatures made positive. It is |H| if it has a factor, the bowl. */
    private final DMatrixRMaj absolute;

    private final Dense.@Nullable Factor bowl;
    private @Nullable Modes modes;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Modes(double[] curvatures, double[][] vectors) {}

    /** With the weights a, and b in eV/Å². */
    public Quadratic(Foothold at, double springs, double plain) {
        this(at, springs, plain, at.hessian(), List.of());
    }

    /** As the constructor, but quicker if the {@link #softModes} lie near these guesses. */
    static Quadratic guessing(Foothold at, double springs, double plain, List<double[]> guesses) {
        return new Quadratic(at, springs, plain, at.hessian(), guesses);
    }

    /** As the constructor, but so stiff along a unit vector of the metric that steps keep across it. */
    public static Quadratic across(Foothold at, double springs, double plain, double[] direction) {
        DMatrixRMaj hessian = at.hessian();
        double[] held = at.chart().forceFor(direction);
        Dense.addProduct(hessian, HELD, held, held);
        return new Quadratic(at, springs, plain, hessian, List.of());
    }

    private Quadratic(Foothold at, double springs, double plain, DMatrixRMaj hessian, List<double[]> guesses) {
        this.at = at;
        this.norm = at.chart().metric().copy();
        CommonOps_DDRM.scale(springs, norm);
        Dense.shift(norm, plain);
        // The rigid motions must come last, whatever the calculator's stiffness.
        CommonOps_DDRM.addEquals(hessian, 10 * HELD, at.chart().rigidPart());
        this.hessian = hessian;
        this.absolute = hessian.copy();
        Dense.Factor factor = null;
        for (double[] guess : guesses) {
            LowestMode mode = LowestMode.near(at.chart().internal(guess), absolute, norm);
            if (mode == null) {
                break;
            }
            soft.add(mode);
            double[] weighed = Dense.times(norm, mode.vector());
            Dense.addProduct(absolute, -2 * Math.min(0, mode.curvature()), weighed, weighed);
            factor = Dense.Factor.of(absolute);
            if (factor != null) {
                // No negative curvature is left.
                break;
            }
        }
        this.bowl = soft.isEmpty() ? Dense.Factor.of(absolute) : factor;
    }

    /** The lowest mode, and any others of negative curvature. */
    List<double[]> softModes() {
        return IntStream.range(0, count())
                .takeWhile(rank -> rank == 0 || ((bowl == null || rank < soft.size()) && curvature(rank) < 0))
                .mapToObj(this::mode)
                .toList();
    }

    private Modes modes() {
        if (modes == null) {
            DMatrixRMaj whitening = Dense.Factor.ofPositive(norm).inverse();
            Eigensystem solved = Eigensystem.of(
                            Dense.times(whitening, CommonOps_DDRM.transpose(Dense.times(whitening, hessian), null)))
                    .orElseThrow(SurfaceFailure::collapse);
            double[][] vectors = new double[count()][];
            Arrays.setAll(vectors, rank -> Dense.transposeTimes(whitening, solved.vector(rank)));
            modes = new Modes(solved.values(), vectors);
        }
        return modes;
    }

    public int count() {
        return at.chart().internalCount();
    }

    /** Whether every curvature is positive. */
    boolean isConvex() {
        return bowl != null && (soft.isEmpty() || curvature(0) > 0);
    }

    public double curvature(int rank) {
        return rank < soft.size() ? soft.get(rank).curvature() : modes().curvatures()[rank];
    }

    /** Not a copy. */
    public double[] mode(int rank) {
        return rank < soft.size() ? soft.get(rank).vector() : modes().vectors()[rank];
    }

    /** G v. */
    double[] weigh(double[] vector) {
        return Dense.times(norm, vector);
    }

    public double length(double[] vector) {
        return Math.sqrt(Vectors.dot(vector, weigh(vector)));
    }

    /** Turns independent normal numbers into an internal motion with the covariance G⁻¹. */
    public double[] scatter(double[] normal) {
        return at.chart()
                .internal(Dense.transposeTimes(Dense.Factor.ofPositive(norm).inverse(), normal));
    }

    /**
     * Newton's step, damped to a length. It goes down along every mode but one, whatever the sign of its curvature.
     *
     * @param uphill the rank of the mode to climb, or −1 for none
     */
    public double[] step(int uphill, double radius) {
        return step(at.gradient(), uphill, radius);
    }

    /**
     * The same from a nearby point, which has another gradient. The damping is found as by Moré and Sorensen (1983).
     */
    public double[] step(double[] gradient, int uphill, double radius) {
        double damping = 0;
        for (int turn = 1; ; turn++) {
            UnaryOperator<double[]> inverse = inverse(damping);
            double[] step = inverse.apply(gradient);
            double[] weighed = weigh(step);
            double length = Math.sqrt(Vectors.dot(step, weighed));
            if (length <= (1 + TOO_LONG) * radius || turn == MAX_TURNS) {
                Vectors.scale(step, -1);
                if (uphill >= 0) {
                    Vectors.addScaled(step, 2 * Vectors.dot(weighed, mode(uphill)), mode(uphill));
                }
                return step;
            }
            damping += (length / radius - 1) * length * length / Vectors.dot(weighed, inverse.apply(weighed));
        }
    }

    /** Multiplies by (|H| + damping · G)⁻¹. */
    private UnaryOperator<double[]> inverse(double damping) {
        if (bowl != null) {
            Dense.Factor damped =
                    damping == 0 ? bowl : Dense.Factor.ofPositive(CommonOps_DDRM.add(absolute, damping, norm, null));
            return damped::solve;
        }
        return force -> {
            double[] response = new double[force.length];
            for (int rank = 0; rank < count(); rank++) {
                double resistance = Math.abs(curvature(rank)) + damping + LEAST_RESISTANCE;
                Vectors.addScaled(response, Vectors.dot(mode(rank), force) / resistance, mode(rank));
            }
            return response;
        };
    }
}
