package org.switchback.explore.lowest;

import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.switchback.explore.Leg;
import org.switchback.explore.Workbench;

/**
 * Carries a walk further, or scouts if it is given none. Its note is the {@link Walk} or the {@link Walker.Scouted}.
 *
 * @param seat the walk's place on the {@link Ladder}
 */
record LowestLeg(int seat, @Nullable Walk walk, boolean roaming, Orders orders) implements Leg {
    @Override
    public void run(Workbench bench, UniformRandomProvider random) {
        Walker walker = new Walker(bench, orders, random);
        bench.findings().note = walk == null ? walker.scout() : walker.extend(walk, roaming);
    }
}
