package org.switchback.plugin.structure;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.config.Elements;
import org.switchback.BadInputException;
import org.switchback.plugin.units.LengthUnit;
import org.switchback.plugin.units.ModelOptions;
import org.switchback.potential.ClusterModel;

/** Tells Å from reduced units by the spacing of the atoms, for the frames of one file. It never assumes bohr or nm. */
final class UnitDetector {
    /** In bond lengths. Random starts are packed this tightly; coordinates in nanometres fall below it. */
    private static final double TIGHTEST_REDUCED = 0.42;

    /** In bond lengths. It leaves a gap between the two readings of a noble gas, in which neither is taken. */
    private static final double TIGHTEST_ANGSTROM = 0.7;

    /** In bond lengths. A hot cluster stays under it; coordinates in bohr lie above it. */
    private static final double LOOSEST = 1.45;

    /** As a share of a bond: how far a relaxed or warm cluster's spacing lies from it. */
    private static final double CLOSE_FIT = 0.15;

    /** In Å. Lighter elements form bonds as short as a reduced spacing, so their distances prove nothing. */
    private static final double HEAVY_RADIUS = 1.0;

    /** No bond is shorter than this share of the sum of covalent radii. */
    private static final double SHORTEST_BOND = 0.6;

    private final ModelOptions options;
    private @Nullable LengthUnit detected;

    UnitDetector(ModelOptions options) {
        this.options = options;
    }

    /** @throws BadInputException with the flag to give, if the spacing fits no unit or several */
    LengthUnit detect(Material material, ClusterModel model, double spacing) {
        double bond = model.scale().length();
        double angstroms = material.units().angstroms();
        boolean reduced = spacing > TIGHTEST_REDUCED * bond && spacing < LOOSEST * bond;
        if (!material.unknown().isEmpty()) {
            return reduced && (Material.isChosen(options) || tooCloseForAngstroms(material.unknown(), spacing))
                    ? LengthUnit.REDUCED
                    : LengthUnit.ANGSTROM;
        }
        boolean physical = spacing > TIGHTEST_ANGSTROM * bond * angstroms && spacing < LOOSEST * bond * angstroms;
        if (material.isPhysical()) {
            if (!physical && detected == null) {
                throw new NoPotentialException(String.format(
                        Locale.ROOT,
                        "the length unit is unclear: nearest neighbours are %.3g apart, where a bond is %.3g angstrom; %s",
                        spacing,
                        bond,
                        advice(spacing, bond, "give --units angstrom (or bohr, or nm)")));
            }
            detected = LengthUnit.ANGSTROM;
            return detected;
        }
        if (physical && !reduced && detected == null && options.sigma() == null) {
            requireArgonsSpacing(material.species(), spacing, bond * angstroms);
        }
        // The largest atoms are as far apart in nanometres as those of a tight reduced start.
        reduced &= !fits(LengthUnit.NM, spacing, bond * angstroms)
                || material.units().elements().containsValue("Ar");
        if (reduced != physical || (reduced && angstroms == 1)) {
            LengthUnit unit = reduced ? LengthUnit.REDUCED : LengthUnit.ANGSTROM;
            if (detected != null && detected != unit) {
                throw unclear("unlike in the frames before, ", material.species(), spacing, bond, angstroms);
            }
            detected = unit;
        }
        if (detected == null) {
            throw unclear("", material.species(), spacing, bond, angstroms);
        }
        return detected;
    }

    /** Placeholders in Å are real atoms that the file does not name, and pass for argon only at its spacing. */
    private static void requireArgonsSpacing(List<String> species, double spacing, double bondInAngstroms) {
        if (namesNoElement(species) && !fits(LengthUnit.ANGSTROM, spacing, bondInAngstroms)) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "the file names no elements, and its atoms are %.3g apart, which is neither reduced nor argon's"
                            + " %.3g angstrom; say what they are with %s",
                    spacing,
                    bondInAngstroms,
                    elementsFlag(species)));
        }
    }

    private static boolean namesNoElement(List<String> species) {
        return species.stream().noneMatch(label -> Labels.isElement(label, species));
    }

    private static String elementsFlag(List<String> species) {
        return species.stream().map(label -> label + "=SYMBOL").collect(Collectors.joining(",", "--elements ", ""));
    }

    private static boolean tooCloseForAngstroms(List<String> elements, double spacing) {
        return elements.stream()
                .map(symbol -> Elements.ofString(symbol).covalentRadius())
                .allMatch(radius -> radius != null && radius >= HEAVY_RADIUS && spacing < SHORTEST_BOND * 2 * radius);
    }

    static boolean fits(LengthUnit unit, double spacing, double bondInAngstroms) {
        return Math.abs(spacing * unit.angstroms() / bondInAngstroms - 1) < CLOSE_FIT;
    }

    private static String advice(double spacing, double bondInAngstroms, String otherwise) {
        return fits(LengthUnit.BOHR, spacing, bondInAngstroms)
                ? "that fits bohr, so if that is the unit give --units bohr"
                : fits(LengthUnit.NM, spacing, bondInAngstroms)
                        ? "that fits nanometres, so if that is the unit give --units nm"
                        : otherwise;
    }

    private static BadInputException unclear(
            String preface, List<String> species, double spacing, double bond, double angstroms) {
        String advice = advice(spacing, bond * angstroms, "give --units reduced or --units angstrom (or bohr, or nm)");
        if (namesNoElement(species)) {
            // A unit alone would turn the numbered types of a metal into squeezed argon.
            advice =
                    "say what the atoms are with " + elementsFlag(species) + "; or, if they are to be argon, " + advice;
        }
        return new BadInputException(String.format(
                Locale.ROOT,
                "the length unit is unclear: %snearest neighbours are %.3g apart, where a bond is %.3g reduced or %.3g"
                        + " angstrom; %s",
                preface,
                spacing,
                bond,
                bond * angstroms,
                advice));
    }
}
