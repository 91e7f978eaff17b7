package org.switchback.explore.saddles;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.switchback.explore.Catalogue;
import org.switchback.explore.DrySpell;
import org.switchback.explore.Findings;
import org.switchback.explore.Leg;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.RoundSize;
import org.switchback.explore.RunState;
import org.switchback.explore.SearchSettings;
import org.switchback.explore.Sighting;
import org.switchback.explore.Strategy;

/** Plans legs so as to find as many distinct saddles as it can. */
public final class CatalogueStrategy implements Strategy {

    private static final int MOST_LEGS = 1024;

    /** Legs times atoms squared in a round that takes one core about a quarter of a second. */
    private static final int ROUND_WORK = 400_000;

    /** Marks this layout of the memory. Another release's is dropped, which costs only the tuning that it held. */
    private static final long MEMORY_TAG = 0x7374796c65730001L;

    public static final int MEMORY_BYTES = 2 * Long.BYTES + StyleChoice.BYTES;

    private final Catalogue catalogue;
    private final SearchSettings settings;
    private final RunState state;
    private final double ceiling;
    private final StartChoice starts;
    private final StyleChoice styles;

    /** The evaluations already spent when this search began, under another goal or ceiling. */
    private final long began;

    public CatalogueStrategy(Catalogue catalogue, SearchSettings settings, RunState state, byte[] stored) {
        Double maxEnergy = settings.maxEnergy();
        this.catalogue = catalogue;
        this.settings = settings;
        this.state = state;
        this.ceiling = maxEnergy != null ? maxEnergy : Double.POSITIVE_INFINITY;
        this.starts = new StartChoice(catalogue, ceiling);
        ByteBuffer memory = ByteBuffer.wrap(stored);
        boolean recognised = memory.remaining() == MEMORY_BYTES && memory.getLong() == MEMORY_TAG;
        this.began = recognised ? memory.getLong() : state.cost.evaluations;
        this.styles = new StyleChoice();
        if (recognised) {
            styles.read(memory);
        }
    }

    @Override
    public List<Leg> plan(UniformRandomProvider random) {
        int size = roundSize();
        List<MinimumEntry> chosen = starts.next(size);
        boolean endgame = Endgame.hasBegun(catalogue, state.cost.saddleAttempts);
        DiscreteSampler style = styles.sampler(!endgame, random);
        List<Leg> legs = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            Leg special = endgame ? Endgame.draw(catalogue, random) : null;
            if (special != null) {
                legs.add(special);
            } else {
                MinimumEntry start = chosen.get(i % chosen.size());
                // Adding the id keeps the first legs of all minima from moving the same atom.
                legs.add(new SaddleLeg(
                        start.id(), style.sample(), start.id() + start.legs() + i / chosen.size(), ceiling));
            }
        }
        return legs;
    }

    private int roundSize() {
        int atoms = catalogue.model().atoms();
        return RoundSize.of(catalogue.model(), settings, state, Math.min(MOST_LEGS, ROUND_WORK / (atoms * atoms)));
    }

    @Override
    public void learn(Leg leg, Findings findings, int newEntries) {
        if (!(leg instanceof SaddleLeg attempt)) {
            return;
        }
        double reward = newEntries > 0 ? 1 : rarity(findings);
        starts.learn(catalogue.minimum(attempt.start()), reward);
        styles.learn(attempt.style(), reward, findings.cost.evaluations);
    }

    /** Late in a run new finds are too few to steer by, but they lie where seldom-seen saddles do. */
    private double rarity(Findings findings) {
        for (Sighting sighting : findings.sightings) {
            if (sighting instanceof Sighting.KnownSaddle saddle) {
                double hits = catalogue.saddle(saddle.id()).hits();
                return 1 / (hits * hits * hits);
            }
        }
        return 0;
    }

    @Override
    public boolean hasDriedUp() {
        return DrySpell.isLong(catalogue, state, began, ceiling)
                || (Double.isInfinite(ceiling) && DrySpell.isLongForSmallLandscape(catalogue, state, began));
    }

    @Override
    public byte[] memory() {
        ByteBuffer memory =
                ByteBuffer.allocate(MEMORY_BYTES).putLong(MEMORY_TAG).putLong(began);
        styles.write(memory);
        return memory.array();
    }
}
