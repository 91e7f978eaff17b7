package org.switchback.potential;

import static java.lang.Math.fma;

import org.switchback.numeric.Emulation;

/**
 * {@link LikeLennardJonesSurface} in plain loops, to the bit, for {@link Emulation}. Each pair is visited once: its two
 * terms differ only in sign, and every atom still gets its partners' in rising order.
 */
final class EmulatedLennardJones {
    private EmulatedLennardJones() {}

    static void fillGradients(VectorLennardJonesSurface surface, double squaredBond) {
        for (int atom = 0; atom < surface.atoms; atom++) {
            addGradients(surface.positions, atom, squaredBond, surface.gradients, surface.energies);
        }
    }

    static void fillProducts(VectorLennardJonesSurface surface, double squaredBond) {
        for (int atom = 0; atom < surface.atoms; atom++) {
            addProducts(surface.positions, surface.directions, atom, squaredBond, surface.products);
        }
    }

    /** The pairs of atom i with those before it. */
    private static void addGradients(
            AtomLanes positions, int i, double squaredBond, AtomLanes sums, double[] energies) {
        double sumX = 0;
        double sumY = 0;
        double sumZ = 0;
        double energy = 0;
        for (int j = 0; j < i; j++) {
            double dx = positions.x[i] - positions.x[j];
            double dy = positions.y[i] - positions.y[j];
            double dz = positions.z[i] - positions.z[j];
            double square = squaredBond / fma(dx, dx, fma(dy, dy, dz * dz));
            double sixth = square * square * square;
            double net = sixth - sixth * sixth;
            double slope = net * square;
            energy += net + sixth;
            energies[j] += net + sixth;
            sumX = fma(slope, dx, sumX);
            sumY = fma(slope, dy, sumY);
            sumZ = fma(slope, dz, sumZ);
            sums.x[j] = fma(slope, -dx, sums.x[j]);
            sums.y[j] = fma(slope, -dy, sums.y[j]);
            sums.z[j] = fma(slope, -dz, sums.z[j]);
        }
        sums.x[i] = sumX;
        sums.y[i] = sumY;
        sums.z[i] = sumZ;
        energies[i] = energy;
    }

    private static void addProducts(
            AtomLanes positions, AtomLanes directions, int i, double squaredBond, AtomLanes sums) {
        double push = 14 / squaredBond;
        double pull = -8 / squaredBond;
        double sumX = 0;
        double sumY = 0;
        double sumZ = 0;
        for (int j = 0; j < i; j++) {
            double dx = positions.x[i] - positions.x[j];
            double dy = positions.y[i] - positions.y[j];
            double dz = positions.z[i] - positions.z[j];
            double du = directions.x[i] - directions.x[j];
            double dv = directions.y[i] - directions.y[j];
            double dw = directions.z[i] - directions.z[j];
            double square = squaredBond / fma(dx, dx, fma(dy, dy, dz * dz));
            double fourth = square * square;
            double sixth = fourth * square;
            double slope = (square - fourth * fourth) * sixth;
            double bend = fma(sixth, push, pull) * sixth * (fourth * fma(dx, du, fma(dy, dv, dz * dw)));
            sumX = fma(slope, du, fma(bend, dx, sumX));
            sumY = fma(slope, dv, fma(bend, dy, sumY));
            sumZ = fma(slope, dw, fma(bend, dz, sumZ));
            sums.x[j] = fma(slope, -du, fma(bend, -dx, sums.x[j]));
            sums.y[j] = fma(slope, -dv, fma(bend, -dy, sums.y[j]));
            sums.z[j] = fma(slope, -dw, fma(bend, -dz, sums.z[j]));
        }
        sums.x[i] = sumX;
        sums.y[i] = sumY;
        sums.z[i] = sumZ;
    }
}
