package org.switchback.io.export;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import javax.vecmath.Point3d;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.io.formats.PdbRemarks;
import org.switchback.plugin.StationaryStructure;

/** One PDB model for each structure. CDK's writer is no use here: it cannot read back its own noble gases. */
final class PdbExporter implements Exporter.Text {
    private static final int PARTNERS_PER_RECORD = 4;

    @Override
    public void write(Selection selection, Writer out) throws IOException {
        int serial = 0;
        for (StationaryStructure structure : selection.structures()) {
            IAtomContainer molecule = Molecules.of(selection, structure);
            line(out, "MODEL %8d", ++serial);
            line(
                    out,
                    "REMARK 999 %s energy_reduced=%.10f point_group=%s",
                    molecule.getTitle(),
                    structure.energy(),
                    structure.pointGroup().symbol());
            for (String remark : PdbRemarks.of(Molecules.fields(molecule))) {
                line(out, "%s", remark);
            }
            for (IAtom atom : molecule.atoms()) {
                writeAtom(atom, out);
            }
            for (IAtom atom : molecule.atoms()) {
                writeContacts(atom, molecule.getConnectedAtomsList(atom), out);
            }
            // CDK loses the last model unless END follows, and ASE reads one more, empty, if ENDMDL comes first.
            line(out, serial < selection.structures().size() ? "ENDMDL" : "END");
        }
    }

    private static void writeAtom(IAtom atom, Writer out) throws IOException {
        String element = atom.getSymbol().toUpperCase(Locale.ROOT);
        int charge = Objects.requireNonNullElse(atom.getFormalCharge(), 0);
        Point3d at = atom.getPoint3d();
        line(
                out,
                "HETATM%5d %2s   UNL A   1    %8.3f%8.3f%8.3f  1.00  0.00          %2s%s",
                atom.getIndex() + 1,
                element,
                at.x,
                at.y,
                at.z,
                element,
                charge == 0 ? "" : Math.abs(charge) + (charge > 0 ? "+" : "-"));
    }

    private static void writeContacts(IAtom atom, List<IAtom> partners, Writer out) throws IOException {
        for (int first = 0; first < partners.size(); first += PARTNERS_PER_RECORD) {
            StringBuilder serials = new StringBuilder();
            for (IAtom partner : partners.subList(first, Math.min(partners.size(), first + PARTNERS_PER_RECORD))) {
                serials.append(String.format(Locale.ROOT, "%5d", partner.getIndex() + 1));
            }
            line(out, "CONECT%5d%s", atom.getIndex() + 1, serials);
        }
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency for this one use.
    private static void line(Writer out, String format, Object... values) throws IOException {
        out.write(String.format(Locale.ROOT, "%-80s\n", String.format(Locale.ROOT, format, values)));
    }
}
