package org.switchback.refine;

import org.jspecify.annotations.Nullable;
import org.switchback.geometry.Cohesion;
import org.switchback.numeric.Vectors;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.CurvedSurface;
import org.switchback.potential.FiniteDifferenceSurface;

/**
 * Proves that a point is a minimum or an index-1 saddle, trusting nothing that a refiner says of it.
 *
 * <p>A Cholesky factorisation of H − τI, with the rigid modes lifted, exists only if every internal eigenvalue exceeds
 * τ. For a saddle one more direction v is lifted. A rank-one change moves at most one eigenvalue past τ, so if the
 * factorisation exists and vᵀHv &lt; −τ, the index is exactly 1 and no mode is zero.
 *
 * <p>An eigenvalue within τ of zero needs more: a point converged until Newton's step is negligible, at both ends of
 * which a diagonalisation gives the same eigenvalue, clear of rounding and of the leftover gradient.
 */
public final class Certifier {
    /**
     * In bond lengths: the longest Newton step from a soft point, far inside the distance that tells two points apart.
     */
    private static final double SOFT_STEP = 1e-6;

    /**
     * The share by which a soft eigenvalue may change over that step. Towards a degenerate point it falls by half or
     * more.
     */
    private static final double SOFT_CHANGE = 0.3;

    private final CurvedSurface surface;
    private final ClusterModel model;
    private final Cohesion cohesion;
    private final InternalHessian hessian;
    private final Cholesky cholesky;
    private final double gradientLimit;
    private final double zero;
    private final double stiffness;
    private final double[] work;
    private long hessians;

    public Certifier(CurvedSurface surface, ClusterModel model) {
        this.surface = surface;
        this.model = model;
        this.cohesion = new Cohesion(model.contacts());
        this.hessian = new InternalHessian(surface, model);
        this.cholesky = Cholesky.ofSize(model.size(), InternalHessian.MAX_LIFTS);
        this.gradientLimit = model.precision().gradientLimit();
        this.zero = model.precision().zeroCurvature();
        this.stiffness = model.scale().stiffness();
        this.work = new double[model.size()];
    }

    /** How many Hessians this has evaluated. */
    public long hessians() {
        return hessians;
    }

    /** Null if the point is a minimum, or else what is wrong with it. */
    public @Nullable Rejection checkMinimum(double[] position) {
        return check(position, null);
    }

    /**
     * Null if the point is an index-1 saddle, or else what is wrong. The mode is a unit vector near the unstable one.
     */
    public @Nullable Rejection checkSaddle(double[] position, double[] mode) {
        return check(position, mode);
    }

    private @Nullable Rejection check(double[] position, double @Nullable [] mode) {
        if (!cohesion.isOnePiece(position)) {
            return Rejection.FRAGMENTED;
        }
        surface.energyAndGradient(position, work);
        if (!(Vectors.norm(work) < gradientLimit)) {
            return Rejection.NOT_CONVERGED;
        }
        return checkCurvature(position, mode);
    }

    /** The test of the Hessian alone: for a minimum if the mode is null, or else for a saddle. */
    @Nullable
    Rejection checkCurvature(double[] position, double @Nullable [] mode) {
        Rejection rejection = factorise(position, mode);
        return rejection == Rejection.ZERO_MODE && Valley.canServe(model)
                ? checkSoft(position, mode == null ? 0 : 1)
                : rejection;
    }

    private @Nullable Rejection checkSoft(double[] position, int index) {
        surface.energyAndGradient(position, work);
        hessians++;
        Modes here = Modes.at(surface, model, position);
        if (here == null || !(Math.abs(here.value(here.softest())) > here.resolution(Vectors.norm(work)))) {
            return Rejection.ZERO_MODE;
        }
        double[] step = here.newtonStep(work);
        if (!(Vectors.norm(step) < SOFT_STEP * model.scale().length())) {
            return Rejection.ZERO_MODE;
        }
        Vectors.addScaled(step, 1, position);
        hessians++;
        Modes there = Modes.at(surface, model, step);
        for (int rank = 0; rank < here.count(); rank++) {
            if (there == null
                    || there.count() != here.count()
                    || !(Math.abs(there.value(rank) - here.value(rank)) < SOFT_CHANGE * Math.abs(here.value(rank)))) {
                return Rejection.ZERO_MODE;
            }
        }
        return here.index() == index ? null : Rejection.WRONG_INDEX;
    }

    private @Nullable Rejection factorise(double[] position, double @Nullable [] mode) {
        double curvature = 0;
        if (mode != null) {
            surface.hessianTimes(position, mode, work);
            curvature = Vectors.dot(mode, work);
            if (!(curvature < -zero)) {
                return curvature > zero ? Rejection.WRONG_INDEX : Rejection.ZERO_MODE;
            }
        }
        evaluate(position);
        if (surface instanceof FiniteDifferenceSurface && !(hessian.error() < zero)) {
            return Rejection.INEXACT_HESSIAN;
        }
        if (restExceeds(zero, mode, curvature)) {
            return null;
        }
        evaluate(position);
        return restExceeds(-zero, mode, curvature) ? Rejection.ZERO_MODE : Rejection.WRONG_INDEX;
    }

    private void evaluate(double[] position) {
        hessians++;
        hessian.evaluate(position);
    }

    /** Spends the Hessian that was last evaluated. */
    private boolean restExceeds(double floor, double @Nullable [] mode, double curvature) {
        hessian.liftRigidModes(stiffness);
        if (mode != null) {
            hessian.lift(mode, stiffness - curvature);
        }
        hessian.shiftDiagonal(-floor);
        return cholesky.exists(hessian.matrix, hessian.lifts, hessian.liftCount);
    }
}
