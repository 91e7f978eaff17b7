package org.switchback.io.xyz;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.openscience.cdk.config.Elements;
import org.switchback.io.text.Fields;
import org.switchback.io.text.Lines;

/**
 * Where a frame's rows keep the label and the position.
 *
 * @param label its column, or {@link #NONE}
 * @param position the column of x; y and z follow
 * @param others the columns of what else is known of an atom, by the names {@code z}, {@code type}, {@code mass},
 *     {@code mass_number} and {@code charge}
 * @param count how many columns a row must have
 * @param declared whether a Properties key says so, or the first row only suggests it
 */
record Columns(int label, int position, Map<String, Integer> others, int count, boolean declared) {
    static final int NONE = -1;

    /** From a key such as {@code species:S:1:pos:R:3:forces:R:3}, on the line last read. */
    static Columns declared(String properties, Lines lines) {
        String[] parts = properties.toLowerCase(Locale.ROOT).split(":", -1);
        int species = NONE;
        Map<String, Integer> others = new HashMap<>();
        int position = NONE;
        int column = 0;
        for (int i = 0; i < parts.length; i += 3) {
            if (i + 2 >= parts.length || !parts[i + 1].matches("[sril]") || !parts[i + 2].matches("[1-9][0-9]{0,3}")) {
                throw lines.failure("expected Properties as name:type:columns, found " + Lines.quote(properties));
            }
            int width = Integer.parseInt(parts[i + 2]);
            switch (parts[i] + ":" + width) {
                case "species:1", "symbols:1", "element:1" -> species = column;
                case "z:1", "numbers:1" -> others.put("z", column);
                case "type:1", "mass_number:1" -> others.put(parts[i], column);
                case "mass:1", "masses:1" -> others.put("mass", column);
                case "charge:1", "charges:1" -> others.put("charge", column);
                case "initial_charges:1" -> others.putIfAbsent("charge", column);
                case "pos:3", "positions:3" -> position = column;
                default -> {}
            }
            column += width;
        }
        if (position == NONE) {
            throw lines.failure("Properties has no pos:R:3 column: " + Lines.quote(properties));
        }
        return new Columns(species, position, others, column, true);
    }

    /** The field of one of the other columns; empty if the rows have none. */
    String other(String name, List<String> row) {
        int column = others.getOrDefault(name, count);
        return column < count ? row.get(column) : "";
    }

    /** Converters copy the comment but drop the columns after the position, which are not needed. */
    Columns shortenedTo(List<String> firstRow) {
        boolean stripped = label < position
                && (label != NONE || others.values().stream().allMatch(other -> other < position))
                && firstRow.size() == position + 3;
        return stripped ? new Columns(label, position, others, firstRow.size(), declared) : this;
    }

    /** From a frame's first row: a label before x y z, perhaps after a row number; a label after them; or none. */
    static Columns suggestedBy(List<String> row) {
        if (isNumbered(row)) {
            return new Columns(1, 2, Map.of(), 5, false);
        }
        if (row.size() == 3 && Fields.isNumber(row.get(0))) {
            return new Columns(NONE, 0, Map.of(), 3, false);
        }
        if (row.size() == 4 && hasPositionAt(row, 0) && row.get(3).matches("[A-Za-z]{1,2}[0-9]*")) {
            return new Columns(3, 0, Map.of(), 4, false);
        }
        return new Columns(0, 1, Map.of(), 4, false);
    }

    /** As Tinker writes them: number, name, x, y, z. */
    static boolean isNumbered(List<String> row) {
        return hasPositionAt(row, 2)
                && Fields.isInteger(row.get(0))
                && row.get(1).matches("[A-Za-z].{0,3}")
                && !row.get(1).matches("(?i)nan|inf");
    }

    /** A keyword, a position and then the element; or MOPAC's numbers, each followed by a flag. */
    static boolean isOfAnotherFormat(List<String> row) {
        boolean keyword = row.size() > 4
                && !Fields.isNumber(row.get(4))
                && Elements.ofString(row.get(4)) != Elements.Unknown
                && Elements.ofString(row.get(0)) == Elements.Unknown;
        return keyword
                || (row.size() > 6
                        && IntStream.of(1, 3, 5)
                                .allMatch(i -> !Fields.isInteger(row.get(i))
                                        && row.get(i + 1).matches("[-+]?[01]")));
    }

    static boolean looksLikeAtom(List<String> row) {
        return hasPositionAt(row, 0) || hasPositionAt(row, 1) || isNumbered(row);
    }

    static boolean hasPositionAt(List<String> row, int column) {
        return row.size() >= column + 3
                && row.subList(column, column + 3).stream().allMatch(Fields::isNumber);
    }
}
