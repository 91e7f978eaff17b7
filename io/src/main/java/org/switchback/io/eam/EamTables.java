package org.switchback.io.eam;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.switchback.BadInputException;
import org.switchback.potential.TabulatedMetal;

/** From the texts of tables to a potential's splines. */
public final class EamTables {
    /** LAMMPS's own files say on their first line which units they are in. */
    private static final Pattern OTHER_UNITS = Pattern.compile("^.*UNITS:\\s*(?!metal\\b)(\\w+)");

    private EamTables() {}

    /** Takes each text under the name that messages call it by. Throws {@link BadInputException} if one is unsound. */
    public static TabulatedMetal parse(Map<String, String> texts) {
        List<ElementTable> singles = new ArrayList<>();
        for (Map.Entry<String, String> named : texts.entrySet()) {
            try {
                TableText text = new TableText(named.getValue());
                Matcher units = OTHER_UNITS.matcher(named.getValue());
                if (units.lookingAt()) {
                    throw text.unexpected("UNITS: metal, which are eV and angstrom", units.group(1));
                }
                if (ElementTable.matches(text)) {
                    add(ElementTable.read(text), singles);
                } else if (texts.size() == 1) {
                    return AlloyTable.read(text);
                } else {
                    throw new BadInputException("only tables of the style eam, with one element each, can be combined");
                }
            } catch (BadInputException failure) {
                throw new BadInputException(named.getKey() + ": " + failure.getMessage(), failure);
            }
        }
        if (singles.isEmpty()) {
            throw new BadInputException("there is no table to read");
        }
        return ElementTable.join(singles);
    }

    private static void add(ElementTable table, List<ElementTable> earlier) {
        if (earlier.stream().anyMatch(other -> other.element().equals(table.element()))) {
            throw new BadInputException("another of the tables gives " + table.element() + " too");
        }
        earlier.add(table);
    }
}
