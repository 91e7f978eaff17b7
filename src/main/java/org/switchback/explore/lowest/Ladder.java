package org.switchback.explore.lowest;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.switchback.potential.ClusterModel;

/**
 * Shares the effort between breadth and depth, by rank alone. Scouts offer their finds to the first rung. A walk takes
 * the lowest candidate of its rung, goes on until it stagnates, and offers its best to the next rung, whose walks are
 * more patient. The last rung's walks just end, so the search keeps restarting.
 */
final class Ladder {
    private static final int SCOUT = -1;

    /** Scouts for a start of its own, whatever its rank, and roams from there among cores. */
    private static final int ROAMER = -2;

    /** The rung that each seat serves; more seats repeat the pattern. Scouts get most, as they find new funnels. */
    private static final int[] RUNG_OF_SEAT = {SCOUT, 0, ROAMER, SCOUT, 1, ROAMER, 2, ROAMER};

    /** A large cluster has few cores worth having, which scouts carve, and many surfaces to each. */
    private static final int[] RUNG_OF_SEAT_IF_LARGE = {SCOUT, 0, 1, 2, SCOUT, 0, SCOUT, 1};

    /** A mixture's packings show their worth only after long walks, so those get more. */
    private static final int[] RUNG_OF_SEAT_IN_MIXTURE = {SCOUT, ROAMER, 0, ROAMER, 1, ROAMER, 2, ROAMER};

    /** A roamer is as patient as this rung's walks, and offers its best to the next rung as they do. */
    private static final int ROAMERS_RUNG = 1;

    /** For each rung, how many legs' worth of evaluations a walk may go without a gain. */
    private static final double[] PATIENCE = {0.5, 4, 20};

    static final int FEWEST_SEATS = RUNG_OF_SEAT.length;

    private final int[] rungOfSeat;
    private final int coordinates;
    private final long allowance;
    private final List<Rung> rungs = new ArrayList<>();
    private final Map<Integer, Walk> walks = new TreeMap<>();

    Ladder(ClusterModel model, long allowance) {
        this.rungOfSeat = model.speciesCount() > 1
                ? RUNG_OF_SEAT_IN_MIXTURE
                : model.atoms() > Repertoire.LARGE_CLUSTER ? RUNG_OF_SEAT_IF_LARGE : RUNG_OF_SEAT;
        this.coordinates = model.size();
        this.allowance = allowance;
        while (rungs.size() < PATIENCE.length) {
            rungs.add(new Rung(Candidate.resolution(model)));
        }
    }

    /** The walk that a seat goes on with or begins now; null if it is to scout, as it does when nothing waits. */
    @Nullable
    Walk walkAt(int seat) {
        int rung = rungOf(seat);
        if (rung >= 0 && !walks.containsKey(seat)) {
            Candidate start = rungs.get(rung).take();
            if (start != null) {
                walks.put(seat, Walk.from(start));
            }
        }
        return walks.get(seat);
    }

    void enter(Candidate candidate) {
        rungs.get(0).offer(candidate);
    }

    /** Takes what a seat has scouted. A roamer keeps the lowest for itself. */
    void enter(int seat, List<Candidate> candidates) {
        candidates.forEach(this::enter);
        if (roams(seat)) {
            candidates.stream()
                    .min(Comparator.comparingDouble(Candidate::energy))
                    .ifPresent(lowest -> walks.put(seat, Walk.from(lowest)));
        }
    }

    /** Takes back a seat's walk after a leg. */
    void update(int seat, Walk walk) {
        int rung = roams(seat) ? ROAMERS_RUNG : rungOf(seat);
        // A stored walk may sit on a seat that now scouts. It then enters the first rung.
        if (rung != SCOUT && walk.idle() <= PATIENCE[rung] * allowance) {
            walks.put(seat, walk);
            return;
        }
        walks.remove(seat);
        if (rung + 1 < rungs.size()) {
            rungs.get(rung + 1).offer(walk.best());
        }
    }

    boolean roams(int seat) {
        return rungOf(seat) == ROAMER;
    }

    private int rungOf(int seat) {
        return rungOfSeat[seat % rungOfSeat.length];
    }

    void write(DataOutput out) throws IOException {
        for (Rung rung : rungs) {
            rung.write(out);
        }
        out.writeInt(walks.size());
        for (Map.Entry<Integer, Walk> seated : walks.entrySet()) {
            out.writeInt(seated.getKey());
            seated.getValue().current().write(out);
            seated.getValue().best().write(out);
            out.writeLong(seated.getValue().idle());
        }
    }

    void read(DataInput in) throws IOException {
        for (Rung rung : rungs) {
            rung.read(in, coordinates);
        }
        for (int count = in.readInt(); count > 0; count--) {
            int seat = in.readInt();
            walks.put(seat, new Walk(Candidate.read(in, coordinates), Candidate.read(in, coordinates), in.readLong()));
        }
    }
}
