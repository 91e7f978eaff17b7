package org.switchback.refine;

import org.jspecify.annotations.Nullable;
import org.switchback.numeric.Vectors;
import org.switchback.potential.Bond;
import org.switchback.potential.CurvedSurface;
import org.switchback.potential.RigidModes;

/** Improves a guess at the softest internal mode by Lanczos iteration, at one Hessian-vector product a step. */
final class LowestMode {
    private static final int MAX_PRODUCTS = 48;

    /** The residual of a finished mode, in bond stiffnesses and in its own curvature: about five good digits. */
    private static final double SHARP_ABSOLUTE = 2e-5;

    private static final double SHARP_RELATIVE = 2e-3;
    private static final int SHARP_RESTARTS = 20;

    /** The residual, in its own curvature, at which a mode is unlikely to hide a lower one. */
    private static final double CAREFUL_RELATIVE = 0.1;

    /** How much of an irregular vector is added to a doubtful guess. */
    private static final double ADMIXTURE = 0.3;

    private final CurvedSurface surface;
    private final RigidModes rigid;
    private final Confinement confinement;
    private final double[][] basis;
    private final Tridiagonal matrix = new Tridiagonal(MAX_PRODUCTS);
    private final double[] product;
    private double residual;

    LowestMode(CurvedSurface surface, int dimension) {
        this.surface = surface;
        this.rigid = new RigidModes(surface.size() / 3, dimension);
        this.confinement = new Confinement(surface.size());
        this.basis = new double[MAX_PRODUCTS + 1][surface.size()];
        this.product = new double[surface.size()];
    }

    /** The Hessian times the mode that the last call left: a work array. */
    double[] product() {
        return product;
    }

    /**
     * Overwrites {@code mode} with a better unit vector and returns the curvature λ along it. Stops once the residual
     * |Hv − λv| is under {@code absolute + relative · |λ|}, or after {@code maxProducts}.
     *
     * @param known the Hessian times the guess, if the guess is an internal unit vector and that has been paid for
     * @param hold the stiffness of a {@link Confinement} to the atoms that the guess moves, or 0 for none
     */
    double refine(
            double[] position,
            double[] mode,
            double @Nullable [] known,
            double hold,
            double absolute,
            double relative,
            int maxProducts) {
        rigid.update(position);
        Vectors.copy(mode, basis[0]);
        rigid.project(basis[0]);
        Vectors.normalise(basis[0]);
        if (hold > 0) {
            confinement.surround(basis[0], hold);
        }
        matrix.clear();
        int limit = Math.min(Math.min(maxProducts, MAX_PRODUCTS), rigid.internalCount());
        double coupling = 0;
        double curvature;
        int count = 0;
        do {
            double[] next = basis[count + 1];
            if (count == 0 && known != null) {
                Vectors.copy(known, next);
            } else {
                surface.hessianTimes(position, basis[count], next);
            }
            if (hold > 0) {
                confinement.addProduct(next, 1, basis[count]);
            }
            double diagonal = Vectors.dot(next, basis[count]);
            Vectors.addScaled(next, -diagonal, basis[count]);
            if (count > 0) {
                Vectors.addScaled(next, -coupling, basis[count - 1]);
            }
            rigid.project(next);
            matrix.append(diagonal, coupling);
            coupling = Vectors.normalise(next);
            curvature = matrix.solveLowest();
            residual = coupling * Math.abs(matrix.component(count));
            count++;
        } while (count < limit && residual > absolute + relative * Math.abs(curvature));
        Vectors.combine(matrix.component(0), basis[0], 0, basis[0], mode);
        for (int k = 1; k < count; k++) {
            Vectors.addScaled(mode, matrix.component(k), basis[k]);
        }
        Vectors.normalise(mode);
        Vectors.combine(curvature, mode, coupling * matrix.component(count - 1), basis[count], product);
        return hold > 0 ? release(mode) : curvature;
    }

    /** Takes the confinement out of the product again, and returns the surface's own curvature. */
    private double release(double[] mode) {
        confinement.addProduct(product, -1, mode);
        rigid.project(product);
        return Vectors.dot(product, mode);
    }

    /** Nearly converges a doubtful {@code mode} in place, and returns its curvature. */
    double seekUnstable(double[] position, double[] mode, Bond scale) {
        // Symmetry can make a guess orthogonal to the answer.
        for (int i = 0; i < mode.length; i++) {
            mode[i] += ADMIXTURE * StrictMath.sin(1.0 + i * i) / Math.sqrt(mode.length);
        }
        return refine(position, mode, null, 0, SHARP_ABSOLUTE * scale.stiffness(), CAREFUL_RELATIVE, MAX_PRODUCTS);
    }

    /** Converges {@code mode} in place, and returns its eigenvalue. */
    double sharpen(double[] position, double[] mode, Bond scale) {
        double absolute = SHARP_ABSOLUTE * scale.stiffness();
        double curvature;
        int restarts = 0;
        do {
            curvature = refine(position, mode, null, 0, absolute, SHARP_RELATIVE, MAX_PRODUCTS);
        } while (residual > absolute + SHARP_RELATIVE * Math.abs(curvature) && ++restarts < SHARP_RESTARTS);
        return curvature;
    }

    /** The residual that the last call left. */
    double residual() {
        return residual;
    }
}
