package org.switchback.plugin.structure;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.switchback.BadInputException;
import org.switchback.plugin.structure.ModelKeys.Stated;
import org.switchback.plugin.units.ModelOptions;
import org.switchback.potential.Potential;
import org.switchback.potential.Potentials;

/** Gives a potential its parameters: the options' before the structure's, and those before its own for the species. */
final class PotentialSetup {
    private PotentialSetup() {}

    /** Whether it knows parameters of these names. */
    static boolean takes(Potential potential, Map<String, Double> parameters) {
        return parameters.keySet().stream().allMatch(key -> {
            try {
                return !potential.withParameters(Map.of(key, 1.0)).parameters().isEmpty();
            } catch (BadInputException foreign) {
                return false;
            }
        });
    }

    static Potential of(String name, List<String> labels, ModelOptions options, Stated stated) {
        List<String> species = labels.stream().distinct().sorted().toList();
        Potential given = options.potential();
        Potential potential = given == null
                ? Potentials.named(name, Map.of(), options.textParameters())
                : options.textParameters().isEmpty() ? given : given.withTextParameters(options.textParameters());
        if (potential.isCalculator() && options.potentialName() == null) {
            throw new NoPotentialException(CalculatorKeys.refusal("its", name, Map.of()));
        }
        if (stated.hasTexts() && potential.textParameters().isEmpty() && options.potentialName() == null) {
            throw new NoPotentialException("it was written under the potential " + name + " with a table or other text,"
                    + " which a structure file does not hold; give --table FILE or --text-parameter again");
        }
        if (Material.isDefault(potential) && options.parameters().containsKey("rho")) {
            throw new BadInputException("--rho needs --potential morse");
        }
        Map<String, Double> own = given == null ? Map.of() : given.parameters();
        if (!own.keySet().containsAll(stated.parameters().keySet())) {
            potential = potential.withParameters(stated.parameters());
        }
        for (Map<String, Double> later : List.of(own, options.parameters())) {
            potential = later.isEmpty() ? potential : potential.withParameters(later);
        }
        if (!potential.elements().isEmpty()) {
            requireKnownSpecies(options.parameters().keySet(), species);
        }
        return potential.forSpecies(species).forAtoms(labels);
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
}
