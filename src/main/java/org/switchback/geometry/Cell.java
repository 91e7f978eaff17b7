package org.switchback.geometry;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A box that repeats along some of its three edges, and the way to take a free cluster out of it. */
public final class Cell {
    /** Following neighbours costs N² and serves only shapes that no plane parts from their images. */
    private static final int MOST_ATOMS_FOLLOWED = 2_000;

    /** As a share of the product of the edges' lengths. Edges that span less lie in one plane. */
    private static final double LEAST_VOLUME = 1e-9;

    private final double[][] edges;
    private final boolean[] periodic;

    /** The dot product of a position with each of these is its fractional coordinate. */
    private final double[][] duals = new double[3][];

    private Cell(double[][] edges, boolean[] periodic, double volume) {
        this.edges = edges;
        this.periodic = periodic;
        for (int axis = 0; axis < 3; axis++) {
            duals[axis] = Arrays.stream(cross(edges[(axis + 1) % 3], edges[(axis + 2) % 3]))
                    .map(component -> component / volume)
                    .toArray();
        }
    }

    /** From three edges in a row. Those that do not repeat may be zero. Null if the others span no cell. */
    public static @Nullable Cell of(double[] lattice, boolean[] periodic) {
        double[][] edges = new double[3][];
        Arrays.setAll(edges, axis -> Arrays.copyOfRange(lattice, 3 * axis, 3 * axis + 3));
        for (int axis = 0; axis < 3; axis++) {
            if (!periodic[axis]) {
                int next = (axis + 1) % 3;
                int last = (axis + 2) % 3;
                boolean both = (periodic[next] || next < axis) && (periodic[last] || last < axis);
                edges[axis] = both ? cross(edges[next], edges[last]) : across(edges[periodic[next] ? next : last]);
            }
        }
        double volume = dot(edges[0], cross(edges[1], edges[2]), 0);
        double most = length(edges[0]) * length(edges[1]) * length(edges[2]);
        return Math.abs(volume) > LEAST_VOLUME * most ? new Cell(edges, periodic.clone(), volume) : null;
    }

    /** The three edges in a row, from their lengths and the angles α, β, γ in degrees; a lies along x, and b in xy. */
    public static double[] lattice(double[] lengthsAndAngles) {
        double[] cosines = new double[3];
        Arrays.setAll(cosines, i -> Math.sin(Math.toRadians(90 - lengthsAndAngles[3 + i])));
        double sine = Math.sqrt(1 - cosines[2] * cosines[2]);
        double y = (cosines[0] - cosines[1] * cosines[2]) / sine;
        double z = Math.sqrt(1 - cosines[1] * cosines[1] - y * y);
        double[] lattice = {1, 0, 0, cosines[2], sine, 0, cosines[1], y, z};
        Arrays.setAll(lattice, i -> lattice[i] * lengthsAndAngles[i / 3]);
        return lattice;
    }

    /** Of the cell with these three edges in a row. */
    public static double volume(double[] lattice) {
        return Math.abs(dot(cross(Arrays.copyOfRange(lattice, 3, 6), Arrays.copyOfRange(lattice, 6, 9)), lattice, 0));
    }

    /** The position at these fractions of three edges in a row. */
    public static double[] cartesian(double[] lattice, double[] fractions) {
        double[] position = new double[3];
        Arrays.setAll(
                position,
                i -> fractions[0] * lattice[i] + fractions[1] * lattice[3 + i] + fractions[2] * lattice[6 + i]);
        return position;
    }

    /**
     * The atoms moved by whole edges so that they lie together. The first stays where it is.
     *
     * @param clearance in median nearest-neighbour distances
     * @return null if an atom then lies within the clearance of an image of the cluster
     */
    public double @Nullable [] unwrap(double[] points, double clearance) {
        double[] together = points.clone();
        double narrowest = cutAtWidestGaps(together);
        double reach = clearance * Spacing.of(together).median();
        boolean free =
                narrowest >= reach || (points.length <= 3 * MOST_ATOMS_FOLLOWED && followNeighbours(together, reach));
        return free ? together : null;
    }

    /** The atoms moved by whole edges so that no face parts them, where an empty slab allows it. */
    public double[] gather(double[] points) {
        double[] together = points.clone();
        cutAtWidestGaps(together);
        return together;
    }

    private double cutAtWidestGaps(double[] points) {
        double narrowest = Double.POSITIVE_INFINITY;
        for (int axis = 0; axis < 3; axis++) {
            if (periodic[axis]) {
                narrowest = Math.min(narrowest, cutAtWidestGap(points, axis));
            }
        }
        return narrowest;
    }

    /** Gathers the atoms between two copies of the thickest empty slab across an edge, and returns its thickness. */
    private double cutAtWidestGap(double[] points, int axis) {
        double[] fractions = new double[points.length / 3];
        Arrays.setAll(fractions, atom -> dot(duals[axis], points, 3 * atom));
        double[] sorted = Arrays.stream(fractions)
                .map(fraction -> fraction - Math.floor(fraction))
                .sorted()
                .toArray();
        double widest = 0;
        double cut = 0;
        for (int i = 0; i < sorted.length; i++) {
            double gap = (i + 1 < sorted.length ? sorted[i + 1] : sorted[0] + 1) - sorted[i];
            if (gap > widest) {
                widest = gap;
                cut = sorted[i] + gap / 2;
            }
        }
        for (int atom = 1; atom < fractions.length; atom++) {
            move(points, 3 * atom, axis, Math.floor(fractions[0] - cut) - Math.floor(fractions[atom] - cut));
        }
        return widest / length(duals[axis]);
    }

    /** Places each atom beside a neighbour. False if a chain of neighbours leads to an image of its own start. */
    private boolean followNeighbours(double[] points, double reach) {
        for (int axis = 0; axis < 3; axis++) {
            if (periodic[axis] && !(reach * length(duals[axis]) < 1)) {
                return false;
            }
        }
        int atoms = points.length / 3;
        boolean[] placed = new boolean[atoms];
        int[] queue = new int[atoms];
        int queued = 0;
        int seed = 0;
        for (int done = 0; done < atoms; done++) {
            if (done == queued) {
                while (placed[seed]) {
                    seed++;
                }
                placed[seed] = true;
                queue[queued++] = seed;
            }
            for (int other = 0; other < atoms; other++) {
                boolean before = placed[other];
                if (!meet(points, queue[done], other, reach, placed)) {
                    return false;
                }
                if (placed[other] && !before) {
                    queue[queued++] = other;
                }
            }
        }
        return true;
    }

    /** Places the other atom at its image within reach of this one, if any. False if it already has another place. */
    private boolean meet(double[] points, int atom, int other, double reach, boolean[] placed) {
        double[] apart = new double[3];
        Arrays.setAll(apart, i -> points[3 * other + i] - points[3 * atom + i]);
        // The cell is thicker than the reach, so along each edge only the two images around the atom can be within it.
        search:
        for (int corner = 0; corner < 8; corner++) {
            double[] steps = new double[3];
            double[] image = apart.clone();
            for (int axis = 0; axis < 3; axis++) {
                int side = (corner >> axis) & 1;
                double fraction = dot(duals[axis], apart, 0);
                steps[axis] = periodic[axis] ? side - Math.ceil(fraction) : 0;
                if (periodic[axis] ? Math.abs(fraction + steps[axis]) > reach * length(duals[axis]) : side == 1) {
                    continue search;
                }
                move(image, 0, axis, steps[axis]);
            }
            if (length(image) < reach) {
                if (placed[other]) {
                    if (length(steps) > 0) {
                        return false;
                    }
                } else {
                    for (int axis = 0; axis < 3; axis++) {
                        move(points, 3 * other, axis, steps[axis]);
                    }
                    placed[other] = true;
                    return meet(points, atom, other, reach, placed);
                }
            }
        }
        return true;
    }

    private void move(double[] points, int offset, int axis, double steps) {
        for (int i = 0; i < 3; i++) {
            points[offset + i] += steps * edges[axis][i];
        }
    }

    private static double[] across(double[] edge) {
        return cross(edge, Math.abs(edge[0]) < Math.abs(edge[1]) ? new double[] {1, 0, 0} : new double[] {0, 1, 0});
    }

    private static double[] cross(double[] a, double[] b) {
        return new double[] {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
    }

    private static double dot(double[] vector, double[] points, int offset) {
        return vector[0] * points[offset] + vector[1] * points[offset + 1] + vector[2] * points[offset + 2];
    }

    private static double length(double[] vector) {
        return Math.sqrt(dot(vector, vector, 0));
    }
}
