package org.switchback.explore.lowest;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.switchback.explore.Workbench;
import org.switchback.potential.ClusterModel;

/** One thread's moves, and how often a walk tries each. A new move is one class and one line here. */
final class Repertoire {
    /** Beyond this many atoms a switched leg, which moves a few of them at random, hardly ever gains. */
    static final int LARGE_CLUSTER = 150;

    /** Each move as many times as its weight. */
    private final List<Move> lots = new ArrayList<>();

    private Repertoire() {}

    /**
     * For the walks on the ladder. A switched leg costs about four times as much as another move, so for a small
     * cluster of one species it gets nearly half of the evaluations. In a mixture hardly any such leg is accepted.
     */
    static Repertoire ofClimbers(Workbench bench, LatticeMove lattice, SymmetryMove symmetry) {
        ClusterModel model = bench.model();
        boolean mixture = model.speciesCount() > 1;
        return new Repertoire()
                .with(mixture || model.atoms() > LARGE_CLUSTER ? 1 : 3, new ProcessMove(bench))
                .with(12, lattice)
                .with(3, symmetry)
                .withSwaps(10, 8, model, lattice);
    }

    static Repertoire ofRoamers(ClusterModel model, LatticeMove lattice, SymmetryMove symmetry) {
        return new Repertoire().with(12, lattice).with(12, symmetry).withSwaps(2, 7, model, lattice);
    }

    /**
     * In the second kind of swap a site changes its species, and the atom that it held finds a hollow that suits it
     * better than the other's site.
     */
    private Repertoire withSwaps(int alone, int withLattice, ClusterModel model, LatticeMove lattice) {
        if (model.speciesCount() == 1) {
            return this;
        }
        SwapMove swap = new SwapMove(model);
        return with(alone, swap)
                .with(
                        withLattice,
                        (position, random) -> swap.apply(position, random) && lattice.apply(position, random));
    }

    private Repertoire with(int weight, Move move) {
        lots.addAll(Collections.nCopies(weight, move));
        return this;
    }

    Move draw(UniformRandomProvider random) {
        return lots.get(random.nextInt(lots.size()));
    }
}
