package org.switchback.plugin.structure;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.config.Elements;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.BadInputException;
import org.switchback.geometry.Spacing;
import org.switchback.numeric.Geometry;
import org.switchback.plugin.structure.ModelKeys.Stated;
import org.switchback.plugin.units.LengthUnit;
import org.switchback.plugin.units.ModelOptions;
import org.switchback.potential.Potential;

/** What reading a structure for a calculator adds: its electrons, its hydrogens, and a unit told from its bonds. */
final class RealAtoms {
    // As shares of the sum of two radii. Triple bonds reach 0.73, and in bohr 1.38; bonds of metals, in bohr, 1.5.
    private static final double SHORTEST = 0.6;
    private static final double LONGEST = 1.33;
    private static final double LONGEST_METALLIC = 1.48;

    private final Potential calculator;
    private final ModelOptions options;
    private boolean inAngstroms;

    private RealAtoms(Potential calculator, ModelOptions options) {
        this.calculator = calculator;
        this.options = options;
    }

    /** Null unless the options name a calculator. */
    static @Nullable RealAtoms under(ModelOptions options) {
        Potential named = PotentialSetup.named(options);
        return named != null && named.isCalculator() ? new RealAtoms(named, options) : null;
    }

    static void requireSpace(Potential potential, @Nullable Integer dimension) {
        if (potential.isCalculator() && dimension != null && dimension != 3) {
            throw new BadInputException("a calculator works in three dimensions; give --dimension 3");
        }
    }

    /** Why the atoms are no free molecule, or null if they are. */
    static @Nullable String obstacle(FreeAtoms free) {
        return free.isDrawing()
                ? "this is a 2D drawing, which has no geometry; make 3D coordinates, as 'obabel IN --gen3d -O OUT' does"
                : free.obstacle(false);
    }

    /** The charge and multiplicity that the frame states and the options leave open. */
    Map<String, Double> electrons(IAtomContainer frame, Stated keys) {
        Set<String> settled = new HashSet<>(calculator.parameters().keySet());
        settled.addAll(options.parameters().keySet());
        for (String key : List.of(Electrons.CHARGE, Electrons.MULTIPLICITY)) {
            if (!PotentialSetup.takes(calculator, Map.of(key, 1.0))) {
                settled.add(key);
            }
        }
        return StatedElectrons.of(frame, keys.parameters(), settled);
    }

    /**
     * The unit of a frame, which is also checked for missing hydrogens. That comes before its electrons are counted, or
     * the user would be asked for the spin of a skeleton.
     */
    LengthUnit check(IAtomContainer frame, FreeAtoms free, @Nullable LengthUnit stated, Stated keys) {
        if (stated == LengthUnit.REDUCED && !Objects.equals(keys.angstroms(), 1.0)) {
            throw new BadInputException(calculator.name() + " needs real lengths, and reduced ones have no size;"
                    + " if the numbers are in angstrom give --units angstrom, or else convert them with minimize");
        }
        free.labels().forEach(Electrons::atomicNumber);
        LengthUnit unit = stated != null ? stated : detect(free.labels(), free.coordinates());
        double scale = unit == LengthUnit.REDUCED ? 1 : unit.angstroms();
        double multiplicity = options.parameters()
                .getOrDefault(
                        Electrons.MULTIPLICITY, calculator.parameters().getOrDefault(Electrons.MULTIPLICITY, 1.0));
        Hydrogens.require(
                frame,
                free.labels(),
                Arrays.stream(free.coordinates()).map(value -> scale * value).toArray(),
                (int) multiplicity - 1);
        return unit;
    }

    /** Å, which once told holds for the frames that follow. Nothing else is assumed. */
    private LengthUnit detect(List<String> labels, double[] coordinates) {
        int[] partners = Spacing.partners(coordinates);
        double[] shares = new double[labels.size()];
        Arrays.setAll(
                shares,
                atom -> Math.sqrt(Geometry.squaredDistance(coordinates, atom, partners[atom]))
                        / (radius(labels.get(atom)) + radius(labels.get(partners[atom]))));
        Arrays.sort(shares);
        double longest = labels.stream().anyMatch(Covalence::bindsCovalently) ? LONGEST : LONGEST_METALLIC;
        double typical = shares[shares.length / 2];
        inAngstroms |= typical > SHORTEST && shares[0] < longest;
        if (inAngstroms) {
            return LengthUnit.ANGSTROM;
        }
        String advice = "give --units angstrom (or bohr, or nm)";
        for (LengthUnit unit : List.of(LengthUnit.BOHR, LengthUnit.NM)) {
            if (typical * unit.angstroms() > SHORTEST && shares[0] * unit.angstroms() < longest) {
                String name = unit.name().toLowerCase(Locale.ROOT);
                advice = "that fits " + name + ", so if that is the unit give --units " + name
                        + ", and otherwise --units angstrom";
            }
        }
        throw new NoPotentialException(String.format(
                Locale.ROOT,
                "the length unit is unclear: nearest neighbours are %.2g times as far apart as bonds are in angstrom; %s",
                typical,
                advice));
    }

    /** Noble gases make no bonds, and only touch. */
    private static double radius(String element) {
        Double touching = Spelling.isGas(element) ? Elements.ofString(element).vdwRadius() : null;
        return touching != null ? touching : Covalence.radius(element);
    }
}
