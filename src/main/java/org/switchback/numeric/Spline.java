package org.switchback.numeric;

/**
 * The cubic spline through values at 0, h, 2h and so on. Its second derivative is continuous, which Newton steps and
 * certificates need. Beyond its ends it goes on as a straight line. Immutable.
 */
public final class Spline {
    /** The ends take their curvature from the four values there. */
    public static final int FEWEST_VALUES = 5;

    private final double perStep;
    private final int intervals;

    /** For each interval, a cubic in the share of it that is covered; and before and after them, a line. */
    private final double[] cubics;

    public Spline(double[] values, double step) {
        perStep = 1 / step;
        intervals = values.length - 1;
        double[] bends = bends(values);
        cubics = new double[4 * (intervals + 2)];
        for (int i = 0; i < intervals; i++) {
            cubics[4 * i + 4] = values[i];
            cubics[4 * i + 5] = values[i + 1] - values[i] - (2 * bends[i] + bends[i + 1]) / 6;
            cubics[4 * i + 6] = bends[i] / 2;
            cubics[4 * i + 7] = (bends[i + 1] - bends[i]) / 6;
        }
        cubics[0] = values[0] - cubics[5];
        cubics[1] = cubics[5];
        int last = 4 * intervals;
        cubics[last + 4] = values[intervals];
        cubics[last + 5] = cubics[last + 1] + 2 * cubics[last + 2] + 3 * cubics[last + 3];
    }

    /** The second derivatives, times h². The third derivative is continuous at the knots next to the ends. */
    private static double[] bends(double[] values) {
        int last = values.length - 1;
        double[] bends = new double[values.length];
        double[] ratios = new double[values.length];
        bends[1] = secondDifference(values, 1);
        for (int i = 2; i < last - 1; i++) {
            ratios[i] = 1 / (4 - ratios[i - 1]);
            bends[i] = (6 * secondDifference(values, i) - bends[i - 1]) * ratios[i];
        }
        bends[last - 1] = secondDifference(values, last - 1);
        for (int i = last - 2; i > 1; i--) {
            bends[i] -= ratios[i] * bends[i + 1];
        }
        bends[0] = 2 * bends[1] - bends[2];
        bends[last] = 2 * bends[last - 1] - bends[last - 2];
        return bends;
    }

    private static double secondDifference(double[] values, int at) {
        return values[at - 1] - 2 * values[at] + values[at + 1];
    }

    /** Sets {@code values[index]} and {@code slopes[index]} to the function and its derivative at x. */
    public void evaluate(double x, double[] values, double[] slopes, int index) {
        double place = x * perStep + 1;
        int piece = piece(place);
        double t = place - piece;
        double linear = cubics[4 * piece + 1];
        double square = cubics[4 * piece + 2];
        double cube = cubics[4 * piece + 3] * t;
        values[index] = ((cube + square) * t + linear) * t + cubics[4 * piece];
        slopes[index] = ((3 * cube + 2 * square) * t + linear) * perStep;
    }

    public double value(double x) {
        double place = x * perStep + 1;
        int piece = piece(place);
        double t = place - piece;
        return ((cubics[4 * piece + 3] * t + cubics[4 * piece + 2]) * t + cubics[4 * piece + 1]) * t
                + cubics[4 * piece];
    }

    public double secondDerivative(double x) {
        double place = x * perStep + 1;
        int piece = piece(place);
        return (6 * cubics[4 * piece + 3] * (place - piece) + 2 * cubics[4 * piece + 2]) * perStep * perStep;
    }

    private int piece(double place) {
        return Math.max(0, Math.min((int) place, intervals + 1));
    }
}
