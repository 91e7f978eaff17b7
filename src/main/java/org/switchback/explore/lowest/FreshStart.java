package org.switchback.explore.lowest;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.switchback.explore.Workbench;
import org.switchback.geometry.Gathering;
import org.switchback.geometry.SymmetryGroup;
import org.switchback.potential.ClusterModel;

/**
 * Structures that owe nothing to earlier ones. Some are carved from a crystal, and the rest are random, most of them
 * symmetric under a point group drawn by lot.
 */
final class FreshStart {
    /** Of the random starts. The rest have no symmetry, so that no structure is out of reach. */
    private static final double SYMMETRIC_SHARE = 0.9;

    /** A symmetric packing must hold this share of the atoms. The rest are put on its surface afterwards. */
    private static final double LEAST_PACKED = 0.9;

    /** Large groups often leave too many atoms over, and then another is drawn. */
    private static final int MAX_PACKINGS = 20;

    /** The squeeze is drawn up to this strength; see {@link Squeeze#relax}. */
    private static final double MAX_SQUEEZE = 6;

    /** At a blur of 1 or less the species lie in separate shells, and at this they are well mixed. */
    private static final double MAX_BLUR = 3;

    private final ClusterModel model;
    private final Gathering gathering;
    private final SymmetricPacking packing;
    private final Carving carving;
    private final Squeeze squeeze;
    private final LatticeMove lattice;
    private final boolean[] present;

    FreshStart(Workbench bench, LatticeMove lattice) {
        this.model = bench.model();
        this.gathering = new Gathering(model.contacts());
        this.packing = new SymmetricPacking(model);
        this.squeeze = new Squeeze(bench.surface(), model.scale());
        this.carving = new Carving(model);
        this.lattice = lattice;
        this.present = new boolean[model.atoms()];
    }

    /** A start for a quench. */
    double[] draw(double carvedShare, UniformRandomProvider random) {
        if (random.nextDouble() < carvedShare) {
            return carving.carve(fillingOrder(random), random);
        }
        double strength = MAX_SQUEEZE * random.nextDouble();
        double[] position = new double[model.size()];
        if (random.nextDouble() < SYMMETRIC_SHARE && packSymmetrically(position, random)) {
            squeeze.relax(position, present, strength);
            if (lattice.complete(position, present, random)) {
                // Exact symmetry could hold the quench on a saddle.
                gathering.shake(position, random);
                return position;
            }
        }
        position = gathering.randomCluster(random);
        gathering.makeWhole(position, random);
        Arrays.fill(present, true);
        squeeze.relax(position, present, strength);
        return position;
    }

    private boolean packSymmetrically(double[] position, UniformRandomProvider random) {
        int[] order = fillingOrder(random);
        for (int attempt = 0; attempt < MAX_PACKINGS; attempt++) {
            SymmetryGroup group = SymmetryGroup.draw(model.dimension(), random);
            if (packing.pack(group, order, position, present, random) >= LEAST_PACKED * model.atoms()) {
                return true;
            }
        }
        return false;
    }

    /** Species mix or lie in shells, in an order and to a degree drawn by lot. */
    private int[] fillingOrder(UniformRandomProvider random) {
        int[] shell = ArraySampler.shuffle(
                random, IntStream.range(0, model.speciesCount()).toArray());
        double blur = MAX_BLUR * random.nextDouble();
        double[] depth = new double[model.atoms()];
        Arrays.setAll(depth, atom -> shell[model.species(atom)] + blur * random.nextDouble());
        return IntStream.range(0, model.atoms())
                .boxed()
                .sorted(Comparator.comparingDouble(atom -> depth[atom]))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
