package org.switchback.explore.lowest;

/** The parts of the search. They can be left out one by one, to measure what each adds. */
enum Tactic {
    PROCESS,
    LATTICE,
    SWAP,
    ORDERING,
    SYMMETRIC_STARTS,
    SQUEEZE,
    ABANDONING
}
