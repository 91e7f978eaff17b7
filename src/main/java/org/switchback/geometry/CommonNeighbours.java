package org.switchback.geometry;

import java.util.Arrays;

/** The signatures of a structure's bonds, counted for each atom and for the whole. One instance serves one thread. */
@SuppressWarnings("EnumOrdinal") // Counts by kind are flat arrays, since a run analyses a million structures.
final class CommonNeighbours {
    private static final int KINDS = BondKind.values().length;

    private final BondGraph graph;
    private final long[] shared;
    private final int[] totals = new int[KINDS];
    private final int[] byAtom;
    private int[] fivefold = new int[64];

    CommonNeighbours(BondGraph graph) {
        this.graph = graph;
        this.shared = new long[graph.words];
        this.byAtom = new int[graph.atoms * KINDS];
    }

    /** Analyses the graph as it stands. */
    void analyse() {
        Arrays.fill(totals, 0);
        Arrays.fill(byAtom, 0);
        for (int i = 0; i < graph.atoms; i++) {
            for (int j = graph.next(i, i + 1); j >= 0; j = graph.next(i, j + 1)) {
                BondKind kind = kind(i, j);
                if (kind == BondKind.FIVEFOLD) {
                    keepFivefold(i, j);
                }
                totals[kind.ordinal()]++;
                byAtom[i * KINDS + kind.ordinal()]++;
                byAtom[j * KINDS + kind.ordinal()]++;
            }
        }
    }

    private BondKind kind(int first, int second) {
        int words = graph.words;
        long[] rows = graph.rows;
        int count = 0;
        for (int word = 0; word < words; word++) {
            shared[word] = rows[first * words + word] & rows[second * words + word];
            count += Long.bitCount(shared[word]);
        }
        int ends = 0;
        int most = 0;
        for (int word = 0; word < words; word++) {
            for (long bits = shared[word]; bits != 0; bits &= bits - 1) {
                int links = linksOf(word * Long.SIZE + Long.numberOfTrailingZeros(bits));
                ends += links;
                most = Math.max(most, links);
            }
        }
        return BondKind.of(count, ends / 2, most);
    }

    private int linksOf(int atom) {
        int links = 0;
        for (int word = 0; word < shared.length; word++) {
            links += Long.bitCount(shared[word] & graph.rows[atom * shared.length + word]);
        }
        return links;
    }

    private void keepFivefold(int first, int second) {
        int slot = 2 * count(BondKind.FIVEFOLD);
        if (slot == fivefold.length) {
            fivefold = Arrays.copyOf(fivefold, 2 * slot);
        }
        fivefold[slot] = first;
        fivefold[slot + 1] = second;
    }

    int bonds() {
        return sum(totals, 0);
    }

    int count(BondKind kind) {
        return totals[kind.ordinal()];
    }

    int count(BondKind kind, int atom) {
        return byAtom[atom * KINDS + kind.ordinal()];
    }

    /** One of the two atoms, 0 or 1, of a fivefold bond. */
    int fivefoldEnd(int bond, int end) {
        return fivefold[2 * bond + end];
    }

    Site site(int atom) {
        int neighbours = sum(byAtom, atom * KINDS);
        int cubic = count(BondKind.CUBIC, atom);
        int twin = count(BondKind.TWIN, atom);
        int axes = count(BondKind.FIVEFOLD, atom);
        if (neighbours == 14 && count(BondKind.FOURFOLD, atom) == 6 && count(BondKind.SIXFOLD, atom) == 8) {
            return Site.BCC;
        }
        if (neighbours != 12) {
            return Site.OTHER;
        }
        if (cubic == 12) {
            return Site.FCC;
        }
        if (cubic == 6 && twin == 6) {
            return Site.HCP;
        }
        if (axes == 2 && twin == 10) {
            return Site.DECAHEDRAL;
        }
        return axes == 12 ? Site.ICOSAHEDRAL : Site.OTHER;
    }

    private static int sum(int[] counts, int from) {
        int sum = 0;
        for (int kind = 0; kind < KINDS; kind++) {
            sum += counts[from + kind];
        }
        return sum;
    }
}
