package org.switchback.refine;

/** Why a candidate did not enter the catalogue. */
public enum Rejection {
    /** The refiner ran out of steps before the gradient was small enough. */
    NOT_CONVERGED,
    /** The Hessian has another number of negative eigenvalues than was sought. */
    WRONG_INDEX,
    /** The Hessian has a zero mode beyond the rigid ones. */
    ZERO_MODE,
    /** The cluster is not in one piece. */
    FRAGMENTED,
    /** A descent from a certified saddle did not end in a certified minimum. */
    NO_PATH,
    /** The point lies above the run's energy ceiling. */
    TOO_HIGH,
    /** The Hessian, taken by differences, was less exact than the threshold that its eigenvalues must pass. */
    INEXACT_HESSIAN,
    /** A potential that can fail gave no answer, which ended a leg. */
    POTENTIAL_FAILED,
    /** The run keeps to conformers, and the step made or broke a bond. */
    BONDS_CHANGED
}
