package org.switchback.io.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.CDKConstants;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.geometry.Cell;
import org.switchback.io.text.Fields;
import org.switchback.io.text.FrameDraft;
import org.switchback.io.text.Lines;
import org.switchback.plugin.structure.AtomName;
import org.switchback.plugin.structure.Hydrogens;
import org.switchback.plugin.units.ModelOptions;

/** Tripos Mol2. CDK's reader would turn every type that Sybyl lacks, such as Ar or those of GAFF, into R. */
final class Mol2Parser extends Parser {
    static final String MOLECULE = "@<TRIPOS>MOLECULE";

    private static final int CHARGE = 8;

    private final List<Double> charges = new ArrayList<>();

    Mol2Parser(Lines lines, ModelOptions options) {
        super(lines, "Mol2", options);
    }

    @Override
    @Nullable
    FrameDraft parse() throws IOException {
        String line = lines.next();
        while (line != null && !line.strip().startsWith(MOLECULE)) {
            line = lines.next();
        }
        if (line == null) {
            return null;
        }
        FrameDraft draft = draft();
        draft.key(CDKConstants.TITLE, line("the molecule's name").strip());
        int count = count(row(1, "the number of atoms").get(0));
        draft.key(Hydrogens.OFTEN_OMITTED, true);
        charges.clear();
        String section = "";
        for (List<String> row = nextRow(); row != null; row = nextRow()) {
            if (row.get(0).startsWith(MOLECULE)) {
                lines.putBack();
                break;
            } else if (row.get(0).startsWith("@")) {
                section = row.get(0);
            } else if (section.equals("@<TRIPOS>ATOM")) {
                require(row, 6, "a number, a name, x y z and a type");
                draft.add(new AtomName(row.get(1), "", row.get(5), 0, 0), numbers(row, 2, 3));
                charges.add(row.size() > CHARGE && Fields.isNumber(row.get(CHARGE)) ? numbers(row, CHARGE, 1)[0] : 0);
            } else if (section.equals("@<TRIPOS>CRYSIN")
                    && (row.size() == 6 || (row.size() > 6 && row.get(6).equals("1")))) {
                draft.box(Cell.lattice(numbers(row, 0, 6)), true, true, true);
            }
        }
        if (draft.size() != count) {
            throw failure("the record declares " + count + " atoms, but lists " + draft.size());
        }
        return draft;
    }

    @Override
    void finish(IAtomContainer structure) {
        for (int atom = 0; atom < charges.size(); atom++) {
            structure.getAtom(atom).setCharge(charges.get(atom));
        }
    }
}
