package org.switchback.plugin.structure;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.config.Elements;
import org.switchback.potential.NobleGas;

/**
 * The elements that a name may stand for, by its letters alone. {@code CA} may be calcium or a carbon.
 *
 * @param whole the element whose symbol or name the letters spell
 * @param initial the element of the first letter, as force fields and residues name their atoms
 * @param loose whether the letters only hint, so that a bond of the right length must confirm them
 * @param massNumber 0 unless the name gives one
 */
record Spelling(@Nullable String whole, @Nullable String initial, boolean loose, int massNumber) {
    static final Spelling NONE = new Spelling(null, null, false, 0);

    private static final Pattern PARTS = Pattern.compile("([0-9]{0,3})([A-Za-z]+)([^A-Za-z].*)?");
    private static final Pattern GAUSSIAN_ISOTOPE = Pattern.compile("(?i)\\(.*iso=([0-9]{1,3})");
    private static final Pattern NUMERAL = Pattern.compile("[0-9]{1,3}");

    /** CHARMM's names for ions. */
    private static final Map<String, String> IONS =
            Map.of("SOD", "Na", "POT", "K", "CAL", "Ca", "CLA", "Cl", "LIT", "Li", "RUB", "Rb", "CES", "Cs");

    /** Curium. From here on a symbol in capitals, such as SG, NH or OG, is an atom of a protein. */
    private static final int FIRST_EXOTIC = 96;

    private static final int LONGEST_TYPE = 4;

    static Spelling of(String name) {
        if (isNumeral(name)) {
            return sure(symbol(Elements.ofNumber(Integer.parseInt(name))), 0);
        }
        Matcher parts = PARTS.matcher(name);
        if (!parts.matches()) {
            return NONE;
        }
        String stem = parts.group(2);
        String upper = stem.toUpperCase(Locale.ROOT);
        if (upper.equals("D") || upper.equals("T")) {
            return new Spelling("H", null, !name.equalsIgnoreCase(stem), upper.equals("D") ? 2 : 3);
        }
        Elements spelled = Elements.ofString(stem);
        String whole = symbol(spelled);
        String first = upper.substring(0, 1);
        String initial = "HCNOSPF".contains(first) && stem.length() <= LONGEST_TYPE ? first : null;
        if (whole != null) {
            if (stem.length() != 2 || stem.equals(whole) || initial == null || upper.equals("SI")) {
                Matcher isotope = GAUSSIAN_ISOTOPE.matcher(name);
                String mass = isotope.find() ? isotope.group(1) : stem.equals(whole) ? parts.group(1) : "";
                return sure(whole, mass.isEmpty() ? 0 : Integer.parseInt(mass));
            }
            return new Spelling(spelled.number() < FIRST_EXOTIC ? whole : null, initial, false, 0);
        }
        if (IONS.containsKey(upper)) {
            return new Spelling(IONS.get(upper), initial, false, 0);
        }
        Elements prefix = stem.length() > 2 && stem.length() <= LONGEST_TYPE
                ? Elements.ofString(stem.substring(0, 2))
                : Elements.Unknown;
        String hinted = prefix.number() < FIRST_EXOTIC ? symbol(prefix) : null;
        boolean loose = hinted != null || stem.length() == LONGEST_TYPE || !"HCNO".contains(first);
        return hinted == null && initial == null ? NONE : new Spelling(hinted, initial, loose, 0);
    }

    /** Of a field that can hold only an element, in any case; null if it holds none. */
    static @Nullable Spelling ofElement(String field) {
        if (field.matches("[A-Za-z]{2}")) {
            String symbol = symbol(Elements.ofString(field));
            return symbol == null ? null : sure(symbol, 0);
        }
        Spelling spelling = field.matches("[0-9]*[A-Za-z]*") ? of(field) : NONE;
        return spelling.isSure() ? spelling : null;
    }

    /** What a name and a type can both mean. Where they disagree it is one or the other, for distances to choose. */
    Spelling and(Spelling type) {
        if (equals(NONE) || type.equals(NONE)) {
            return equals(NONE) ? type : this;
        }
        String bothWhole = type.allows(whole) ? whole : null;
        String bothInitial = type.allows(initial) ? initial : null;
        if (bothWhole != null || bothInitial != null) {
            return new Spelling(bothWhole, bothInitial, loose && type.loose, massNumber);
        }
        return new Spelling(
                type.whole != null ? type.whole : whole, type.initial != null ? type.initial : initial, true, 0);
    }

    boolean allows(@Nullable String element) {
        return element != null && (element.equals(whole) || element.equals(initial));
    }

    boolean isSure() {
        return whole != null && initial == null && !loose;
    }

    /** The element, if the letters leave no choice. */
    @Nullable
    String only() {
        return loose || (whole != null && initial != null) ? null : whole != null ? whole : initial;
    }

    /** The choice with the shorter bonds. */
    @Nullable
    String smallest() {
        return initial != null ? initial : whole;
    }

    static Spelling sure(@Nullable String element, int massNumber) {
        return element == null ? NONE : new Spelling(element, null, false, massNumber);
    }

    /** A name without the digits before it and whatever follows its letters. */
    static String stem(String name) {
        Matcher parts = PARTS.matcher(name);
        return parts.matches() ? parts.group(2) : name;
    }

    /** Whether an element is a noble gas, the stuff of model clusters. */
    static boolean isGas(String element) {
        return NobleGas.SYMBOLS.contains(element);
    }

    static boolean isNumeral(String name) {
        return NUMERAL.matcher(name).matches();
    }

    private static @Nullable String symbol(Elements element) {
        return element == Elements.Unknown ? null : element.symbol();
    }
}
