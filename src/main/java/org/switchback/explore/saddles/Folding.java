package org.switchback.explore.saddles;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.switchback.geometry.Axes;
import org.switchback.geometry.Operation;
import org.switchback.potential.ClusterModel;

/**
 * Forces a symmetry on a structure: each atom is grouped with those nearest its images under a random mirror, half
 * turn, third turn or inversion, and the group is averaged into an exact orbit. One instance serves one thread.
 */
final class Folding {
    /** In bond lengths: an atom nearer its own image than this goes onto the axis or mirror. */
    private static final double ON_ELEMENT = 0.8;

    /** Most symmetric stationary points have a mirror: of this many draws, one is each of the three other kinds. */
    private static final int DRAWS = 10;

    private static final double[] ACROSS_PLANE = {0, 0, 1};

    private final ClusterModel model;
    private final double[] folded;
    private final boolean[] placed;
    private final int[] orbit = new int[3];
    private final double[] axis = new double[3];
    private final double[] point = new double[3];
    private final double[] sum = new double[3];

    private Operation operation = Operation.IDENTITY;
    private int order;

    Folding(ClusterModel model) {
        this.model = model;
        this.folded = new double[model.size()];
        this.placed = new boolean[model.atoms()];
    }

    /** A symmetric structure near a centred one, in a work array. Its atoms may overlap. */
    double[] fold(double[] position, UniformRandomProvider random) {
        drawOperation(random);
        Arrays.fill(placed, false);
        int first = random.nextInt(model.atoms());
        for (int i = 0; i < model.atoms(); i++) {
            int atom = (first + i) % model.atoms();
            if (!placed[atom]) {
                place(position, gatherOrbit(position, atom));
            }
        }
        return folded;
    }

    private void drawOperation(UniformRandomProvider random) {
        int draw = random.nextInt(DRAWS);
        Axes.unit(axis, model.dimension(), random);
        double[] turningAxis = model.dimension() == 2 ? ACROSS_PLANE : axis;
        order = draw == 0 ? 3 : 2;
        operation = draw <= 1
                ? Operation.turn(order, turningAxis)
                : draw == 2 ? Operation.INVERSION : Operation.mirror(axis);
    }

    /** Fills the orbit from this atom on, and returns its length: 1 if the atom is to be its own image. */
    private int gatherOrbit(double[] position, int atom) {
        System.arraycopy(position, 3 * atom, point, 0, 3);
        orbit[0] = atom;
        placed[atom] = true;
        for (int member = 1; member < order; member++) {
            operation.apply(point, 0, point, 0);
            double reach = ON_ELEMENT * model.bond(atom, atom).length();
            orbit[member] = squaredDistance(position, atom) < reach * reach ? -1 : nearestFree(position, atom);
            if (orbit[member] < 0) {
                placed[orbit[member - 1]] = member == 1;
                return 1;
            }
            placed[orbit[member]] = true;
        }
        return order;
    }

    private int nearestFree(double[] position, int like) {
        int nearest = -1;
        for (int atom = 0; atom < model.atoms(); atom++) {
            if (!placed[atom]
                    && model.species(atom) == model.species(like)
                    && (nearest < 0 || squaredDistance(position, atom) < squaredDistance(position, nearest))) {
                nearest = atom;
            }
        }
        return nearest;
    }

    private double squaredDistance(double[] position, int atom) {
        double x = position[3 * atom] - point[0];
        double y = position[3 * atom + 1] - point[1];
        double z = position[3 * atom + 2] - point[2];
        return x * x + y * y + z * z;
    }

    private void place(double[] position, int length) {
        // After a full cycle of the operation, every member has been carried back to the first.
        Arrays.fill(sum, 0);
        for (int member = 0; member < order; member++) {
            for (int k = 0; k < 3; k++) {
                sum[k] += position[3 * orbit[member % length] + k] / order;
            }
            operation.apply(sum, 0, sum, 0);
        }
        for (int member = 0; member < length; member++) {
            System.arraycopy(sum, 0, folded, 3 * orbit[member], 3);
            operation.apply(sum, 0, sum, 0);
        }
    }
}
