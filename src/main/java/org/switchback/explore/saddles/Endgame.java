package org.switchback.explore.saddles;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.switchback.explore.Catalogue;
import org.switchback.explore.Entry;
import org.switchback.explore.Leg;

/** Once what is easy has been found, plans legs from seldom-hit entries: what is missing tends to resemble them. */
final class Endgame {
    /** It begins after this many saddle attempts for each minimum. */
    private static final long ATTEMPTS = 20;

    /** Shares of the legs; the rest still climb from minima. Each kind finds what the others miss. */
    private static final double FOLDED_SHARE = 0.12;

    private static final double GRAFT_SHARE = 0.62;
    private static final double SIDESTEP_SHARE = 0.12;

    /** A start is the least hit of this many entries, drawn at random. */
    private static final int RIVALS = 8;

    private Endgame() {}

    static boolean hasBegun(Catalogue catalogue, long saddleAttempts) {
        return saddleAttempts > ATTEMPTS * catalogue.minima().size();
    }

    /** A leg of the endgame's own, or null to leave this turn to a climb from a minimum. */
    static @Nullable Leg draw(Catalogue catalogue, UniformRandomProvider random) {
        double draw = random.nextDouble();
        if (draw < FOLDED_SHARE) {
            return new FoldedLeg(seldomHit(catalogue.minima(), random));
        }
        if (draw >= FOLDED_SHARE + GRAFT_SHARE + SIDESTEP_SHARE
                || catalogue.saddles().isEmpty()) {
            return null;
        }
        int saddle = seldomHit(catalogue.saddles(), random);
        return draw < FOLDED_SHARE + GRAFT_SHARE ? new GraftLeg(saddle) : new SidestepLeg(saddle);
    }

    private static int seldomHit(List<? extends Entry> entries, UniformRandomProvider random) {
        Entry rarest = recent(entries, random);
        for (int rival = 1; rival < RIVALS && rarest.hits() > 1; rival++) {
            Entry entry = recent(entries, random);
            if (entry.hits() < rarest.hits()) {
                rarest = entry;
            }
        }
        return rarest.id();
    }

    /** Draws in proportion to the id, since late finds are the rare ones and have started the fewest legs. */
    private static Entry recent(List<? extends Entry> entries, UniformRandomProvider random) {
        return entries.get((int) (entries.size() * Math.sqrt(random.nextDouble())));
    }
}
