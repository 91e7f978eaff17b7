package org.switchback.explore.molecules;

import org.apache.commons.rng.UniformRandomProvider;
import org.switchback.explore.Leg;
import org.switchback.explore.SearchSettings;
import org.switchback.explore.StationaryPoint;
import org.switchback.explore.Streams;
import org.switchback.explore.Workbench;

/**
 * One attempt at a saddle, for a calculator.
 *
 * @param start the id of the minimum to leave
 * @param turn its place in the sequence of legs from that minimum, which picks the heading
 * @param ceiling the energy above which a saddle is dropped
 */
public record HeadingLeg(int start, long turn, double ceiling) implements Leg {
    @Override
    public void run(Workbench bench, UniformRandomProvider random) {
        Prospector.work(bench, prospector -> {
            SearchSettings settings = bench.context().settings();
            StationaryPoint minimum = bench.known().minimum(start).point();
            // All legs from one minimum must see one list, so its order has a stream of its own.
            Headings headings = new Headings(
                    new Skeleton(prospector.chemistry, minimum.coordinates()),
                    settings.keepBonds(),
                    Streams.ofLeg(~settings.seed(), start));
            new Ascent(prospector, prospector.on(minimum), headings.get(turn, random), random).run(ceiling);
        });
    }
}
