package org.switchback.io.formats;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.CDKConstants;
import org.switchback.io.text.Fields;
import org.switchback.io.text.FrameDraft;
import org.switchback.io.text.Lines;
import org.switchback.plugin.structure.AtomName;
import org.switchback.plugin.units.LengthUnit;
import org.switchback.plugin.units.ModelOptions;

/** GROMACS's .gro: frames in nanometres, in fixed columns of any precision, each closed by its box. */
final class GromacsParser extends Parser {
    private static final int FIELD = 5;
    private static final int POSITION = 4 * FIELD;

    /** Where each number of the box line belongs among three edges in a row; the diagonal comes first. */
    private static final int[] BOX_ORDER = {0, 4, 8, 1, 2, 3, 5, 6, 7};

    GromacsParser(Lines lines, ModelOptions options) {
        super(lines, "GROMACS .gro", options);
    }

    @Override
    @Nullable
    FrameDraft parse() throws IOException {
        // A title may be blank, so the count tells where a frame begins.
        String title = lines.next();
        while (title != null && title.isBlank() && !isCountNext()) {
            title = lines.next();
        }
        if (title == null) {
            return null;
        }
        FrameDraft draft = draft();
        draft.unit(LengthUnit.NM);
        if (!title.isBlank()) {
            draft.key(CDKConstants.TITLE, title.strip());
        }
        int count = count(row(1, "the number of atoms").get(0));
        for (int atom = 1; atom <= count; atom++) {
            String line = line("atom " + atom + " of " + count);
            int point = line.indexOf('.', POSITION);
            int width = line.indexOf('.', point + 1) - point;
            if (point < 0 || width < FIELD) {
                throw unexpected("atom " + atom + " of " + count + ", with x y z from column 21", line);
            }
            String residue = line.substring(FIELD, 2 * FIELD).strip();
            String name = line.substring(2 * FIELD, 3 * FIELD).strip();
            draft.add(AtomName.inResidue(name, residue, ""), columns(line, POSITION, width, 3));
        }
        // ASE leaves the box out if there is none.
        String last = lines.next();
        List<String> box = last == null ? List.of() : Fields.split(last);
        if (!box.isEmpty()) {
            if ((box.size() != 3 && box.size() != BOX_ORDER.length)
                    || !box.stream().allMatch(Fields::isNumber)) {
                throw unexpected("the box after " + count + " atoms", last);
            }
            double[] values = numbers(box, 0, box.size());
            double[] lattice = new double[9];
            for (int i = 0; i < values.length; i++) {
                lattice[BOX_ORDER[i]] = values[i];
            }
            draft.box(lattice, lattice[0] != 0, lattice[4] != 0, lattice[8] != 0);
        }
        return draft;
    }

    private boolean isCountNext() throws IOException {
        return lines.peek(1).stream().anyMatch(line -> Fields.isInteger(line.strip()));
    }
}
