package org.switchback.potential;

/**
 * The pairs of a cluster, laid out in flat tables, and the few passes that lead from atoms to pairs and back. Every sum
 * runs in a fixed order. Vectors are given as 3N coordinates. An instance serves one thread.
 */
interface Pairs {
    /** Finds the pairs at this position, and sets their count and separations. */
    void measure(double[] position, PairTerms terms);

    /** An entry's first atom. */
    int first(int pair);

    /** An entry's second atom, or −1 if the entry only pads the table. */
    int second(int pair);

    /** For each pair, its separation times the difference of the direction between its atoms. */
    void stretch(double[] direction, double[] stretches);

    /** For each atom, the sum of what its pairs give to it. */
    void collect(double[] toFirst, double[] toSecond, double[] sums);

    /** For each pair, base + toFirst × its first atom's value + toSecond × its second's. The result is no input. */
    void spread(double[] base, double[] values, double[] toFirst, double[] toSecond, double[] result);

    /** For each atom, the weighted sum of its separations from its partners. */
    void pull(double[] weights, double[] result);

    /** Adds the like sum over the differences of the direction that was last given to {@link #stretch}. */
    void addDrag(double[] weights, double[] result);
}
