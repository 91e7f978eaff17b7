package org.switchback.plugin.structure;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.switchback.BadInputException;
import org.switchback.plugin.structure.ModelKeys.Stated;
import org.switchback.plugin.units.ModelOptions;
import org.switchback.potential.Potential;
import org.switchback.potential.Potentials;

/** Gives a potential its parameters: the options' before the structure's, and those before its own for the species. */
public final class PotentialSetup {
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

    /** The potential that the options themselves name, with their texts; null if they leave it to the structure. */
    public static @Nullable Potential named(ModelOptions options) {
        String name = options.potentialName();
        return name == null ? null : withTexts(name, options);
    }

    private static Potential withTexts(String name, ModelOptions options) {
        Potential given = options.potential();
        if (given == null) {
            return Potentials.named(name, Map.of(), options.textParameters());
        }
        return options.textParameters().isEmpty() ? given : given.withTextParameters(options.textParameters());
    }

    static Potential of(String name, List<String> labels, ModelOptions options, Stated stated) {
        List<String> species = labels.stream().distinct().sorted().toList();
        Potential given = options.potential();
        Potential potential = withTexts(name, options);
        if (potential.isCalculator() && options.potentialName() == null) {
            throw new NoPotentialException(CalculatorKeys.refusal("its", name, stated.calculator()));
        }
        if (stated.hasTexts() && potential.textParameters().isEmpty() && options.potentialName() == null) {
            throw new NoPotentialException("it was written under the potential " + name + " with a table or other text,"
                    + " which a structure file does not hold; give --table FILE or --text-parameter again");
        }
        if (Material.isDefault(potential) && options.parameters().containsKey("rho")) {
            throw new BadInputException("--rho needs --potential morse");
        }
        if (potential.isCalculator()
                && potential.textParameters().isEmpty()
                && !stated.calculator().isEmpty()) {
            throw new BadInputException(CalculatorKeys.refusal("its", name, stated.calculator()));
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
