package org.switchback.potential;

import static org.switchback.numeric.Lanes.SPECIES;
import static org.switchback.numeric.Lanes.WIDTH;

import java.util.stream.IntStream;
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
    private static final double[] TAYLOR =
            IntStream.rangeClosed(0, 12).mapToDouble(LaneDecay::taylor).toArray();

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

    private static double taylor(int power) {
        double coefficient = 1;
        for (int factor = 1; factor <= power; factor++) {
            coefficient *= LN_2 / factor;
        }
        return coefficient;
    }

    /**
     * Sets the term's values and then its slopes, and returns the sum of the values. Tables may coincide.
     *
     * @param spans r/u′ for each pair, which is r or r²
     */
    double evaluate(double[] abscissas, double[] spans, double[] values, double[] slopes) {
        fill(abscissas, spans, values, slopes);
        return sum(lanes);
    }

    /** In a fixed order, unlike the Vector API's reduction. */
    static double sum(double[] lanes) {
        double sum = 0;
        for (double lane : lanes) {
            sum += lane;
        }
        return sum;
    }

    private void fill(double[] abscissas, double[] spans, double[] values, double[] slopes) {
        // Broadcast here, because Java 17 would fetch constant vectors anew for each use.
        DoubleVector c0 = DoubleVector.broadcast(SPECIES, TAYLOR[0]);
        DoubleVector c1 = DoubleVector.broadcast(SPECIES, TAYLOR[1]);
        DoubleVector c2 = DoubleVector.broadcast(SPECIES, TAYLOR[2]);
        DoubleVector c3 = DoubleVector.broadcast(SPECIES, TAYLOR[3]);
        DoubleVector c4 = DoubleVector.broadcast(SPECIES, TAYLOR[4]);
        DoubleVector c5 = DoubleVector.broadcast(SPECIES, TAYLOR[5]);
        DoubleVector c6 = DoubleVector.broadcast(SPECIES, TAYLOR[6]);
        DoubleVector c7 = DoubleVector.broadcast(SPECIES, TAYLOR[7]);
        DoubleVector c8 = DoubleVector.broadcast(SPECIES, TAYLOR[8]);
        DoubleVector c9 = DoubleVector.broadcast(SPECIES, TAYLOR[9]);
        DoubleVector c10 = DoubleVector.broadcast(SPECIES, TAYLOR[10]);
        DoubleVector c11 = DoubleVector.broadcast(SPECIES, TAYLOR[11]);
        DoubleVector c12 = DoubleVector.broadcast(SPECIES, TAYLOR[12]);
        DoubleVector sum = DoubleVector.zero(SPECIES);
        for (int pair = 0; pair < count; pair += WIDTH) {
            DoubleVector rate = DoubleVector.fromArray(SPECIES, rates, pair & mask);
            DoubleVector power = DoubleVector.fromArray(SPECIES, abscissas, pair)
                    .fma(rate, DoubleVector.fromArray(SPECIES, levels, pair & mask));
            DoubleVector rounded = power.add(ROUNDER);
            DoubleVector f = power.sub(rounded.sub(ROUNDER));
            DoubleVector square = f.mul(f);
            DoubleVector even = square.fma(c12, c10)
                    .fma(square, c8)
                    .fma(square, c6)
                    .fma(square, c4)
                    .fma(square, c2);
            DoubleVector odd = square.fma(c11, c9)
                    .fma(square, c7)
                    .fma(square, c5)
                    .fma(square, c3)
                    .fma(square, c1);
            LongVector whole = rounded.reinterpretAsLongs().max(LEAST_BITS).min(MOST_BITS);
            DoubleVector value = even.fma(f, odd)
                    .fma(f, c0)
                    .mul(whole.lanewise(VectorOperators.LSHL, 52).reinterpretAsDoubles());
            DoubleVector lean = rate.mul(c1).div(DoubleVector.fromArray(SPECIES, spans, pair));
            sum = sum.add(value);
            value.intoArray(values, pair);
            value.mul(lean).intoArray(slopes, pair);
        }
        sum.intoArray(lanes, 0);
    }

    /** Sets the term's bends from its slopes. */
    void curve(Decay.Law law, double[] spans, double[] slopes, double[] bends) {
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
        DoubleVector ln2 = DoubleVector.broadcast(SPECIES, LN_2);
        DoubleVector ofLean = DoubleVector.broadcast(SPECIES, law == Decay.Law.EXPONENTIAL ? -1.0 : 0.0);
        DoubleVector constant = DoubleVector.broadcast(SPECIES, law == Decay.Law.EXPONENTIAL ? 0.0 : -2.0);
        for (int pair = 0; pair < count; pair += WIDTH) {
            DoubleVector lean = one.div(DoubleVector.fromArray(SPECIES, spans, pair));
            DoubleVector.fromArray(SPECIES, rates, pair & mask)
                    .fma(ln2, lean.fma(ofLean, constant))
                    .mul(lean.mul(DoubleVector.fromArray(SPECIES, slopes, pair)))
                    .intoArray(bends, pair);
        }
    }
}
