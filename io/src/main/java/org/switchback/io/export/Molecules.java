package org.switchback.io.export;

import java.util.Map;
import java.util.TreeMap;
import org.openscience.cdk.CDKConstants;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.switchback.plugin.StationaryStructure;
import org.switchback.potential.ClusterModel;

/** Stationary points as molecules, for the formats that have bonds. */
final class Molecules {
    private Molecules() {}

    /**
     * The structure with a title, its kind among its properties, and its bonds: without a calculator, a single one for
     * each contact.
     */
    static IAtomContainer of(Selection selection, StationaryStructure structure) {
        IAtomContainer molecule = structure.structure(selection.unit());
        ClusterModel model = selection.landscape().model();
        double[] reduced = selection.entryOf(structure).point().coordinates();
        for (int first = 0; first < model.atoms() && !model.usesCalculator(); first++) {
            for (int second = first + 1; second < model.atoms(); second++) {
                if (model.contacts().touch(reduced, first, second)) {
                    molecule.addBond(first, second, IBond.Order.SINGLE);
                }
            }
        }
        molecule.setTitle(Selection.kindOf(structure) + " " + structure.id());
        molecule.setProperty("kind", Selection.kindOf(structure));
        return molecule;
    }

    /** The properties other than the title, by name. */
    static Map<String, String> fields(IAtomContainer molecule) {
        Map<String, String> fields = new TreeMap<>();
        molecule.getProperties().forEach((name, value) -> fields.put(name.toString(), String.valueOf(value)));
        fields.remove(CDKConstants.TITLE);
        return fields;
    }
}
