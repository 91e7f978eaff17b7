package org.switchback.network;

/** Sums of positive numbers that are held as natural logarithms, because they span more than a double can. */
final class Logarithms {
    static final double ZERO = Double.NEGATIVE_INFINITY;

    /** A term smaller by this is under half of the last bit. */
    private static final double INVISIBLE = 38;

    private Logarithms() {}

    static double add(double first, double second) {
        double greater = Math.max(first, second);
        double gap = Math.abs(first - second);
        return gap < INVISIBLE ? greater + Math.log(1 + Math.exp(-gap)) : greater;
    }

    static double greatest(double[] terms) {
        double greatest = ZERO;
        for (double term : terms) {
            greatest = Math.max(greatest, term);
        }
        return greatest;
    }

    /** The sum, of which at least one term must not be zero. */
    static double sum(double[] terms) {
        double greatest = greatest(terms);
        double scaled = 0;
        for (double term : terms) {
            scaled += Math.exp(term - greatest);
        }
        return greatest + Math.log(scaled);
    }
}
