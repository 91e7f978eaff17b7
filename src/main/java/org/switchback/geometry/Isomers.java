package org.switchback.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.switchback.numeric.Geometry;

/**
 * The distinct structures of one formula, on a grid over their three principal extents. The extents move by no more
 * than the RMSD, so a frame need only be aligned with the few structures that lie near it.
 */
public final class Isomers {
    /** What rounding may add to an extent of zero, the root of a moment, in a molecule up to 100 units long. */
    private static final double EXTENT_ERROR = 100 * Shape.EXTENT_PRECISION;

    private final int[] species;
    private final double cellWidth;
    private final double tolerance;
    private final boolean allowMirror;
    private final Matcher matcher;
    private final Shape weighted;
    private final Map<Cell, List<Isomer>> grid = new HashMap<>();
    private long alignments;

    /** The number of the structure that some coordinates are, whether they are its first appearance, and their fit. */
    public record Match(int number, boolean first, double rmsd, boolean mirrored) {}

    private record Cell(long first, long second, long third) {}

    private static final class Isomer {
        final int number;
        final double[] coordinates;
        final double[] extents;

        Isomer(int number, double[] coordinates, double[] extents) {
            this.number = number;
            this.coordinates = coordinates;
            this.extents = extents;
        }
    }

    /** For structures whose atoms have the example's labels, in its order. */
    public Isomers(Positions example, int dimension, double tolerance, boolean allowMirror, PairingSearch pairings) {
        this.tolerance = tolerance;
        this.allowMirror = allowMirror;
        species = example.species();
        matcher = new Matcher(Contacts.ofMolecule(example, dimension), pairings);
        weighted = new Shape(species);
        // As wide as a query, so that it touches two cells along each axis.
        cellWidth = 2 * (tolerance + EXTENT_ERROR);
    }

    /** Matches the coordinates, or else keeps them under the number given. */
    public Match place(double[] coordinates, int nextNumber) {
        double[] extents = extents(coordinates);
        for (Isomer known : near(extents)) {
            alignments++;
            Alignment alignment = matcher.align(known.coordinates, coordinates, tolerance, allowMirror);
            if (alignment != null) {
                return new Match(known.number, false, alignment.rmsd(), alignment.mirrored());
            }
        }
        Cell cell = new Cell(index(extents[0]), index(extents[1]), index(extents[2]));
        grid.computeIfAbsent(cell, empty -> new ArrayList<>(1)).add(new Isomer(nextNumber, coordinates, extents));
        return new Match(nextNumber, true, 0, false);
    }

    /** How many pairs have been given to the matcher. */
    public long alignments() {
        return alignments;
    }

    /**
     * Each species is first drawn towards the centroid by its own factor, which lengthens no displacement. Without
     * that, all the ways to place two elements on one framework would share a cell.
     */
    private double[] extents(double[] coordinates) {
        double[] points = coordinates.clone();
        Geometry.centre(points);
        Arrays.setAll(points, i -> points[i] / (1 + species[i / 3]));
        weighted.load(points);
        return new double[] {weighted.extent(0), weighted.extent(1), weighted.extent(2)};
    }

    /** Earliest first. */
    private List<Isomer> near(double[] extents) {
        double reach = tolerance + EXTENT_ERROR;
        List<Isomer> near = new ArrayList<>();
        for (long i = index(extents[0] - reach); i <= index(extents[0] + reach); i++) {
            for (long j = index(extents[1] - reach); j <= index(extents[1] + reach); j++) {
                for (long k = index(extents[2] - reach); k <= index(extents[2] + reach); k++) {
                    for (Isomer known : grid.getOrDefault(new Cell(i, j, k), List.of())) {
                        double first = known.extents[0] - extents[0];
                        double second = known.extents[1] - extents[1];
                        double third = known.extents[2] - extents[2];
                        if (first * first + second * second + third * third <= reach * reach) {
                            near.add(known);
                        }
                    }
                }
            }
        }
        near.sort(Comparator.comparingInt(known -> known.number));
        return near;
    }

    private long index(double extent) {
        return (long) Math.floor(extent / cellWidth);
    }
}
