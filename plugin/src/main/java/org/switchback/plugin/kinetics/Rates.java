package org.switchback.plugin.kinetics;

/**
 * A rate constant from A to B, and one back. Over one saddle, each is k = (h / h‡) (Πν / Πν‡) exp(−ΔE /
 * k<sub>B</sub>T). Here h is a {@link Vibrations#symmetryNumber() symmetry number}, the products run over the real
 * frequencies, and ‡ marks the saddle.
 */
public final class Rates {
    private final double logForward;
    private final double logBackward;
    private final double seconds;

    Rates(double logForward, double logBackward, double seconds) {
        this.logForward = logForward;
        this.logBackward = logBackward;
        this.seconds = seconds;
    }

    /** From A to B, per reduced unit of time. */
    public double forward() {
        return Math.exp(logForward);
    }

    /** From B to A, per reduced unit of time. */
    public double backward() {
        return Math.exp(logBackward);
    }

    /** From A to B, in s⁻¹. */
    public double forwardPerSecond() {
        return forward() / seconds;
    }

    /** From B to A, in s⁻¹. */
    public double backwardPerSecond() {
        return backward() / seconds;
    }

    /** The natural logarithm of {@link #forward}, which stays finite where that is too small for a double. */
    public double logForward() {
        return logForward;
    }

    /** The natural logarithm of {@link #backward}. */
    public double logBackward() {
        return logBackward;
    }
}
