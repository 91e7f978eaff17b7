package org.switchback.plugin.structure;

import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.switchback.BadInputException;

/** The atoms of a frame that are named alike, and what their own fields say of them. */
final class NamedKind {
    /** Ghost atoms as Gaussian, Psi4, Q-Chem, ORCA and others mark them. */
    private static final Pattern GHOST =
            Pattern.compile("(?i)(.*-)?bq[0-9]*|dummy[0-9]*|gh(ost)?([^a-z].*)?|@[a-z]+|[a-z]{1,2}:");

    /** Tripos types that stand for a class of elements, or for none. */
    private static final Pattern VAGUE_TYPE = Pattern.compile("Any|Hal|Het|Hev|Du(\\.C)?|LP|[XR]");

    private static final Pattern MARKER = Pattern.compile("(?i)(X|XX|Q|M|MW|DU|DUM|DUMMY|LP|EP|EPW)([^a-z].*)?|[R*0]");
    private static final Pattern PLACEHOLDER = Pattern.compile("[A-Z]|L[ABJ]|[0-9]{1,3}");

    final AtomName name;
    final String stem;

    /** Whether the user named the species. */
    final boolean given;

    Spelling spelling = Spelling.NONE;

    /** A placeholder or the dummy label, where the file or the user states one. */
    @Nullable
    String fixed;

    /** Whether a type or a mass had a say. */
    boolean inferred;

    /** Whether the spelling is beyond the reach of the other names. */
    private boolean declared;

    NamedKind(AtomName name, Map<String, String> standIns, Map<String, String> meanings) {
        this.name = name;
        this.stem = Spelling.stem(name.shown());
        String meaning = meaning(meanings);
        given = meaning != null;
        if (meaning != null) {
            take(meaning, meanings.containsValue("A"));
        } else if (GHOST.matcher(name.name()).matches()) {
            fixed = Labels.DUMMY;
        } else if (name.name().equalsIgnoreCase("Tv")) {
            throw new BadInputException("Tv is a translation vector, and no atom; give the box as a Lattice key");
        } else {
            read();
            fixed = standIns.get(Objects.requireNonNullElse(spelling.whole(), name.shown()));
            spelling = fixed == null ? spelling : Spelling.NONE;
        }
    }

    private @Nullable String meaning(Map<String, String> meanings) {
        return Stream.of(name.name(), name.type(), name.element(), stem)
                .flatMap(key -> Stream.concat(
                        Stream.ofNullable(meanings.get(key)),
                        meanings.keySet().stream().filter(key::equalsIgnoreCase).map(meanings::get)))
                .findFirst()
                .orElse(null);
    }

    private void take(String meaning, boolean besideA) {
        boolean letter = meaning.matches(besideA ? "[A-G]|LA" : "LA") || Spelling.isNumeral(meaning);
        Spelling element = letter ? null : Spelling.ofElement(meaning);
        if (element != null) {
            spelling = element;
            declared = true;
        } else if (meaning.equalsIgnoreCase("dummy") || meaning.equals(Labels.DUMMY)) {
            fixed = Labels.DUMMY;
        } else if (PLACEHOLDER.matcher(meaning).matches()) {
            fixed = meaning;
        } else {
            throw new BadInputException("--elements: '" + meaning
                    + "' is not an element's symbol, an isotope such as 13C, a placeholder such as A, or dummy");
        }
    }

    private void read() {
        Spelling byName = Spelling.of(name.name());
        Spelling element = Spelling.ofElement(name.element());
        if (element != null) {
            boolean same = Objects.equals(byName.whole(), element.whole()) && byName.isSure();
            if (Spelling.isNumeral(name.element()) && name.name().equals(byName.whole()) && !same) {
                throw new BadInputException("an atom is " + name.name() + " by its species and " + element.whole()
                        + " by its atomic number; say which with --elements " + name.name() + "=SYMBOL");
            }
            spelling = same && element.massNumber() == 0 ? byName : element;
            declared = true;
            return;
        }
        boolean typed = !Spelling.isNumeral(name.type())
                && !VAGUE_TYPE.matcher(name.type()).matches();
        Spelling byType = typed ? Spelling.of(name.type()) : Spelling.NONE;
        // Tripos types begin with the symbol as it is properly written. Other force fields only hint.
        declared = byType.isSure() && Spelling.stem(name.type()).equals(byType.whole());
        spelling = declared ? byType : byName.and(byType);
        inferred = !declared && !byType.equals(Spelling.NONE);
        // Converters call Du whatever they cannot type, so a name that is plainly a symbol outranks it.
        if (isTypedAsDummy() && !byName.isSure()) {
            spelling = Spelling.NONE;
        }
        // Whole masses are those of reduced units.
        String byMass = name.mass() == Math.rint(name.mass()) ? null : Nuclides.elementOf(name.mass());
        if (byMass != null && !spelling.isSure() && (name.name().isEmpty() || spelling.allows(byMass))) {
            spelling = Spelling.sure(byMass, 0);
            declared = true;
            inferred = true;
        }
    }

    /** The species, if no other atom and no distance can change it. */
    @Nullable
    String label() {
        return fixed != null ? fixed : spelling.only();
    }

    /** Makes this a name that is no element, unless the file or the user declares one. */
    void demote() {
        spelling = declared ? spelling : Spelling.NONE;
    }

    void dropMassPrefix() {
        if (!declared && name.name().matches("[0-9].*") && spelling.isSure()) {
            spelling = Spelling.sure(spelling.whole(), 0);
        }
    }

    boolean isKnownIsotope() {
        return spelling.whole() != null && Nuclides.exists(spelling.whole(), spelling.massNumber());
    }

    boolean isHeavyHydrogen() {
        return !declared && stem.matches("[DTdt]") && spelling.whole() != null;
    }

    /** Whether this is a dummy atom if it stands in a molecule. Among gases, or alone, it is a placeholder. */
    boolean isMarker() {
        return isTypedAsDummy()
                || MARKER.matcher(name.name()).matches()
                || name.element().equals("0");
    }

    private boolean isTypedAsDummy() {
        return name.type().matches("Du(\\.C)?|LP");
    }

    /** Whether every reading is an element, and the likelier one no noble gas. */
    boolean mustBeReal() {
        String likelier = spelling.whole() != null ? spelling.whole() : spelling.initial();
        return likelier != null && !spelling.loose() && !Spelling.isGas(likelier);
    }

    String choices() {
        return Stream.of(spelling.whole(), spelling.initial(), spelling.loose() ? "something else" : null)
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" or "));
    }

    int massNumber() {
        if (name.massNumber() > 0 || spelling.massNumber() > 0) {
            return spelling.massNumber() > 0 ? spelling.massNumber() : name.massNumber();
        }
        String element = spelling.only();
        return element != null && name.mass() > 0 ? Nuclides.massNumber(element, name.mass()) : 0;
    }
}
