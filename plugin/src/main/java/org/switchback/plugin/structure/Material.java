package org.switchback.plugin.structure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.config.Elements;
import org.switchback.BadInputException;
import org.switchback.plugin.structure.ModelKeys.Stated;
import org.switchback.plugin.units.ModelOptions;
import org.switchback.plugin.units.UnitSystem;
import org.switchback.potential.Gupta;
import org.switchback.potential.LennardJones;
import org.switchback.potential.NobleGas;
import org.switchback.potential.Potential;
import org.switchback.potential.Potentials;

/**
 * The potential and the units for a set of species: from the options, else the structure's keys, else what the
 * potential says of itself.
 *
 * @param unknown the elements whose size nothing gives. If there are any, the units only serve to draw the cluster
 * @param source where the unit of length came from, in words
 * @param ofMetals what to use instead if the atoms have their real size and no potential was asked for
 */
record Material(
        Potential potential,
        List<String> species,
        UnitSystem units,
        List<String> unknown,
        String source,
        @Nullable Material ofMetals) {
    private static final Potential DEFAULT = new LennardJones();
    private static final Potential DEFAULT_FOR_METALS = new Gupta();
    private static final double WELL_POSITION = StrictMath.pow(2, 1.0 / 6);

    /** For atoms of these species, one label to each. */
    static Material of(List<String> labels, ModelOptions options, Stated keys) {
        List<String> species = labels.stream().distinct().sorted().toList();
        String statedName = Objects.requireNonNullElse(keys.potential(), DEFAULT.name());
        String name = Objects.requireNonNullElse(options.potentialName(), statedName);
        // Keys written under another potential say nothing about this one.
        Stated stated = name.equals(statedName) ? keys : Stated.NOTHING;
        Material metals = null;
        if (suitsMetals(species, options, keys)) {
            metals = of(
                    PotentialSetup.of(DEFAULT_FOR_METALS.name(), labels, options, stated),
                    species,
                    options,
                    stated,
                    null);
            if (!options.parameters().isEmpty()) {
                return metals;
            }
        }
        return of(PotentialSetup.of(name, labels, options, stated), species, options, stated, metals);
    }

    /** Whether all the atoms are known metals, and nothing that has been said belongs to another potential. */
    private static boolean suitsMetals(List<String> species, ModelOptions options, Stated keys) {
        return options.potentialName() == null
                && options.sigma() == null
                && options.epsilon() == null
                && options.textParameters().isEmpty()
                && keys.potential() == null
                && keys.angstroms() == null
                && keys.parameters().isEmpty()
                && DEFAULT_FOR_METALS.elements().containsAll(species)
                && PotentialSetup.takes(DEFAULT_FOR_METALS, options.parameters());
    }

    private static Material of(
            Potential potential,
            List<String> species,
            ModelOptions options,
            Stated stated,
            @Nullable Material ofMetals) {
        Map<String, String> elements = Labels.elements(species);
        List<String> real = realAmong(elements);
        boolean covered = covers(potential, real);
        OptionalDouble length = covered ? potential.angstroms(species) : OptionalDouble.empty();
        OptionalDouble energy = covered ? potential.electronVolts(species) : OptionalDouble.empty();
        Double givenLength = options.sigma() != null ? options.sigma() : stated.angstroms();
        Double givenEnergy = options.epsilon() != null ? options.epsilon() : stated.electronVolts();
        if (length.orElse(0) == 1
                && energy.orElse(0) == 1
                && Stream.of(givenLength, givenEnergy).anyMatch(unit -> unit != null && unit != 1)) {
            throw new BadInputException(
                    potential.name() + " treats " + String.join(", ", species) + " in eV and angstrom, so leave out "
                            + (options.sigma() != null || options.epsilon() != null
                                    ? "--sigma and --epsilon"
                                    : "the file's model_ keys"));
        }
        NobleGas gas = NobleGas.referenceFor(species);
        List<String> unknown = length.isPresent()
                ? List.of()
                : real.stream()
                        .filter(element -> !NobleGas.SYMBOLS.contains(element))
                        .toList();
        double angstroms = givenLength != null
                ? givenLength
                : length.orElseGet(() -> fittedLength(potential, species, gas, unknown));
        double electronVolts = givenEnergy != null ? givenEnergy : energy.orElse(gas.electronVolts);
        String element = real.size() == 1 && species.size() == 1 ? real.get(0) : gas.symbol;
        String source = options.sigma() != null
                ? "as given"
                : givenLength != null ? "from the file" : unknown.isEmpty() ? element : "nominal";
        return new Material(
                potential,
                species,
                units(potential, angstroms, electronVolts, elements),
                givenLength != null ? List.of() : unknown,
                source,
                ofMetals);
    }

    /** A unit of energy is nominal if it is the one of last resort, and serves elements that it was not made for. */
    static UnitSystem units(Potential potential, double angstroms, double electronVolts, Map<String, String> elements) {
        List<String> species = elements.keySet().stream().sorted().toList();
        List<String> real = realAmong(elements);
        boolean known = electronVolts != NobleGas.referenceFor(species).electronVolts
                || Set.of(NobleGas.ARGON.symbol).containsAll(real)
                || (covers(potential, real) && potential.electronVolts(species).isPresent());
        return new UnitSystem(angstroms, electronVolts, elements, known);
    }

    private static List<String> realAmong(Map<String, String> elements) {
        return elements.keySet().stream()
                .filter(label -> label.equals(elements.get(label)))
                .sorted()
                .toList();
    }

    private static boolean covers(Potential potential, List<String> elements) {
        return potential.elements().isEmpty() || potential.elements().containsAll(elements);
    }

    /** The length that gives the potential's pair the distance that the real atoms keep. */
    private static double fittedLength(Potential potential, List<String> species, NobleGas gas, List<String> unknown) {
        String label = !unknown.isEmpty() ? unknown.get(0) : species.contains(gas.symbol) ? gas.symbol : species.get(0);
        Double radius = unknown.isEmpty() ? null : Elements.ofString(label).covalentRadius();
        double distance = radius != null ? 2 * radius : WELL_POSITION * gas.angstroms;
        return distance / potential.bond(label, label).length();
    }

    /** Whether a structure that names no potential would get this one. */
    static boolean isDefault(Potential potential) {
        return potential.name().equals(DEFAULT.name());
    }

    /** Whether the options ask for a model cluster of these atoms, whatever their real size. */
    static boolean isChosen(ModelOptions options) {
        return options.potentialName() != null || !options.parameters().isEmpty();
    }

    /** Whether reduced units are eV and Å. */
    boolean isPhysical() {
        return potential.angstroms(species).orElse(0) == 1 && units.angstroms() == 1 && units.reducedIsElectronVolts();
    }

    /** The advice names only what leads to an energy that is these atoms' own. */
    String whyUnknown() {
        String lack = "no built-in " + potential.name() + " parameters for " + String.join(", ", unknown);
        if (!potential.excludesMolecules()) {
            return lack
                    + "; give its units as --sigma and --epsilon, or --units reduced if the coordinates are in them";
        }
        List<String> able = Potentials.describing(species);
        if (!able.isEmpty()) {
            return lack + "; give --potential " + String.join(" or --potential ", able);
        }
        if (unknown.stream().anyMatch(Covalence::bindsCovalently)) {
            return lack + ", and " + Covalence.ADVICE;
        }
        return lack + "; for " + (species.size() == 1 ? "a metal" : "an alloy") + " give --potential eam --table FILE"
                + (species.size() == 1 ? ", or give this model's own constants as --sigma and --epsilon" : "")
                + "; or use a calculator (docs/calculators.md)";
    }

    String describe() {
        String provenance = potential.describe(species);
        Map<String, Double> rounded = new HashMap<>(potential.parameters());
        rounded.replaceAll((key, value) -> Double.valueOf(brief(value)));
        String details = provenance.isEmpty() ? ModelKeys.describe(rounded) : provenance;
        String model = potential.name() + (details.isEmpty() ? "" : " (" + details + ")");
        if (isPhysical()) {
            return model + " in eV and angstrom";
        }
        return model + " with " + (isDefault(potential) ? "sigma" : "unit length") + " = " + brief(units.angstroms())
                + " angstrom (" + source + "), "
                + (units.knowsElectronVolts()
                        ? "epsilon = " + brief(units.electronVolts()) + " eV"
                        : "and no epsilon for " + String.join(", ", realAmong(units.elements()))
                                + ": a model cluster, without energies in eV")
                + (treatsElementsAlike() ? "; it treats all these elements alike" : "");
    }

    private boolean treatsElementsAlike() {
        List<String> real = realAmong(units.elements());
        return real.size() > 1
                && real.stream()
                                .map(element -> potential.bond(element, element))
                                .distinct()
                                .count()
                        == 1;
    }

    static String brief(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value, new MathContext(6)).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }
}
