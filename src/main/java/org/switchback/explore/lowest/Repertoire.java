package org.switchback.explore.lowest;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.commons.rng.UniformRandomProvider;
import org.switchback.explore.Workbench;
import org.switchback.potential.ClusterModel;

/** One thread's moves, and how often a walk tries each. A new move is one class and one line here. */
final class Repertoire {
    private record Option(Tactic tactic, int weight, Move move) {}

    private final List<Option> options = new ArrayList<>();
    private final int totalWeight;

    /**
     * A switched leg costs about four times as much as another move, so for one species these weights share the evaluations
     * evenly. In a mixture hardly any such leg is accepted.
     */
    Repertoire(Workbench bench, LatticeMove lattice) {
        ClusterModel model = bench.model();
        boolean mixture = model.speciesCount() > 1;
        options.add(new Option(Tactic.PROCESS, mixture ? 1 : 3, new ProcessMove(bench)));
        options.add(new Option(Tactic.LATTICE, 12, lattice));
        if (mixture) {
            SwapMove swap = new SwapMove(model);
            options.add(new Option(Tactic.SWAP, 10, swap));
            // A site changes its species, and the atom that it held finds a hollow that suits it better than the
            // other's site.
            options.add(new Option(
                    Tactic.SWAP,
                    8,
                    (position, random) -> swap.apply(position, random) && lattice.apply(position, random)));
        }
        totalWeight = options.stream().mapToInt(Option::weight).sum();
    }

    /** One of the allowed moves, of which there must be one. */
    Move draw(Set<Tactic> allowed, UniformRandomProvider random) {
        while (true) {
            int lot = random.nextInt(totalWeight);
            int chosen = 0;
            while (lot >= options.get(chosen).weight()) {
                lot -= options.get(chosen++).weight();
            }
            if (allowed.contains(options.get(chosen).tactic())) {
                return options.get(chosen).move();
            }
        }
    }
}
