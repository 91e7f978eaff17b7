package org.switchback.explore.barriers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.switchback.explore.Catalogue;
import org.switchback.explore.MinimumEntry;

/**
 * Deals a round's legs to the minima that claim them, by highest averages: each goes to the minimum whose share is
 * largest beside the legs that it has had. Over a run, every minimum's legs so grow in proportion to its share.
 */
public final class Apportionment {
    /** A newcomer counts as having had this many legs, or the high minima that each round adds would take them all. */
    private static final double HEAD_START = 20;

    /** No minimum gets more than this many legs of a round, so that what they find is followed up soon. */
    private static final int MOST_PER_ROUND = 8;

    private static final Comparator<Claim> STRONGEST_FIRST = Comparator.comparingDouble(
                    (Claim claim) -> -claim.quotient())
            .thenComparingInt(claim -> claim.minimum.id());

    /**
     * One leg.
     *
     * @param turn its place among all legs from this start
     * @param ceiling the energy above which a saddle is of no use
     */
    record Seat(MinimumEntry start, long turn, double ceiling) {}

    private static final class Claim {
        final MinimumEntry minimum;
        double share;
        double ceiling = Double.NEGATIVE_INFINITY;
        int dealt;

        Claim(MinimumEntry minimum) {
            this.minimum = minimum;
        }

        double quotient() {
            return share / (minimum.legs() + dealt + HEAD_START);
        }
    }

    private final @Nullable Claim[] byId;
    private final List<Claim> claims = new ArrayList<>();

    public Apportionment(Catalogue catalogue) {
        this.byId = new Claim[catalogue.minima().size() + 1];
    }

    /** Of a minimum's several claims, the largest share and the highest ceiling count. */
    public void claim(MinimumEntry minimum, double share, double ceiling) {
        Claim claim = byId[minimum.id()];
        if (claim == null) {
            claim = new Claim(minimum);
            byId[minimum.id()] = claim;
            claims.add(claim);
        }
        claim.share = Math.max(claim.share, share);
        claim.ceiling = Math.max(claim.ceiling, ceiling);
    }

    /** Up to this many seats; none if nothing has claimed any. */
    List<Seat> deal(int count) {
        PriorityQueue<Claim> queue = new PriorityQueue<>(STRONGEST_FIRST);
        queue.addAll(claims);
        List<Seat> seats = new ArrayList<>(count);
        while (seats.size() < count && !queue.isEmpty()) {
            Claim claim = queue.remove();
            seats.add(new Seat(claim.minimum, claim.minimum.legs() + claim.dealt++, claim.ceiling));
            if (claim.dealt < MOST_PER_ROUND || queue.isEmpty()) {
                queue.add(claim);
            }
        }
        return seats;
    }
}
