package org.switchback.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.switchback.numeric.Vectors;

/** Plans the hops of one loose atom over the surface of a cluster, to a good hollow. One instance serves one thread. */
public final class SurfaceWalk {
    /** Each contact makes an atom this many times less likely to be the one. */
    private static final double RELUCTANCE = 4;

    /**
     * In bond lengths: places nearer than this are one, and hollows up to this far apart are one hop from each other.
     */
    private static final double SAME_PLACE = 0.3;

    private static final double HOP = 1.4;

    /**
     * In contacts: what a hop of one bond length costs in the choice of a hollow, and how much of that choice is
     * chance.
     */
    private static final double WAY_COST = 0.1;

    private static final double CHANCE = 1.3;

    private final Contacts contacts;
    private final Neighbours neighbours;
    private final Hollows hollows;
    private final boolean[] present;
    private final List<double[]> places = new ArrayList<>();

    /** An atom, and the places that it passes: the first is where it is, and the last where it stays. */
    public record Plan(int atom, List<double[]> places) {
        public double[] destination() {
            return places.get(places.size() - 1);
        }

        /** The structure after the walk, not relaxed. */
        public double[] outcome(double[] position) {
            return after(places.size() - 1, position);
        }

        /** The structure after so many hops, not relaxed. */
        public double[] after(int hops, double[] position) {
            double[] outcome = position.clone();
            System.arraycopy(places.get(hops), 0, outcome, 3 * atom, 3);
            return outcome;
        }
    }

    public SurfaceWalk(Contacts contacts) {
        this.contacts = contacts;
        this.neighbours = new Neighbours(contacts);
        this.hollows = new Hollows(contacts, this::offer);
        this.present = new boolean[contacts.atoms()];
    }

    /**
     * A walk in short hops to its hollow, or null if the atom that was drawn has nowhere to go.
     *
     * @param target a structure on the same lattice. Then only an atom that it lacks walks, and only to a place that it
     *     has
     * @param avoided hollows not to pass
     */
    public @Nullable Plan plan(
            double[] position, double @Nullable [] target, List<double[]> avoided, UniformRandomProvider random) {
        neighbours.measure(position);
        for (int atom = 0; atom < present.length; atom++) {
            present[atom] =
                    target == null || !holds(target, atom, Arrays.copyOfRange(position, 3 * atom, 3 * atom + 3));
        }
        int atom = neighbours.looseAtom(target == null ? RELUCTANCE : RELUCTANCE * RELUCTANCE, present, random);
        if (atom < 0) {
            return null;
        }
        Arrays.fill(present, true);
        present[atom] = false;
        places.clear();
        places.add(Arrays.copyOfRange(position, 3 * atom, 3 * atom + 3));
        hollows.find(position, present, atom);
        places.subList(1, places.size()).removeIf(place -> isAmong(avoided, place));
        int[] before = new int[places.size()];
        double[] lengths = shortestWays(contacts.length(atom, atom), before);
        double[] trial = position.clone();
        int best = 0;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int place = 1; place < places.size(); place++) {
            if (target == null || holds(target, atom, places.get(place))) {
                double score = contactsAt(trial, atom, places.get(place))
                        - WAY_COST * lengths[place]
                        + CHANCE * random.nextDouble();
                best = score > bestScore ? place : best;
                bestScore = Math.max(score, bestScore);
            }
        }
        List<double[]> way = new ArrayList<>(List.of(places.get(0)));
        for (int place = best; place != 0; place = before[place]) {
            way.add(1, places.get(place));
        }
        return best == 0 ? null : new Plan(atom, way);
    }

    /**
     * Dijkstra's search from the first place. A hop counts as the cube of its length, since long ones cross high
     * ground.
     */
    private double[] shortestWays(double bond, int[] before) {
        double[] lengths = new double[places.size()];
        boolean[] settled = new boolean[places.size()];
        Arrays.fill(lengths, 1, lengths.length, Double.POSITIVE_INFINITY);
        for (int here = 0; here >= 0; ) {
            settled[here] = true;
            int nearest = -1;
            for (int next = 1; next < lengths.length; next++) {
                double hop = Vectors.distance(places.get(here), places.get(next)) / bond;
                if (hop < HOP && lengths[here] + hop * hop * hop < lengths[next]) {
                    lengths[next] = lengths[here] + hop * hop * hop;
                    before[next] = here;
                }
                if (!settled[next] && lengths[next] < (nearest < 0 ? Double.POSITIVE_INFINITY : lengths[nearest])) {
                    nearest = next;
                }
            }
            here = nearest;
        }
        return lengths;
    }

    /** Whether a structure has an atom like this one at a place. */
    public boolean holds(double[] structure, int like, double[] place) {
        double reach = SAME_PLACE * contacts.length(like, like);
        for (int atom = 0; atom < contacts.atoms(); atom++) {
            double x = structure[3 * atom] - place[0];
            double y = structure[3 * atom + 1] - place[1];
            double z = structure[3 * atom + 2] - place[2];
            if (x * x + y * y + z * z < reach * reach && contacts.species(atom) == contacts.species(like)) {
                return true;
            }
        }
        return false;
    }

    private void offer(double x, double y, double z) {
        double[] place = {x, y, z};
        if (!isAmong(places, place)) {
            places.add(place);
        }
    }

    private boolean isAmong(List<double[]> others, double[] place) {
        for (double[] other : others) {
            if (Vectors.distance(other, place) < SAME_PLACE * contacts.typicalLength()) {
                return true;
            }
        }
        return false;
    }

    private int contactsAt(double[] position, int atom, double[] place) {
        System.arraycopy(place, 0, position, 3 * atom, 3);
        int count = 0;
        for (int other = 0; other < contacts.atoms(); other++) {
            count += other != atom && contacts.touch(position, atom, other) ? 1 : 0;
        }
        return count;
    }
}
