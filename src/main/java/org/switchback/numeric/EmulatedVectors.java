package org.switchback.numeric;

import static org.switchback.numeric.Lanes.WIDTH;

/** {@link LaneVectors} in plain loops, to the bit, for {@link Emulation}. */
final class EmulatedVectors {
    private EmulatedVectors() {}

    static double dot(double[] first, double[] second) {
        if (WIDTH == 2) {
            return lane(first, second, 0) + lane(first, second, 1);
        }
        return WIDTH == 4
                ? (lane(first, second, 0) + lane(first, second, 2)) + (lane(first, second, 1) + lane(first, second, 3))
                : inEightLanes(first, second);
    }

    /** In one pass, as this is most of the work of a small cluster's search. */
    private static double inEightLanes(double[] first, double[] second) {
        int last = first.length - 8;
        int counted = 7 - ((first.length - 1) & 7);
        double sum0 = first[last] * second[last] * (counted > 0 ? 0 : 1);
        double sum1 = first[last + 1] * second[last + 1] * (counted > 1 ? 0 : 1);
        double sum2 = first[last + 2] * second[last + 2] * (counted > 2 ? 0 : 1);
        double sum3 = first[last + 3] * second[last + 3] * (counted > 3 ? 0 : 1);
        double sum4 = first[last + 4] * second[last + 4] * (counted > 4 ? 0 : 1);
        double sum5 = first[last + 5] * second[last + 5] * (counted > 5 ? 0 : 1);
        double sum6 = first[last + 6] * second[last + 6] * (counted > 6 ? 0 : 1);
        double sum7 = first[last + 7] * second[last + 7];
        for (int i = 0; i < last; i += 8) {
            sum0 += first[i] * second[i];
            sum1 += first[i + 1] * second[i + 1];
            sum2 += first[i + 2] * second[i + 2];
            sum3 += first[i + 3] * second[i + 3];
            sum4 += first[i + 4] * second[i + 4];
            sum5 += first[i + 5] * second[i + 5];
            sum6 += first[i + 6] * second[i + 6];
            sum7 += first[i + 7] * second[i + 7];
        }
        return ((sum0 + sum4) + (sum2 + sum6)) + ((sum1 + sum5) + (sum3 + sum7));
    }

    private static double lane(double[] first, double[] second, int lane) {
        int last = first.length - WIDTH;
        boolean uncounted = ((first.length - 1) & (WIDTH - 1)) + 1 + lane >= WIDTH;
        double sum = first[last + lane] * second[last + lane] * (uncounted ? 1 : 0);
        for (int i = lane; i < last + lane; i += WIDTH) {
            sum += first[i] * second[i];
        }
        return sum;
    }

    static void combine(double firstFactor, double[] first, double secondFactor, double[] second, double[] result) {
        for (int i = 0; i < result.length; i++) {
            result[i] = Math.fma(first[i], firstFactor, second[i] * secondFactor);
        }
    }
}
