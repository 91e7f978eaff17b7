package org.switchback.plugin.structure;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.openscience.cdk.config.Elements;
import org.switchback.numeric.Geometry;

/** Tells molecules from clusters of spheres, for the potentials that know no covalent bonds. */
public final class Covalence {
    static final String ADVICE =
            "only a calculator knows covalent bonds; give --potential xtb, or --potential ase (docs/calculators.md)";

    /** The most bonds that each element makes in ordinary molecules. */
    private static final Map<String, Integer> VALENCES = Map.ofEntries(
            Map.entry("H", 1),
            Map.entry("B", 6),
            Map.entry("C", 4),
            Map.entry("N", 4),
            Map.entry("O", 3),
            Map.entry("F", 1),
            Map.entry("Si", 6),
            Map.entry("P", 6),
            Map.entry("S", 6),
            Map.entry("Cl", 4),
            Map.entry("Ge", 6),
            Map.entry("As", 6),
            Map.entry("Se", 6),
            Map.entry("Br", 5),
            Map.entry("I", 7));

    // As shares of the sum of two covalent radii: a triple bond is longer than the first.
    private static final double SHORTEST = 0.7;
    private static final double LONGEST = 1.2;

    /** In Å, for the lanthanides and actinides, which CDK gives no radius. */
    private static final double LARGE_RADIUS = 1.7;

    private Covalence() {}

    /** The covalent radius of an element, in Å. */
    public static double radius(String element) {
        return Objects.requireNonNullElse(Elements.ofString(element).covalentRadius(), LARGE_RADIUS);
    }

    static String refusal(List<String> species) {
        return "these atoms (" + String.join(", ", species) + ") form molecules, and " + ADVICE;
    }

    static boolean bindsCovalently(String element) {
        return VALENCES.containsKey(element);
    }

    /**
     * Whether the non-metals have bonds of the usual lengths, no more than is usual, and nearly all have one.
     *
     * @param angstroms the unit of the coordinates
     */
    static boolean isMolecular(List<String> labels, double[] coordinates, double angstroms) {
        Set<String> species = new HashSet<>(labels);
        int[] atoms = IntStream.range(0, labels.size())
                .filter(atom -> bindsCovalently(labels.get(atom)) && Labels.isElement(labels.get(atom), species))
                .toArray();
        double[] radii = Arrays.stream(atoms)
                .mapToDouble(atom -> Elements.ofString(labels.get(atom)).covalentRadius() / angstroms)
                .toArray();
        int bonded = 0;
        for (int i = 0; i < atoms.length; i++) {
            int bonds = 0;
            for (int j = 0; j < atoms.length; j++) {
                double share =
                        Math.sqrt(Geometry.squaredDistance(coordinates, atoms[i], atoms[j])) / (radii[i] + radii[j]);
                if (j != i && share < SHORTEST) {
                    return false;
                }
                bonds += j != i && share < LONGEST ? 1 : 0;
            }
            if (bonds > VALENCES.getOrDefault(labels.get(atoms[i]), 0)) {
                return false;
            }
            bonded += Math.min(bonds, 1);
        }
        return 2 * bonded > atoms.length;
    }

    /** No model cluster has hydrogen beside another non-metal. */
    static boolean isHydride(List<String> species) {
        return species.contains("H")
                && species.stream()
                                .filter(label -> bindsCovalently(label) && Labels.isElement(label, species))
                                .count()
                        > 1;
    }
}
