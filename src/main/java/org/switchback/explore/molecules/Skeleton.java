package org.switchback.explore.molecules;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.switchback.numeric.Arrow;
import org.switchback.numeric.Geometry;
import org.switchback.refine.frugal.Chemistry;
import org.switchback.refine.frugal.Spring;

/** One structure with its bonds and molecules, and a record of the moves on it that symmetry makes alike. */
final class Skeleton {
    /** In Å: atoms whose distances agree within this are taken to be alike. */
    private static final double ALIKE = 1e-3;

    /** The sine under which an angle is too straight to twist or to open. */
    private static final double STRAIGHT = 0.3;

    final Chemistry chemistry;
    final double[] position;
    final int[][] neighbours;
    final List<int[]> molecules;
    private final long[] classes;
    private final Set<List<Object>> seen = new HashSet<>();

    Skeleton(Chemistry chemistry, double[] position) {
        this.chemistry = chemistry;
        this.position = position;
        this.neighbours = chemistry.neighbours(position);
        this.molecules = chemistry.molecules(position);
        this.classes =
                IntStream.range(0, neighbours.length).mapToLong(this::classOf).toArray();
    }

    int atoms() {
        return neighbours.length;
    }

    /** Whether there are several molecules, and not just atoms. */
    boolean isAggregate() {
        return molecules.size() > 1 && molecules.size() < atoms();
    }

    double gap(int first, int second) {
        return chemistry.gap(position, first, second);
    }

    boolean isBent(int first, int centre, int last) {
        Arrow one = Arrow.between(position, centre, first).unit();
        return one.cross(Arrow.between(position, centre, last).unit()).length() > STRAIGHT;
    }

    /** The sine of a torsion, weighted by what its end atoms are: its mirror image has the opposite. */
    double handedness(int... chain) {
        double angle = new Spring(Spring.Kind.TORSION, 1, chain).evaluate(position, new double[Spring.SLOPES]);
        return StrictMath.sin(angle) * ALIKE * ALIKE * classes[chain[0]] * classes[chain[3]];
    }

    private long classOf(int atom) {
        double sum = 0;
        for (int other = 0; other < atoms(); other++) {
            sum += Math.sqrt(Geometry.squaredDistance(position, atom, other)) * chemistry.length(atom, other);
        }
        return Math.round(sum / ALIKE);
    }

    /** As {@link #isNew}, for a move that treats its two atoms alike. */
    boolean isNewPair(String kind, int first, int second) {
        return classes[first] < classes[second] ? isNew(kind, first, second) : isNew(kind, second, first);
    }

    /** Notes a move, and says whether none of its kind had like atoms at like distances. */
    boolean isNew(String kind, int... atoms) {
        List<Object> signature = new ArrayList<>(List.of(kind));
        for (int i = 0; i < atoms.length; i++) {
            signature.add(classes[atoms[i]]);
            for (int j = 0; j < i; j++) {
                signature.add(Math.round(Math.sqrt(Geometry.squaredDistance(position, atoms[i], atoms[j])) / ALIKE));
            }
        }
        return seen.add(signature);
    }
}
