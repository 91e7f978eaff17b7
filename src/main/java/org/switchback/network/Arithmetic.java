package org.switchback.network;

/** How graph transformation holds its positive numbers. It never subtracts them, so only their range is a concern. */
enum Arithmetic {
    /** As they are: for numbers up to about 1, of which those that underflow do not matter. */
    PLAIN,
    /** As logarithms, which have no limit of range, but are many times slower. */
    LOGARITHMIC;

    double zero() {
        return this == PLAIN ? 0 : Logarithms.ZERO;
    }

    double ofLogarithm(double logarithm) {
        return this == PLAIN ? Math.exp(logarithm) : logarithm;
    }

    double logarithm(double value) {
        return this == PLAIN ? Math.log(value) : value;
    }

    double plus(double first, double second) {
        return this == PLAIN ? first + second : Logarithms.add(first, second);
    }

    double times(double first, double second) {
        return this == PLAIN ? first * second : first + second;
    }

    double over(double numerator, double denominator) {
        return this == PLAIN ? numerator / denominator : numerator - denominator;
    }

    double sum(double[] terms, int count) {
        double sum = zero();
        for (int i = 0; i < count; i++) {
            sum = plus(sum, terms[i]);
        }
        return sum;
    }

    /** {@code target[i] += factor * addend[i]} over a range. */
    void addScaled(double[] target, double factor, double[] addend, int from, int to) {
        if (factor == zero()) {
            return;
        }
        if (this == PLAIN) {
            for (int i = from; i < to; i++) {
                target[i] += factor * addend[i];
            }
        } else {
            for (int i = from; i < to; i++) {
                target[i] = Logarithms.add(target[i], factor + addend[i]);
            }
        }
    }
}
