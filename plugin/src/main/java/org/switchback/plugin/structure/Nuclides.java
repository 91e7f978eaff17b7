package org.switchback.plugin.structure;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.config.Elements;
import org.openscience.cdk.config.Isotopes;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IIsotope;

/** Elements and isotopes by their masses, from CDK's table. */
public final class Nuclides {
    /** In daltons. Tables of atomic weights differ by less, and calcium and argon by more. */
    private static final double MASS_TOLERANCE = 0.06;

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
            if (Math.abs(table().getNaturalMass(number) - mass) < MASS_TOLERANCE) {
                return Elements.ofNumber(number).symbol();
            }
        }
        return null;
    }

    /** The mass number that a mass in daltons shows; 0 if it is the element's atomic weight, or no isotope's mass. */
    static int massNumber(String element, double mass) {
        IIsotope isotope = table().getIsotope(element, (int) Math.round(mass));
        boolean natural =
                Math.abs(table().getNaturalMass(Elements.ofString(element).number()) - mass) < MASS_TOLERANCE;
        // Hydrogen is often made heavier to allow longer time steps, so only a close match counts.
        return !natural && isotope != null && Math.abs(isotope.getExactMass() - mass) < MASS_TOLERANCE / 10
                ? isotope.getMassNumber()
                : 0;
    }

    private static Isotopes table() {
        try {
            return Isotopes.getInstance();
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot read CDK's table of isotopes", failure);
        }
    }
}
