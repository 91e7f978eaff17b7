package org.switchback.explore.lowest;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.switchback.geometry.Contacts;
import org.switchback.numeric.Geometry;
import org.switchback.potential.ClusterModel;

/** A structure with about the right number of atoms of each species, and its trimming to no more than those. */
final class Draft {
    /** In bond lengths: sites nearer than this are one. */
    static final double SAME_SITE = 0.7;

    /** A draft may lack or have to spare these shares of the atoms. Beyond them it seldom ends low. */
    private static final double MOST_LACKING = 0.12;

    private static final double MOST_SPARE = 0.25;

    /** Contacts of an atom that is closed in on all sides. */
    private final int buried;

    private final Contacts contacts;
    private final double[] places;

    /** For each site, an atom of its species. */
    private final int[] kind;

    /** Each site's contacts, and a random fraction that breaks ties. */
    private final double[] hold;

    /** For each species, one of its atoms, how many it has, and how many sites it has beyond those. */
    private final int[] example;

    private final int[] wanted;
    private final int[] surplus;
    private final int capacity;
    private int size;

    Draft(ClusterModel model) {
        this.contacts = model.contacts();
        this.buried = model.dimension() == 2 ? 6 : 12;
        this.capacity = (int) ((1 + MOST_SPARE) * model.atoms()) + 2;
        this.places = new double[3 * (capacity + 1)];
        this.kind = new int[capacity + 1];
        this.hold = new double[capacity];
        this.example = new int[model.speciesCount()];
        this.wanted = new int[model.speciesCount()];
        this.surplus = new int[model.speciesCount()];
        for (int atom = 0; atom < model.atoms(); atom++) {
            example[model.species(atom)] = atom;
            wanted[model.species(atom)]++;
        }
    }

    void clear() {
        size = 0;
    }

    /** Adds a site for the atom's species, or draws the site that is already there halfway towards the point. */
    void add(double[] point, int atom) {
        System.arraycopy(point, 0, places, 3 * size, 3);
        kind[size] = atom;
        for (int site = 0; site < size; site++) {
            if (isWithin(site, size, SAME_SITE)) {
                for (int axis = 0; axis < 3; axis++) {
                    places[3 * site + axis] = 0.5 * (places[3 * site + axis] + point[axis]);
                }
                return;
            }
        }
        size = Math.min(size + 1, capacity);
    }

    /**
     * Drops the loosest sites, changes the species of as few as it must, and puts the atoms on the rest. Some may be
     * left absent. False if the draft is far too large or too small.
     */
    boolean deal(double[] position, boolean[] present, UniformRandomProvider random) {
        if (size == capacity || size < (1 - MOST_LACKING) * present.length) {
            return false;
        }
        for (int site = 0; site < size; site++) {
            hold[site] = random.nextDouble();
            for (int other = 0; other < site; other++) {
                if (isWithin(site, other, Contacts.RANGE)) {
                    hold[site]++;
                    hold[other]++;
                }
            }
        }
        while (size > present.length) {
            dropLoosest();
        }
        balanceSpecies();
        Arrays.fill(present, false);
        for (int species = 0; species < wanted.length; species++) {
            for (int site = 0, atom = 0; site < size; site++) {
                if (contacts.species(kind[site]) == species) {
                    while (present[atom] || contacts.species(atom) != species) {
                        atom++;
                    }
                    System.arraycopy(places, 3 * site, position, 3 * atom, 3);
                    present[atom] = true;
                }
            }
        }
        return true;
    }

    private void dropLoosest() {
        int loosest = 0;
        for (int site = 1; site < size; site++) {
            loosest = hold[site] < hold[loosest] ? site : loosest;
        }
        for (int site = 0; site < size; site++) {
            hold[site] -= isWithin(site, loosest, Contacts.RANGE) ? 1 : 0;
        }
        size--;
        System.arraycopy(places, 3 * size, places, 3 * loosest, 3);
        kind[loosest] = kind[size];
        hold[loosest] = hold[size];
    }

    private void balanceSpecies() {
        for (int species = 0; species < wanted.length; species++) {
            surplus[species] = -wanted[species];
        }
        for (int site = 0; site < size; site++) {
            surplus[contacts.species(kind[site])]++;
        }
        for (int giver = 0, taker = 0; giver < wanted.length; giver++) {
            for (; surplus[giver] > 0; surplus[giver]--) {
                while (surplus[taker] >= 0) {
                    taker++;
                }
                kind[siteToHandOver(example[giver], example[taker])] = example[taker];
                surplus[taker]++;
            }
        }
    }

    /** A larger atom takes the loosest site, and a smaller one the tightest of the surface. The core is spared. */
    private int siteToHandOver(int giver, int taker) {
        boolean larger = contacts.length(taker, taker) > contacts.length(giver, giver);
        int chosen = -1;
        double best = Double.NEGATIVE_INFINITY;
        for (int site = 0; site < size; site++) {
            double merit = larger || hold[site] >= buried ? -hold[site] : hold[site];
            if (contacts.species(kind[site]) == contacts.species(giver) && merit > best) {
                best = merit;
                chosen = site;
            }
        }
        return chosen;
    }

    private boolean isWithin(int site, int other, double bondLengths) {
        double reach = bondLengths * contacts.length(kind[site], kind[other]);
        return Geometry.squaredDistance(places, site, other) < reach * reach;
    }
}
