package org.switchback.geometry;

/**
 * A bond's signature in the common-neighbour analysis of Honeycutt and Andersen (1987): how many neighbours its two
 * atoms share, and how those are bonded to one another.
 */
enum BondKind {
    /** 421: four shared neighbours in two separate pairs. Every bond of fcc. */
    CUBIC,
    /** 422: four shared neighbours, three of them in a chain. It lies in a twin plane, or in hcp. */
    TWIN,
    /** 555: a ring of five. It lies along a fivefold axis. */
    FIVEFOLD,
    /** 444: a ring of four, as about the longer bonds of bcc. */
    FOURFOLD,
    /** 666: a ring of six, as about the shorter bonds of bcc and in Frank–Kasper packings. */
    SIXFOLD,
    /** An open chain of two or more, so that only tetrahedra share the bond. */
    FAN,
    OTHER;

    /**
     * Names a signature.
     *
     * @param links the bonds among the shared neighbours
     * @param most the largest number of those at any one of them
     */
    static BondKind of(int shared, int links, int most) {
        if (shared == 4 && links == 2) {
            return most == 1 ? CUBIC : TWIN;
        }
        if (shared < 2 || most > 2) {
            return OTHER;
        }
        if (links == shared) {
            return switch (shared) {
                case 4 -> FOURFOLD;
                case 5 -> FIVEFOLD;
                case 6 -> SIXFOLD;
                default -> OTHER;
            };
        }
        return links == shared - 1 ? FAN : OTHER;
    }
}
