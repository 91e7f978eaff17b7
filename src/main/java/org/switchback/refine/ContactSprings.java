package org.switchback.refine;

import java.util.Arrays;
import org.switchback.potential.Bond;
import org.switchback.potential.ClusterModel;

/** A spring along every contact of a structure, stiffer when it is short. They come from geometry alone. */
final class ContactSprings {
    /** The entries of a symmetric 3 × 3 block: xx, xy, xz, yy, yz and zz. */
    static final int BLOCK = 6;

    /** In bond lengths: springs reach a little beyond the contacts, to the bonds that are forming or breaking. */
    private static final double RANGE = 1.2;

    /** In bond lengths: atoms that are pushed together closer than this get no stiffer a spring. */
    private static final double CLOSEST = 0.7;

    /** Each atom's own block of the stiffness matrix. */
    final double[] blocks;

    /** Where each atom's springs to the atoms before it end. */
    final int[] rowEnds;

    /** For each spring, the place of the earlier atom's x. */
    int[] partners = new int[64];

    /** For each spring, its direction times the root of its stiffness. */
    double[] axes = new double[3 * 64];

    private final ClusterModel model;
    private final int atoms;
    private final double squaredReach;
    private final int[] near;

    ContactSprings(ClusterModel model) {
        this.model = model;
        this.atoms = model.atoms();
        double longest = 0;
        for (int i = 0; i < atoms; i++) {
            for (int j = 0; j < i; j++) {
                longest = Math.max(longest, model.bond(i, j).length());
            }
        }
        this.squaredReach = RANGE * longest * RANGE * longest;
        this.blocks = new double[BLOCK * atoms];
        this.near = new int[atoms];
        this.rowEnds = new int[atoms];
    }

    void lay(double[] position) {
        Arrays.fill(blocks, 0);
        int springs = 0;
        for (int atom = 1; atom < atoms; atom++) {
            int count = findNear(position, atom);
            if (springs + count > partners.length) {
                partners = Arrays.copyOf(partners, 2 * (springs + count));
                axes = Arrays.copyOf(axes, 3 * partners.length);
            }
            for (int k = 0; k < count; k++) {
                addSpring(position, atom, near[k], springs++);
            }
            rowEnds[atom] = springs;
        }
    }

    private int findNear(double[] position, int atom) {
        double x = position[3 * atom];
        double y = position[3 * atom + 1];
        double z = position[3 * atom + 2];
        int count = 0;
        for (int other = 0; other < atom; other++) {
            double dx = x - position[3 * other];
            double dy = y - position[3 * other + 1];
            double dz = z - position[3 * other + 2];
            near[count] = other;
            // The sign bit, since no processor can predict this as a branch.
            count += (int) (Double.doubleToRawLongBits(dx * dx + dy * dy + dz * dz - squaredReach) >>> 63);
        }
        return count;
    }

    /** The stiffness falls as the 14th power of the distance, like that of a Lennard-Jones core. */
    private void addSpring(double[] position, int atom, int other, int spring) {
        Bond bond = model.bond(atom, other);
        double x = position[3 * atom] - position[3 * other];
        double y = position[3 * atom + 1] - position[3 * other + 1];
        double z = position[3 * atom + 2] - position[3 * other + 2];
        double squaredBond = bond.length() * bond.length();
        double squared = x * x + y * y + z * z;
        double least = CLOSEST * CLOSEST * squaredBond;
        double square = squaredBond / (squared > least ? squared : least);
        double factor = square * square * square * square * Math.sqrt(bond.stiffness()) / bond.length();
        x *= factor;
        y *= factor;
        z *= factor;
        partners[spring] = 3 * other;
        axes[3 * spring] = x;
        axes[3 * spring + 1] = y;
        axes[3 * spring + 2] = z;
        addToBlock(BLOCK * atom, x, y, z);
        addToBlock(BLOCK * other, x, y, z);
    }

    private void addToBlock(int block, double x, double y, double z) {
        blocks[block] += x * x;
        blocks[block + 1] += x * y;
        blocks[block + 2] += x * z;
        blocks[block + 3] += y * y;
        blocks[block + 4] += y * z;
        blocks[block + 5] += z * z;
    }

    /** Adds the force that it takes to hold the springs at a displacement. */
    void addForce(double[] displacement, double[] force) {
        for (int atom = 1; atom < atoms; atom++) {
            for (int spring = rowEnds[atom - 1]; spring < rowEnds[atom]; spring++) {
                int other = partners[spring];
                double tension = 0;
                for (int axis = 0; axis < 3; axis++) {
                    tension += axes[3 * spring + axis] * (displacement[3 * atom + axis] - displacement[other + axis]);
                }
                for (int axis = 0; axis < 3; axis++) {
                    force[3 * atom + axis] += tension * axes[3 * spring + axis];
                    force[other + axis] -= tension * axes[3 * spring + axis];
                }
            }
        }
    }
}
