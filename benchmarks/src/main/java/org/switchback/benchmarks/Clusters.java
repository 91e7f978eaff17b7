package org.switchback.benchmarks;

import java.util.Collections;
import org.switchback.explore.Streams;
import org.switchback.geometry.Gathering;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.LennardJones;

/** Inputs that the benchmarks share. */
final class Clusters {
    private Clusters() {}

    static ClusterModel lennardJones(int atoms) {
        return new ClusterModel(new LennardJones(), Collections.nCopies(atoms, "Ar"), 3);
    }

    /** A random structure in one piece, with no overlaps. */
    static double[] random(ClusterModel model, long seed) {
        Gathering gathering = new Gathering(model.contacts());
        double[] position = gathering.randomCluster(Streams.ofLeg(seed, 0));
        gathering.makeWhole(position, Streams.ofLeg(seed, 1));
        return position;
    }
}
