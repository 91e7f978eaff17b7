package org.switchback.plugin.structure;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.config.Elements;
import org.switchback.geometry.Spacing;
import org.switchback.potential.NobleGas;

/** From the names that files give atoms to species: an element's symbol, or a placeholder that stands for argon. */
public final class Labels {
    /** The species of atoms that a file leaves unnamed. */
    public static final String UNNAMED = "X";

    /** The label of a dummy or ghost atom: a marked position, which has no energy and no part in the symmetry. */
    public static final String DUMMY = "Bq";

    private static final Pattern STEM = Pattern.compile("[0-9]{0,3}([A-Za-z]+)([^A-Za-z].*)?");
    private static final Pattern NUMERAL = Pattern.compile("[0-9]{1,3}");
    private static final Pattern FORCE_FIELD_TYPE = Pattern.compile("[HCNO][A-Za-z]{1,2}");

    /** In Å: well under any Si–Si bond, and above the spacing of a reduced cluster. */
    private static final double SILICON_CLOSEST = 1.7;

    /** In Å: above the bond of H₂, and far up the wall of a reduced pair. */
    private static final double HYDROGEN_FARTHEST = 0.85;

    private static final List<String> STAND_INS = Stream.concat(
                    Stream.of("Ar", "Kr", "Xe", "Ne", "He", "Rn"),
                    IntStream.rangeClosed(3, 103)
                            .mapToObj(z -> Elements.ofNumber(z).symbol()))
            .distinct()
            .toList();

    private Labels() {}

    /** The species of each atom. Some names mean one thing in a molecule and another in a model cluster. */
    public static List<String> resolve(List<String> names, double[] coordinates) {
        Set<String> distinct = new HashSet<>(names);
        boolean typeNumbers = areTypeNumbers(distinct) && !isHydrogenMolecule(distinct, coordinates);
        boolean molecule = distinct.stream()
                .filter(name -> !stem(name).equals("LA") && !stem(name).equals("SI"))
                .map(Labels::element)
                .anyMatch(symbol -> symbol != null && !NobleGas.SYMBOLS.contains(symbol));
        // X1, X2, X3 number the atoms, whereas names that repeat are kinds.
        boolean numbered = distinct.size() == names.size() && names.size() > 2;
        Map<String, String> species = new HashMap<>();
        for (String name : distinct) {
            String stem = stem(name);
            String element = element(name);
            boolean modelName = !molecule
                    && (stem.equals("LA")
                            || (stem.equals("SI") && Spacing.of(coordinates).median() < SILICON_CLOSEST));
            boolean placeholder = element == null || typeNumbers || modelName;
            species.put(name, element != null && !placeholder ? element : numbered ? stem : name);
        }
        return names.stream().map(name -> species.getOrDefault(name, name)).toList();
    }

    private static boolean areTypeNumbers(Set<String> names) {
        int first = names.contains("0") ? 0 : 1;
        return IntStream.range(first, first + names.size()).allMatch(type -> names.contains(Integer.toString(type)));
    }

    private static boolean isHydrogenMolecule(Set<String> names, double[] coordinates) {
        return coordinates.length == 6
                && names.equals(Set.of("1"))
                && Spacing.of(coordinates).median() < HYDROGEN_FARTHEST;
    }

    private static String stem(String name) {
        Matcher matcher = STEM.matcher(name);
        return matcher.matches() ? matcher.group(1) : name;
    }

    private static @Nullable String element(String name) {
        String stem = stem(name);
        Elements element =
                NUMERAL.matcher(name).matches() ? Elements.ofNumber(Integer.parseInt(name)) : Elements.ofString(stem);
        if (element != Elements.Unknown) {
            return element.symbol();
        }
        return FORCE_FIELD_TYPE.matcher(stem).matches() ? stem.substring(0, 1) : null;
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
