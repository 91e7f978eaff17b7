package org.switchback.geometry;

import java.util.List;
import java.util.stream.IntStream;
import org.switchback.Motif;

/**
 * Names the family of a structure from the signatures of its bonds, and above all from how its fivefold bonds lie. The
 * unit of length does not matter. One instance serves one thread, and any number of structures of the same atoms.
 */
public final class Motifs {
    /** The share of bonds that must be ordered. Mackay's 55 atoms have 0.49; the rest lie in the surface. */
    private static final double ORDERED = 0.1;

    /** The share of bonds that must have only tetrahedra about them. Each octahedron spoils twelve. */
    private static final double TETRAHEDRAL = 2.0 / 3;

    /** The fivefold bonds of an atom at the centre of half an icosahedron. Leary's tetrahedron has junctions of 3. */
    private static final int CENTRE = 4;

    /** The packed bonds of one whole site. Beside so many, a lone fivefold bond is a blemish of the surface. */
    private static final int GRAIN = 12;

    /** The fivefold bonds of two icosahedra that share seven atoms. */
    private static final int DOUBLE_ICOSAHEDRON = 23;

    /** The cosine above which two bonds are in line. An icosahedron's axes meet at 0.45. */
    private static final double PARALLEL = 0.95;

    /** In cut-offs: how far from a line an atom may be and still lie on it. */
    private static final double ON_LINE = 0.3;

    private final boolean spheres;
    private final BondGraph graph;
    private final CommonNeighbours signatures;
    private final BondOrder order = new BondOrder();
    private final double[] point = new double[3];

    /** Of the contacts, only the ratios between the species' bond lengths count. */
    public Motifs(Contacts contacts) {
        this(contacts, true);
    }

    /** For molecules, whose atoms are not packed: every structure is {@link Motif#OTHER}, with no order. */
    public static Motifs none(Contacts contacts) {
        return new Motifs(contacts, false);
    }

    private Motifs(Contacts contacts, boolean spheres) {
        this.spheres = spheres;
        graph = new BondGraph(contacts);
        signatures = new CommonNeighbours(graph);
    }

    public Motif motif(double[] position) {
        if (!spheres) {
            return Motif.OTHER;
        }
        analyse(position);
        int bonds = signatures.bonds();
        int fivefold = signatures.count(BondKind.FIVEFOLD);
        int packed = signatures.count(BondKind.CUBIC) + signatures.count(BondKind.TWIN);
        int sixfold = signatures.count(BondKind.SIXFOLD);
        if (packed + fivefold >= ORDERED * bonds) {
            if (packed >= fivefold && packed > 0) {
                return twinned(position, fivefold, packed);
            }
            // Tetrahedra that grow on an icosahedron leave it the only one until they complete a second.
            if (atomsWithFivefoldBonds(12) == 1 && fivefold < DOUBLE_ICOSAHEDRON && sixfold == 0) {
                return Motif.ICOSAHEDRAL;
            }
        }
        int tetrahedral = fivefold + sixfold + signatures.count(BondKind.FAN);
        return bonds > 0 && tetrahedral >= TETRAHEDRAL * bonds && !isCubic() ? Motif.POLYTETRAHEDRAL : Motif.OTHER;
    }

    public Packing packing(double[] position) {
        if (!spheres) {
            return new Packing(Motif.OTHER, 0, 0);
        }
        Motif motif = motif(position);
        order.measure(graph, position);
        return new Packing(motif, order.q4(), order.q6());
    }

    /** The numbers of fivefold, fcc and twin bonds. They tell packings apart, and change little with the surface. */
    public int[] census(double[] position) {
        analyse(position);
        return new int[] {
            signatures.count(BondKind.FIVEFOLD), signatures.count(BondKind.CUBIC), signatures.count(BondKind.TWIN)
        };
    }

    /** Each atom's surroundings. */
    public List<Site> sites(double[] position) {
        analyse(position);
        return IntStream.range(0, graph.atoms).mapToObj(signatures::site).toList();
    }

    /** The distance under which two typical atoms of this structure count as bonded. */
    public double cutOff(double[] position) {
        graph.measure(position);
        return graph.cutOff();
    }

    private void analyse(double[] position) {
        graph.measure(position);
        signatures.analyse();
    }

    /** Bcc is all tetrahedra too, but has three rings of four to every four of six. */
    private boolean isCubic() {
        return signatures.count(BondKind.FOURFOLD) > signatures.count(BondKind.FIVEFOLD)
                && signatures.count(BondKind.SIXFOLD) > 0;
    }

    /** Tells apart the structures that are made of close-packed grains. */
    private Motif twinned(double[] position, int fivefold, int packed) {
        if (fivefold == 0 || (fivefold == 1 && packed >= GRAIN)) {
            return Motif.CLOSE_PACKED;
        }
        int axis = longestAxis(position, fivefold);
        if (2 * axis > fivefold) {
            return Motif.DECAHEDRAL;
        }
        if (atomsWithFivefoldBonds(CENTRE) > 0 || isHollowIcosahedron(position, fivefold)) {
            return Motif.ICOSAHEDRAL;
        }
        return axis < 2 && signatures.count(BondKind.CUBIC) > packed / 2 ? Motif.CLOSE_PACKED : Motif.OTHER;
    }

    private int atomsWithFivefoldBonds(int least) {
        int count = 0;
        for (int atom = 0; atom < graph.atoms; atom++) {
            count += signatures.count(BondKind.FIVEFOLD, atom) >= least ? 1 : 0;
        }
        return count;
    }

    /** The most fivefold bonds on one straight line. */
    private int longestAxis(double[] position, int fivefold) {
        int longest = 0;
        for (int bond = 0; bond < fivefold; bond++) {
            int length = 0;
            for (int other = 0; other < fivefold; other++) {
                System.arraycopy(position, 3 * signatures.fivefoldEnd(other, 0), point, 0, 3);
                length += Math.abs(cosine(position, bond, other)) > PARALLEL && pointsAt(position, bond) ? 1 : 0;
            }
            longest = Math.max(longest, length);
        }
        return longest;
    }

    /** With its central atom missing, an icosahedron's axes still point at the middle. */
    private boolean isHollowIcosahedron(double[] position, int fivefold) {
        for (int axis = 0; axis < 3; axis++) {
            point[axis] = 0;
            for (int atom = 0; atom < graph.atoms; atom++) {
                point[axis] += position[3 * atom + axis] / graph.atoms;
            }
        }
        int radial = 0;
        for (int bond = 0; bond < fivefold; bond++) {
            radial += pointsAt(position, bond) ? 1 : 0;
        }
        return radial >= 2 * CENTRE && 2 * radial > fivefold;
    }

    /** Whether the line through a fivefold bond passes through {@link #point}, to within the bond's own slack. */
    private boolean pointsAt(double[] position, int bond) {
        int start = 3 * signatures.fivefoldEnd(bond, 0);
        double along = 0;
        double squared = 0;
        for (int axis = 0; axis < 3; axis++) {
            double offset = point[axis] - position[start + axis];
            along += offset * span(position, bond, axis);
            squared += offset * offset;
        }
        double across = squared - along * along / dot(position, bond, bond);
        return across < Math.max(Math.pow(ON_LINE * graph.cutOff(), 2), squared * (1 - PARALLEL) / 2);
    }

    private double cosine(double[] position, int bond, int other) {
        return dot(position, bond, other) / Math.sqrt(dot(position, bond, bond) * dot(position, other, other));
    }

    private double dot(double[] position, int bond, int other) {
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            sum += span(position, bond, axis) * span(position, other, axis);
        }
        return sum;
    }

    private double span(double[] position, int bond, int axis) {
        return position[3 * signatures.fivefoldEnd(bond, 1) + axis]
                - position[3 * signatures.fivefoldEnd(bond, 0) + axis];
    }
}
