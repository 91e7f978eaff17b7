package org.switchback.geometry;

/**
 * How far apart two structures may be, in the forms that the search for an overlay needs.
 *
 * @param rmsd the largest root-mean-square distance that counts as a match
 * @param single the most that any one atom can be out in such a match
 * @param anchor the most that an atom used to guess the rotation is taken to be out
 * @param guess how far a guessed rotation may typically leave atoms from their partners and still be worth refining
 */
public record Tolerances(double rmsd, double single, double anchor, double guess) {
    /**
     * With two outermost anchors each out by d, the guessed rotation moves an atom by at most d for the first and 2d
     * for the second; the atom's own d makes 4d, and the rest covers angles that are not small.
     */
    private static final double LEVERAGE = 5;

    /** In bond lengths. Any point inside a cluster is about 0.45 from some atom, so a looser test excludes nothing. */
    private static final double TELLING_DISTANCE = 0.3;

    /** In RMSDs. Under a tolerance so loose that it passes the distance above, most atoms are still within this. */
    private static final double OUTLIER = 3;

    /** For a limit on the RMSD over this many atoms, whose neighbours are {@code bond} apart. */
    public static Tolerances ofRmsd(double rmsd, int atoms, double bond) {
        double single = rmsd * Math.sqrt(atoms);
        double cap = Math.max(TELLING_DISTANCE * bond, OUTLIER * rmsd);
        return new Tolerances(rmsd, single, Math.min(single, cap), Math.min(LEVERAGE * single, cap));
    }

    /** For a limit on every atom's distance. */
    public static Tolerances ofEachAtom(double distance) {
        return new Tolerances(distance, distance, distance, LEVERAGE * distance);
    }
}
