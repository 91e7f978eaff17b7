package org.switchback.explore.map;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.switchback.explore.Catalogue;
import org.switchback.explore.Findings;
import org.switchback.explore.Leg;
import org.switchback.explore.RunState;
import org.switchback.explore.SearchSettings;
import org.switchback.explore.Strategy;
import org.switchback.explore.saddles.CatalogueStrategy;

/**
 * The catalogue goal. It searches widely; but once the landscape proves too large to finish, it first maps the bottom,
 * where a wide search would leave the barriers far too high.
 */
public final class BottomFirstStrategy implements Strategy {
    /** A landscape is vast once the hit counts suggest this many minima. Those of 14 atoms stay under half of it. */
    private static final long VAST = 10_000;

    /** Follows the memory of the wide search once the bottom has been mapped. */
    private static final byte MAPPED = 1;

    private final Catalogue catalogue;
    private final SearchSettings settings;
    private final RunState state;
    private Strategy current;
    private boolean mapped;

    public BottomFirstStrategy(Catalogue catalogue, SearchSettings settings, RunState state) {
        this.catalogue = catalogue;
        this.settings = settings;
        this.state = state;
        byte[] memory = state.strategyMemory;
        this.mapped = memory.length == CatalogueStrategy.MEMORY_BYTES + 1;
        this.current = MapStrategy.recognises(memory) && settings.mapped() > 0
                ? new MapStrategy(catalogue, settings, state, memory)
                : new CatalogueStrategy(
                        catalogue, settings, state, Arrays.copyOf(memory, memory.length - (mapped ? 1 : 0)));
    }

    @Override
    public List<Leg> plan(UniformRandomProvider random) {
        if (current instanceof MapStrategy) {
            if (current.hasDriedUp()) {
                mapped = true;
                current = new CatalogueStrategy(catalogue, settings, state, new byte[0]);
            }
        } else if (!mapped && settings.mapped() > 0 && catalogue.estimatedMinima() > VAST) {
            current = new MapStrategy(catalogue, settings, state, new byte[0]);
        }
        return current.plan(random);
    }

    @Override
    public void learn(Leg leg, Findings findings, int newEntries) {
        current.learn(leg, findings, newEntries);
    }

    @Override
    public boolean hasDriedUp() {
        return current instanceof CatalogueStrategy && current.hasDriedUp();
    }

    @Override
    public byte[] memory() {
        byte[] memory = current.memory();
        return mapped
                ? ByteBuffer.allocate(memory.length + 1).put(memory).put(MAPPED).array()
                : memory;
    }
}
