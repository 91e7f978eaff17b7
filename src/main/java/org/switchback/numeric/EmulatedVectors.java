package org.switchback.numeric;

import static org.switchback.numeric.Lanes.WIDTH;

/** {@link LaneVectors} in plain loops, to the bit, for {@link Emulation}. */
final class EmulatedVectors {
    private EmulatedVectors() {}

    static double dot(double[] first, double[] second) {
        return WIDTH == 2
                ? lane(first, second, 0) + lane(first, second, 1)
                : half(first, second, 0) + half(first, second, 1);
    }

    /** The even or the odd lanes, folded as the exchanges fold them. */
    private static double half(double[] first, double[] second, int lane) {
        double near = lane(first, second, lane);
        double far = lane(first, second, lane + 2);
        return WIDTH == 4 ? near + far : (near + lane(first, second, lane + 4)) + (far + lane(first, second, lane + 6));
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
