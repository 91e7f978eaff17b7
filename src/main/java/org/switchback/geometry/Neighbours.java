package org.switchback.geometry;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/** Who lies near whom, by geometry alone. */
public final class Neighbours {
    /** In bond lengths: only atoms within this of an atom can overlap a site that touches it. */
    private static final double NEARBY = 1.85;

    /** Twice what close packing puts within that range. A denser cluster loses the rest, which only blunts moves. */
    private static final int CAPACITY = 110;

    private final Contacts contacts;
    private final int[][] nearby;
    private final int[] nearbyCount;
    private final int[] contactCount;
    private final boolean[] everyAtom;

    public Neighbours(Contacts contacts) {
        this.contacts = contacts;
        this.nearby = new int[contacts.atoms()][CAPACITY];
        this.nearbyCount = new int[contacts.atoms()];
        this.contactCount = new int[contacts.atoms()];
        this.everyAtom = new boolean[contacts.atoms()];
        Arrays.fill(everyAtom, true);
    }

    /** Measures a structure with all its atoms. */
    public void measure(double[] position) {
        measure(position, everyAtom);
    }

    public void measure(double[] position, boolean[] present) {
        Arrays.fill(nearbyCount, 0);
        Arrays.fill(contactCount, 0);
        for (int i = 1; i < present.length; i++) {
            for (int j = 0; j < i && present[i]; j++) {
                if (present[j] && contacts.isWithin(position, i, j, NEARBY)) {
                    boolean touching = contacts.touch(position, i, j);
                    add(i, j, touching);
                    add(j, i, touching);
                }
            }
        }
    }

    private void add(int atom, int other, boolean touching) {
        if (nearbyCount[atom] < CAPACITY) {
            int[] list = nearby[atom];
            int last = nearbyCount[atom]++;
            int slot = touching ? contactCount[atom]++ : last;
            list[last] = list[slot];
            list[slot] = other;
        }
    }

    public int contacts(int atom) {
        return contactCount[atom];
    }

    public int nearbyCount(int atom) {
        return nearbyCount[atom];
    }

    /** The atom's contacts come first. */
    public int nearby(int atom, int rank) {
        return nearby[atom][rank];
    }

    /** Whether the atom has fewer contacts than close packing gives. */
    public boolean isExposed(int atom) {
        return contactCount[atom] < (contacts.dimension() == 2 ? 6 : 12);
    }

    /** Draws an atom, which each of its contacts makes {@code reluctance} times less likely to be the one. */
    public int looseAtom(double reluctance, UniformRandomProvider random) {
        return looseAtom(reluctance, everyAtom, random);
    }

    /** The same among the eligible atoms; −1 if there are none. */
    public int looseAtom(double reluctance, boolean[] eligible, UniformRandomProvider random) {
        int chosen = -1;
        double total = 0;
        for (int atom = 0; atom < contactCount.length; atom++) {
            double weight = eligible[atom] ? 1 : 0;
            for (int contact = 0; contact < contactCount[atom]; contact++) {
                weight /= reluctance;
            }
            total += weight;
            if (random.nextDouble() * total < weight) {
                chosen = atom;
            }
        }
        return chosen;
    }
}
