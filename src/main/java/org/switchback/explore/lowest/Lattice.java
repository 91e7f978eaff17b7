package org.switchback.explore.lowest;

import java.util.Arrays;
import org.switchback.geometry.Hollows;
import org.switchback.potential.ClusterModel;

/**
 * Sites for atoms, each with a weighted count of the occupied sites around it. The weights depend on distance in bond
 * lengths and on nothing else, so the potential is never called. Sites may overlap, and then exclude each other.
 */
final class Lattice {
    /** What one contact counts. */
    static final int CONTACT = 14;

    /** The outer radii of the shells, in bond lengths, and what a neighbour in each counts. */
    private static final double[] SHELLS = {Hollows.OVERLAP, 0.89, 1.12, 1.28, 1.55, 1.8};

    // Overlapping, squeezed, touching, stretched, across a square, and across two faces.
    private static final short[] WEIGHTS = {-1000, 5, CONTACT, 9, 3, 1};

    private static final int BINS_PER_SQUARED_LENGTH = 64;
    private static final short[] WEIGHT_OF_BIN = weightTable();

    /** In bond lengths: sites nearer than this are one. */
    private static final double SAME_SITE = 0.25;

    /** The surfaces of a cluster and of its core have fewer hollows than this, for each atom. */
    private static final int SITES_PER_ATOM = 8;

    private final ClusterModel model;
    private final double[] x;
    private final double[] y;
    private final double[] z;

    /** For each site, an atom of the species that it is for. */
    private final int[] kind;

    private final short[] counts;

    /** The weights between a site and all the others, worked out when it is first occupied. */
    private final short[][] rows;

    private final boolean[] hasRow;
    private final double[] binScale;
    private int scaledFor;
    private int size;
    private int probe;

    Lattice(ClusterModel model) {
        int capacity = SITES_PER_ATOM * model.atoms();
        this.model = model;
        x = new double[capacity];
        y = new double[capacity];
        z = new double[capacity];
        kind = new int[capacity];
        counts = new short[capacity];
        rows = new short[capacity][0];
        hasRow = new boolean[capacity];
        binScale = new double[capacity];
    }

    private static short[] weightTable() {
        double outermost = SHELLS[SHELLS.length - 1];
        short[] table = new short[(int) (outermost * outermost * BINS_PER_SQUARED_LENGTH) + 1];
        int from = 0;
        for (int shell = 0; shell < SHELLS.length; shell++) {
            int to = (int) (SHELLS[shell] * SHELLS[shell] * BINS_PER_SQUARED_LENGTH);
            Arrays.fill(table, from, to, WEIGHTS[shell]);
            from = to;
        }
        return table;
    }

    /** Begins with no sites, and makes vacancies for atoms like the probe. Add all sites before filling any. */
    void clear(int probeAtom) {
        probe = probeAtom;
        size = 0;
        scaledFor = -1;
        Arrays.fill(counts, (short) 0);
        Arrays.fill(hasRow, false);
    }

    /** Adds an empty site where an atom is, and returns its number. */
    int addSiteOf(double[] position, int atom) {
        return add(position[3 * atom], position[3 * atom + 1], position[3 * atom + 2], atom);
    }

    /** Adds an empty site, unless there is one at that place already. */
    void offerVacancy(double atX, double atY, double atZ) {
        double same = SAME_SITE * model.bond(probe, probe).length();
        for (int site = size - 1; site >= 0; site--) {
            if (squaredDistance(site, atX, atY, atZ) < same * same) {
                return;
            }
        }
        addVacancy(atX, atY, atZ);
    }

    /** Adds an empty site, if there is room for more. */
    void addVacancy(double atX, double atY, double atZ) {
        if (size < kind.length) {
            add(atX, atY, atZ, probe);
        }
    }

    private int add(double atX, double atY, double atZ, int atom) {
        x[size] = atX;
        y[size] = atY;
        z[size] = atZ;
        kind[size] = atom;
        return size++;
    }

    int size() {
        return size;
    }

    int capacity() {
        return kind.length;
    }

    /** The weighted count of the site's neighbours; negative if an atom overlaps it. */
    int count(int site) {
        return counts[site];
    }

    void fill(int site) {
        short[] row = row(site);
        for (int other = 0; other < size; other++) {
            counts[other] = (short) (counts[other] + row[other]);
        }
    }

    void empty(int site) {
        short[] row = row(site);
        for (int other = 0; other < size; other++) {
            counts[other] = (short) (counts[other] - row[other]);
        }
    }

    void place(int site, double[] position, int atom) {
        position[3 * atom] = x[site];
        position[3 * atom + 1] = y[site];
        position[3 * atom + 2] = z[site];
    }

    private short[] row(int site) {
        if (!hasRow[site]) {
            if (rows[site].length < size) {
                rows[site] = new short[size];
            }
            scaleBinsFor(kind[site]);
            short[] row = rows[site];
            for (int other = 0; other < size; other++) {
                int bin = (int) (binScale[other] * squaredDistance(other, x[site], y[site], z[site]));
                row[other] = WEIGHT_OF_BIN[Math.min(bin, WEIGHT_OF_BIN.length - 1)];
            }
            row[site] = 0;
            hasRow[site] = true;
        }
        return rows[site];
    }

    private void scaleBinsFor(int atom) {
        if (scaledFor != model.species(atom)) {
            scaledFor = model.species(atom);
            for (int site = 0; site < size; site++) {
                double length = model.bond(atom, kind[site]).length();
                binScale[site] = BINS_PER_SQUARED_LENGTH / (length * length);
            }
        }
    }

    private double squaredDistance(int site, double atX, double atY, double atZ) {
        double dx = x[site] - atX;
        double dy = y[site] - atY;
        double dz = z[site] - atZ;
        return dx * dx + dy * dy + dz * dz;
    }
}
