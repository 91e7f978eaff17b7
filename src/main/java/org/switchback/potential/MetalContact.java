package org.switchback.potential;

import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * The scales of a contact inside a metal cluster; the dimer's is shorter and far deeper. Each of two atoms is given
 * the typical number of neighbours, all like the other atom and all at one distance. Lengths are in Å and energies in
 * eV, or in any units in which a metal's bond is between 0.3 and 10 long.
 *
 * @param pair the pair energy at a distance
 * @param first the first atom's embedding energy, from the distance and the number of its neighbours
 */
record MetalContact(DoubleUnaryOperator pair, DoubleBinaryOperator first, DoubleBinaryOperator second) {
    /** The neighbours of an atom in a close-packed face, which is typical of a cluster. */
    static final double NEIGHBOURS = 9;

    private static final double FARTHEST = 10;
    private static final double NEAREST = 0.3;
    private static final double SCAN_RATIO = 0.998;

    /** As a share of the length. It spans many rows of a table, and so passes over their rounding. */
    private static final double STEP = 0.01;

    /** Where bonds hardly depend on their number, as in zinc, a contact still counts for this share of the cohesion. */
    private static final double LEAST_DEPTH = 0.25;

    /** Empty if such atoms do not bind. */
    Optional<Bond> bond() {
        double apart = energy(FARTHEST * FARTHEST, NEIGHBOURS);
        double length = FARTHEST;
        double lowest = 0;
        // Tables may turn down again far up the wall, so the scan ends there.
        for (double distance = FARTHEST; distance > NEAREST; distance *= SCAN_RATIO) {
            double energy = energy(distance, NEIGHBOURS) - apart;
            if (energy < lowest) {
                lowest = energy;
                length = distance;
            } else if (energy > 1 - lowest) {
                break;
            }
        }
        // What one more contact gains, which is less than the mean because the density saturates.
        double gain = energy(length, NEIGHBOURS - 0.5) - energy(length, NEIGHBOURS + 0.5);
        double depth = Math.max(gain, -LEAST_DEPTH * lowest / NEIGHBOURS);
        double step = STEP * length;
        double rise = energy(length + step, NEIGHBOURS) + energy(length - step, NEIGHBOURS) - 2 * (lowest + apart);
        double stiffness = rise / (NEIGHBOURS * step * step);
        boolean bound =
                lowest < 0 && stiffness > 0 && Double.isFinite(stiffness + depth) && length > NEAREST / SCAN_RATIO;
        return bound ? Optional.of(new Bond(length, depth, stiffness)) : Optional.empty();
    }

    private double energy(double distance, double neighbours) {
        return neighbours * pair.applyAsDouble(distance)
                + first.applyAsDouble(distance, neighbours)
                + second.applyAsDouble(distance, neighbours);
    }
}
