package org.switchback.potential;

import java.util.Arrays;
import org.switchback.Internal;
import org.switchback.numeric.Geometry;

/**
 * A stand-in for a cluster's surface that needs only its {@link Bond}s: a Morse well of that length, depth and
 * stiffness for every pair. It suggests directions, which the real surface must then confirm.
 */
@Internal
public final class ContactModel implements CurvedSurface {
    private final ClusterModel model;

    // The terms of the pair last measured, in the sense of PairBlocks.
    private double slope;
    private double bend;

    public ContactModel(ClusterModel model) {
        this.model = model;
    }

    @Override
    public int size() {
        return model.size();
    }

    @Override
    public double energyAndGradient(double[] position, double[] gradient) {
        Arrays.fill(gradient, 0);
        double energy = 0;
        for (int i = 1; i < model.atoms(); i++) {
            for (int j = 0; j < i; j++) {
                energy += measurePair(position, i, j);
                for (int axis = 0; axis < 3; axis++) {
                    double term = slope * (position[3 * i + axis] - position[3 * j + axis]);
                    gradient[3 * i + axis] += term;
                    gradient[3 * j + axis] -= term;
                }
            }
        }
        return energy;
    }

    @Override
    public void hessianTimes(double[] position, double[] direction, double[] product) {
        Arrays.fill(product, 0);
        for (int i = 1; i < model.atoms(); i++) {
            for (int j = 0; j < i; j++) {
                measurePair(position, i, j);
                PairBlocks.addProduct(position, direction, i, j, slope, bend, product);
            }
        }
    }

    /** Returns the pair's energy. */
    private double measurePair(double[] position, int i, int j) {
        Bond bond = model.bond(i, j);
        double squared = Geometry.squaredDistance(position, i, j);
        double distance = Math.sqrt(squared);
        double rate = Math.sqrt(bond.stiffness() / (2 * bond.depth()));
        double decay = Math.exp(rate * (bond.length() - distance));
        slope = 2 * bond.depth() * rate * decay * (1 - decay) / distance;
        bend = (bond.stiffness() * decay * (2 * decay - 1) - slope) / squared;
        return bond.depth() * decay * (decay - 2);
    }
}
