package org.switchback.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.switchback.numeric.Geometry;
import org.switchback.numeric.Vectors;

/**
 * Finds positions that meet bounds on distances and on signed volumes, by least squares from a random start. The
 * start has a fourth dimension, in which rings unknot and centres invert, and which is then squeezed out (Crippen,
 * J. Comput. Chem. 3, 471, 1982). Lengths are in Å. One instance serves one thread.
 */
public final class DistanceGeometry {
    private static final int AXES = 4;

    /** The weights of the fourth coordinate, in turn. */
    private static final double[] SQUEEZES = {0.002, 0.03, 0.3, 3};

    /** A volume in Å³ changes some five times as fast as a distance does. */
    private static final double VOLUME_WEIGHT = 0.1;

    private static final int MOST_STEPS = 600;
    private static final double FLAT = 1e-4;
    private static final double LONGEST_MOVE = 0.4;

    /** In Å, for each cube root of the number of points: about the density of a liquid. */
    private static final double SPREAD = 1.2;

    private final int points;
    private final List<Span> spans = new ArrayList<>();
    private final List<Volume> volumes = new ArrayList<>();

    private record Span(int first, int second, double least, double most, double weight) {}

    private record Volume(int apex, int first, int second, int third, double least, double most) {}

    /** Centred positions, and the weighted sum of the squares by which they miss the bounds. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Solution(double[] coordinates, double strain) {}

    public DistanceGeometry(int points) {
        this.points = points;
    }

    public void boundDistance(int first, int second, double least, double most, double weight) {
        spans.add(new Span(first, second, least, most, weight));
    }

    /** Bounds the {@link #volume} of four points. */
    public void boundVolume(int apex, int first, int second, int third, double least, double most) {
        volumes.add(new Volume(apex, first, second, third, least, most));
    }

    public Solution solve(UniformRandomProvider random) {
        double[] position = new double[AXES * points];
        Arrays.setAll(position, i -> SPREAD * Math.cbrt(points) * random.nextDouble(-1, 1));
        for (double squeeze : SQUEEZES) {
            relax(position, squeeze);
        }
        for (int point = 0; point < points; point++) {
            position[AXES * point + 3] = 0;
        }
        double strain = relax(position, 0);
        double[] coordinates = new double[3 * points];
        Arrays.setAll(coordinates, i -> position[AXES * (i / 3) + i % 3]);
        Geometry.centre(coordinates);
        return new Solution(coordinates, strain);
    }

    /** Gradient steps of Barzilai and Borwein's length. They may go uphill, so the best point is kept. */
    private double relax(double[] position, double squeeze) {
        double[] here = position.clone();
        double[] gradient = new double[here.length];
        double[] previous = new double[here.length];
        double least = strain(here, squeeze, gradient);
        double rate = 0.1;
        for (int step = 0; step < MOST_STEPS && Vectors.norm(gradient) > FLAT; step++) {
            rate = Math.min(
                    rate,
                    LONGEST_MOVE / Arrays.stream(gradient).map(Math::abs).max().orElseThrow());
            Vectors.addScaled(here, -rate, gradient);
            Vectors.copy(gradient, previous);
            double strain = strain(here, squeeze, gradient);
            if (strain < least) {
                least = strain;
                Vectors.copy(here, position);
            }
            double squared = Vectors.dot(previous, previous);
            double fall = squared - Vectors.dot(previous, gradient);
            rate *= fall > 0 ? squared / fall : 2;
        }
        return least;
    }

    private double strain(double[] position, double squeeze, double[] gradient) {
        Arrays.fill(gradient, 0);
        double strain = 0;
        for (Span span : spans) {
            strain += addSpan(span, position, gradient);
        }
        for (Volume volume : volumes) {
            strain += addVolume(volume, position, gradient);
        }
        for (int i = 3; i < position.length; i += AXES) {
            strain += squeeze * position[i] * position[i];
            gradient[i] += 2 * squeeze * position[i];
        }
        return strain;
    }

    private static double addSpan(Span span, double[] position, double[] gradient) {
        int first = AXES * span.first();
        int second = AXES * span.second();
        double squared = 0;
        for (int axis = 0; axis < AXES; axis++) {
            double gap = position[first + axis] - position[second + axis];
            squared += gap * gap;
        }
        double distance = Math.sqrt(squared);
        double miss = miss(distance, span.least(), span.most());
        for (int axis = 0; axis < AXES && miss != 0; axis++) {
            double slope = 2 * span.weight() * miss * (position[first + axis] - position[second + axis]) / distance;
            gradient[first + axis] += slope;
            gradient[second + axis] -= slope;
        }
        return span.weight() * miss * miss;
    }

    private static double addVolume(Volume bound, double[] position, double[] gradient) {
        int[] corners = {bound.first(), bound.second(), bound.third()};
        double[] edges = edges(position, AXES, bound.apex(), corners);
        double miss = miss(determinant(edges), bound.least(), bound.most());
        for (int i = 0; i < edges.length && miss != 0; i++) {
            double slope = 2 * VOLUME_WEIGHT * miss * cofactor(edges, i / 3, i % 3);
            gradient[AXES * corners[i / 3] + i % 3] += slope;
            gradient[AXES * bound.apex() + i % 3] -= slope;
        }
        return VOLUME_WEIGHT * miss * miss;
    }

    /** The triple product of the edges from the apex: positive if, seen from there, the corners run clockwise. */
    public static double volume(double[] coordinates, int apex, int first, int second, int third) {
        return determinant(edges(coordinates, 3, apex, new int[] {first, second, third}));
    }

    private static double[] edges(double[] position, int axes, int apex, int[] corners) {
        double[] edges = new double[9];
        Arrays.setAll(edges, i -> position[axes * corners[i / 3] + i % 3] - position[axes * apex + i % 3]);
        return edges;
    }

    private static double determinant(double[] rows) {
        return rows[0] * cofactor(rows, 0, 0) + rows[1] * cofactor(rows, 0, 1) + rows[2] * cofactor(rows, 0, 2);
    }

    private static double cofactor(double[] rows, int row, int column) {
        int next = 3 * ((row + 1) % 3);
        int last = 3 * ((row + 2) % 3);
        return rows[next + (column + 1) % 3] * rows[last + (column + 2) % 3]
                - rows[next + (column + 2) % 3] * rows[last + (column + 1) % 3];
    }

    private static double miss(double value, double least, double most) {
        return value - Math.max(least, Math.min(most, value));
    }
}
