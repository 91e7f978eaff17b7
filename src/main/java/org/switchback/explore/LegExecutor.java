package org.switchback.explore;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.switchback.Internal;

/** Runs a round's legs somewhere, each through {@link Workbench#run}. Where they run never changes the results. */
@Internal
public interface LegExecutor extends AutoCloseable {
    /**
     * Returns one result for each leg, in order.
     *
     * @param firstNumber the run-wide number of the first leg
     * @param known the catalogue, which only grows between calls and is not changed during one
     * @param stop true once legs may give up early and return what they have; an executor may ignore it
     */
    List<Findings> run(List<Leg> legs, long firstNumber, Catalogue known, BooleanSupplier stop);

    /** How many legs the next round would need to be worth what it costs to start; 0 if any number will do. */
    default int wantedLegs() {
        return 0;
    }

    @Override
    void close();
}
