package org.switchback.plugin.units;

import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.switchback.BadInputException;
import org.switchback.Require;
import org.switchback.potential.Potential;

/**
 * How structures are read as clusters. Immutable. Whatever is left unset comes from the structure: from the keys that
 * Switchback wrote into it, or else from its elements and distances.
 *
 * <pre>{@code
 * ModelOptions morse = ModelOptions.defaults().withPotential("morse").withParameters(Map.of("rho", 14.0));
 * ModelOptions flat = ModelOptions.defaults().withDimension(2).withLengthUnit(LengthUnit.REDUCED);
 * }</pre>
 */
public final class ModelOptions {
    private static final ModelOptions DEFAULTS =
            new ModelOptions(null, null, new TreeMap<>(), Map.of(), null, null, null, null, Map.of());

    private final @Nullable Potential potential;
    private final @Nullable String potentialName;
    private final SortedMap<String, Double> parameters;
    private final Map<String, String> texts;
    private final @Nullable Integer dimension;
    private final @Nullable LengthUnit lengthUnit;
    private final @Nullable Double sigma;
    private final @Nullable Double epsilon;
    private final Map<String, String> elements;

    private ModelOptions(
            @Nullable Potential potential,
            @Nullable String potentialName,
            SortedMap<String, Double> parameters,
            Map<String, String> texts,
            @Nullable Integer dimension,
            @Nullable LengthUnit lengthUnit,
            @Nullable Double sigma,
            @Nullable Double epsilon,
            Map<String, String> elements) {
        this.potential = potential;
        this.potentialName = potentialName;
        this.parameters = parameters;
        this.texts = texts;
        this.dimension = dimension;
        this.lengthUnit = lengthUnit;
        this.sigma = sigma;
        this.epsilon = epsilon;
        this.elements = elements;
    }

    /**
     * Nothing set: three dimensions, and Lennard-Jones or for metals Gupta, unless the structure's keys say otherwise.
     */
    public static ModelOptions defaults() {
        return DEFAULTS;
    }

    /** Uses this potential, with the parameters it has. */
    public ModelOptions withPotential(Potential chosen) {
        return new ModelOptions(
                chosen, chosen.name(), parameters, texts, dimension, lengthUnit, sigma, epsilon, elements);
    }

    /** Uses the potential of this name, with the built-in parameters of the structure's elements if it has any. */
    public ModelOptions withPotential(String name) {
        return new ModelOptions(null, name, parameters, texts, dimension, lengthUnit, sigma, epsilon, elements);
    }

    /** Adds parameters of the potential, in reduced units, such as {@code rho} or {@code sigma:A-B}. */
    public ModelOptions withParameters(Map<String, Double> added) {
        SortedMap<String, Double> merged = new TreeMap<>(parameters);
        merged.putAll(added);
        return new ModelOptions(
                potential, potentialName, merged, texts, dimension, lengthUnit, sigma, epsilon, elements);
    }

    /** Adds parameters of the potential that are no numbers; see {@link Potential#textParameters}. */
    public ModelOptions withTextParameters(Map<String, String> added) {
        Map<String, String> merged = new TreeMap<>(texts);
        merged.putAll(added);
        return new ModelOptions(
                potential,
                potentialName,
                parameters,
                Map.copyOf(merged),
                dimension,
                lengthUnit,
                sigma,
                epsilon,
                elements);
    }

    /** Lets the atoms move in space (3) or in a plane (2). In two dimensions the input must be flat. */
    public ModelOptions withDimension(int chosen) {
        if (chosen != 2 && chosen != 3) {
            throw new BadInputException("the dimension must be 2 or 3, found " + chosen);
        }
        return new ModelOptions(
                potential, potentialName, parameters, texts, chosen, lengthUnit, sigma, epsilon, elements);
    }

    /** States the unit of the input's coordinates. */
    public ModelOptions withLengthUnit(LengthUnit unit) {
        return new ModelOptions(potential, potentialName, parameters, texts, dimension, unit, sigma, epsilon, elements);
    }

    /** Sets the reduced unit of length in Å: σ, Morse's pair distance or Sutton–Chen's lattice constant. */
    public ModelOptions withSigma(double angstroms) {
        return new ModelOptions(
                potential,
                potentialName,
                parameters,
                texts,
                dimension,
                lengthUnit,
                Require.positive("sigma", angstroms),
                epsilon,
                elements);
    }

    /** Sets the reduced unit of energy in eV. */
    public ModelOptions withEpsilon(double electronVolts) {
        return new ModelOptions(
                potential,
                potentialName,
                parameters,
                texts,
                dimension,
                lengthUnit,
                sigma,
                Require.positive("epsilon", electronVolts),
                elements);
    }

    /**
     * Says what names or types in a file stand for, when {@code StructureFiles} reads it with these options.
     *
     * @param added from a name such as {@code CA} or {@code 1} to a symbol, an isotope such as {@code 13C}, a
     *     placeholder such as {@code A}, or {@code dummy}
     */
    public ModelOptions withElements(Map<String, String> added) {
        SortedMap<String, String> merged = new TreeMap<>(elements);
        merged.putAll(added);
        return new ModelOptions(
                potential, potentialName, parameters, texts, dimension, lengthUnit, sigma, epsilon, merged);
    }

    /** What names in a file were said to stand for, read-only. */
    public Map<String, String> elements() {
        return Collections.unmodifiableMap(elements);
    }

    /** The potential, if one was given as an instance. */
    public @Nullable Potential potential() {
        return potential;
    }

    /** The name of the potential, if one was given in either way. */
    public @Nullable String potentialName() {
        return potentialName;
    }

    /** The parameters that were added, read-only. */
    public Map<String, Double> parameters() {
        return Collections.unmodifiableMap(parameters);
    }

    /** The text parameters that were added, read-only. */
    public Map<String, String> textParameters() {
        return texts;
    }

    /** The dimension, if one was set. */
    public @Nullable Integer dimension() {
        return dimension;
    }

    /** The unit of the input's coordinates, if one was stated. */
    public @Nullable LengthUnit lengthUnit() {
        return lengthUnit;
    }

    /** In Å. */
    public @Nullable Double sigma() {
        return sigma;
    }

    /** In eV. */
    public @Nullable Double epsilon() {
        return epsilon;
    }
}
