package org.switchback.refine;

import java.util.Arrays;
import org.switchback.numeric.Vectors;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.CurvedSurface;

/**
 * The product of a stationary point's real frequencies, as a determinant: one Cholesky factorisation, which is far
 * cheaper than the eigenvalues. One instance serves one thread.
 *
 * <p>Lifting the rigid modes and a saddle's unstable one to a large curvature c multiplies the determinant of the rest
 * of the mass-weighted Hessian by c for each, whatever their own curvatures were.
 */
public final class FrequencyProduct {
    /**
     * c in bond stiffnesses: it swamps what noise couples to the lifted modes, and costs only four digits of sixteen.
     */
    private static final double LIFT = 1e4;

    /** The unstable mode's residual, in its own curvature. The product's error goes as the square of this. */
    private static final double MODE_RESIDUAL = 1e-5;

    /** As a share of c: a curvature nearer zero than this is a rigid mode's. */
    private static final double ROUNDING = 1e-13;

    private static final int MAX_LANCZOS_STEPS = 100;

    private final InternalHessian hessian;
    private final Cholesky cholesky;
    private final boolean planar;
    private final int size;
    private final double lift;
    private final double[] rootMasses;
    private final boolean weighted;
    private final double[][] krylov;
    private final double[] row;
    private final Tridiagonal projected = new Tridiagonal(MAX_LANCZOS_STEPS);

    /** There is one mass for each atom. */
    public FrequencyProduct(ClusterModel model, double[] masses) {
        size = model.size();
        planar = model.dimension() == 2;
        hessian = new InternalHessian(CurvedSurface.of(model.newSurface()), model);
        cholesky = Cholesky.ofSize(size, InternalHessian.MAX_LIFTS);
        lift = LIFT * model.scale().stiffness();
        rootMasses = new double[size];
        Arrays.setAll(rootMasses, i -> Math.sqrt(masses[i / 3]));
        weighted = Arrays.stream(masses).anyMatch(mass -> mass != 1);
        krylov = new double[MAX_LANCZOS_STEPS + 1][size];
        row = new double[size];
    }

    /**
     * Σ ln ω² over the real frequencies, or NaN if this way cannot give it and the eigenvalues must.
     *
     * @param mode a saddle's unstable mode at unit masses, roughly; empty for a minimum
     */
    public double logarithm(double[] position, double[] mode) {
        hessian.evaluate(position);
        if (weighted) {
            weighHessian();
        }
        hessian.liftRigidModes(lift);
        int lifted = hessian.liftCount + (planar ? size / 3 : 0);
        if (weighted) {
            weighRigidModes();
        }
        if (mode.length > 0) {
            double[] unstable = new double[size];
            double curvature = sharpen(mode, unstable);
            if (!(curvature < -ROUNDING * lift)) {
                return Double.NaN;
            }
            hessian.lift(unstable, lift - curvature);
            lifted++;
        }
        return cholesky.exists(hessian.matrix, hessian.lifts, hessian.liftCount)
                ? cholesky.logDeterminant() - lifted * Math.log(lift)
                : Double.NaN;
    }

    private void weighHessian() {
        double[] entries = hessian.matrix.data;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                entries[i * size + j] /= rootMasses[i] * rootMasses[j];
            }
        }
    }

    private void weighRigidModes() {
        for (int k = 0; k < hessian.liftCount; k++) {
            double[] motion = hessian.lifts[k];
            Arrays.setAll(motion, i -> motion[i] * rootMasses[i]);
            for (int earlier = 0; earlier < k; earlier++) {
                double[] other = hessian.lifts[earlier];
                Vectors.addScaled(motion, -Vectors.dot(motion, other) / lift, other);
            }
            Vectors.scale(motion, Math.sqrt(lift) / Vectors.norm(motion));
        }
    }

    /** Lanczos steps on the stored matrix, which cost no evaluations. Returns the curvature, or NaN if they fail. */
    private double sharpen(double[] guess, double[] mode) {
        Arrays.setAll(krylov[0], i -> guess[i] * rootMasses[i]);
        removeRigidPart(krylov[0]);
        Vectors.normalise(krylov[0]);
        projected.clear();
        double coupling = 0;
        for (int step = 0; step < MAX_LANCZOS_STEPS; step++) {
            double[] next = krylov[step + 1];
            multiply(krylov[step], next);
            projected.append(Vectors.dot(next, krylov[step]), coupling);
            for (int earlier = step; earlier >= 0; earlier--) {
                Vectors.addScaled(next, -Vectors.dot(next, krylov[earlier]), krylov[earlier]);
            }
            coupling = Vectors.normalise(next);
            double curvature = projected.solveLowest();
            if (coupling * Math.abs(projected.component(step)) <= MODE_RESIDUAL * Math.abs(curvature)) {
                for (int k = 0; k <= step; k++) {
                    Vectors.addScaled(mode, projected.component(k), krylov[k]);
                }
                Vectors.normalise(mode);
                return curvature;
            }
        }
        return Double.NaN;
    }

    /** The product with the Hessian, less its part along the rigid modes. */
    private void multiply(double[] vector, double[] product) {
        for (int i = 0; i < size; i++) {
            System.arraycopy(hessian.matrix.data, i * size, row, 0, size);
            product[i] = Vectors.dot(row, vector);
        }
        removeRigidPart(product);
    }

    private void removeRigidPart(double[] vector) {
        for (int k = 0; k < hessian.liftCount; k++) {
            Vectors.addScaled(vector, -Vectors.dot(vector, hessian.lifts[k]) / lift, hessian.lifts[k]);
        }
    }
}
