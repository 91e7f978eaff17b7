package org.switchback.explore.continuous;

import org.apache.commons.rng.UniformRandomProvider;
import org.switchback.explore.Leg;
import org.switchback.explore.Workbench;
import org.switchback.explore.molecules.Prospector;

/**
 * The next stretch of one walker's trajectory. It leaves the state at which it ends as the note of its findings.
 *
 * @param walker its number, from 0
 * @param evaluations ends the stretch with the step in which it has spent so many, its refinements included
 */
record StretchLeg(int walker, WalkerState from, long evaluations) implements Leg {
    @Override
    public void run(Workbench bench, UniformRandomProvider random) {
        if (bench.model().usesCalculator()) {
            Prospector.work(bench, prospector -> new CalculatorWalker(bench, prospector, this).run(this, random));
        } else {
            bench.tool(ClusterWalker.class, ClusterWalker::new).run(this, random);
        }
    }
}
