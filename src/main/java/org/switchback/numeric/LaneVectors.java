package org.switchback.numeric;

import static org.switchback.numeric.Lanes.SPECIES;
import static org.switchback.numeric.Lanes.WIDTH;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorShuffle;

/**
 * The routines of {@link Vectors} on the Vector API, for arrays of at least one full vector. The arrays are short, so
 * a scalar tail would take as long as the rest: instead the last vector overlaps the one before it.
 * {@link EmulatedVectors} must give the same bits.
 */
final class LaneVectors {
    /** WIDTH zeros, then WIDTH ones: a window on it keeps only the lanes that the overlap has not counted. */
    private static final double[] TAIL = new double[2 * WIDTH];

    // The order of reduceLanes is unspecified, so sums fold through these exchanges instead.
    private static final VectorShuffle<Double> ACROSS_ONE = exchange(1);
    private static final VectorShuffle<Double> ACROSS_TWO = exchange(2);
    private static final VectorShuffle<Double> ACROSS_FOUR = exchange(4);

    static {
        Arrays.fill(TAIL, WIDTH, 2 * WIDTH, 1);
    }

    private LaneVectors() {}

    private static VectorShuffle<Double> exchange(int distance) {
        return VectorShuffle.fromOp(SPECIES, lane -> (lane ^ distance) % WIDTH);
    }

    static double dot(double[] first, double[] second) {
        int last = first.length - WIDTH;
        DoubleVector sum = DoubleVector.fromArray(SPECIES, first, last)
                .mul(DoubleVector.fromArray(SPECIES, second, last))
                .mul(DoubleVector.fromArray(SPECIES, TAIL, ((first.length - 1) & (WIDTH - 1)) + 1));
        for (int i = 0; i < last; i += WIDTH) {
            sum = sum.add(DoubleVector.fromArray(SPECIES, first, i).mul(DoubleVector.fromArray(SPECIES, second, i)));
        }
        if (WIDTH > 4) {
            sum = sum.add(sum.rearrange(ACROSS_FOUR));
        }
        if (WIDTH > 2) {
            sum = sum.add(sum.rearrange(ACROSS_TWO));
        }
        return sum.add(sum.rearrange(ACROSS_ONE)).lane(0);
    }

    static void combine(double firstFactor, double[] first, double secondFactor, double[] second, double[] result) {
        int last = result.length - WIDTH;
        DoubleVector ofFirst = DoubleVector.broadcast(SPECIES, firstFactor);
        DoubleVector ofSecond = DoubleVector.broadcast(SPECIES, secondFactor);
        // Worked out before the loop, which may overwrite what it reads.
        DoubleVector tail = DoubleVector.fromArray(SPECIES, first, last)
                .fma(ofFirst, DoubleVector.fromArray(SPECIES, second, last).mul(ofSecond));
        for (int i = 0; i < last; i += WIDTH) {
            DoubleVector.fromArray(SPECIES, first, i)
                    .fma(ofFirst, DoubleVector.fromArray(SPECIES, second, i).mul(ofSecond))
                    .intoArray(result, i);
        }
        tail.intoArray(result, last);
    }
}
