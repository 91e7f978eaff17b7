package org.switchback.explore.lowest;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.switchback.geometry.Axes;
import org.switchback.geometry.SymmetryGroup;
import org.switchback.numeric.Geometry;
import org.switchback.numeric.Vectors;
import org.switchback.potential.ClusterModel;

/**
 * Random packings with a given symmetry, by geometry alone. Whole orbits are dropped at random into a ball that grows
 * whenever it seems full. A point too near its own images slides onto the axis or mirror between them.
 */
final class SymmetricPacking {
    // Lengths are in bonds.

    /** Random packings are loose, so atoms must overlap a little to reach a solid's density. */
    private static final double CLEARANCE = 0.8;

    /** A point this near an atom is dropped at once; one a little farther may yet slide clear. */
    private static final double HOPELESS = 0.55;

    /** The ball counts as full after this many misses in a row, and then grows by a small step. */
    private static final int MISSES = 20;

    private static final double GROWTH = 0.1;

    /** Room for an atom at the centre or a first orbit around it. */
    private static final double FIRST_RADIUS = 0.6;

    /** Times the cube root of N, or the square root in a plane: 15 % more than a solid cluster's radius. */
    private static final double LAST_RADIUS = 0.63;

    /** Left alone, the first point nearly always slides to the centre. So most packings keep the centre empty. */
    private static final double CENTRED_SHARE = 0.35;

    /** The hole's radius, between those that admit a bond and an octahedron around the centre. */
    private static final double SMALLEST_HOLE = 0.4;

    private static final double LARGEST_HOLE = 0.7;

    /** Points nearer than this are the same but for rounding. */
    private static final double SAME_POINT = 1e-9;

    private static final int MAX_SLIDES = 60;

    private final ClusterModel model;
    private final int[] spare;
    private final double[] point = new double[3];
    private final double[] sum = new double[3];
    private final double[] image = new double[3];
    private final double[] orbit = new double[3 * SymmetryGroup.LARGEST_ORDER];

    SymmetricPacking(ClusterModel model) {
        this.model = model;
        this.spare = new int[model.speciesCount()];
    }

    /**
     * Places as many atoms as fit into whole orbits of one species each, and marks them present.
     *
     * @param order the atoms, from those to put innermost to those to put outermost
     * @return how many were placed
     */
    int pack(SymmetryGroup group, int[] order, double[] position, boolean[] present, UniformRandomProvider random) {
        Arrays.fill(present, false);
        Arrays.fill(spare, 0);
        for (int atom : order) {
            spare[model.species(atom)]++;
        }
        double length = model.scale().length();
        double lastRadius = LAST_RADIUS * StrictMath.pow(model.atoms(), 1.0 / model.dimension());
        double hole = random.nextDouble() < CENTRED_SHARE ? 0 : random.nextDouble(SMALLEST_HOLE, LARGEST_HOLE);
        int placed = 0;
        for (double radius = FIRST_RADIUS; radius < lastRadius; radius += GROWTH) {
            int misses = 0;
            while (misses < MISSES && placed < order.length) {
                // The inside has been filled, so only the outermost bond length is tried.
                Axes.unit(point, model.dimension(), random);
                Vectors.scale(point, length * (radius - Math.min(radius, 1) * random.nextDouble()));
                int added = addOrbit(group, order, hole * length, position, present);
                placed += added;
                misses = added > 0 ? 0 : misses + 1;
            }
        }
        return placed;
    }

    private int addOrbit(SymmetryGroup group, int[] order, double hole, double[] position, boolean[] present) {
        int next = 0;
        while (present[order[next]]) {
            next++;
        }
        int leader = order[next];
        double length = model.bond(leader, leader).length();
        if (isCrowded(leader, HOPELESS, position, present)
                || !slideOntoElement(group, length)
                || Vectors.norm(point) < hole
                || isCrowded(leader, CLEARANCE, position, present)) {
            return 0;
        }
        int size = listOrbit(group, length);
        for (; next < order.length; next++) {
            int species = model.species(order[next]);
            if (!present[order[next]] && spare[species] >= size) {
                occupy(size, species, order, position, present);
                return size;
            }
        }
        return 0;
    }

    private void occupy(int size, int species, int[] order, double[] position, boolean[] present) {
        spare[species] -= size;
        for (int rank = 0, filled = 0; filled < size; rank++) {
            int atom = order[rank];
            if (!present[atom] && model.species(atom) == species) {
                System.arraycopy(orbit, 3 * filled++, position, 3 * atom, 3);
                present[atom] = true;
            }
        }
    }

    /** Moves the point to the mean of the images that overlap it, until those coincide. False if they never do. */
    private boolean slideOntoElement(SymmetryGroup group, double length) {
        for (int slide = 0; slide < MAX_SLIDES; slide++) {
            Arrays.fill(sum, 0);
            int near = 0;
            double farthest = 0;
            for (int operation = 0; operation < group.order(); operation++) {
                group.apply(operation, point, image, 0);
                double distance = Vectors.distance(point, image);
                if (distance < CLEARANCE * length) {
                    near++;
                    farthest = Math.max(farthest, distance);
                    Vectors.addScaled(sum, 1, image);
                }
            }
            if (farthest < SAME_POINT * length) {
                return true;
            }
            Vectors.combine(1.0 / near, sum, 0, sum, point);
        }
        return false;
    }

    private int listOrbit(SymmetryGroup group, double length) {
        double same = HOPELESS * length;
        int size = 0;
        for (int operation = 0; operation < group.order(); operation++) {
            group.apply(operation, point, orbit, size);
            int earlier = 0;
            while (earlier < size && Geometry.squaredDistance(orbit, earlier, size) > same * same) {
                earlier++;
            }
            size += earlier == size ? 1 : 0;
        }
        return size;
    }

    private boolean isCrowded(int newcomer, double bondLengths, double[] position, boolean[] present) {
        for (int atom = 0; atom < present.length; atom++) {
            if (present[atom]) {
                double x = position[3 * atom] - point[0];
                double y = position[3 * atom + 1] - point[1];
                double z = position[3 * atom + 2] - point[2];
                double clearance = bondLengths * model.bond(newcomer, atom).length();
                if (x * x + y * y + z * z < clearance * clearance) {
                    return true;
                }
            }
        }
        return false;
    }
}
