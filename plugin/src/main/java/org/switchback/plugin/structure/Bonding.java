package org.switchback.plugin.structure;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.config.Elements;
import org.switchback.geometry.Spacing;
import org.switchback.numeric.Geometry;

/** What the distances between atoms say of their elements. Ratios are to the sum of two covalent radii. */
final class Bonding {
    /** Triple bonds reach 0.73. */
    private static final double SHORTEST = 0.66;

    /** Single bonds between light atoms, as a rule. */
    private static final double USUAL = 1.03;

    /** Single bonds between light atoms, when strained or warm. */
    private static final double LONGEST = 1.08;

    /** A bond that is half broken, as in a transition state; also an ion and its ligand. */
    private static final double STRETCHED = 1.35;

    /** A heavy atom's ordinary bonds lie above this. */
    private static final double ROOMY = 0.85;

    /** A metal's multiple bonds lie above this. */
    private static final double TIGHT = 0.75;

    /** In Å, for noble gases, which do not bond, and for the lanthanides and actinides that CDK gives no radius. */
    private static final double GAS_RADIUS = 1.3;

    private static final double LARGE_RADIUS = 1.7;

    /** In Å: from O–H to C–H. A relaxed Lennard-Jones pair lies just above. */
    private static final double HYDRIDE_SHORTEST = 0.9;

    private static final double HYDRIDE_LONGEST = 1.115;

    /** In nearest-neighbour distances: within the first, atoms touch; beyond the second, they clearly do not. */
    private static final double TOUCHING = 1.25;

    private static final double APART = 1.4;

    /** Enough atoms for a steady verdict, and few enough to keep the cost linear. */
    private static final int SAMPLE = 40;

    private final double[] points;
    private final int[] partners;

    Bonding(double[] points) {
        this.points = points;
        this.partners = Spacing.partners(points);
    }

    int partner(int atom) {
        return partners[atom];
    }

    /** Infinite for a lone atom. */
    double nearest(int atom) {
        return partners.length < 2 ? Double.POSITIVE_INFINITY : distance(atom, partners[atom]);
    }

    /**
     * A name is the element that it spells, unless the nearest atom is too close for that and at a bond's length from
     * the other choice. Null where neither fits, or both do.
     */
    @Nullable
    String choose(int atom, Spelling name, String neighbour) {
        double light = ratio(atom, name.initial(), neighbour);
        double heavy = ratio(atom, name.whole(), neighbour);
        if (light >= SHORTEST && light <= LONGEST) {
            boolean spelled = name.whole() != null && !name.loose();
            return spelled && heavy >= ROOMY
                    ? name.whole()
                    : spelled && heavy >= TIGHT && light > USUAL ? null : name.initial();
        }
        if (heavy >= TIGHT) {
            return name.loose() && heavy > STRETCHED ? null : name.whole();
        }
        return light >= SHORTEST && light < STRETCHED ? name.initial() : null;
    }

    private double ratio(int atom, @Nullable String element, String neighbour) {
        return element == null ? Double.NaN : nearest(atom) / (radius(element) + radius(neighbour));
    }

    private static double radius(String element) {
        return Spelling.isGas(element)
                ? GAS_RADIUS
                : Objects.requireNonNullElse(Elements.ofString(element).covalentRadius(), LARGE_RADIUS);
    }

    /** Whether most atoms form a triangle with their nearest, as in a cluster and in hardly any molecule. */
    boolean isPacked() {
        int[] sample = sample(IntStream.range(0, partners.length).toArray());
        long triangles = Arrays.stream(sample)
                .filter(atom -> others(atom)
                        .anyMatch(third -> Math.max(distance(atom, third), distance(partners[atom], third))
                                < TOUCHING * nearest(atom)))
                .count();
        return 2 * triangles > sample.length;
    }

    /** Whether no atom touches more than two others, and all bonds lie in this range. */
    boolean isSparse(double shortest, double longest) {
        return Arrays.stream(sample(IntStream.range(0, partners.length).toArray()))
                .allMatch(atom -> nearest(atom) > shortest
                        && nearest(atom) < longest
                        && others(atom)
                                        .filter(other -> distance(atom, other) < TOUCHING * nearest(atom))
                                        .count()
                                < 2);
    }

    /** Whether the atoms of one label each hang on a single atom of another, as hydrogens do. */
    boolean areHydrogens(String label, List<String> labels) {
        int[] atoms = IntStream.range(0, labels.size())
                .filter(atom -> labels.get(atom).equals(label))
                .toArray();
        return atoms.length > 1
                && Arrays.stream(sample(atoms))
                        .allMatch(atom -> !labels.get(partners[atom]).equals(label)
                                && nearest(atom) > HYDRIDE_SHORTEST
                                && nearest(atom) < HYDRIDE_LONGEST
                                && others(atom).allMatch(other -> distance(atom, other) > APART * nearest(atom)));
    }

    private IntStream others(int atom) {
        return IntStream.range(0, partners.length).filter(other -> other != atom && other != partners[atom]);
    }

    private static int[] sample(int[] atoms) {
        int size = Math.min(SAMPLE, atoms.length);
        return IntStream.range(0, size).map(k -> atoms[k * atoms.length / size]).toArray();
    }

    private double distance(int first, int second) {
        return Math.sqrt(Geometry.squaredDistance(points, first, second));
    }
}
