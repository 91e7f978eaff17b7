package org.switchback.io.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.switchback.geometry.Cell;
import org.switchback.io.text.FrameDraft;
import org.switchback.io.text.Lines;
import org.switchback.plugin.structure.AtomName;
import org.switchback.plugin.structure.Labels;
import org.switchback.plugin.units.LengthUnit;
import org.switchback.plugin.units.ModelOptions;

/** Turbomole's coord file, also as xtb and CREST write it: one frame, in bohr unless a group says {@code angs}. */
final class TurbomoleParser extends Parser {
    private int dimensions;
    private final List<Double> cell = new ArrayList<>();
    private boolean vectors;

    TurbomoleParser(Lines lines, ModelOptions options) {
        super(lines, "Turbomole coord", options);
    }

    @Override
    @Nullable
    FrameDraft parse() throws IOException {
        List<String> row = nextRow();
        if (row == null) {
            return null;
        }
        FrameDraft draft = draft();
        List<String> group = List.of("");
        List<String> coord = null;
        LengthUnit cellUnit = LengthUnit.BOHR;
        for (; row != null && !row.get(0).equals("$end"); row = nextRow()) {
            if (row.get(0).startsWith("$")) {
                group = row;
                if (group.get(0).equals("$coord")) {
                    if (coord != null) {
                        throw failure("there is a second $coord before $end");
                    }
                    coord = group;
                } else if (group.get(0).equals("$periodic")) {
                    dimensions = (int) numbers(row, 1, 1)[0];
                }
            } else if (group.get(0).equals("$coord")) {
                String symbol = require(row, 4, "x y z and an element").get(3);
                draft.add(name(symbol), numbers(row, 0, 3));
            } else if (group.get(0).matches("\\$(lattice|cell)")) {
                vectors = group.get(0).equals("$lattice");
                cellUnit = unit(group);
                row.forEach(field -> cell.add(number(field)));
            }
        }
        if (coord == null) {
            return null;
        }
        LengthUnit unit = unit(coord);
        draft.unit(unit);
        if (dimensions != 0) {
            double scale = cellUnit.angstroms() / unit.angstroms();
            draft.box(
                    Arrays.stream(lattice()).map(value -> scale * value).toArray(),
                    true,
                    dimensions > 1,
                    dimensions > 2);
        }
        if (coord.stream().anyMatch(word -> word.startsWith("frac"))) {
            if (dimensions != 3) {
                throw failure("fractional coordinates need $periodic 3");
            }
            IntStream.range(0, draft.size()).forEach(draft::resolveFractions);
        }
        cell.clear();
        dimensions = 0;
        return draft;
    }

    /** Symbols are in lower case, and q is a dummy atom. */
    private static AtomName name(String symbol) {
        return symbol.equalsIgnoreCase("q") ? AtomName.of(Labels.DUMMY) : new AtomName(symbol, symbol, "", 0, 0);
    }

    private static LengthUnit unit(List<String> group) {
        return group.stream().anyMatch(word -> word.startsWith("ang")) ? LengthUnit.ANGSTROM : LengthUnit.BOHR;
    }

    /** From d vectors of d components, or from the lengths and angles that d dimensions have. */
    private double[] lattice() {
        int expected = vectors ? dimensions * dimensions : dimensions * (dimensions + 1) / 2;
        if (dimensions < 1 || dimensions > 3 || cell.size() != expected) {
            throw failure("$periodic " + dimensions + " needs a $lattice or $cell of as many dimensions");
        }
        if (vectors) {
            double[] lattice = new double[9];
            for (int i = 0; i < expected; i++) {
                lattice[3 * (i / dimensions) + i % dimensions] = cell.get(i);
            }
            return lattice;
        }
        double[] parameters = {0, 0, 0, 90, 90, 90};
        for (int i = 0; i < expected; i++) {
            parameters[i < dimensions ? i : parameters.length - expected + i] = cell.get(i);
        }
        return Cell.lattice(parameters);
    }
}
