package org.switchback.io.xyz;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IElement;

/** What CDK's own reader takes from a row besides the element and the position, so that nothing is lost by ours. */
final class AtomExtras {
    /** As in Na+, Fe+2, Fe2+, CH3 and NH4+. */
    private static final Pattern DECORATED = Pattern.compile("[0-9]*[A-Z][a-z]?(H[0-9]?)?(?:([0-9]?)([-+])([0-9]?))?");

    private AtomExtras() {}

    /** Sets the partial charges, and the formal charges and the hydrogens that names spell out. */
    static void apply(IAtomContainer structure, List<String> names, List<Double> charges) {
        // Beside real hydrogens, OH and NH2 are only names.
        boolean united = IntStream.range(0, names.size())
                .noneMatch(i -> structure.getAtom(i).getAtomicNumber() == IElement.H);
        for (int i = 0; i < names.size(); i++) {
            IAtom atom = structure.getAtom(i);
            atom.setCharge(charges.get(i));
            Matcher name = names.get(i).equals(atom.getSymbol()) ? null : DECORATED.matcher(names.get(i));
            if (name == null || !name.matches()) {
                continue;
            }
            if (name.group(3) != null) {
                int size = count(name.group(4).isEmpty() ? name.group(2) : name.group(4));
                atom.setFormalCharge(name.group(3).equals("-") ? -size : size);
            }
            if (name.group(1) != null && united && names.get(i).contains(atom.getSymbol() + "H")) {
                atom.setImplicitHydrogenCount(count(name.group(1).substring(1)));
            }
        }
    }

    private static int count(String digit) {
        return digit.isEmpty() ? 1 : Integer.parseInt(digit);
    }
}
