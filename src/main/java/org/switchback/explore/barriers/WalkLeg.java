package org.switchback.explore.barriers;

import org.apache.commons.rng.UniformRandomProvider;
import org.switchback.explore.Leg;
import org.switchback.explore.Workbench;

/**
 * Tidies a surface, and finds the saddle of every hop on the way. Blind climbs would hardly ever get there, and two
 * basins only meet at tidy surfaces.
 *
 * @param start the id of the minimum to leave
 * @param ceiling the energy above which a hop is not taken
 */
record WalkLeg(int start, double ceiling) implements Leg {
    @Override
    public void run(Workbench bench, UniformRandomProvider random) {
        bench.tool(Tidying.class, Tidying::new).run(bench.known().minimum(start), ceiling, random);
    }
}
