package org.switchback.plugin.chemistry;

import java.util.Objects;
import org.openscience.cdk.config.Elements;
import org.openscience.cdk.interfaces.IAtom;

/**
 * What the perception of bonds needs to know of an element.
 *
 * @param radius the covalent one, in Å
 * @param electronegativity Pauling's
 */
record Element(int number, int period, int group, double radius, double electronegativity, boolean isMetal) {
    /** For the lanthanides and actinides, which CDK gives none. */
    private static final double LARGE_RADIUS = 1.7;

    /** Carbon's, which also stands in where there is none. */
    static final double USUAL_ELECTRONEGATIVITY = 2.55;

    static Element of(IAtom atom) {
        return of(Elements.ofNumber(Objects.requireNonNullElse(atom.getAtomicNumber(), 0)));
    }

    static Element of(Elements element) {
        return new Element(
                element.number(),
                element.period(),
                element.group(),
                Objects.requireNonNullElse(element.covalentRadius(), LARGE_RADIUS),
                Objects.requireNonNullElse(element.electronegativity(), USUAL_ELECTRONEGATIVITY),
                element.group() < 13 ? element.number() != 1 : Elements.isMetal(element.number()));
    }

    boolean isHydrogen() {
        return number == 1;
    }

    /** An alkali or alkaline earth metal, which meets non-metals as an ion. Beryllium does not. */
    boolean isIonic() {
        return isMetal && (group == 1 || (group == 2 && period > 2));
    }

    /** A metal, or an element such as boron or silicon, whose clusters have no Lewis structure. */
    boolean formsClusters() {
        return isMetal || group == 13 || (group == 14 && period > 2);
    }

    /** Only for the main groups. */
    int valenceElectrons() {
        return period == 1 ? number : group % 10;
    }

    /** The electrons of a full shell. */
    int shell() {
        return period == 1 ? 2 : 8;
    }

    /** The most neighbours that a Lewis structure can give it. */
    int mostNeighbours() {
        if (isMetal) {
            return Integer.MAX_VALUE;
        }
        if (period == 1 || (period == 2 && group >= 17)) {
            return group == 18 ? 0 : 1;
        }
        return period > 2 ? valenceElectrons() + 1 : group == 16 ? 3 : 4;
    }
}
