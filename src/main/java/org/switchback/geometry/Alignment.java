package org.switchback.geometry;

/** The renumbering and rigid motion that lay a candidate structure on a reference. Immutable. */
public final class Alignment {
    private final int[] partners;
    private final double[] toCandidate;
    private final double[] referenceCentroid;
    private final double[] candidateCentroid;
    private final double rmsd;

    private Alignment(
            int[] partners, double[] toCandidate, double[] referenceCentroid, double[] candidateCentroid, double rmsd) {
        this.partners = partners;
        this.toCandidate = toCandidate;
        this.referenceCentroid = referenceCentroid;
        this.candidateCentroid = candidateCentroid;
        this.rmsd = rmsd;
    }

    /** What an overlay holds at present. */
    static Alignment of(Overlay overlay) {
        int[] pairing = overlay.pairing();
        int[] partners = new int[pairing.length];
        for (int rank = 0; rank < pairing.length; rank++) {
            partners[overlay.from.atom(rank)] = overlay.to.atom(pairing[rank]);
        }
        return new Alignment(
                partners, overlay.matrix(), overlay.from.centroid(), overlay.to.centroid(), overlay.rmsd());
    }

    /** An exact one between centred structures, from its {@link #candidateAtom}s and its {@link #matrix()}. */
    public static Alignment aboutOrigin(int[] partners, double[] matrix) {
        return new Alignment(partners, matrix, new double[3], new double[3], 0);
    }

    public int atoms() {
        return partners.length;
    }

    /** A copy of the orthogonal matrix, by rows, that takes the reference to the candidate. */
    public double[] matrix() {
        return toCandidate.clone();
    }

    /** The root-mean-square distance per atom between the reference and the aligned candidate. */
    public double rmsd() {
        return rmsd;
    }

    /** Whether the motion includes a reflection. */
    public boolean mirrored() {
        double determinant = 0;
        for (int axis = 0; axis < 3; axis++) {
            determinant += Axes.cross(toCandidate, toCandidate, 1, axis) * toCandidate[6 + axis];
        }
        return determinant < 0;
    }

    /** The candidate's atom that lands on this atom of the reference. */
    public int candidateAtom(int referenceAtom) {
        return partners[referenceAtom];
    }

    /** Moves and renumbers any structure that shares the candidate's place and numbering, into a new array. */
    public double[] apply(double[] coordinates) {
        double[] result = new double[3 * partners.length];
        for (int atom = 0; atom < partners.length; atom++) {
            for (int axis = 0; axis < 3; axis++) {
                double sum = referenceCentroid[axis];
                for (int k = 0; k < 3; k++) {
                    sum += toCandidate[3 * k + axis] * (coordinates[3 * partners[atom] + k] - candidateCentroid[k]);
                }
                result[3 * atom + axis] = sum;
            }
        }
        return result;
    }
}
