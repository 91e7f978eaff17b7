package org.switchback.geometry;

/** The renumbering and rigid motion that lay a candidate structure on a reference. Immutable. */
public final class Alignment {
    private final int[] partners;
    private final double[] toCandidate;
    private final double[] referenceCentroid;
    private final double[] candidateCentroid;
    private final boolean mirrored;
    private final double rmsd;

    Alignment(Shape reference, Shape candidate, Overlay overlay) {
        int[] pairing = overlay.pairing();
        partners = new int[pairing.length];
        for (int rank = 0; rank < pairing.length; rank++) {
            partners[reference.atom(rank)] = candidate.atom(pairing[rank]);
        }
        toCandidate = overlay.matrix();
        referenceCentroid = reference.centroid();
        candidateCentroid = candidate.centroid();
        mirrored = overlay.mirrored();
        rmsd = overlay.rmsd();
    }

    /** The root-mean-square distance per atom between the reference and the aligned candidate. */
    public double rmsd() {
        return rmsd;
    }

    /** Whether the motion includes a reflection; it does only when no rotation is enough. */
    public boolean mirrored() {
        return mirrored;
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
