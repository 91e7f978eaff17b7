package org.switchback.io.export;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.vecmath.Point3d;
import javax.xml.stream.XMLStreamException;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.interfaces.IElement;
import org.switchback.plugin.StationaryStructure;

/** Chemical Markup Language, streamed. CDK's writer would need three more jars and the whole document in memory. */
final class CmlExporter implements Exporter.Text {
    @Override
    public void write(Selection selection, Writer out) throws IOException {
        Xml.write(out, xml -> {
            xml.open("cml", "xmlns", "http://www.xml-cml.org/schema");
            for (StationaryStructure structure : selection.structures()) {
                writeMolecule(
                        Molecules.of(selection, structure),
                        selection.landscape().model().usesCalculator(),
                        xml);
            }
        });
    }

    private static void writeMolecule(IAtomContainer molecule, boolean perceived, Xml xml) throws XMLStreamException {
        xml.open("molecule", "id", molecule.getTitle().replace(' ', '-'), "title", molecule.getTitle());
        xml.open("atomArray");
        for (IAtom atom : molecule.atoms()) {
            Point3d at = atom.getPoint3d();
            List<Object> attributes = new ArrayList<>(
                    List.of("id", idOf(atom), "elementType", atom.getSymbol(), "x3", at.x, "y3", at.y, "z3", at.z));
            if (perceived) {
                // Readers would fill a radical or a carbene with hydrogens unless told how many it has.
                long hydrogens = molecule.getConnectedAtomsList(atom).stream()
                        .filter(other -> other.getAtomicNumber() == IElement.H)
                        .count();
                attributes.addAll(List.of("formalCharge", atom.getFormalCharge(), "hydrogenCount", hydrogens));
                int unpaired = molecule.getConnectedSingleElectronsCount(atom);
                attributes.addAll(unpaired == 0 ? List.of() : List.of("spinMultiplicity", unpaired + 1));
            }
            xml.empty("atom", attributes.toArray());
        }
        xml.close();
        xml.open("bondArray");
        for (IBond bond : molecule.bonds()) {
            xml.empty(
                    "bond",
                    "atomRefs2",
                    idOf(bond.getBegin()) + " " + idOf(bond.getEnd()),
                    "order",
                    bond.getOrder().numeric());
        }
        xml.close();
        xml.open("propertyList");
        for (Map.Entry<String, String> field : Molecules.fields(molecule).entrySet()) {
            xml.open("property", "title", field.getKey());
            xml.span("scalar", field.getValue());
            xml.close();
        }
        xml.close();
        xml.close();
    }

    private static String idOf(IAtom atom) {
        return "a" + (atom.getIndex() + 1);
    }
}
