package org.switchback.plugin.structure;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.switchback.BadInputException;
import org.switchback.potential.ClusterModel;

/** Reads a composition such as {@code 13}, {@code Ar10Xe3}, {@code ArXe12}, {@code A42B58} or {@code LJ38}. */
final class Formula {
    private static final Pattern TERM = Pattern.compile("(L[ABJ]|[A-Za-z][a-z]?)([0-9]*)");
    private static final Pattern SHOUTED_GAS = Pattern.compile("(HE|NE|AR|KR|XE)([0-9]*)");

    private Formula() {}

    static List<String> labels(String formula) {
        String text = formula.strip();
        String terms = text.matches("[0-9]+") ? "Ar" + text : text;
        List<String> labels = new ArrayList<>();
        int position = 0;
        do {
            Matcher term = SHOUTED_GAS.matcher(terms).region(position, terms.length());
            if (!term.lookingAt() && !term.usePattern(TERM).lookingAt()) {
                throw new BadInputException(
                        "expected a number of atoms or a formula such as Ar10Xe3, found '" + formula + "'");
            }
            BigInteger count = term.group(2).isEmpty() ? BigInteger.ONE : new BigInteger(term.group(2));
            if (count.compareTo(BigInteger.valueOf(ClusterModel.MAX_ATOMS - (long) labels.size())) > 0) {
                throw new BadInputException("a cluster needs 2 to " + ClusterModel.MAX_ATOMS + " atoms, found " + text);
            }
            labels.addAll(Collections.nCopies(count.intValue(), species(term.group(1))));
            position = term.end();
        } while (position < terms.length());
        return labels;
    }

    private static String species(String name) {
        return Labels.resolve(List.of(name), new double[3]).get(0);
    }
}
