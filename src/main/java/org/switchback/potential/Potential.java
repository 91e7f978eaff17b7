package org.switchback.potential;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.switchback.BadInputException;
import org.switchback.CalculatorException;

/**
 * An interatomic potential in reduced units, unchanged by moving, turning or mirroring a cluster and by swapping like
 * atoms. Implementations are immutable. Pass one to the explorer's builder, or list it in
 * {@code META-INF/services/org.switchback.potential.Potential} to make it known by name.
 */
public interface Potential extends Serializable {
    /** The name that {@code --potential} takes and that a catalogue stores, such as {@code lj}. */
    String name();

    /** A new surface over 3N coordinates, for atoms with these species labels. Each thread asks for its own. */
    Surface surface(List<String> labels);

    /** The scales of a contact between two species. By default they are measured on the isolated pair. */
    default Bond bond(String first, String second) {
        return Bond.measure(GuardedSurface.of(
                this, surface(List.of(first, second)), Precision.DIFFERENCE_STEP, new CalculatorUse()));
    }

    /**
     * How far one component of a gradient may be from the truth, in reduced units: a bound on noise such as a
     * self-consistent field leaves. The default, 0, is for gradients that are exact but for rounding. The tolerances of
     * certification, refinement, differences and matching follow from it.
     */
    default double gradientError() {
        return 0;
    }

    /**
     * Roughly how many seconds one gradient takes for so many atoms. It sizes the rounds of a search, and so how often
     * budgets are checked and results saved. It must be a formula and not a measurement, or seeded runs will not
     * repeat. The default, 0, stands for no dearer than a sum over pairs.
     */
    default double secondsPerGradient(int atoms) {
        return 0;
    }

    /**
     * Whether a surface may give no answer for some structures, by throwing an unchecked exception or returning NaN,
     * and still serve the next. Such a failure then ends one attempt of a search and is counted. By default an
     * exception is a fault, which ends the run, as a {@link CalculatorException} always does.
     */
    default boolean canFail() {
        return false;
    }

    /** All that sets this instance apart from others of its name. A catalogue stores these and restores them. */
    default Map<String, Double> parameters() {
        return Map.of();
    }

    /**
     * This potential with the given parameters changed.
     *
     * @throws BadInputException if a name is unknown or a value is out of range
     */
    default Potential withParameters(Map<String, Double> changes) {
        if (!parameters().entrySet().containsAll(changes.entrySet())) {
            throw new BadInputException("potential " + name() + " does not take the parameters " + changes.keySet());
        }
        return this;
    }

    /**
     * Settings that are no numbers, such as the name of a method or the contents of a table. A catalogue stores and
     * restores them, so one should hold a file's text and not its path. They are never taken from a structure file.
     */
    default Map<String, String> textParameters() {
        return Map.of();
    }

    /**
     * This potential with the given text parameters changed. They are set before the numbers are.
     *
     * @throws BadInputException if a name is unknown or a text is unsound
     */
    default Potential withTextParameters(Map<String, String> changes) {
        if (!textParameters().entrySet().containsAll(changes.entrySet())) {
            throw new BadInputException(
                    "potential " + name() + " does not take the text parameters " + changes.keySet());
        }
        return this;
    }

    /**
     * The elements for which it has parameters. Its {@linkplain #angstroms units} are not trusted for others. The
     * default, none, sets no limit.
     */
    default Set<String> elements() {
        return Set.of();
    }

    /**
     * This potential with its own parameters for these species filled in, wherever none has been given. It is called
     * once for a cluster, with the distinct labels in alphabetical order, as are the three methods below.
     *
     * @throws BadInputException if it cannot treat these species at all
     */
    default Potential forSpecies(List<String> species) {
        return this;
    }

    /**
     * This potential with whatever depends on the numbers of atoms checked and filled in, such as a spin. It is called
     * after {@link #forSpecies}, with one label for each atom.
     *
     * @throws BadInputException if it cannot treat these atoms
     */
    default Potential forAtoms(List<String> labels) {
        return this;
    }

    /**
     * Its unit of length for these species, in Å. A potential that works in eV and Å gives 1 here and in
     * {@link #electronVolts}. By default it has none, and a length is fitted to the atoms' size.
     */
    default OptionalDouble angstroms(List<String> species) {
        return OptionalDouble.empty();
    }

    /** Its unit of energy for these species, in eV. Without one, real elements get no energies in eV. */
    default OptionalDouble electronVolts(List<String> species) {
        return OptionalDouble.empty();
    }

    /**
     * A phrase that tells the user where the parameters for these species come from. By default they are listed
     * instead.
     */
    default String describe(List<String> species) {
        return "";
    }

    /** Whether it knows no covalent bonds, so that a structure made of molecules is to be refused. */
    default boolean excludesMolecules() {
        return false;
    }

    /**
     * Whether another program works out its energies, in eV and Å, for real elements. A search then spares every call
     * and counts those of certificates too, and moves atoms as their bonds allow. The catalogue keeps each entry's
     * Hessian and each saddle's path, so that it can be read without the program. {@link #bond} should give the sum of
     * the two covalent radii as its length.
     */
    default boolean isCalculator() {
        return false;
    }
}
