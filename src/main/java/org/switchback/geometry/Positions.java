package org.switchback.geometry;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.switchback.numeric.Geometry;

/** The labels and coordinates of any molecule, for which no potential need be known. */
public final class Positions {
    /** Enough atoms for a steady median, and few enough to keep the cost linear. */
    private static final int SAMPLE = 63;

    private final List<String> labels;
    private final double[] coordinates;

    public Positions(List<String> labels, double[] coordinates) {
        this.labels = labels;
        this.coordinates = coordinates;
    }

    /** The same structure with its atoms in the alphabetical order of their labels. */
    public Positions sorted() {
        List<Integer> order = IntStream.range(0, labels.size())
                .boxed()
                .sorted(Comparator.comparing(labels::get))
                .toList();
        double[] ordered = new double[coordinates.length];
        Arrays.setAll(ordered, i -> coordinates[3 * order.get(i / 3) + i % 3]);
        return new Positions(order.stream().map(labels::get).toList(), ordered);
    }

    public List<String> labels() {
        return labels;
    }

    /** Not a copy. */
    public double[] coordinates() {
        return coordinates;
    }

    /** For each atom, the rank of its label in alphabetical order. */
    public int[] species() {
        List<String> kinds = labels.stream().distinct().sorted().toList();
        return labels.stream().mapToInt(kinds::indexOf).toArray();
    }

    /** The median distance from an atom to the nearest one elsewhere, or 1 if all are in one place. */
    public double bond() {
        int atoms = labels.size();
        double[] nearest = new double[Math.min(atoms, SAMPLE)];
        Arrays.fill(nearest, Double.POSITIVE_INFINITY);
        for (int k = 0; k < nearest.length; k++) {
            int atom = (int) ((long) k * atoms / nearest.length);
            for (int other = 0; other < atoms; other++) {
                double squared = Geometry.squaredDistance(coordinates, atom, other);
                if (squared > 0 && squared < nearest[k]) {
                    nearest[k] = squared;
                }
            }
        }
        Arrays.sort(nearest);
        double median = nearest[nearest.length / 2];
        return Double.isFinite(median) ? Math.sqrt(median) : 1;
    }
}
