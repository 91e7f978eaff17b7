package org.switchback.potential;

import static org.switchback.numeric.Lanes.SPECIES;
import static org.switchback.numeric.Lanes.WIDTH;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import org.switchback.numeric.Lanes;

/**
 * A term e<sup>level − rate · u</sup> over a table of pairs, where u is r or ln r. The exponential is our own, from
 * operations that round one way only: the Vector API's may change its last bit once it is compiled.
 */
final class LaneDecay {
    private static final double LN_2 = StrictMath.log(2);

    /** Adding this rounds to a whole number, and leaves it in the low bits with the bias of an exponent. */
    private static final double ROUNDER = 0x1.8p52 + Double.MAX_EXPONENT;

    /** Results stay within 2<sup>±400</sup>, so that their products neither overflow nor become slow denormals. */
    private static final long LEAST_BITS = Double.doubleToLongBits(ROUNDER - 400);

    private static final long MOST_BITS = Double.doubleToLongBits(ROUNDER + 400);

    // Taylor's series of 2^f. For |f| up to a half, the rest is under 2e-16.
    private static final DoubleVector C0 = taylor(0);
    private static final DoubleVector C1 = taylor(1);
    private static final DoubleVector C2 = taylor(2);
    private static final DoubleVector C3 = taylor(3);
    private static final DoubleVector C4 = taylor(4);
    private static final DoubleVector C5 = taylor(5);
    private static final DoubleVector C6 = taylor(6);
    private static final DoubleVector C7 = taylor(7);
    private static final DoubleVector C8 = taylor(8);
    private static final DoubleVector C9 = taylor(9);
    private static final DoubleVector C10 = taylor(10);
    private static final DoubleVector C11 = taylor(11);
    private static final DoubleVector C12 = taylor(12);

    // Both in powers of two.
    private final double[] levels;
    private final double[] rates;

    /** Zero if all pairs are alike, so that they share one vector of constants; otherwise all ones. */
    private final int mask;

    private final int count;
    private final double[] lanes = new double[WIDTH];

    /** The tables of the decay are indexed by the species of the two atoms. */
    LaneDecay(WoundPairs pairs, int[] species, Decay decay) {
        count = pairs.count();
        mask = decay.levels().length == 1 ? 0 : -1;
        levels = new double[mask == 0 ? WIDTH : Lanes.padded(count)];
        rates = new double[levels.length];
        for (int pair = 0; pair < levels.length; pair++) {
            int first = species[pairs.first(pair)];
            int second = species[Math.max(0, pairs.second(pair))];
            levels[pair] = decay.levels()[first][second] / LN_2;
            rates[pair] = -decay.rates()[first][second] / LN_2;
        }
    }

    private static DoubleVector taylor(int power) {
        double coefficient = 1;
        for (int factor = 1; factor <= power; factor++) {
            coefficient *= LN_2 / factor;
        }
        return DoubleVector.broadcast(SPECIES, coefficient);
    }

    /**
     * Sets the term's values and then its slopes, and returns the sum of the values. Tables may coincide.
     *
     * @param leans u′/r for each pair
     */
    double evaluate(double[] abscissas, double[] leans, double[] values, double[] slopes) {
        fill(abscissas, leans, values, slopes);
        double sum = 0;
        for (double lane : lanes) {
            sum += lane;
        }
        return sum;
    }

    private void fill(double[] abscissas, double[] leans, double[] values, double[] slopes) {
        DoubleVector sum = DoubleVector.zero(SPECIES);
        for (int pair = 0; pair < count; pair += WIDTH) {
            DoubleVector rate = DoubleVector.fromArray(SPECIES, rates, pair & mask);
            DoubleVector power = DoubleVector.fromArray(SPECIES, abscissas, pair)
                    .fma(rate, DoubleVector.fromArray(SPECIES, levels, pair & mask));
            DoubleVector rounded = power.add(ROUNDER);
            DoubleVector f = power.sub(rounded.sub(ROUNDER));
            DoubleVector square = f.mul(f);
            DoubleVector even = square.fma(C12, C10)
                    .fma(square, C8)
                    .fma(square, C6)
                    .fma(square, C4)
                    .fma(square, C2);
            DoubleVector odd = square.fma(C11, C9)
                    .fma(square, C7)
                    .fma(square, C5)
                    .fma(square, C3)
                    .fma(square, C1);
            LongVector whole = rounded.reinterpretAsLongs().max(LEAST_BITS).min(MOST_BITS);
            DoubleVector value = even.fma(f, odd)
                    .fma(f, C0)
                    .mul(whole.lanewise(VectorOperators.LSHL, 52).reinterpretAsDoubles());
            DoubleVector lean = DoubleVector.fromArray(SPECIES, leans, pair).mul(rate.mul(C1));
            sum = sum.add(value);
            value.intoArray(values, pair);
            value.mul(lean).intoArray(slopes, pair);
        }
        sum.intoArray(lanes, 0);
    }

    /** Sets the term's bends from its slopes. */
    void curve(Decay.Law law, double[] leans, double[] slopes, double[] bends) {
        DoubleVector ofLean = DoubleVector.broadcast(SPECIES, law == Decay.Law.EXPONENTIAL ? -1.0 : 0.0);
        DoubleVector constant = DoubleVector.broadcast(SPECIES, law == Decay.Law.EXPONENTIAL ? 0.0 : -2.0);
        for (int pair = 0; pair < count; pair += WIDTH) {
            DoubleVector lean = DoubleVector.fromArray(SPECIES, leans, pair);
            DoubleVector.fromArray(SPECIES, rates, pair & mask)
                    .fma(C1, lean.fma(ofLean, constant))
                    .mul(lean.mul(DoubleVector.fromArray(SPECIES, slopes, pair)))
                    .intoArray(bends, pair);
        }
    }
}
