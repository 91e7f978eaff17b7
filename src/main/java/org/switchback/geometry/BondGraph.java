package org.switchback.geometry;

import java.util.Arrays;
import org.switchback.numeric.Geometry;

/**
 * Who is bonded to whom, judged by the structure's own bond length. A potential's will not do: a metal's dimer is far
 * shorter than its bonds in a cluster. One instance serves one thread.
 */
final class BondGraph {
    /** In mean bonds: half-way from the first neighbours of close packing to the second. */
    private static final double CUT_OFF = (1 + Math.sqrt(2)) / 2;

    /** In mean distances to the nearest atom, which are a little shorter than the mean bond. */
    private static final double FIRST_SHELL = 1.25;

    /** In typical distances to the nearest atom. An atom further from all others has left, and sets no scale. */
    private static final double STRAY = 1.3;

    final int atoms;

    /** The length of a row of {@link #rows}. */
    final int words;

    /** For each atom, one bit for each of its neighbours. */
    final long[] rows;

    private final int[] species;

    /** For each two species, what turns a squared distance into that between two typical atoms. */
    private final double[][] weights;

    private final double[] nearest;
    private double cutOff;

    BondGraph(Contacts contacts) {
        atoms = contacts.atoms();
        words = (atoms + Long.SIZE - 1) / Long.SIZE;
        rows = new long[atoms * words];
        nearest = new double[atoms];
        species = contacts.species();
        int[] example = new int[Arrays.stream(species).max().orElse(0) + 1];
        for (int atom = 0; atom < atoms; atom++) {
            example[species[atom]] = atom;
        }
        weights = new double[example.length][example.length];
        for (int a = 0; a < example.length && atoms > 0; a++) {
            for (int b = 0; b < example.length; b++) {
                weights[a][b] = Math.pow(contacts.typicalLength() / contacts.length(example[a], example[b]), 2);
            }
        }
    }

    void measure(double[] position) {
        cutOff = CUT_OFF * meanBond(position, FIRST_SHELL * meanNearest(position));
        Arrays.fill(rows, 0);
        for (int i = 1; i < atoms; i++) {
            for (int j = 0; j < i; j++) {
                double squared = squared(position, i, j);
                if (squared < cutOff * cutOff && squared > 0) {
                    rows[i * words + j / Long.SIZE] |= 1L << j;
                    rows[j * words + i / Long.SIZE] |= 1L << i;
                }
            }
        }
    }

    /** The distance under which two typical atoms are bonded. */
    double cutOff() {
        return cutOff;
    }

    /** The atom's first neighbour from this index on, or -1. */
    int next(int atom, int from) {
        long mask = -1L << from;
        for (int word = from / Long.SIZE; word < words; word++) {
            long bits = rows[atom * words + word] & mask;
            if (bits != 0) {
                return word * Long.SIZE + Long.numberOfTrailingZeros(bits);
            }
            mask = -1L;
        }
        return -1;
    }

    private double squared(double[] position, int first, int second) {
        return Geometry.squaredDistance(position, first, second) * weights[species[first]][species[second]];
    }

    private double meanNearest(double[] position) {
        if (atoms < 2) {
            return 0;
        }
        Arrays.fill(nearest, Double.POSITIVE_INFINITY);
        for (int i = 1; i < atoms; i++) {
            double own = Double.POSITIVE_INFINITY;
            for (int j = 0; j < i; j++) {
                double squared = squared(position, i, j);
                own = squared < own ? squared : own;
                nearest[j] = squared < nearest[j] ? squared : nearest[j];
            }
            nearest[i] = own;
        }
        Arrays.sort(nearest);
        double limit = STRAY * STRAY * nearest[atoms / 2];
        double sum = 0;
        int count = 0;
        while (count < atoms && nearest[count] <= limit) {
            sum += Math.sqrt(nearest[count++]);
        }
        return sum / count;
    }

    private double meanBond(double[] position, double reach) {
        double sum = 0;
        int count = 0;
        for (int i = 1; i < atoms; i++) {
            for (int j = 0; j < i; j++) {
                double squared = squared(position, i, j);
                if (squared < reach * reach) {
                    sum += Math.sqrt(squared);
                    count++;
                }
            }
        }
        return count == 0 ? 0 : sum / count;
    }
}
