package org.switchback.plugin.structure;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.config.Elements;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.BadInputException;
import org.switchback.geometry.Plane;
import org.switchback.geometry.Spacing;
import org.switchback.plugin.structure.ModelKeys.Stated;
import org.switchback.plugin.units.LengthUnit;
import org.switchback.plugin.units.ModelOptions;
import org.switchback.potential.ClusterModel;

/**
 * Reads the frames of one file as clusters, one at a time. Frames may differ in size and species. A unit that was told
 * from one frame's distances holds for later frames whose own distances are unclear.
 */
public final class Interpreter {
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
    private @Nullable Setting latest;
    private @Nullable LengthUnit detected;

    private record Setting(
            Stated stated,
            Material material,
            ClusterModel model,
            @Nullable Setting ofMetals) {
        static Setting of(Stated stated, Material material, List<String> labels, int dimension) {
            Material metals = material.ofMetals();
            return new Setting(
                    stated,
                    material,
                    new ClusterModel(material.potential(), labels, dimension),
                    metals == null ? null : of(stated, metals, labels, dimension));
        }
    }

    public Interpreter(ModelOptions options) {
        this.options = options;
    }

    /**
     * One frame as a cluster. Frames that repeat the labels and keys of the one before share its model.
     *
     * @throws NoPotentialException for a lone atom, a drawing, a filled cell, too many atoms, or elements without
     *     parameters
     * @throws BadInputException if the frame is unsound or its unit is unclear
     */
    public Interpretation interpret(IAtomContainer frame) {
        FreeAtoms free = new FreeAtoms(frame);
        String origin = Containers.origin(frame);
        int atoms = free.labels().size();
        String obstacle = free.obstacle(isPlanar(frame));
        if (obstacle != null) {
            throw new NoPotentialException(origin, obstacle);
        }
        if (atoms < 2 || atoms > ClusterModel.MAX_ATOMS) {
            throw new NoPotentialException(
                    origin, "a cluster needs 2 to " + ClusterModel.MAX_ATOMS + " atoms, found " + atoms);
        }
        Spacing spacing = Containers.requireApart(frame, free.coordinates());
        try {
            return interpret(frame, free, spacing.median());
        } catch (NoPotentialException failure) {
            throw new NoPotentialException(origin, failure.reason());
        } catch (BadInputException failure) {
            throw new BadInputException(origin + ": " + failure.getMessage(), failure);
        }
    }

    /** Whether the options or the frame's keys say that its atoms live in a plane. */
    public boolean isPlanar(IAtomContainer frame) {
        Integer dimension = options.dimension();
        return dimension != null ? dimension == 2 : "2".equals(Containers.text(frame, "model_dimension"));
    }

    private Interpretation interpret(IAtomContainer frame, FreeAtoms free, double spacing) {
        double[] coordinates = free.coordinates();
        Setting setting = setting(free.labels(), ModelKeys.read(frame));
        LengthUnit stated = options.lengthUnit() != null ? options.lengthUnit() : ModelKeys.lengthUnit(frame);
        refuseMolecules(setting, coordinates, stated, spacing);
        LengthUnit unit = stated != null ? stated : detect(setting, spacing);
        Setting ofMetals = setting.ofMetals();
        if (unit != LengthUnit.REDUCED && ofMetals != null) {
            setting = ofMetals;
            unit = stated != null ? stated : detect(setting, spacing);
        }
        Material material = setting.material();
        if (unit != LengthUnit.REDUCED) {
            if (!material.unknown().isEmpty()) {
                throw new NoPotentialException(material.whyUnknown());
            }
            for (int i = 0; i < coordinates.length; i++) {
                coordinates[i] /= unit.perReduced(material.units());
            }
        }
        if (setting.model().dimension() == 2) {
            Plane.flatten(coordinates);
        }
        String reason = options.lengthUnit() != null
                ? "as given"
                : stated != null ? "from the length_unit key" : "from the nearest-neighbour distances";
        return new Interpretation(
                setting.model(),
                List.of(coordinates),
                material.units(),
                unit,
                "Input units: " + unit.name().toLowerCase(Locale.ROOT) + " (" + reason + "); " + material.describe()
                        + free.notes());
    }

    private void refuseMolecules(Setting setting, double[] coordinates, @Nullable LengthUnit stated, double spacing) {
        Material material = setting.material();
        boolean reduced = stated == LengthUnit.REDUCED;
        double angstroms = stated == null || reduced ? 1 : stated.angstroms();
        double bond = setting.model().scale().length() * material.units().angstroms();
        // A file's keys, or a size that suits one element, say that a model cluster is meant.
        boolean meant = setting.stated().angstroms() != null
                || (reduced && (options.lengthUnit() == null || !Covalence.isHydride(material.species())))
                || (options.sigma() != null
                        && material.species().size() == 1
                        && fits(LengthUnit.ANGSTROM, spacing * angstroms, bond));
        if (!meant
                && material.potential().excludesMolecules()
                && Covalence.isMolecular(setting.model().labels(), coordinates, angstroms)) {
            throw new NoPotentialException(Covalence.refusal(material.species()));
        }
    }

    private Setting setting(List<String> labels, Stated stated) {
        if (latest == null
                || !latest.model().labels().equals(labels)
                || !latest.stated().equals(stated)) {
            Material material = Material.of(labels.stream().distinct().sorted().toList(), options, stated);
            int dimension =
                    Objects.requireNonNullElse(options.dimension(), Objects.requireNonNullElse(stated.dimension(), 3));
            latest = Setting.of(stated, material, labels, dimension);
        }
        return latest;
    }

    private LengthUnit detect(Setting setting, double spacing) {
        Material material = setting.material();
        double bond = setting.model().scale().length();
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
        // A number says nothing of the element, so it passes for argon only at argon's own spacing.
        String type = material.species().get(0);
        if (Spelling.isNumeral(type)
                && physical
                && !reduced
                && detected == null
                && !fits(LengthUnit.ANGSTROM, spacing, bond * angstroms)) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "the atoms have only type numbers, and are %.3g apart, which is neither reduced nor argon's %.3g"
                            + " angstrom; say what they are with --elements %s=SYMBOL",
                    spacing,
                    bond * angstroms,
                    type));
        }
        // The largest atoms are as far apart in nanometres as those of a tight reduced start.
        reduced &= !fits(LengthUnit.NM, spacing, bond * angstroms)
                || material.units().elements().containsValue("Ar");
        if (reduced != physical || (reduced && angstroms == 1)) {
            LengthUnit unit = reduced ? LengthUnit.REDUCED : LengthUnit.ANGSTROM;
            if (detected != null && detected != unit) {
                throw unclear("unlike in the frames before, ", spacing, bond, angstroms);
            }
            detected = unit;
        }
        if (detected == null) {
            throw unclear("", spacing, bond, angstroms);
        }
        return detected;
    }

    private static boolean tooCloseForAngstroms(List<String> elements, double spacing) {
        return elements.stream()
                .map(symbol -> Elements.ofString(symbol).covalentRadius())
                .allMatch(radius -> radius != null && radius >= HEAVY_RADIUS && spacing < SHORTEST_BOND * 2 * radius);
    }

    private static boolean fits(LengthUnit unit, double spacing, double bondInAngstroms) {
        return Math.abs(spacing * unit.angstroms() / bondInAngstroms - 1) < CLOSE_FIT;
    }

    private static String advice(double spacing, double bondInAngstroms, String otherwise) {
        return fits(LengthUnit.BOHR, spacing, bondInAngstroms)
                ? "that fits bohr, so if that is the unit give --units bohr"
                : fits(LengthUnit.NM, spacing, bondInAngstroms)
                        ? "that fits nanometres, so if that is the unit give --units nm"
                        : otherwise;
    }

    private static BadInputException unclear(String preface, double spacing, double bond, double angstroms) {
        String advice = advice(spacing, bond * angstroms, "give --units reduced or --units angstrom (or bohr, or nm)");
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
