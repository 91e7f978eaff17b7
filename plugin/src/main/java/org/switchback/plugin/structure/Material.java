package org.switchback.plugin.structure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.config.Elements;
import org.switchback.BadInputException;
import org.switchback.plugin.structure.ModelKeys.Stated;
import org.switchback.plugin.units.ModelOptions;
import org.switchback.plugin.units.UnitSystem;
import org.switchback.potential.Potential;
import org.switchback.potential.Potentials;

/**
 * The potential and the units for a set of species: from the options, else the structure's keys, else the tables.
 *
 * @param unknown the elements whose size nothing gives. If there are any, the units only serve to draw the cluster
 * @param source where the unit of length came from, in words
 */
record Material(Potential potential, UnitSystem units, List<String> unknown, String source) {
    static final String LENNARD_JONES = "lj";

    private static final String SUTTON_CHEN = "sutton-chen";
    private static final double WELL_POSITION = StrictMath.pow(2, 1.0 / 6);

    /** The species must be distinct and sorted. */
    static Material of(List<String> species, ModelOptions options, Stated keys) {
        String statedName = Objects.requireNonNullElse(keys.potential(), LENNARD_JONES);
        String name = Objects.requireNonNullElse(options.potentialName(), statedName);
        // Keys written under another potential say nothing about this one.
        Stated stated = name.equals(statedName) ? keys : Stated.NOTHING;
        Substance metal = name.equals(SUTTON_CHEN) && species.size() == 1
                ? Substance.find(Substance.METALS, species.get(0))
                : null;
        Potential potential = potential(name, species, options, stated, metal);

        Substance reference = metal != null ? metal : Substance.referenceGas(species);
        List<String> unknown = metal != null ? List.of() : lackingGasConstants(species);
        Double given = options.sigma() != null ? options.sigma() : stated.angstroms();
        double angstroms = given != null
                ? given
                : metal != null ? metal.angstroms() : fittedLength(potential, species, reference, unknown);
        double electronVolts = Objects.requireNonNullElse(
                options.epsilon(), Objects.requireNonNullElse(stated.electronVolts(), reference.electronVolts()));
        String source = options.sigma() != null
                ? "as given"
                : given != null ? "from the file" : unknown.isEmpty() ? reference.symbol() : "nominal";
        return new Material(
                potential,
                new UnitSystem(angstroms, electronVolts, Labels.elements(species)),
                given != null ? List.of() : unknown,
                source);
    }

    /** The real elements among these labels that are not noble gases. */
    static List<String> lackingGasConstants(List<String> labels) {
        List<String> species = labels.stream().distinct().toList();
        return species.stream()
                .filter(label ->
                        Labels.isElement(label, species) && Substance.find(Substance.NOBLE_GASES, label) == null)
                .toList();
    }

    /** The length that gives the potential's pair the distance that the real atoms keep. */
    private static double fittedLength(Potential potential, List<String> species, Substance gas, List<String> unknown) {
        if (unknown.isEmpty() && potential.name().equals(LENNARD_JONES)) {
            return gas.angstroms();
        }
        String label =
                !unknown.isEmpty() ? unknown.get(0) : species.contains(gas.symbol()) ? gas.symbol() : species.get(0);
        Double radius = unknown.isEmpty() ? null : Elements.ofString(label).covalentRadius();
        double distance = radius != null ? 2 * radius : WELL_POSITION * gas.angstroms();
        return distance / potential.bond(label, label).length();
    }

    private static Potential potential(
            String name, List<String> species, ModelOptions options, Stated stated, @Nullable Substance metal) {
        Potential given = options.potential();
        Map<String, Double> parameters = new HashMap<>();
        if (name.equals(LENNARD_JONES)) {
            if (options.parameters().containsKey("rho")) {
                throw new BadInputException("--rho needs --potential morse");
            }
            requireKnownSpecies(options.parameters().keySet(), species);
            parameters.putAll(mixture(species));
            overlay(parameters, stated.parameters());
            overlay(parameters, given == null ? Map.of() : given.parameters());
        } else if (given == null) {
            // A metal's c belongs with its exponents, so other exponents do not inherit it.
            boolean ownExponents = name.equals(SUTTON_CHEN)
                    && (options.parameters().containsKey("n")
                            || options.parameters().containsKey("m"));
            if (!ownExponents) {
                parameters.putAll(metal == null ? Map.of() : metal.parameters());
                parameters.putAll(stated.parameters());
            }
        }
        overlay(parameters, options.parameters());
        if (given == null) {
            return Potentials.named(name, parameters);
        }
        return parameters.isEmpty() ? given : given.withParameters(parameters);
    }

    /** Later values win, also where they name a pair the other way round. */
    private static void overlay(Map<String, Double> parameters, Map<String, Double> later) {
        later.keySet().forEach(key -> parameters.remove(key.replaceFirst(":(.+)-(.+)", ":$2-$1")));
        parameters.putAll(later);
    }

    private static Map<String, Double> mixture(List<String> species) {
        Substance reference = Substance.referenceGas(species);
        Map<String, Double> parameters = new HashMap<>();
        for (Substance gas : Substance.NOBLE_GASES) {
            if (species.contains(gas.symbol()) && !gas.equals(reference)) {
                parameters.put("sigma:" + gas.symbol(), gas.angstroms() / reference.angstroms());
                parameters.put("epsilon:" + gas.symbol(), gas.electronVolts() / reference.electronVolts());
            }
        }
        return parameters;
    }

    /** A mistyped label would otherwise leave the pair at its default without a word. */
    private static void requireKnownSpecies(Set<String> keys, List<String> species) {
        for (String key : keys) {
            int colon = key.indexOf(':');
            if (colon >= 0
                    && !species.containsAll(List.of(key.substring(colon + 1).split("-", -1)))) {
                throw new BadInputException(
                        "the parameter " + key + " names a species that is not among " + String.join(", ", species));
            }
        }
    }

    String whyUnknown() {
        boolean metal = unknown.size() == 1 && Substance.find(Substance.METALS, unknown.get(0)) != null;
        return "no built-in " + potential.name() + " parameters for " + String.join(", ", unknown) + "; give "
                + (metal ? "--potential sutton-chen, or " : "") + "--sigma and --epsilon, or --units reduced";
    }

    String describe() {
        Map<String, Double> rounded = new HashMap<>(potential.parameters());
        rounded.replaceAll((key, value) -> Double.valueOf(brief(value)));
        boolean lennardJones = potential.name().equals(LENNARD_JONES);
        return potential.name() + (rounded.isEmpty() ? "" : " (" + ModelKeys.describe(rounded) + ")") + " with "
                + (lennardJones ? "sigma" : "unit length") + " = " + brief(units.angstroms()) + " angstrom (" + source
                + "), epsilon = " + brief(units.electronVolts()) + " eV";
    }

    static String brief(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value, new MathContext(6)).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }
}
