package org.switchback.plugin.analysis;

import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtomContainer;

/** Where a refinement ended. Check {@link #converged} before trusting it to be a minimum or a saddle. */
public final class RefinedStructure {
    private final IAtomContainer structure;
    private final Inspection inspection;
    private final long evaluations;
    private final long certificateEvaluations;
    private final @Nullable String failure;

    RefinedStructure(
            IAtomContainer structure,
            Inspection inspection,
            long evaluations,
            long certificateEvaluations,
            @Nullable String failure) {
        this.structure = structure;
        this.inspection = inspection;
        this.evaluations = evaluations;
        this.certificateEvaluations = certificateEvaluations;
        this.failure = failure;
    }

    /** A new container with the input's atom order and title, and the results as properties. */
    public IAtomContainer structure() {
        return structure;
    }

    /** The energy, gradient norm, index and point group at the end. */
    public Inspection inspection() {
        return inspection;
    }

    /** Of a calculator's {@link #evaluations}, those that certified the result; 0 for other potentials. */
    public long certificateEvaluations() {
        return certificateEvaluations;
    }

    /** Gradients and Hessian-vector products spent on the way. For a calculator, every call that it was sent. */
    public long evaluations() {
        return evaluations;
    }

    /** Whether the gradient is under the tolerance, the index is the one sought, and the cluster is in one piece. */
    public boolean converged() {
        return failure == null;
    }

    /** Which of these fails, in words; null if it converged. */
    public @Nullable String failure() {
        return failure;
    }

    @Override
    public String toString() {
        return inspection + (failure == null ? "" : ", not converged: " + failure);
    }
}
