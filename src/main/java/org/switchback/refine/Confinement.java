package org.switchback.refine;

import org.switchback.numeric.Geometry;

/**
 * A stiffness W on the atoms that a direction leaves at rest. The lowest mode of H + W stays on the few atoms that are
 * rearranging, where that of a large cluster's H alone is a sound wave. Climbing one of those strains the whole
 * cluster.
 */
final class Confinement {
    /** An atom with this share of the direction's squared length is held half as stiffly as one at rest. */
    private static final double HALF_FREE = 0.005;

    private final double[] stiffnesses;

    Confinement(int size) {
        this.stiffnesses = new double[size];
    }

    /** Sets W from a unit direction, and from the stiffness that holds an atom at rest. */
    void surround(double[] direction, double stiffness) {
        for (int atom = 0; 3 * atom < direction.length; atom++) {
            double held = stiffness * HALF_FREE / (HALF_FREE + Geometry.squaredMove(direction, atom));
            stiffnesses[3 * atom] = held;
            stiffnesses[3 * atom + 1] = held;
            stiffnesses[3 * atom + 2] = held;
        }
    }

    /** {@code product += sign · W · direction}. */
    void addProduct(double[] product, int sign, double[] direction) {
        for (int i = 0; i < product.length; i++) {
            product[i] += sign * stiffnesses[i] * direction[i];
        }
    }
}
