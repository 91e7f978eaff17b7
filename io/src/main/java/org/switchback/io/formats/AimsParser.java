package org.switchback.io.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.switchback.io.text.Fields;
import org.switchback.io.text.FrameDraft;
import org.switchback.io.text.Lines;
import org.switchback.plugin.structure.AtomName;
import org.switchback.plugin.structure.Labels;
import org.switchback.plugin.units.ModelOptions;

/** The geometry.in of FHI-aims: one frame, in Å. Keywords that place no atom and no edge are passed over. */
final class AimsParser extends Parser {
    AimsParser(Lines lines, ModelOptions options) {
        super(lines, "FHI-aims geometry", options);
    }

    @Override
    @Nullable
    FrameDraft parse() throws IOException {
        List<String> row = nextRow();
        if (row == null) {
            return null;
        }
        FrameDraft draft = draft();
        List<Integer> fractional = new ArrayList<>();
        double[] lattice = new double[9];
        int edges = 0;
        for (; row != null; row = nextRow()) {
            String keyword = row.get(0);
            if (keyword.equals("lattice_vector")) {
                if (edges == 3) {
                    throw failure("there are more than three lattice vectors");
                }
                System.arraycopy(numbers(row, 1, 3), 0, lattice, 3 * edges++, 3);
            } else if (keyword.matches("atom|atom_frac|empty")) {
                String species =
                        require(row, 5, keyword + ", x y z and a species").get(4);
                if (keyword.equals("atom_frac")) {
                    fractional.add(draft.size());
                }
                draft.add(AtomName.of(keyword.equals("empty") ? Labels.DUMMY : species), numbers(row, 1, 3));
            } else if (!keyword.matches("[a-z][a-zA-Z0-9_]*")
                    || (row.size() == 5 && Fields.isNumber(row.get(3)) && !Fields.isNumber(row.get(4)))) {
                throw unexpected("atom, atom_frac or another keyword", String.join(" ", row));
            }
        }
        if (edges % 3 != 0) {
            throw failure("there are " + edges + " lattice vectors, not three");
        }
        draft.box(lattice, true, true, true);
        fractional.forEach(draft::resolveFractions);
        return draft;
    }
}
