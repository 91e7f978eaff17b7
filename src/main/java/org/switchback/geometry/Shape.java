package org.switchback.geometry;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.switchback.numeric.Geometry;

/**
 * A structure made ready for comparison: centred, with its atoms ranked by species and then by distance from the
 * centroid. Two shapes of one formula have the same species at each rank. Reusable, and for one thread.
 */
public final class Shape {
    /** As a share of the longest extent: the square root of a moment that should be zero has only half the digits. */
    public static final double EXTENT_PRECISION = 1e-7;

    /** x, y, z by rank. */
    final double[] points;

    final double[] radii;

    /** For each rank, the first rank of its species and the one past the last. */
    final int[] speciesStart;

    final int[] speciesEnd;

    private final int[] species;
    private final int[] bySpecies;
    private final int[] atoms;
    private final long[] keys;
    private final long atomMask;
    private final double[] centroid = new double[3];
    private final Jacobi gyration = new Jacobi(3);
    private boolean axesKnown;

    /** Makes room for structures whose atoms have these species numbers. */
    public Shape(int[] species) {
        int count = species.length;
        this.species = species.clone();
        points = new double[3 * count];
        radii = new double[count];
        atoms = new int[count];
        keys = new long[count];
        atomMask = 2L * Integer.highestOneBit(count) - 1;
        bySpecies = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingInt(atom -> species[atom]))
                .mapToInt(Integer::intValue)
                .toArray();
        speciesStart = new int[count];
        speciesEnd = new int[count];
        int start = 0;
        for (int end = 1; end <= count; end++) {
            if (end == count || species[bySpecies[end]] != species[bySpecies[start]]) {
                Arrays.fill(speciesStart, start, end, start);
                Arrays.fill(speciesEnd, start, end, end);
                start = end;
            }
        }
    }

    /** Takes on these coordinates, which it neither keeps nor changes. */
    public Shape load(double[] coordinates) {
        if (coordinates.length != points.length) {
            throw new IllegalArgumentException("expected " + points.length + " numbers, found " + coordinates.length);
        }
        findCentroid(coordinates);
        rank(coordinates);
        for (int rank = 0; rank < atoms.length; rank++) {
            int atom = (int) (keys[rank] & atomMask);
            double x = coordinates[3 * atom] - centroid[0];
            double y = coordinates[3 * atom + 1] - centroid[1];
            double z = coordinates[3 * atom + 2] - centroid[2];
            atoms[rank] = atom;
            points[3 * rank] = x;
            points[3 * rank + 1] = y;
            points[3 * rank + 2] = z;
            radii[rank] = Math.sqrt(x * x + y * y + z * z);
        }
        axesKnown = false;
        return this;
    }

    private void findCentroid(double[] coordinates) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int i = 0; i < coordinates.length; i += 3) {
            x += coordinates[i];
            y += coordinates[i + 1];
            z += coordinates[i + 2];
        }
        centroid[0] = x / atoms.length;
        centroid[1] = y / atoms.length;
        centroid[2] = z / atoms.length;
    }

    /** Positive doubles sort as their bits do, so the atom's number can ride in the last bits of its squared radius. */
    private void rank(double[] coordinates) {
        for (int slot = 0; slot < keys.length; slot++) {
            int atom = bySpecies[slot];
            double x = coordinates[3 * atom] - centroid[0];
            double y = coordinates[3 * atom + 1] - centroid[1];
            double z = coordinates[3 * atom + 2] - centroid[2];
            keys[slot] = (Double.doubleToRawLongBits(x * x + y * y + z * z) & ~atomMask) | atom;
        }
        for (int start = 0; start < keys.length; start = speciesEnd[start]) {
            Arrays.sort(keys, start, speciesEnd[start]);
        }
    }

    public int size() {
        return atoms.length;
    }

    /** The number, in the loaded coordinates, of the atom of this rank. */
    public int atom(int rank) {
        return atoms[rank];
    }

    public int species(int rank) {
        return species[bySpecies[rank]];
    }

    public double radius(int rank) {
        return radii[rank];
    }

    public double distance(int firstRank, int secondRank) {
        return Math.sqrt(Geometry.squaredDistance(points, firstRank, secondRank));
    }

    /** Where the centroid of the loaded coordinates was. */
    public double[] centroid() {
        return centroid.clone();
    }

    /** The root-mean-square extent along a principal axis, 0 being the longest. */
    public double extent(int axis) {
        return Math.sqrt(Math.max(0, axes().value(axis)));
    }

    /** The largest distance of an atom from the longest principal axis. */
    public double thickness() {
        Jacobi axes = axes();
        double largest = 0;
        for (int i = 0; i < points.length; i += 3) {
            double squared = 0;
            for (int axis = 1; axis < 3; axis++) {
                double along = points[i] * axes.component(axis, 0)
                        + points[i + 1] * axes.component(axis, 1)
                        + points[i + 2] * axes.component(axis, 2);
                squared += along * along;
            }
            largest = Math.max(largest, squared);
        }
        return Math.sqrt(largest);
    }

    /**
     * Whether the principal moments or the ranked radii prove that no overlay comes within this RMSD. Neither list can
     * change by more than the atoms move.
     */
    public boolean surelyDiffers(Shape other, double tolerance) {
        double radial = 0;
        for (int rank = 0; rank < radii.length; rank++) {
            double gap = radii[rank] - other.radii[rank];
            radial += gap * gap;
        }
        if (!(radial <= radii.length * tolerance * tolerance)) {
            return true;
        }
        double axial = 0;
        for (int axis = 0; axis < 3; axis++) {
            double gap = extent(axis) - other.extent(axis);
            axial += gap * gap;
        }
        return Math.sqrt(axial) > tolerance + EXTENT_PRECISION * extent(0);
    }

    Jacobi axes() {
        if (!axesKnown) {
            double xx = 0;
            double xy = 0;
            double xz = 0;
            double yy = 0;
            double yz = 0;
            double zz = 0;
            for (int i = 0; i < points.length; i += 3) {
                xx += points[i] * points[i];
                xy += points[i] * points[i + 1];
                xz += points[i] * points[i + 2];
                yy += points[i + 1] * points[i + 1];
                yz += points[i + 1] * points[i + 2];
                zz += points[i + 2] * points[i + 2];
            }
            double share = 1.0 / atoms.length;
            gyration.set(0, 0, xx * share);
            gyration.set(0, 1, xy * share);
            gyration.set(0, 2, xz * share);
            gyration.set(1, 1, yy * share);
            gyration.set(1, 2, yz * share);
            gyration.set(2, 2, zz * share);
            gyration.solve();
            axesKnown = true;
        }
        return gyration;
    }
}
