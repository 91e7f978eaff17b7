package org.switchback.explore;

import java.util.List;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.switchback.Internal;

/** The planning side of a goal. It lives with the catalogue, and must not depend on the clock or the thread count. */
@Internal
public interface Strategy {
    /** The legs of the next round: at least one. */
    List<Leg> plan(UniformRandomProvider random);

    /**
     * Learns from one of its legs, in leg order, just after the leg's sightings have been merged.
     *
     * @param newEntries how many minima and saddles the leg added to the catalogue
     */
    void learn(Leg leg, Findings findings, int newEntries);

    /** The energy that a target applies to. */
    default double achieved(Catalogue catalogue) {
        return Objects.requireNonNull(catalogue.lowest()).energy();
    }

    /** Whether a run with no budget should stop, because more effort is unlikely to find more. */
    boolean hasDriedUp();

    /** All state that is not in the catalogue, for {@link RunState#strategyMemory}. */
    byte[] memory();
}
