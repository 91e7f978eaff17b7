package org.switchback.potential;

import static org.switchback.numeric.Lanes.SPECIES;
import static org.switchback.numeric.Lanes.WIDTH;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;

/** Our own logarithm for the Vector API, which rounds the same way before and after it is compiled. */
final class LaneLogarithms {
    private static final double HALF_LN_2 = 0.5 * StrictMath.log(2);

    /** Adding these bits makes a number's exponent step at √2 instead of 2. */
    private static final long CENTRING = Double.doubleToLongBits(1) - Double.doubleToLongBits(Math.sqrt(0.5));

    private static final long EXPONENT_BITS = 0x7ffL << 52;
    private static final long BITS_OF_ONE = Double.doubleToLongBits(1);

    /** A small whole number in the low bits of this is added to its value. */
    private static final double CARRIER = 0x1p52;

    private LaneLogarithms() {}

    /**
     * Squares the distances and gives ln r. With r² = 2<sup>k</sup> m, that is ½ k ln 2 + artanh((m − 1) / (m + 1)).
     */
    static void fill(int count, double[] distances, double[] logarithms) {
        // The series of artanh s. For |s| up to 0.172, the rest is under 1e-17.
        DoubleVector c3 = DoubleVector.broadcast(SPECIES, 1.0 / 3);
        DoubleVector c5 = DoubleVector.broadcast(SPECIES, 1.0 / 5);
        DoubleVector c7 = DoubleVector.broadcast(SPECIES, 1.0 / 7);
        DoubleVector c9 = DoubleVector.broadcast(SPECIES, 1.0 / 9);
        DoubleVector c11 = DoubleVector.broadcast(SPECIES, 1.0 / 11);
        DoubleVector c13 = DoubleVector.broadcast(SPECIES, 1.0 / 13);
        DoubleVector c15 = DoubleVector.broadcast(SPECIES, 1.0 / 15);
        DoubleVector c17 = DoubleVector.broadcast(SPECIES, 1.0 / 17);
        DoubleVector c19 = DoubleVector.broadcast(SPECIES, 1.0 / 19);
        DoubleVector halfLn2 = DoubleVector.broadcast(SPECIES, HALF_LN_2);
        for (int pair = 0; pair < count; pair += WIDTH) {
            DoubleVector distance = DoubleVector.fromArray(SPECIES, distances, pair);
            DoubleVector square = distance.mul(distance);
            square.intoArray(distances, pair);
            LongVector bits = square.reinterpretAsLongs();
            LongVector exponent = bits.add(CENTRING).and(EXPONENT_BITS);
            DoubleVector mantissa = bits.sub(exponent).add(BITS_OF_ONE).reinterpretAsDoubles();
            DoubleVector whole = exponent.lanewise(VectorOperators.LSHR, 52)
                    .add(Double.doubleToRawLongBits(CARRIER))
                    .reinterpretAsDoubles()
                    .sub(CARRIER + Double.MAX_EXPONENT)
                    // Passes on a NaN, which the work on bits would lose.
                    .add(square.mul(0));
            DoubleVector s = mantissa.sub(1).div(mantissa.add(1));
            DoubleVector second = s.mul(s);
            DoubleVector fourth = second.mul(second);
            DoubleVector low =
                    fourth.fma(c19, c15).fma(fourth, c11).fma(fourth, c7).fma(fourth, c3);
            DoubleVector high = fourth.fma(c17, c13).fma(fourth, c9).fma(fourth, c5);
            high.fma(second, low).fma(second.mul(s), whole.fma(halfLn2, s)).intoArray(logarithms, pair);
        }
    }
}
