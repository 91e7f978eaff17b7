package org.switchback.plugin.structure;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.config.Elements;
import org.openscience.cdk.config.Isotopes;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IIsotope;

/** Elements and isotopes by their masses, from CDK's table. */
final class Nuclides {
    /** In daltons, and as a share: tables of atomic weights differ by less, and nitrogen and a CH₂ group by more. */
    private static final double ROUNDING = 0.011;

    private static final double REVISION = 4e-4;

    /** Uranium; heavier elements have no natural mass. */
    private static final int HEAVIEST_NATURAL = 92;

    private Nuclides() {}

    /** The mass number, or nothing for an atom that has none or is its element's commonest isotope. */
    static String prefix(IAtom atom) {
        Integer mass = atom.getMassNumber();
        if (mass == null || mass == 0) {
            return "";
        }
        IIsotope major = table().getMajorIsotope(atom.getSymbol());
        return major != null && mass.equals(major.getMassNumber()) ? "" : mass.toString();
    }

    /** Whether the element has an isotope of this mass number. */
    static boolean exists(String element, int massNumber) {
        return table().getIsotope(element, massNumber) != null;
    }

    /** The element with this atomic weight in daltons, if there is one. */
    static @Nullable String elementOf(double mass) {
        for (int number = 1; number <= HEAVIEST_NATURAL; number++) {
            if (isAtomicWeight(number, mass)) {
                return Elements.ofNumber(number).symbol();
            }
        }
        return null;
    }

    /** The mass number that a mass in daltons shows; 0 if it is the element's atomic weight, or no isotope's mass. */
    static int massNumber(String element, double mass) {
        IIsotope isotope = table().getIsotope(element, (int) Math.round(mass));
        boolean natural = isAtomicWeight(Elements.ofString(element).number(), mass);
        // Hydrogen is often made heavier to allow longer time steps, so only a close match counts.
        return !natural && isotope != null && Math.abs(isotope.getExactMass() - mass) < ROUNDING / 2
                ? isotope.getMassNumber()
                : 0;
    }

    private static boolean isAtomicWeight(int number, double mass) {
        return Math.abs(table().getNaturalMass(number) - mass) < ROUNDING + REVISION * mass;
    }

    private static Isotopes table() {
        try {
            return Isotopes.getInstance();
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot read CDK's table of isotopes", failure);
        }
    }
}
