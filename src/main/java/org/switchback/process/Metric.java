package org.switchback.process;

import org.switchback.Internal;

/**
 * A positive definite stand-in M for the Hessian, scaled so that a typical motion has M near 1. A process that divides
 * its drift by M moves its soft modes as fast as its stiff ones, and so needs few steps. One instance serves one
 * thread.
 */
@Internal
public interface Metric {
    /** Sets M for a position, whatever it was before. */
    void place(double[] position);

    /** Lets M keep up, as closely as it sees fit, with a position that has moved. */
    void follow(double[] position);

    /** Replaces a vector with M⁻¹ times it. */
    void solve(double[] vector);
}
