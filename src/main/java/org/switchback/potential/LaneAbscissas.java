package org.switchback.potential;

import static org.switchback.numeric.Lanes.SPECIES;
import static org.switchback.numeric.Lanes.WIDTH;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;

/** From squared distances to the abscissa u of a {@link LaneDecay}. The squares are replaced by u′/r. */
final class LaneAbscissas {
    private static final DoubleVector ONE = DoubleVector.broadcast(SPECIES, 1.0);
    private static final DoubleVector HALF_LN_2 = DoubleVector.broadcast(SPECIES, 0.5 * StrictMath.log(2));

    /** Adding these bits makes a number's exponent step at √2 instead of 2. */
    private static final long CENTRING = Double.doubleToLongBits(1) - Double.doubleToLongBits(Math.sqrt(0.5));

    private static final long EXPONENT_BITS = 0x7ffL << 52;
    private static final long BITS_OF_ONE = Double.doubleToLongBits(1);

    /** A small whole number in the low bits of this is added to its value. */
    private static final double CARRIER = 0x1p52;

    // The series of artanh s. For |s| up to 0.172, the rest is under 1e-17.
    private static final DoubleVector C3 = DoubleVector.broadcast(SPECIES, 1.0 / 3);
    private static final DoubleVector C5 = DoubleVector.broadcast(SPECIES, 1.0 / 5);
    private static final DoubleVector C7 = DoubleVector.broadcast(SPECIES, 1.0 / 7);
    private static final DoubleVector C9 = DoubleVector.broadcast(SPECIES, 1.0 / 9);
    private static final DoubleVector C11 = DoubleVector.broadcast(SPECIES, 1.0 / 11);
    private static final DoubleVector C13 = DoubleVector.broadcast(SPECIES, 1.0 / 13);
    private static final DoubleVector C15 = DoubleVector.broadcast(SPECIES, 1.0 / 15);
    private static final DoubleVector C17 = DoubleVector.broadcast(SPECIES, 1.0 / 17);
    private static final DoubleVector C19 = DoubleVector.broadcast(SPECIES, 1.0 / 19);

    private LaneAbscissas() {}

    /** u = r. */
    static void distances(int count, double[] squared, double[] abscissas) {
        for (int pair = 0; pair < count; pair += WIDTH) {
            DoubleVector distance =
                    DoubleVector.fromArray(SPECIES, squared, pair).sqrt();
            distance.intoArray(abscissas, pair);
            ONE.div(distance).intoArray(squared, pair);
        }
    }

    /** u = ln r. With r² = 2<sup>k</sup> m, that is ½ k ln 2 + artanh((m − 1) / (m + 1)). */
    static void logarithms(int count, double[] squared, double[] abscissas) {
        for (int pair = 0; pair < count; pair += WIDTH) {
            DoubleVector square = DoubleVector.fromArray(SPECIES, squared, pair);
            LongVector bits = square.reinterpretAsLongs();
            LongVector exponent = bits.add(CENTRING).and(EXPONENT_BITS);
            DoubleVector mantissa = bits.sub(exponent).add(BITS_OF_ONE).reinterpretAsDoubles();
            DoubleVector whole = exponent.lanewise(VectorOperators.LSHR, 52)
                    .add(Double.doubleToRawLongBits(CARRIER))
                    .reinterpretAsDoubles()
                    .sub(CARRIER + Double.MAX_EXPONENT);
            // One division serves both quotients.
            DoubleVector above = mantissa.add(ONE);
            DoubleVector inverse = ONE.div(above.mul(square));
            DoubleVector s = mantissa.sub(ONE).mul(square).mul(inverse);
            DoubleVector second = s.mul(s);
            DoubleVector fourth = second.mul(second);
            DoubleVector low =
                    fourth.fma(C19, C15).fma(fourth, C11).fma(fourth, C7).fma(fourth, C3);
            DoubleVector high = fourth.fma(C17, C13).fma(fourth, C9).fma(fourth, C5);
            high.fma(second, low).fma(second.mul(s), whole.fma(HALF_LN_2, s)).intoArray(abscissas, pair);
            above.mul(inverse).intoArray(squared, pair);
        }
    }
}
