package org.switchback.io.xyz;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import org.openscience.cdk.config.Elements;
import org.switchback.io.text.Fields;
import org.switchback.io.text.FrameDraft;
import org.switchback.io.text.Lines;
import org.switchback.plugin.structure.Labels;

/** The lines that programs put after a frame's atoms: QM9's frequencies and names, ORCA's separator, an END, a box. */
final class Trailer {
    /** More text than this is another kind of file, and skipping it could lose structures. */
    private static final int MOST_LINES = 30;

    private static final int LONGEST_SYMBOL = 3;

    private Trailer() {}

    /**
     * Reads up to the next count or the end.
     *
     * @param names those of the frame's atoms
     * @return false if it meets a further atom, whose line is then the last one read
     */
    static boolean skip(Lines lines, Collection<String> names, FrameDraft draft) throws IOException {
        double[] lattice = new double[9];
        boolean[] periodic = new boolean[3];
        int skipped = 0;
        for (String line = lines.next(); line != null; line = lines.next()) {
            List<String> row = Fields.split(line);
            if (row.isEmpty()) {
                continue;
            }
            if (row.get(0).matches("VEC[123]") && Columns.hasPositionAt(row, 1)) {
                int axis = row.get(0).charAt(3) - '1';
                periodic[axis] = true;
                for (int i = 0; i < 3; i++) {
                    lattice[3 * axis + i] = Fields.number(row.get(1 + i));
                }
            } else if (isAtom(row, names)) {
                return false;
            } else if (Fields.isInteger(row.get(0)) || ++skipped > MOST_LINES) {
                lines.putBack();
                break;
            }
        }
        draft.box(lattice, periodic);
        return true;
    }

    /** A damaged row counts too, if it begins with a name of the frame and a number. */
    private static boolean isAtom(List<String> row, Collection<String> names) {
        String first = row.get(0);
        if (names.contains(first) && row.size() > 1 && Fields.isNumber(row.get(1))) {
            return true;
        }
        if (first.matches("ATOM|HETATM|atom")) {
            return true;
        }
        boolean unnamed = names.contains(Labels.UNNAMED) || (row.size() == 4 && !Fields.isNumber(row.get(3)));
        boolean frequencies = Fields.isNumber(first) && !Fields.isInteger(first) && !unnamed;
        boolean word = first.matches("[A-Za-z]{" + (LONGEST_SYMBOL + 1) + ",}[:=]?")
                && Elements.ofString(first) == Elements.Unknown;
        return Columns.looksLikeAtom(row) && !frequencies && !word;
    }
}
