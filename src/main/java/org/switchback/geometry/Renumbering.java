package org.switchback.geometry;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** From one order of a cluster's atoms to another. Like atoms keep their order among themselves. */
public final class Renumbering {
    /** For each atom in the wanted order, its place in the given one. */
    private final int[] places;

    /** Both lists of labels must have one composition. */
    public Renumbering(List<String> given, List<String> wanted) {
        Map<String, Deque<Integer>> free = new HashMap<>();
        for (int atom = 0; atom < given.size(); atom++) {
            free.computeIfAbsent(given.get(atom), label -> new ArrayDeque<>()).add(atom);
        }
        places = wanted.stream()
                .mapToInt(label -> Objects.requireNonNull(free.get(label)).remove())
                .toArray();
    }

    /** Coordinates, or a direction in them, in the wanted order. */
    public double[] apply(double[] values) {
        double[] renumbered = new double[values.length];
        for (int atom = 0; atom < places.length; atom++) {
            System.arraycopy(values, 3 * places[atom], renumbered, 3 * atom, 3);
        }
        return renumbered;
    }

    /** A matrix over the coordinates, such as a Hessian, row by row and in the wanted order. */
    public double[] applyToMatrix(double[] matrix) {
        int size = 3 * places.length;
        double[] renumbered = new double[matrix.length];
        for (int row = 0; row < size; row++) {
            int from = size * (3 * places[row / 3] + row % 3);
            System.arraycopy(apply(Arrays.copyOfRange(matrix, from, from + size)), 0, renumbered, size * row, size);
        }
        return renumbered;
    }
}
