package org.switchback.refine;

import static org.switchback.refine.ContactSprings.BLOCK;

import java.util.Arrays;
import org.switchback.numeric.Geometry;
import org.switchback.numeric.Vectors;
import org.switchback.potential.Bond;
import org.switchback.potential.ClusterModel;

/**
 * A preconditioner: {@link ContactSprings} in place of the Hessian. It never calls the potential, and a solve takes
 * time in proportion to the number of atoms. One instance serves one thread.
 */
final class ContactStiffness {
    /** Every atom is also tied to its place by this share of a bond's stiffness, so that no motion is free. */
    private static final double TETHER = 0.03;

    /** In bond lengths: the springs are laid afresh once an atom has moved this far. */
    private static final double STALE = 0.15;

    /** The share by which the tether may be off, counting a bond's stiffness in. */
    private static final double RETIE = 0.2;

    /** Conjugate gradients on top of the sweeps stop after this many steps, or with this share of the force left. */
    private static final int MAX_ITERATIONS = 30;

    private static final double ACCURACY = 1e-3;

    private final Bond scale;
    private final int atoms;
    private final boolean exact;
    private final ContactSprings springs;
    private final double[] laidAt;
    private final double[] work;
    private final double[] residual;
    private final double[] search;
    private final double[] force;
    private final double[] inverses;
    private double tether;

    /** An exact one saves some more evaluations, in several times the time. */
    ContactStiffness(ClusterModel model, boolean exact) {
        this.scale = model.scale();
        this.atoms = model.atoms();
        this.exact = exact;
        this.springs = new ContactSprings(model);
        this.laidAt = new double[model.size()];
        this.work = new double[model.size()];
        this.residual = new double[model.size()];
        this.search = new double[model.size()];
        this.force = new double[model.size()];
        this.inverses = new double[BLOCK * atoms];
    }

    /** Lays the springs on a structure, with no more than the least tether. */
    void update(double[] position) {
        lay(position);
        invert(0);
    }

    /** Lays them afresh if the structure has moved far since, and ties every atom to its place by this stiffness. */
    void follow(double[] position, double stiffness) {
        Vectors.combine(1, position, -1, laidAt, work);
        double stale = STALE * scale.length();
        if (exact || (Vectors.norm(work) > stale && Geometry.largestMove(work) > stale)) {
            lay(position);
            invert(stiffness);
        } else if (Math.abs(stiffness - tether) > RETIE * (tether + scale.stiffness())) {
            invert(stiffness);
        }
    }

    private void lay(double[] position) {
        Vectors.copy(position, laidAt);
        springs.lay(position);
    }

    private void invert(double stiffness) {
        tether = stiffness;
        double shift = stiffness + TETHER * scale.stiffness();
        double[] blocks = springs.blocks;
        for (int block = 0; block < blocks.length; block += BLOCK) {
            double xx = blocks[block] + shift;
            double xy = blocks[block + 1];
            double xz = blocks[block + 2];
            double yy = blocks[block + 3] + shift;
            double yz = blocks[block + 4];
            double zz = blocks[block + 5] + shift;
            double first = yy * zz - yz * yz;
            double second = xz * yz - xy * zz;
            double third = xy * yz - xz * yy;
            double factor = 1 / (xx * first + xy * second + xz * third);
            inverses[block] = factor * first;
            inverses[block + 1] = factor * second;
            inverses[block + 2] = factor * third;
            inverses[block + 3] = factor * (xx * zz - xz * xz);
            inverses[block + 4] = factor * (xy * xz - xx * yz);
            inverses[block + 5] = factor * (xx * yy - xy * xy);
        }
    }

    boolean isExact() {
        return exact;
    }

    /** Replaces a force with the displacement that it would cause, roughly unless this is exact. */
    void solve(double[] vector) {
        if (exact) {
            solve(vector, ACCURACY);
        } else {
            sweep(vector);
        }
    }

    /** The same by conjugate gradients, until this share of the force is left. */
    void solve(double[] vector, double accuracy) {
        Vectors.copy(vector, residual);
        Arrays.fill(search, 0);
        double goal = accuracy * Vectors.norm(residual);
        double product = 1;
        Arrays.fill(vector, 0);
        for (int i = 0; i < MAX_ITERATIONS && Vectors.norm(residual) > goal; i++) {
            Vectors.copy(residual, force);
            sweep(force);
            double previous = product;
            product = Vectors.dot(residual, force);
            Vectors.combine(1, force, product / previous, search, search);
            Vectors.combine(tether + TETHER * scale.stiffness(), search, 0, search, force);
            springs.addForce(search, force);
            double length = product / Vectors.dot(search, force);
            Vectors.addScaled(vector, length, search);
            Vectors.addScaled(residual, -length, force);
        }
    }

    /**
     * Each atom in turn yields to its springs, first to last and back again. That is symmetric block Gauss–Seidel, and
     * so a positive definite map.
     */
    private void sweep(double[] vector) {
        int[] rowEnds = springs.rowEnds;
        int[] partners = springs.partners;
        double[] axes = springs.axes;
        int spring = 0;
        for (int atom = 0; atom < atoms; atom++) {
            double x = vector[3 * atom];
            double y = vector[3 * atom + 1];
            double z = vector[3 * atom + 2];
            for (int end = rowEnds[atom]; spring < end; spring++) {
                int other = partners[spring];
                double alongX = axes[3 * spring];
                double alongY = axes[3 * spring + 1];
                double alongZ = axes[3 * spring + 2];
                double pull = alongX * vector[other] + alongY * vector[other + 1] + alongZ * vector[other + 2];
                x += pull * alongX;
                y += pull * alongY;
                z += pull * alongZ;
            }
            work[3 * atom] = x;
            work[3 * atom + 1] = y;
            work[3 * atom + 2] = z;
            displace(atom, x, y, z, vector);
        }
        sweepBack(vector);
    }

    private void sweepBack(double[] vector) {
        int[] rowEnds = springs.rowEnds;
        int[] partners = springs.partners;
        double[] axes = springs.axes;
        for (int atom = atoms - 1; atom >= 0; atom--) {
            displace(atom, work[3 * atom], work[3 * atom + 1], work[3 * atom + 2], vector);
            double x = vector[3 * atom];
            double y = vector[3 * atom + 1];
            double z = vector[3 * atom + 2];
            for (int spring = atom == 0 ? 0 : rowEnds[atom - 1]; spring < rowEnds[atom]; spring++) {
                int other = partners[spring];
                double alongX = axes[3 * spring];
                double alongY = axes[3 * spring + 1];
                double alongZ = axes[3 * spring + 2];
                double pull = alongX * x + alongY * y + alongZ * z;
                work[other] += pull * alongX;
                work[other + 1] += pull * alongY;
                work[other + 2] += pull * alongZ;
            }
        }
    }

    private void displace(int atom, double x, double y, double z, double[] vector) {
        int block = BLOCK * atom;
        vector[3 * atom] = inverses[block] * x + inverses[block + 1] * y + inverses[block + 2] * z;
        vector[3 * atom + 1] = inverses[block + 1] * x + inverses[block + 3] * y + inverses[block + 4] * z;
        vector[3 * atom + 2] = inverses[block + 2] * x + inverses[block + 4] * y + inverses[block + 5] * z;
    }
}
