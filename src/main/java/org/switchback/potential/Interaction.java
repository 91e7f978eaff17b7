package org.switchback.potential;

/** The radial functions of a potential, worked out for a whole table of pairs at a time. */
interface Interaction {
    /** Fills the slopes and densities from the separations, and returns the sum of the pair energies. */
    double evaluate(PairTerms terms);

    /** Fills the bends, once after each {@link #evaluate}. By then the densities' values have been overwritten. */
    void curve(PairTerms terms);
}
