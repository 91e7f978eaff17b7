package org.switchback.network;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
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
    /** Beyond a bottleneck the sum may no longer change in a double; there the sum of the steps that it hides decides. */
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
        Links links = new Links(catalogue.minima().size() + 1, saddles);
        BitSet ends = new BitSet();
        to.forEach(minimum -> ends.set(minimum.id()));
        BitSet settled = new BitSet();
        PriorityQueue<Arrival> queue = new PriorityQueue<>(EASIEST);
        from.forEach(start -> queue.add(new Arrival(start.id(), Logarithms.ZERO, Logarithms.ZERO, null, null)));
        while (true) {
            Arrival here = queue.remove();
            if (ends.get(here.minimum())) {
                return new EasiestRoute(retrace(catalogue, here), -here.logResistance());
            }
            if (!settled.get(here.minimum())) {
                settled.set(here.minimum());
                links.forEachSaddleAt(here.minimum(), index -> {
                    if (!settled.get(Links.otherEnd(saddles.get(index), here.minimum()))) {
                        queue.add(here.across(saddles.get(index), logFluxes[index]));
                    }
                });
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
