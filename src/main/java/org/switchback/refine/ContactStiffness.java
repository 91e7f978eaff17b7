package org.switchback.refine;

import java.util.Arrays;
import org.switchback.numeric.Geometry;
import org.switchback.numeric.Vectors;
import org.switchback.potential.Bond;
import org.switchback.potential.ClusterModel;

/**
 * A preconditioner from geometry alone: a spring along every contact, stiffer when it is short. It never calls the
 * potential. Solving with it takes as long as several Lennard-Jones gradients, so it suits single refinements and first routes, where
 * evaluations count, rather than the search.
 */
final class ContactStiffness {
    /**
     * In bond lengths: springs reach a little beyond the contacts, to the bonds that a saddle is making or breaking.
     */
    private static final double RANGE = 1.25;

    /** A spring is e times stiffer for each 1/DECAY of a bond length that it is shorter. */
    private static final double DECAY = 12;

    /** Every atom is also tied to its place by this share of a bond's stiffness, so that no motion is free. */
    private static final double TETHER = 0.03;

    private static final double ACCURACY = 1e-3;
    private static final int MAX_ITERATIONS = 100;

    private final ClusterModel model;
    private final double[] residual;
    private final double[] search;
    private final double[] force;
    private int[] ends = new int[64];

    /** For each spring, its direction times the root of its stiffness. */
    private double[] axes = new double[96];

    private int springs;

    ContactStiffness(ClusterModel model) {
        this.model = model;
        this.residual = new double[model.size()];
        this.search = new double[model.size()];
        this.force = new double[model.size()];
    }

    void update(double[] position) {
        springs = 0;
        for (int i = 1; i < model.atoms(); i++) {
            for (int j = 0; j < i; j++) {
                Bond bond = model.bond(i, j);
                double distance = Math.sqrt(Geometry.squaredDistance(position, i, j));
                if (distance < RANGE * bond.length()) {
                    double stiffness = bond.stiffness() * StrictMath.exp(DECAY * (1 - distance / bond.length()));
                    addSpring(position, i, j, Math.sqrt(stiffness) / distance);
                }
            }
        }
    }

    private void addSpring(double[] position, int i, int j, double factor) {
        if (2 * springs == ends.length) {
            ends = Arrays.copyOf(ends, 2 * ends.length);
            axes = Arrays.copyOf(axes, 2 * axes.length);
        }
        ends[2 * springs] = 3 * i;
        ends[2 * springs + 1] = 3 * j;
        for (int axis = 0; axis < 3; axis++) {
            axes[3 * springs + axis] = factor * (position[3 * i + axis] - position[3 * j + axis]);
        }
        springs++;
    }

    /** Replaces a force with the displacement that it would cause, by conjugate gradients. */
    void solve(double[] vector) {
        solve(vector, TETHER * model.scale().stiffness());
    }

    /** The same with every atom tied to its place by this stiffness. */
    void solve(double[] vector, double tether) {
        Vectors.copy(vector, residual);
        Vectors.copy(vector, search);
        Arrays.fill(vector, 0);
        double squared = Vectors.dot(residual, residual);
        double goal = ACCURACY * ACCURACY * squared;
        for (int i = 0; i < MAX_ITERATIONS && squared > goal; i++) {
            multiply(search, tether);
            double length = squared / Vectors.dot(search, force);
            Vectors.addScaled(vector, length, search);
            Vectors.addScaled(residual, -length, force);
            double previous = squared;
            squared = Vectors.dot(residual, residual);
            Vectors.combine(1, residual, squared / previous, search, search);
        }
    }

    private void multiply(double[] displacement, double tether) {
        Vectors.combine(tether, displacement, 0, displacement, force);
        for (int spring = 0; spring < springs; spring++) {
            int i = ends[2 * spring];
            int j = ends[2 * spring + 1];
            double tension = 0;
            for (int axis = 0; axis < 3; axis++) {
                tension += axes[3 * spring + axis] * (displacement[i + axis] - displacement[j + axis]);
            }
            for (int axis = 0; axis < 3; axis++) {
                force[i + axis] += tension * axes[3 * spring + axis];
                force[j + axis] -= tension * axes[3 * spring + axis];
            }
        }
    }
}
