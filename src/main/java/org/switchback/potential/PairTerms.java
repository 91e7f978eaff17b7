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

    /**
     * From {@link ListedPairs} r², since even powers need no root; from {@link WoundPairs} r, since the root costs
     * nothing while that pass waits for memory. An {@link Interaction} may replace them with whatever it wants to keep.
     */
    double[] separations = {};

    double[] slope = {};
    double[] bend = {};

    PairTerms(boolean symmetric) {
        toSecond = symmetric ? toFirst : new Density();
    }

    /** Makes room for values and slopes, and may forget the present ones. */
    void reserve(int capacity) {
        if (separations.length < capacity) {
            separations = new double[capacity];
            slope = new double[capacity];
            for (Density density : List.of(toFirst, toSecond)) {
                density.value = new double[capacity];
                density.slope = new double[capacity];
            }
        }
    }

    /** Makes room for bends, which a minimisation never needs. */
    void reserveBends() {
        if (bend.length < separations.length) {
            bend = new double[separations.length];
            toFirst.bend = new double[separations.length];
            toSecond.bend = toSecond == toFirst ? toFirst.bend : new double[separations.length];
        }
    }
}
