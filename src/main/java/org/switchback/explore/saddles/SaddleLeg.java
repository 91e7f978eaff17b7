package org.switchback.explore.saddles;

import org.apache.commons.rng.UniformRandomProvider;
import org.switchback.explore.Leg;
import org.switchback.explore.Workbench;

/**
 * One attempt at a saddle.
 *
 * @param start the id of the minimum to leave
 * @param style the place of the way to leave it in {@link Style#ALL}
 * @param turn its place in the sequence of legs from that minimum
 * @param ceiling the energy above which a saddle is dropped
 */
public record SaddleLeg(int start, int style, long turn, double ceiling) implements Leg {
    @Override
    public void run(Workbench bench, UniformRandomProvider random) {
        bench.tool(Climber.class, Climber::new)
                .run(bench.known().minimum(start), Style.ALL.get(style), turn, ceiling, random);
    }
}
