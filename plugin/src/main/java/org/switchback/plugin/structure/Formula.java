package org.switchback.plugin.structure;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openscience.cdk.config.Elements;
import org.switchback.BadInputException;
import org.switchback.potential.ClusterModel;

/** Reads a composition such as {@code 13}, {@code Ar10Xe3}, {@code ArXe12}, {@code A42B58} or {@code LJ38}. */
final class Formula {
    private static final Pattern TERM = Pattern.compile("([A-Za-z]+)([0-9]*)");

    /** Bismuth. Two capitals that spell a later element, as in HCN or AC, are two species. */
    private static final int LAST_STABLE = 83;

    /** CO₂ and NO₃ are molecules. With more atoms, capitals that spell a metal may well mean it. */
    private static final int MOST_IN_A_MOLECULE = 3;

    private static final String MOLECULAR = "[HBCNOFPS]{2}";

    private static final Pattern SMALL_NONMETALS = Pattern.compile("(^|[0-9])[hbcnofps]{2,}([0-9]|$)");

    private Formula() {}

    /** Where molecules may be meant, only capitals tell CO₂ from Co₂. */
    static void requireCapitals(String formula) {
        if (SMALL_NONMETALS.matcher(formula.strip()).find()) {
            throw new BadInputException(formula.strip()
                    + " is unclear in small letters; begin each symbol with a capital,"
                    + " as in CO2 for the gas or Co2 for cobalt");
        }
    }

    static List<String> labels(String formula) {
        String text = formula.strip();
        String terms = text.matches("[0-9]+") ? "Ar" + text : text;
        List<String> labels = new ArrayList<>();
        int position = 0;
        do {
            Matcher term = TERM.matcher(terms).region(position, terms.length());
            if (!term.lookingAt()) {
                throw malformed(formula);
            }
            BigInteger count = term.group(2).isEmpty() ? BigInteger.ONE : new BigInteger(term.group(2));
            if (count.compareTo(BigInteger.valueOf(ClusterModel.MAX_ATOMS - (long) labels.size())) > 0) {
                throw new BadInputException("a cluster needs 2 to " + ClusterModel.MAX_ATOMS + " atoms, found " + text);
            }
            List<String> species = species(term.group(1), count.intValue(), formula);
            labels.addAll(species.subList(0, species.size() - 1));
            labels.addAll(Collections.nCopies(count.intValue(), species.get(species.size() - 1)));
            position = term.end();
        } while (position < terms.length());
        List<String> kinds = labels.stream().distinct().toList();
        for (String label : kinds) {
            if (!Labels.isElement(label, kinds)
                    && kinds.stream().anyMatch(other -> Labels.isElement(other, kinds) && !Spelling.isGas(other))) {
                throw new BadInputException("'" + label + "' in " + text
                        + " is no element, but other species are; write symbols as in Ag6Au7");
            }
        }
        return labels;
    }

    /** The species in a run of letters. The count belongs to the last. */
    private static List<String> species(String letters, int count, String formula) {
        if (letters.length() > 2 && Elements.ofString(letters) != Elements.Unknown) {
            return List.of(Elements.ofString(letters).symbol());
        }
        List<String> species = new ArrayList<>();
        for (int at = 0; at < letters.length(); ) {
            String two = letters.substring(at, Math.min(letters.length(), at + 2));
            boolean last = at + 2 == letters.length();
            boolean ownsNext = at + 2 < letters.length() && Character.isLowerCase(letters.charAt(at + 2));
            boolean pair = two.length() == 2
                    && (Character.isLowerCase(two.charAt(1)) || (!ownsNext && isOneSpecies(two, last ? count : 1)));
            String name = pair ? two : two.substring(0, 1);
            Elements element = name.equals("LA") ? Elements.Unknown : Elements.ofString(name);
            // Or else a word such as "gold" would pass for a row of placeholders.
            boolean word = letters.length() > 2 && Character.isLowerCase(name.charAt(0));
            if (name.equalsIgnoreCase(Labels.DUMMY) || (word && element == Elements.Unknown)) {
                throw malformed(formula);
            }
            species.add(element == Elements.Unknown ? name : element.symbol());
            at += name.length();
        }
        return species;
    }

    private static boolean isOneSpecies(String capitals, int count) {
        Elements element = Elements.ofString(capitals);
        if (element == Elements.Unknown || element.number() > LAST_STABLE) {
            return capitals.matches("L[BJ]");
        }
        if (capitals.matches(MOLECULAR) && count > MOST_IN_A_MOLECULE) {
            throw new BadInputException(capitals + count + " can be read in two ways; write " + element.symbol() + count
                    + " or " + capitals.charAt(0) + 1 + capitals.charAt(1) + count);
        }
        return !capitals.matches(MOLECULAR);
    }

    private static BadInputException malformed(String formula) {
        return new BadInputException("expected a number of atoms or a formula such as Ar10Xe3, found '" + formula + "'"
                + (formula.strip().matches(".*[A-Za-z].*[+-][0-9]*")
                        ? "; for an ion, give the atoms alone and --charge"
                        : ""));
    }
}
