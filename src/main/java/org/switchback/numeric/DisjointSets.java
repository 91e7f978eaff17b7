package org.switchback.numeric;

import java.util.stream.IntStream;

/** Union-find over the numbers below a bound. Path halving alone keeps the amortised cost logarithmic. */
public final class DisjointSets {
    private final int[] parent;

    public DisjointSets(int bound) {
        parent = IntStream.range(0, bound).toArray();
    }

    public int find(int member) {
        int current = member;
        while (parent[current] != current) {
            parent[current] = parent[parent[current]];
            current = parent[current];
        }
        return current;
    }

    /** Joins two sets, given by their representatives; the first goes on representing both. */
    public void join(int keeper, int other) {
        parent[other] = keeper;
    }
}
