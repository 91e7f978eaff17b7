package org.switchback.refine;

import java.util.Collections;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.switchback.geometry.Gathering;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.LennardJones;

/** Small Lennard-Jones structures whose energies have closed forms. */
final class Shapes {
    static final double BOND = Math.pow(2, 1.0 / 6);

    private Shapes() {}

    static ClusterModel model(int atoms, int dimension) {
        return new ClusterModel(new LennardJones(), Collections.nCopies(atoms, "Ar"), dimension);
    }

    static UniformRandomProvider random(long seed) {
        return RandomSource.XO_SHI_RO_256_PP.create(seed);
    }

    static double[] randomCluster(ClusterModel model, long seed) {
        Gathering gathering = new Gathering(model.contacts());
        double[] position = gathering.randomCluster(random(seed));
        gathering.makeWhole(position, random(seed + 1));
        return position;
    }

    /** Six bonds at their best length: energy −6. */
    static double[] tetrahedron() {
        double a = BOND / Math.sqrt(8);
        return new double[] {a, a, a, a, -a, -a, -a, a, -a, -a, -a, a};
    }

    /** Three atoms in a row, at rest: with S(n) = 2 + 2⁻ⁿ, the spacing r has r⁶ = 2 S(12) / S(6). */
    static double[] chain() {
        double spacing = Math.pow(2 * (2 + Math.pow(2, -12)) / (2 + Math.pow(2, -6)), 1.0 / 6);
        return new double[] {-spacing, 0, 0, 0, 0, 0, spacing, 0, 0};
    }

    static double chainEnergy() {
        return -Math.pow(2 + Math.pow(2, -6), 2) / (2 + Math.pow(2, -12));
    }

    /** Two triangles that share an edge, flat and not quite at rest. */
    static double[] rhombus() {
        double height = BOND * Math.sqrt(3) / 2;
        return new double[] {BOND / 2, 0, 0, -BOND / 2, 0, 0, 0, height, 0, 0, -height, 0};
    }
}
