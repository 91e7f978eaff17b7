package org.switchback.plugin.structure;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.switchback.geometry.Spacing;

/** What the names of one frame say of each other: B beside A is no boron, and LA beside O is lanthanum. */
final class Company {
    /** In Å: around the bonds of H₂ and H₃⁺, and far up the wall of a reduced pair. */
    private static final double HYDROGEN_CLOSEST = 0.6;

    private static final double HYDROGEN_FARTHEST = 0.92;

    private final List<NamedKind> kinds;
    private final double[] coordinates;

    Company(List<NamedKind> kinds, double[] coordinates) {
        this.kinds = kinds;
        this.coordinates = coordinates;
    }

    /** Takes from names the elements that, in this company, they do not mean. */
    void weigh() {
        if (any(kind -> kind.stem.equals("A"))) {
            demote(kind -> kind.stem.matches("[B-G]"));
        }
        Set<String> shown = kinds.stream().map(kind -> kind.name.shown()).collect(Collectors.toSet());
        int first = shown.contains("0") ? 0 : 1;
        boolean counted = IntStream.range(first, first + shown.size()).allMatch(type -> shown.contains("" + type));
        if (counted && !(shown.equals(Set.of("1")) && isHydrogen())) {
            demote(kind -> true);
        }
        Predicate<NamedKind> modelName = kind -> kind.stem.equals("LA") || kind.stem.equals("SI");
        if (!any(kind -> !modelName.test(kind) && !kind.isHeavyHydrogen() && kind.mustBeReal())) {
            demote(kind -> kind.stem.equals("LA"));
            if (any(kind -> kind.stem.equals("SI")) && Spacing.of(coordinates).median() < Naming.HEAVY_CLOSEST) {
                demote(modelName);
            }
        }
        if (!any(kind -> !kind.isHeavyHydrogen() && kind.mustBeReal())) {
            boolean placeholders = any(kind -> kind.spelling.equals(Spelling.NONE) && kind.fixed == null);
            boolean hydrogen = any(NamedKind::isHeavyHydrogen) && isHydrogen();
            // A hint needs a molecule around it, except in the names CAA, HAB and so on, which may make up a whole one.
            boolean hydrogens = any(kind -> kind.spelling.loose() && "H".equals(kind.spelling.initial()));
            demote(kind -> kind.isHeavyHydrogen()
                    ? !hydrogen && (placeholders || kind.spelling.loose())
                    : kind.spelling.loose() && !hydrogens && !kind.stem.matches("(?i)[CNO].."));
        }
        // 13C is an isotope, unless other atoms show that such numbers only count them.
        if (any(kind -> kind.spelling.massNumber() > 0 && !kind.isKnownIsotope())) {
            kinds.forEach(NamedKind::dropMassPrefix);
        }
    }

    private boolean isHydrogen() {
        return new Bonding(coordinates).isSparse(HYDROGEN_CLOSEST, HYDROGEN_FARTHEST);
    }

    private void demote(Predicate<NamedKind> test) {
        kinds.stream().filter(test).toList().forEach(NamedKind::demote);
    }

    private boolean any(Predicate<NamedKind> test) {
        return kinds.stream().anyMatch(test);
    }
}
