package org.switchback.plugin.structure;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openscience.cdk.config.Elements;

/** The species of atoms: an element's symbol, or a placeholder that stands for argon. */
public final class Labels {
    /** The species of atoms that a file leaves unnamed. */
    public static final String UNNAMED = "X";

    /** The label of a dummy or ghost atom: a marked position, which has no energy and no part in the symmetry. */
    public static final String DUMMY = "Bq";

    private static final List<String> STAND_INS = Stream.concat(
                    Stream.of("Ar", "Kr", "Xe", "Ne", "He", "Rn"),
                    IntStream.rangeClosed(3, 103)
                            .mapToObj(z -> Elements.ofNumber(z).symbol()))
            .distinct()
            .toList();

    private Labels() {}

    /** The species of atoms that have only these names. */
    public static List<String> resolve(List<String> names, double[] coordinates) {
        return new Naming(names.stream().map(AtomName::of).toList(), coordinates, Map.of(), Map.of()).labels();
    }

    /** Whether a species is an element. Beside an A, the letters B, C and so on are not. */
    static boolean isElement(String label, Collection<String> species) {
        return Elements.ofString(label).symbol().equals(label) && !(label.length() == 1 && species.contains("A"));
    }

    /** The element under which each species is shown. Placeholders take argon, then others, so that they stay apart. */
    public static SortedMap<String, String> elements(Collection<String> labels) {
        Set<String> species = new TreeSet<>(labels);
        SortedMap<String, String> shown = new TreeMap<>();
        species.stream().filter(label -> isElement(label, species)).forEach(label -> shown.put(label, label));
        if (species.contains(DUMMY)) {
            shown.put(DUMMY, "X");
        }
        List<String> free = new ArrayList<>(STAND_INS);
        free.removeAll(shown.keySet());
        for (String label : species) {
            shown.computeIfAbsent(label, placeholder -> free.isEmpty() ? "Ar" : free.remove(0));
        }
        return shown;
    }

    /** The counts of the species in alphabetical order, as in {@code 10 Ar + 3 Xe}. */
    public static String composition(List<String> labels) {
        Map<String, Integer> counts = new TreeMap<>();
        labels.forEach(label -> counts.merge(label, 1, Integer::sum));
        return counts.entrySet().stream()
                .map(count -> count.getValue() + " " + count.getKey())
                .collect(Collectors.joining(" + "));
    }
}
