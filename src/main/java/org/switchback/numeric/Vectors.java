package org.switchback.numeric;

/** Level-one linear algebra on arrays of equal length. Sums run in a fixed order, so seeded runs repeat exactly. */
public final class Vectors {
    /** Arrays from this length up go to the Vector API, if it is there. */
    private static final int LONG_ENOUGH = Simd.isAvailable() && Lanes.WIDTH <= 8 ? 8 : Integer.MAX_VALUE;

    private Vectors() {}

    public static double dot(double[] first, double[] second) {
        if (first.length >= LONG_ENOUGH) {
            return Emulation.isOn() ? EmulatedVectors.dot(first, second) : LaneVectors.dot(first, second);
        }
        // Four running sums, because one would wait on its own additions.
        double sum0 = 0;
        double sum1 = 0;
        double sum2 = 0;
        double sum3 = 0;
        int i = 0;
        for (; i + 3 < first.length; i += 4) {
            sum0 += first[i] * second[i];
            sum1 += first[i + 1] * second[i + 1];
            sum2 += first[i + 2] * second[i + 2];
            sum3 += first[i + 3] * second[i + 3];
        }
        for (; i < first.length; i++) {
            sum0 += first[i] * second[i];
        }
        return (sum0 + sum1) + (sum2 + sum3);
    }

    public static double norm(double[] vector) {
        return Math.sqrt(dot(vector, vector));
    }

    public static double distance(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            double difference = first[i] - second[i];
            sum += difference * difference;
        }
        return Math.sqrt(sum);
    }

    /** {@code target += factor * addend}. */
    public static void addScaled(double[] target, double factor, double[] addend) {
        combine(1, target, factor, addend, target);
    }

    /** {@code result = firstFactor * first + secondFactor * second}; the result may be either input. */
    public static void combine(
            double firstFactor, double[] first, double secondFactor, double[] second, double[] result) {
        if (result.length >= LONG_ENOUGH) {
            if (Emulation.isOn()) {
                EmulatedVectors.combine(firstFactor, first, secondFactor, second, result);
            } else {
                LaneVectors.combine(firstFactor, first, secondFactor, second, result);
            }
            return;
        }
        for (int i = 0; i < result.length; i++) {
            result[i] = firstFactor * first[i] + secondFactor * second[i];
        }
    }

    public static void scale(double[] vector, double factor) {
        combine(factor, vector, 0, vector, vector);
    }

    /** Scales to unit length, unless the vector is zero, and returns the former length. */
    public static double normalise(double[] vector) {
        double length = norm(vector);
        if (length > 0) {
            scale(vector, 1 / length);
        }
        return length;
    }

    public static void copy(double[] from, double[] to) {
        System.arraycopy(from, 0, to, 0, to.length);
    }
}
