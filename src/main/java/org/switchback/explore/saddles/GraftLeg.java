package org.switchback.explore.saddles;

import org.apache.commons.rng.UniformRandomProvider;
import org.switchback.explore.Leg;
import org.switchback.explore.Workbench;

/**
 * An attempt at a known saddle's rearrangement with one bystander somewhere else. Such siblings are about as hard to
 * reach from a minimum as each other, but a short refinement apart.
 *
 * @param start the id of the saddle
 */
record GraftLeg(int start) implements Leg {
    @Override
    public void run(Workbench bench, UniformRandomProvider random) {
        bench.tool(Climber.class, Climber::new).runGrafted(bench.known().saddle(start), random);
    }
}
