package org.switchback.refine;

import org.jspecify.annotations.Nullable;
import org.switchback.geometry.Cohesion;
import org.switchback.numeric.Vectors;
import org.switchback.potential.Bond;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.CurvedSurface;

/**
 * Proves that a point is a minimum or an index-1 saddle, trusting nothing that a refiner says of it.
 *
 * <p>A Cholesky factorisation of H − τI, with the rigid modes lifted, exists only if every internal eigenvalue exceeds
 * τ. For a saddle one more direction v is lifted. A rank-one change moves at most one eigenvalue past τ, so if the
 * factorisation exists and vᵀHv &lt; −τ, the index is exactly 1 and no mode is zero.
 */
public final class Certifier {
    /** The gradient's L2 norm must be under this, in reduced units. */
    public static final double GRADIENT_LIMIT = 1e-6;

    /** In bond forces: a little over the limit for Lennard-Jones, to which the identity's tolerances are suited. */
    private static final double POLISHED_FORCE = 2e-8;

    /** τ, as a share of one bond's stiffness: well above what the leftover gradient does to the rotations. */
    private static final double ZERO_CURVATURE = 1e-5;

    private final CurvedSurface surface;
    private final Cohesion cohesion;
    private final InternalHessian hessian;
    private final Cholesky cholesky;
    private final double zero;
    private final double stiffness;
    private final double[] work;
    private long hessians;

    public Certifier(CurvedSurface surface, ClusterModel model) {
        this.surface = surface;
        this.cohesion = new Cohesion(model.contacts());
        this.hessian = new InternalHessian(surface, model);
        this.cholesky = Cholesky.ofSize(model.size(), InternalHessian.MAX_LIFTS);
        this.zero = zeroCurvature(model.scale());
        this.stiffness = model.scale().stiffness();
        this.work = new double[model.size()];
    }

    /** The gradient norm to converge to: the limit, or less for a potential so soft that it would leave atoms adrift. */
    public static double polishTolerance(Bond scale) {
        return Math.min(GRADIENT_LIMIT, POLISHED_FORCE * scale.force());
    }

    static double zeroCurvature(Bond scale) {
        return ZERO_CURVATURE * scale.stiffness();
    }

    /** How many Hessians this has evaluated. */
    public long hessians() {
        return hessians;
    }

    /** Null if the point is a minimum, or else what is wrong with it. */
    public @Nullable Rejection checkMinimum(double[] position) {
        return check(position, null);
    }

    /** Null if the point is an index-1 saddle, or else what is wrong. The mode is a unit vector near the unstable one. */
    public @Nullable Rejection checkSaddle(double[] position, double[] mode) {
        return check(position, mode);
    }

    private @Nullable Rejection check(double[] position, double @Nullable [] mode) {
        if (!cohesion.isOnePiece(position)) {
            return Rejection.FRAGMENTED;
        }
        surface.energyAndGradient(position, work);
        if (!(Vectors.norm(work) < GRADIENT_LIMIT)) {
            return Rejection.NOT_CONVERGED;
        }
        return checkCurvature(position, mode);
    }

    /** The test of the Hessian alone: for a minimum if the mode is null, or else for a saddle. */
    @Nullable
    Rejection checkCurvature(double[] position, double @Nullable [] mode) {
        double curvature = 0;
        if (mode != null) {
            surface.hessianTimes(position, mode, work);
            curvature = Vectors.dot(mode, work);
            if (!(curvature < -zero)) {
                return curvature > zero ? Rejection.WRONG_INDEX : Rejection.ZERO_MODE;
            }
        }
        if (restExceeds(zero, position, mode, curvature)) {
            return null;
        }
        return restExceeds(-zero, position, mode, curvature) ? Rejection.ZERO_MODE : Rejection.WRONG_INDEX;
    }

    private boolean restExceeds(double floor, double[] position, double @Nullable [] mode, double curvature) {
        hessians++;
        hessian.evaluate(position);
        hessian.liftRigidModes(stiffness);
        if (mode != null) {
            hessian.lift(mode, stiffness - curvature);
        }
        hessian.shiftDiagonal(-floor);
        return cholesky.exists(hessian.matrix, hessian.lifts, hessian.liftCount);
    }
}
