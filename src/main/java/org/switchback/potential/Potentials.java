package org.switchback.potential;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.SortedMap;
import java.util.TreeMap;
import org.switchback.BadInputException;
import org.switchback.Internal;

/** Finds potentials by name among the services on the class path, the built-in ones included. */
public final class Potentials {
    private Potentials() {}

    /**
     * The potential of this name with the given parameters.
     *
     * @throws BadInputException if there is none, or if it refuses the parameters
     */
    public static Potential named(String name, Map<String, Double> parameters) {
        return named(name, parameters, Map.of());
    }

    /**
     * The potential of this name with the given parameters of both kinds.
     *
     * @throws BadInputException if there is none, or if it refuses the parameters
     */
    public static Potential named(String name, Map<String, Double> parameters, Map<String, String> texts) {
        SortedMap<String, Potential> known = known();
        Potential potential = known.get(name);
        if (potential == null) {
            throw new BadInputException(
                    "unknown potential '" + name + "'; known are " + String.join(", ", known.keySet()));
        }
        return (texts.isEmpty() ? potential : potential.withTextParameters(texts)).withParameters(parameters);
    }

    /** The names of those that have parameters for all these elements, in alphabetical order. */
    @Internal
    public static List<String> describing(Collection<String> elements) {
        return known().values().stream()
                .filter(potential -> potential.elements().containsAll(elements))
                .map(Potential::name)
                .toList();
    }

    private static SortedMap<String, Potential> known() {
        SortedMap<String, Potential> known = new TreeMap<>();
        for (Potential potential : ServiceLoader.load(Potential.class)) {
            known.putIfAbsent(potential.name(), potential);
        }
        return known;
    }
}
