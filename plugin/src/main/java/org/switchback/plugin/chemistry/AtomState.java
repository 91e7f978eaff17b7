package org.switchback.plugin.chemistry;

import java.util.ArrayList;
import java.util.List;

/**
 * One way to hold an atom's electrons in a Lewis structure, and how reluctant a chemist would be to draw it. The costs
 * have no unit. They are set so that a pair of opposite charges is dearer than a carbene, as in H–C–OH, but cheaper
 * than a carbene with one neighbour, as in CO and HNC, or than two radicals, as in ozone.
 */
record AtomState(int charge, int unpaired, double cost) {
    private static final double CHARGE = 2;
    private static final double RADICAL = 2.5;
    private static final double SEXTET = 3;
    private static final double TERMINAL_SEXTET = 5.5;

    /** Silylenes and their like are far more at ease than carbenes, and boron wants no more than six electrons. */
    private static final double HEAVY_SEXTET = 1.5;

    private static final double BORON_SEXTET = 0.3;

    /** For each electron beyond the octet, from the third period on. */
    private static final double EXPANSION = 0.3;

    /** For a bare proton, which is the last resort. */
    private static final double PROTON = 5;

    /** On top of its charge, so that a free hydrogen is an atom unless a metal or the total charge makes it an ion. */
    private static final double HYDRIDE = 2;

    /** For each unit of electronegativity above carbon's, and each electron that the atom lacks. */
    private static final double GREED = 0.5;

    /** For each electron that an alkali or alkaline earth metal keeps. */
    private static final double KEPT_ELECTRON = 1.5;

    private static final int MOST_CHARGE = 3;

    /** Every state of an atom whose bond orders add up to this; none if that is impossible. */
    static List<AtomState> of(Connectivity connectivity, int atom, int bonds) {
        Element element = connectivity.element(atom);
        int neighbours = connectivity.linksAt(atom).size();
        List<AtomState> states = new ArrayList<>();
        for (int charge = -MOST_CHARGE; charge <= MOST_CHARGE; charge++) {
            if (connectivity.followsLewis(atom)) {
                if (Math.abs(charge) <= 1 || neighbours == 0) {
                    addCounted(element, neighbours, bonds, charge, states);
                }
            } else if (element.isIonic()) {
                if (charge >= -1 && charge <= element.group()) {
                    states.add(new AtomState(
                            charge, 0, KEPT_ELECTRON * (element.group() - charge) + (charge < 0 ? CHARGE : 0)));
                }
            } else {
                states.add(new AtomState(charge, 0, CHARGE * Math.abs(charge)));
            }
        }
        return states;
    }

    private static void addCounted(Element element, int neighbours, int bonds, int charge, List<AtomState> states) {
        int lone = element.valenceElectrons() - bonds - charge;
        int missing = element.shell() - 2 * bonds - lone;
        if (lone < 0 || (missing < 0 && (element.period() <= 2 || neighbours < 2))) {
            return;
        }
        double greed = GREED * (element.electronegativity() - Element.USUAL_ELECTRONEGATIVITY);
        double cost = CHARGE * Math.abs(charge) + greed * charge + RADICAL * (lone % 2);
        cost += element.isHydrogen() && charge < 0 ? HYDRIDE : 0;
        if (missing < 0) {
            cost -= EXPANSION * missing;
        } else {
            int missingPairs = missing / 2;
            cost += missingPairs * sextet(element, neighbours) + Math.max(0, greed) * missing;
        }
        // An empty orbital lets a lone pair part, as in a triplet carbene.
        for (int unpaired = lone % 2; unpaired <= Math.max(lone % 2, Math.min(lone, missing)); unpaired += 2) {
            states.add(new AtomState(charge, unpaired, cost));
        }
    }

    private static double sextet(Element element, int neighbours) {
        if (element.isHydrogen()) {
            return PROTON;
        }
        if (element.group() == 13) {
            return BORON_SEXTET;
        }
        if (element.period() > 2 && element.group() < 16) {
            return HEAVY_SEXTET;
        }
        return neighbours > 1 ? SEXTET : TERMINAL_SEXTET;
    }
}
