package org.switchback.explore.saddles;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.switchback.explore.Catalogue;
import org.switchback.explore.Entry;
import org.switchback.explore.Leg;
import org.switchback.explore.SaddleEntry;

/** Once what is easy has been found, plans legs mostly from seldom-hit saddles: what is missing resembles them. */
final class Endgame {
    /** It begins after this many saddle attempts for each minimum. */
    private static final long ATTEMPTS = 20;

    /** Shares of the legs; the rest still climb from minima. Each kind finds what the others miss. */
    private static final double FOLDED_SHARE = 0.2;

    private static final double GRAFT_SHARE = 0.57;
    private static final double SIDESTEP_SHARE = 0.1;

    /** A starting saddle is the least hit of this many, drawn at random. */
    private static final int RIVALS = 8;

    private Endgame() {}

    static boolean hasBegun(Catalogue catalogue, long saddleAttempts) {
        return saddleAttempts > ATTEMPTS * catalogue.minima().size();
    }

    /** A leg of the endgame's own, or null to leave this turn to a climb from a minimum. */
    static @Nullable Leg draw(Catalogue catalogue, UniformRandomProvider random) {
        double draw = random.nextDouble();
        if (draw < FOLDED_SHARE) {
            // A rare symmetric minimum is no nearer to other rare ones than to any.
            return new FoldedLeg(1 + random.nextInt(catalogue.minima().size()));
        }
        if (draw >= FOLDED_SHARE + GRAFT_SHARE + SIDESTEP_SHARE
                || catalogue.saddles().isEmpty()) {
            return null;
        }
        int saddle = seldomHit(catalogue.saddles(), random);
        return draw < FOLDED_SHARE + GRAFT_SHARE ? new GraftLeg(saddle) : new SidestepLeg(saddle);
    }

    private static int seldomHit(List<SaddleEntry> saddles, UniformRandomProvider random) {
        Entry rarest = recent(saddles, random);
        for (int rival = 1; rival < RIVALS && rarest.hits() > 1; rival++) {
            Entry entry = recent(saddles, random);
            if (entry.hits() < rarest.hits()) {
                rarest = entry;
            }
        }
        return rarest.id();
    }

    /** Draws in proportion to the id, since late finds are the rare ones and have started the fewest legs. */
    private static Entry recent(List<SaddleEntry> saddles, UniformRandomProvider random) {
        return saddles.get((int) (saddles.size() * Math.sqrt(random.nextDouble())));
    }
}
