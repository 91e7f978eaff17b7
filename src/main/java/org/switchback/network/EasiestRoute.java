package org.switchback.network;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.switchback.explore.Catalogue;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.SaddleEntry;

/**
 * The chain of saddles that alone would carry the greatest flux from one set of minima to another. In a chain the
 * reciprocals of the saddles' fluxes add up, like resistances, so Dijkstra's search finds it.
 *
 * @param logFlux the logarithm of what it would carry
 */
record EasiestRoute(Route route, double logFlux) {
    /**
     * Beyond a bottleneck the sum may no longer change in a double; there the sum of the steps that it hides decides.
     */
    private static final Comparator<Arrival> EASIEST = Comparator.comparingDouble(Arrival::logResistance)
            .thenComparingDouble(Arrival::sinceLastChange)
            .thenComparingInt(Arrival::minimum);

    private record Arrival(
            int minimum,
            double logResistance,
            double sinceLastChange,
            @Nullable SaddleEntry over,
            @Nullable Arrival before) {
        Arrival across(SaddleEntry saddle, double logFlux) {
            double sum = Logarithms.add(logResistance, -logFlux);
            double unseen = sum > logResistance ? Logarithms.ZERO : Logarithms.add(sinceLastChange, -logFlux);
            return new Arrival(Links.otherEnd(saddle, minimum), sum, unseen, saddle, this);
        }
    }

    /** The saddles, each with the logarithm of its flux, must connect the two sets. */
    static EasiestRoute between(
            Catalogue catalogue,
            List<MinimumEntry> from,
            List<MinimumEntry> to,
            List<SaddleEntry> saddles,
            double[] logFluxes) {
        BitSet ends = new BitSet();
        to.forEach(minimum -> ends.set(minimum.id()));
        Arrival end = search(catalogue, from, saddles, logFluxes, arrival -> ends.get(arrival.minimum()));
        return new EasiestRoute(retrace(catalogue, end), -end.logResistance());
    }

    /** By id, the logarithm of the resistance of each connected minimum's easiest route to a set. */
    static double[] logResistances(
            Catalogue catalogue, List<MinimumEntry> set, List<SaddleEntry> saddles, double[] logFluxes) {
        double[] resistances = new double[catalogue.minima().size() + 1];
        search(catalogue, set, saddles, logFluxes, arrival -> {
            resistances[arrival.minimum()] = arrival.logResistance();
            return false;
        });
        return resistances;
    }

    /**
     * Shows each minimum's best arrival to a visitor, easiest first, and returns the one it accepts or else the last.
     */
    private static Arrival search(
            Catalogue catalogue,
            List<MinimumEntry> from,
            List<SaddleEntry> saddles,
            double[] logFluxes,
            Predicate<Arrival> visitor) {
        Links links = new Links(catalogue.minima().size() + 1, saddles);
        BitSet settled = new BitSet();
        PriorityQueue<Arrival> queue = new PriorityQueue<>(EASIEST);
        from.forEach(start -> queue.add(new Arrival(start.id(), Logarithms.ZERO, Logarithms.ZERO, null, null)));
        while (true) {
            Arrival here = queue.remove();
            if (!settled.get(here.minimum())) {
                settled.set(here.minimum());
                if (visitor.test(here)) {
                    return here;
                }
                links.forEachSaddleAt(here.minimum(), index -> {
                    if (!settled.get(Links.otherEnd(saddles.get(index), here.minimum()))) {
                        queue.add(here.across(saddles.get(index), logFluxes[index]));
                    }
                });
            }
            if (queue.isEmpty()) {
                return here;
            }
        }
    }

    private static Route retrace(Catalogue catalogue, Arrival end) {
        List<Route.Step> steps = new ArrayList<>();
        Arrival here = end;
        while (here.before != null && here.over != null) {
            steps.add(
                    new Route.Step(catalogue.minimum(here.before.minimum), here.over, catalogue.minimum(here.minimum)));
            here = here.before;
        }
        Collections.reverse(steps);
        return new Route(catalogue.minimum(here.minimum), steps);
    }
}
