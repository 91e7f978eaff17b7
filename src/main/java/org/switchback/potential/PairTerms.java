package org.switchback.potential;

import java.util.List;

/**
 * The radial functions at each pair. A function f has the slope f′/r and the bend slope′/r, so that its gradient is
 * slope · d and its Hessian slope · I + bend · d dᵀ for the separation d.
 */
final class PairTerms {
    /** The density that a pair gives to one of its atoms. */
    static final class Density {
        double[] value = {};
        double[] slope = {};
        double[] bend = {};
    }

    final Density toFirst = new Density();

    /** The same object as {@link #toFirst} where both atoms get the same. */
    final Density toSecond;

    int count;

    /** The squared distances, which an {@link Interaction} may replace with whatever it wants to keep. */
    double[] squared = {};

    double[] slope = {};
    double[] bend = {};

    PairTerms(boolean symmetric) {
        toSecond = symmetric ? toFirst : new Density();
    }

    /** Makes room for values and slopes, and may forget the present ones. */
    void reserve(int capacity) {
        if (squared.length < capacity) {
            squared = new double[capacity];
            slope = new double[capacity];
            for (Density density : List.of(toFirst, toSecond)) {
                density.value = new double[capacity];
                density.slope = new double[capacity];
            }
        }
    }

    /** Makes room for bends, which a minimisation never needs. */
    void reserveBends() {
        if (bend.length < squared.length) {
            bend = new double[squared.length];
            toFirst.bend = new double[squared.length];
            toSecond.bend = toSecond == toFirst ? toFirst.bend : new double[squared.length];
        }
    }
}
