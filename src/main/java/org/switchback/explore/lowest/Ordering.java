package org.switchback.explore.lowest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.switchback.explore.Workbench;
import org.switchback.numeric.Vectors;
import org.switchback.potential.ClusterModel;
import org.switchback.refine.Minimiser;

/**
 * Finds which species should sit where on one packing. What it costs to change the species at a site hardly depends on
 * where the other half of the swap happens. So about N short relaxations rank all the sites, and of the N²/4 swaps only
 * those between the cheapest sites need a quench.
 */
final class Ordering {
    /** Enough steps to relieve the neighbours of a swapped atom, which is most of the strain. */
    private static final int PROBE_STEPS = 6;

    /** The work ends once this many of the most promising swaps in a row have failed. */
    private static final int PATIENCE = 18;

    /** Quenches a start, and gives null unless it ends in another minimum than the given one and under the ceiling. */
    interface Trial {
        @Nullable
        Candidate quench(double[] start, Candidate from, double ceiling);
    }

    private final Workbench bench;
    private final ClusterModel model;
    private final double[] trial;

    /** For each atom, what it costs to give its site to the other species. Only differences count. */
    private final double[] costs;

    Ordering(Workbench bench) {
        this.bench = bench;
        this.model = bench.model();
        this.trial = new double[model.size()];
        this.costs = new double[model.atoms()];
    }

    /** Reorders two species, drawn by lot, until no promising swap lowers the energy. */
    Candidate improve(Candidate start, Trial quencher, UniformRandomProvider random) {
        int one = random.nextInt(model.atoms());
        int other;
        do {
            other = random.nextInt(model.atoms());
        } while (model.species(other) == model.species(one));
        List<Integer> firsts = like(one);
        List<Integer> seconds = like(other);
        // The first partner may be a poor one. The cheapest site of the first species is a good one for the second.
        rank(firsts, other, start);
        rank(seconds, firsts.get(0), start);
        Candidate best = start;
        int failures = 0;
        Set<List<Integer>> tried = new HashSet<>();
        while (failures < PATIENCE && !bench.shouldStop()) {
            List<Integer> pair = cheapest(firsts, seconds, tried);
            if (pair == null) {
                break;
            }
            tried.add(pair);
            Candidate next = quencher.quench(swapped(best, pair.get(0), pair.get(1)), best, best.energy());
            failures++;
            if (next != null) {
                best = next;
                failures = 0;
                // Each now holds the other's site, which was on the verge of changing, and so is worth trying again.
                pair.forEach(atom -> costs[atom] = 0);
            }
        }
        return best;
    }

    private List<Integer> like(int atom) {
        return IntStream.range(0, model.atoms())
                .filter(other -> model.species(other) == model.species(atom))
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private void rank(List<Integer> atoms, int partner, Candidate from) {
        Minimiser minimiser = bench.minimiser();
        for (int atom : atoms) {
            if (bench.shouldStop()) {
                return;
            }
            minimiser.start(swapped(from, atom, partner));
            minimiser.runTo(0, PROBE_STEPS);
            costs[atom] = minimiser.energy();
        }
        atoms.sort(Comparator.comparingDouble(atom -> costs[atom]));
        double least = costs[atoms.get(0)];
        atoms.forEach(atom -> costs[atom] -= least);
    }

    private @Nullable List<Integer> cheapest(List<Integer> firsts, List<Integer> seconds, Set<List<Integer>> tried) {
        List<Integer> pair = null;
        double least = Double.POSITIVE_INFINITY;
        for (int first : firsts) {
            for (int second : seconds) {
                if (costs[first] + costs[second] < least && !tried.contains(List.of(first, second))) {
                    least = costs[first] + costs[second];
                    pair = List.of(first, second);
                }
            }
        }
        return pair;
    }

    private double[] swapped(Candidate from, int first, int second) {
        Vectors.copy(from.coordinates(), trial);
        System.arraycopy(from.coordinates(), 3 * first, trial, 3 * second, 3);
        System.arraycopy(from.coordinates(), 3 * second, trial, 3 * first, 3);
        return trial;
    }
}
