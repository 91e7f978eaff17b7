package org.switchback.explore.lowest;

import org.apache.commons.rng.UniformRandomProvider;
import org.switchback.geometry.Neighbours;
import org.switchback.numeric.Geometry;
import org.switchback.potential.ClusterModel;

/** Exchanges two unlike atoms, favouring pairs that would each fit the other's place better. */
final class SwapMove implements Move {
    /** The best of up to this many random pairs is swapped, so some swaps are greedy and some blind. */
    private static final int MOST_RIVALS = 30;

    /** A contact counts for nothing once it is stretched or squeezed by 1/√20, about a fifth. */
    private static final double STRAIN_COST = 20;

    private final ClusterModel model;
    private final Neighbours neighbours;

    SwapMove(ClusterModel model) {
        this.model = model;
        this.neighbours = new Neighbours(model.contacts());
    }

    @Override
    public boolean apply(double[] position, UniformRandomProvider random) {
        neighbours.measure(position);
        int first = 0;
        int second = 0;
        double bestGain = Double.NEGATIVE_INFINITY;
        for (int rivals = random.nextInt(MOST_RIVALS); rivals >= 0; rivals--) {
            int one = random.nextInt(model.atoms());
            int other;
            do {
                other = random.nextInt(model.atoms());
            } while (model.species(other) == model.species(one));
            double gain = fit(position, one, other)
                    + fit(position, other, one)
                    - fit(position, one, one)
                    - fit(position, other, other);
            if (gain > bestGain) {
                bestGain = gain;
                first = one;
                second = other;
            }
        }
        for (int axis = 0; axis < 3; axis++) {
            double kept = position[3 * first + axis];
            position[3 * first + axis] = position[3 * second + axis];
            position[3 * second + axis] = kept;
        }
        return true;
    }

    /** How well the guest would suit the host's place: its contacts there, each less a share for its strain. */
    private double fit(double[] position, int guest, int host) {
        double fit = 0;
        for (int rank = 0; rank < neighbours.contacts(host); rank++) {
            int neighbour = neighbours.nearby(host, rank);
            double strain = Math.sqrt(Geometry.squaredDistance(position, host, neighbour))
                            / model.bond(guest, neighbour).length()
                    - 1;
            fit += model.bond(guest, neighbour).depth() * (1 - STRAIN_COST * strain * strain);
        }
        return fit;
    }
}
