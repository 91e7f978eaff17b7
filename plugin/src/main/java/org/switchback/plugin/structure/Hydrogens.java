package org.switchback.plugin.structure;

import java.util.List;
import java.util.Objects;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.BadInputException;
import org.switchback.numeric.Geometry;

/** Refuses molecules whose hydrogens a file has left out, which a calculator would take for quite other ones. */
public final class Hydrogens {
    /** The container property of a format that often omits hydrogens, and does not say how many. */
    public static final String OFTEN_OMITTED = "switchback:hydrogens-often-omitted";

    private static final String ADVICE = "add them in 3D, as 'obabel IN -h -O OUT' does; if the atoms are meant as they"
            + " stand, give them as XYZ";

    /** In Å. By Pauling's rule, a bond's order grows e-fold as it shortens by this much. */
    private static final double PAULING = 0.3;

    /** As a share of the sum of two covalent radii. */
    private static final double BONDED = 1.25;

    /** By that rule a carbon of benzene has 3.3 without its hydrogen, and one of C60 has 4.3. */
    private static final double FULL_CARBON = 3.6;

    /** A lone bond of this order, to nitrogen or oxygen, is that of an isocyanide or of CO. */
    private static final double TRIPLE = 2.8;

    private Hydrogens() {}

    /**
     * @param coordinates of the atoms that have these labels, in Å
     * @param unpaired the unpaired electrons that the user has declared, each of which explains one open valence
     */
    static void require(IAtomContainer structure, List<String> labels, double[] coordinates, int unpaired) {
        // What Switchback wrote has all its atoms, however few bonds they make.
        if (Containers.text(structure, ModelKeys.POTENTIAL) != null) {
            return;
        }
        int implicit = 0;
        for (IAtom atom : structure.atoms()) {
            boolean covalent = Covalence.bindsCovalently(String.valueOf(atom.getSymbol()));
            implicit += covalent ? Objects.requireNonNullElse(atom.getImplicitHydrogenCount(), 0) : 0;
        }
        if (implicit > unpaired) {
            throw new BadInputException("its bonds imply " + implicit + (implicit == 1 ? " hydrogen" : " hydrogens")
                    + " that it does not hold, and a calculator needs every atom; " + ADVICE
                    + (implicit == 1 ? ", or give --multiplicity 2" : ""));
        }
        for (int atom = 0; structure.getProperty(OFTEN_OMITTED) != null && atom < labels.size(); atom++) {
            if (isBare(labels, coordinates, atom)) {
                throw new BadInputException("atom " + (atom + 1) + " (" + labels.get(atom)
                        + ") seems to lack its hydrogens, and a calculator needs every atom; " + ADVICE);
            }
        }
    }

    /** Whether this is a carbon with no hydrogen and too few other bonds, or the oxygen of a water without any. */
    private static boolean isBare(List<String> labels, double[] coordinates, int atom) {
        String element = labels.get(atom);
        if (!element.equals("C") && !element.equals("O")) {
            return false;
        }
        double valence = 0;
        int bonds = 0;
        String partner = "";
        for (int other = 0; other < labels.size(); other++) {
            double single = Covalence.radius(element) + Covalence.radius(labels.get(other));
            double distance = Math.sqrt(Geometry.squaredDistance(coordinates, atom, other));
            if (other != atom && distance < BONDED * single) {
                partner = labels.get(other);
                if (partner.equals("H") || !Covalence.bindsCovalently(partner)) {
                    return false;
                }
                valence += Math.exp((single - distance) / PAULING);
                bonds++;
            }
        }
        boolean terminal = bonds == 1 && valence > TRIPLE && !partner.equals("C");
        return element.equals("O") ? bonds == 0 : bonds < 4 && valence < FULL_CARBON && !terminal;
    }
}
