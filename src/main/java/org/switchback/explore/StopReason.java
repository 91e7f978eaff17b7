package org.switchback.explore;

/** Why a run ended. */
public enum StopReason {
    /** New finds had dried up. */
    CONVERGED,
    /** The time was spent. */
    TIME_LIMIT,
    /** The evaluations were spent. */
    EVALUATION_LIMIT,
    /** A minimum met the target energy. */
    TARGET_REACHED,
    /** The caller cancelled the run, or the process was told to stop. */
    CANCELLED,
    /** New finds had dried up, but so many attempts had failed that this is no sign of completeness. */
    STALLED
}
