package org.switchback.plugin.chemistry;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The bond orders, formal charges and unpaired electrons of least {@linkplain AtomState cost} that fit a set of bonds,
 * a total charge and a spin. Atoms are settled one by one. Drafts that leave the same demands on the remaining atoms
 * are merged, so the search is exact until there are more kinds of draft than {@link #BEAM}, as only in a large cage.
 */
final class LewisStructure {
    private static final int BEAM = 2000;

    /** In sums of covalent radii: the usual lengths of single, double and triple bonds. */
    private static final double[] STRETCH = {1, 0.86, 0.77};

    private static final double LONGEST_DOUBLE = 1.02;
    private static final double LONGEST_TRIPLE = 0.9;

    /**
     * For a bond that is a whole sum of radii from its usual length. Lengths choose among equals, and seldom do more.
     */
    private static final double MISFIT = 4;

    /** For each unpaired electron more than the spin needs, as in a singlet diradical, and for each one too few. */
    private static final double SPARE_SPIN = 0.4;

    private static final double MISSING_SPIN = 10;

    /** For each unit of charge that no atom can hold. */
    private static final double STRAY_CHARGE = 100;

    /**
     * A draft this much dearer than the best is dropped; more is allowed for each charge and unpaired electron to
     * place.
     */
    private static final double HOPELESS = 15;

    private static final double HOPELESS_PER_ELECTRON = 6;

    private final double margin;
    private final Connectivity connectivity;
    private final Map<Connectivity.Link, Integer> orders = new HashMap<>();
    private final AtomState[] states;
    private final boolean[] settled;

    /** @param bonds for each atom not yet settled, the orders of its bonds to those that are */
    private record Demands(ByteBuffer bonds, int charge, int unpaired) {}

    /** The last atom's choices, and the draft that they extend. */
    private record Draft(
            Demands demands, double cost, @Nullable Choice last) {}

    private record Choice(
            int atom,
            AtomState state,
            List<Connectivity.Link> links,
            List<Integer> orders,
            @Nullable Choice earlier) {}

    /** @param unpaired the multiplicity less one; null for the fewest that will do */
    LewisStructure(Connectivity connectivity, int charge, @Nullable Integer unpaired) {
        this.connectivity = connectivity;
        this.margin = HOPELESS + HOPELESS_PER_ELECTRON * (Math.abs(charge) + Objects.requireNonNullElse(unpaired, 1));
        this.states = new AtomState[connectivity.atoms()];
        this.settled = new boolean[connectivity.atoms()];
        List<Draft> drafts = List.of(new Draft(new Demands(ByteBuffer.allocate(connectivity.atoms()), 0, 0), 0, null));
        for (int atom : walk()) {
            drafts = extended(drafts, atom);
        }
        // A metal can hold any spin.
        int needed =
                unpaired != null && IntStream.range(0, connectivity.atoms()).allMatch(connectivity::followsLewis)
                        ? unpaired
                        : 0;
        Draft best = Collections.min(
                drafts, Comparator.comparingDouble(draft -> draft.cost() + penalty(draft.demands(), charge, needed)));
        for (Choice choice = best.last(); choice != null; choice = choice.earlier()) {
            states[choice.atom()] = choice.state();
            for (int i = 0; i < choice.links().size(); i++) {
                orders.put(choice.links().get(i), choice.orders().get(i));
            }
        }
        states[0] = new AtomState(states[0].charge() + charge - best.demands().charge(), states[0].unpaired(), 0);
    }

    int order(Connectivity.Link link) {
        return orders.getOrDefault(link, 1);
    }

    AtomState state(int atom) {
        return states[atom];
    }

    private static double penalty(Demands totals, int charge, int unpaired) {
        int spare = totals.unpaired() - unpaired;
        return STRAY_CHARGE * Math.abs(totals.charge() - charge)
                + (spare > 0 ? SPARE_SPIN * spare : -MISSING_SPIN * spare);
    }

    /** Breadth first, which keeps the front between settled and open atoms short. */
    private Set<Integer> walk() {
        Set<Integer> visited = new LinkedHashSet<>();
        Deque<Integer> queue = new ArrayDeque<>();
        for (int root = 0; root < connectivity.atoms(); root++) {
            queue.add(root);
            while (!queue.isEmpty()) {
                int atom = queue.remove();
                if (visited.add(atom)) {
                    connectivity.linksAt(atom).forEach(link -> queue.add(link.other(atom)));
                }
            }
        }
        return visited;
    }

    private List<Draft> extended(List<Draft> drafts, int atom) {
        settled[atom] = true;
        List<Connectivity.Link> open = connectivity.linksAt(atom).stream()
                .filter(link -> !settled[link.other(atom)])
                .toList();
        Map<Integer, List<AtomState>> statesByBonds = new HashMap<>();
        Map<Demands, Draft> next = new LinkedHashMap<>();
        List<List<Integer>> assignments = assignments(open);
        for (Draft draft : drafts) {
            for (List<Integer> chosen : assignments) {
                byte[] bonds = draft.demands().bonds().array().clone();
                int own = bonds[atom];
                bonds[atom] = 0;
                double cost = draft.cost();
                boolean possible = true;
                for (int i = 0; i < open.size(); i++) {
                    int order = chosen.get(i);
                    int other = open.get(i).other(atom);
                    own += order;
                    bonds[other] = (byte) (bonds[other] + order);
                    possible &= bonds[other] - settledNeighbours(other) <= mostExtraBonds(other);
                    cost += MISFIT * Math.abs(open.get(i).stretch() - STRETCH[order - 1]);
                }
                if (!possible) {
                    continue;
                }
                for (AtomState state :
                        statesByBonds.computeIfAbsent(own, sum -> AtomState.of(connectivity, atom, sum))) {
                    Demands demands = new Demands(
                            ByteBuffer.wrap(bonds),
                            draft.demands().charge() + state.charge(),
                            draft.demands().unpaired() + state.unpaired());
                    Draft longer = new Draft(
                            demands, cost + state.cost(), new Choice(atom, state, open, chosen, draft.last()));
                    next.merge(demands, longer, (old, rival) -> rival.cost() < old.cost() ? rival : old);
                }
            }
        }
        double dearest = next.values().stream().mapToDouble(Draft::cost).min().orElseThrow() + margin;
        return next.values().stream()
                .filter(draft -> draft.cost() <= dearest)
                .sorted(Comparator.comparingDouble(Draft::cost))
                .limit(BEAM)
                .toList();
    }

    private int settledNeighbours(int atom) {
        int count = 0;
        for (Connectivity.Link link : connectivity.linksAt(atom)) {
            count += settled[link.other(atom)] ? 1 : 0;
        }
        return count;
    }

    /** How far the orders of an atom's bonds may exceed their number, so that it still has a state. */
    private int mostExtraBonds(int atom) {
        Element element = connectivity.element(atom);
        if (!connectivity.followsLewis(atom)) {
            return element.isMetal() ? element.group() : 0;
        }
        int neighbours = connectivity.linksAt(atom).size();
        int most = element.period() > 2 && neighbours > 1
                ? element.valenceElectrons()
                : Math.min(element.mostNeighbours(), Math.min(element.shell() / 2, 9 - element.valenceElectrons()));
        return Math.max(0, most - neighbours);
    }

    /** Every choice of orders for these bonds. A long bond cannot be multiple. */
    private List<List<Integer>> assignments(List<Connectivity.Link> links) {
        List<List<Integer>> all = List.of(List.of());
        for (Connectivity.Link link : links) {
            boolean counted = connectivity.followsLewis(link.first()) || connectivity.followsLewis(link.second());
            int extra = Math.min(mostExtraBonds(link.first()), mostExtraBonds(link.second()));
            int highest = counted
                    ? Math.min(1 + extra, link.stretch() < LONGEST_TRIPLE ? 3 : link.stretch() < LONGEST_DOUBLE ? 2 : 1)
                    : 1;
            all = all.stream()
                    .flatMap(earlier -> IntStream.rangeClosed(1, highest)
                            .mapToObj(order -> Stream.concat(earlier.stream(), Stream.of(order))
                                    .toList()))
                    .limit(BEAM)
                    .toList();
        }
        return all;
    }
}
