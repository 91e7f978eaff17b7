package org.switchback.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.switchback.explore.Catalogue;
import org.switchback.explore.Goal;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.RunState;
import org.switchback.explore.SaddleEntry;
import org.switchback.explore.SearchSettings;
import org.switchback.numeric.DisjointSets;

/**
 * The funnels of a network. As the energy rises, the basin about each minimum grows until it spills into one that is
 * deeper. That energy is its rim. A funnel is a basin that is both deep and large when it spills.
 */
public final class Funnels {
    /** How many of the lowest minima a graph shows at first. More crowd into bands at the width of a journal column. */
    public static final int USUAL_TIPS = 100;

    /** A narrow funnel has few of the lowest minima, and needs this many of its own to look like one. */
    private static final int TIPS_OF_A_FUNNEL = 25;

    private static final int MOST_RIVALS = 3;
    private static final int FEWEST_MEMBERS = 8;

    /**
     * A rival's depth, in heights of its rim above the lowest minimum. LJ38's has 0.84; LJ13's side basins about 0.3.
     */
    private static final double LEAST_DEPTH = 0.5;

    /** A rival's prominence, as a share of the greatest one's. */
    private static final double LEAST_PROMINENCE = 0.6;

    private final Network network;
    private final double[] rims;
    private final int[] sizes;
    private final List<Funnel> main = new ArrayList<>();

    /** A main funnel's lowest minima, by rising energy. */
    public record Funnel(List<MinimumEntry> lowest) {
        public MinimumEntry bottom() {
            return lowest.get(0);
        }
    }

    /** The {@code ends} of a route that was asked for count as main funnels, however small. */
    public Funnels(Network network, List<MinimumEntry> ends) {
        this.network = network;
        rims = new double[network.idBound()];
        sizes = new int[network.idBound()];
        int[] ranks = new int[network.idBound()];
        for (int rank = 0; rank < network.minima().size(); rank++) {
            MinimumEntry minimum = network.minima().get(rank);
            ranks[minimum.id()] = rank;
            rims[minimum.id()] = minimum.energy();
            sizes[minimum.id()] = 1;
        }
        // Each basin is represented by its bottom. One that never spills keeps its highest pass as its rim.
        DisjointSets basins = new DisjointSets(network.idBound());
        for (SaddleEntry pass : network.passes()) {
            int first = basins.find(pass.minimumA());
            int second = basins.find(pass.minimumB());
            int deeper = ranks[first] < ranks[second] ? first : second;
            int spilling = first + second - deeper;
            rims[first] = pass.energy();
            rims[second] = pass.energy();
            sizes[deeper] += sizes[spilling];
            basins.join(deeper, spilling);
        }
        if (!network.minima().isEmpty()) {
            chooseMain();
        }
        for (MinimumEntry end : ends) {
            if (main.stream().noneMatch(funnel -> funnel.bottom().equals(end))) {
                main.add(funnelOf(basin(end, sizes[end.id()], Double.POSITIVE_INFINITY)));
            }
        }
    }

    /** The two minima that a run was to connect, once it has them; none for another goal. */
    public static List<MinimumEntry> endsOf(Catalogue catalogue, SearchSettings settings, RunState state) {
        return settings.goal() != Goal.CONNECT || state.routeEnds.contains(0)
                ? List.of()
                : state.routeEnds.stream().map(catalogue::minimum).toList();
    }

    private void chooseMain() {
        MinimumEntry lowest = network.minima().get(0);
        List<MinimumEntry> candidates = network.minima().stream()
                .skip(1)
                .filter(each -> sizes[each.id()] >= FEWEST_MEMBERS)
                .filter(each -> depth(each) >= LEAST_DEPTH * (rims[each.id()] - lowest.energy()))
                .sorted(Comparator.comparingDouble(this::prominence).reversed())
                .toList();
        Set<MinimumEntry> taken = new LinkedHashSet<>();
        double firstRim = Double.POSITIVE_INFINITY;
        for (MinimumEntry bottom : candidates) {
            if (main.size() == MOST_RIVALS || prominence(bottom) < LEAST_PROMINENCE * prominence(candidates.get(0))) {
                break;
            }
            if (!taken.contains(bottom)) {
                List<MinimumEntry> members = basin(bottom, sizes[bottom.id()], Double.POSITIVE_INFINITY);
                taken.addAll(members);
                main.add(funnelOf(members));
                firstRim = Math.min(firstRim, rims[bottom.id()]);
            }
        }
        main.add(0, funnelOf(basin(lowest, sizes[lowest.id()], firstRim)));
    }

    private static Funnel funnelOf(List<MinimumEntry> members) {
        return new Funnel(members.stream().limit(TIPS_OF_A_FUNNEL).toList());
    }

    /** The minima about a bottom, by rising energy, once there are this many or the energy reaches the ceiling. */
    private List<MinimumEntry> basin(MinimumEntry bottom, int size, double ceiling) {
        DisjointSets basins = new DisjointSets(network.idBound());
        int[] joined = new int[network.idBound()];
        for (SaddleEntry pass : network.passes()) {
            if (pass.energy() >= ceiling || joined[basins.find(bottom.id())] + 1 >= size) {
                break;
            }
            int keeper = basins.find(pass.minimumA());
            int other = basins.find(pass.minimumB());
            joined[keeper] += joined[other] + 1;
            basins.join(keeper, other);
        }
        int own = basins.find(bottom.id());
        return network.minima().stream()
                .filter(each -> basins.find(each.id()) == own)
                .toList();
    }

    private double depth(MinimumEntry minimum) {
        return rims[minimum.id()] - minimum.energy();
    }

    /** How much a minimum is the bottom of a funnel: its basin's depth times the logarithm of its size. 0 for a tip. */
    public double prominence(MinimumEntry minimum) {
        return depth(minimum) * Math.log(sizes[minimum.id()]);
    }

    /** That of the lowest minimum, then its few rivals, if it has any. */
    public List<Funnel> main() {
        return List.copyOf(main);
    }

    public List<MinimumEntry> bottoms() {
        return main.stream().map(Funnel::bottom).toList();
    }

    /** What a graph shows at first: the lowest minima of the main funnels, and the lowest of all. */
    public List<MinimumEntry> usualTips() {
        Set<MinimumEntry> tips = new LinkedHashSet<>(bottoms());
        network.minima().stream().limit(USUAL_TIPS).forEach(tips::add);
        main.forEach(funnel -> tips.addAll(funnel.lowest()));
        return List.copyOf(tips);
    }
}
