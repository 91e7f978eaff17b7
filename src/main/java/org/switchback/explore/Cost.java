package org.switchback.explore;

import java.io.Serializable;
import org.switchback.Internal;
import org.switchback.refine.Rejection;

/** What one leg or a whole run spent, and what it turned down. */
@SuppressWarnings("EnumOrdinal") // The ordinal only indexes a private array.
@Internal
public final class Cost implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Gradients and Hessian-vector products. */
    public long evaluations;

    /** Those of them that the diffusion took. */
    public long diffusionEvaluations;

    /** The times that the diffusion changed its mode. */
    public long switches;

    /** Full Hessians that only served to certify. */
    public long certificationHessians;

    /** Calls of the saddle refiner. */
    public long saddleAttempts;

    /** Those of them that ended at a certified saddle, new or known. */
    public long saddleSuccesses;

    private final long[] rejections = new long[Rejection.values().length];

    public long rejections(Rejection reason) {
        return rejections[reason.ordinal()];
    }

    public void reject(Rejection reason, long count) {
        rejections[reason.ordinal()] += count;
    }

    public void add(Cost other) {
        evaluations += other.evaluations;
        diffusionEvaluations += other.diffusionEvaluations;
        switches += other.switches;
        certificationHessians += other.certificationHessians;
        saddleAttempts += other.saddleAttempts;
        saddleSuccesses += other.saddleSuccesses;
        for (int i = 0; i < rejections.length; i++) {
            rejections[i] += other.rejections[i];
        }
    }
}
