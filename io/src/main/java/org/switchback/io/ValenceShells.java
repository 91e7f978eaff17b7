package org.switchback.io;

import java.util.List;
import org.switchback.BadInputException;
import org.switchback.plugin.structure.Electrons;

/**
 * The electrons and orbitals that GFN2-xTB treats. It takes any charge and spin without a word, so they are checked.
 */
final class ValenceShells {
    /** The atomic numbers after which a full shell or d block joins the core. */
    private static final int[] CORES = {0, 2, 10, 18, 28, 36, 46, 54, 78};

    private static final int LANTHANUM = 57;
    private static final int LUTETIUM = 71;

    private ValenceShells() {}

    /** The lanthanides' 4f electrons: each of these elements is treated as having the three of lanthanum. */
    static int frozen(List<String> labels) {
        return labels.stream()
                .mapToInt(Electrons::atomicNumber)
                .filter(ValenceShells::isLanthanide)
                .map(number -> number - LANTHANUM)
                .sum();
    }

    private static boolean isLanthanide(int number) {
        return number >= LANTHANUM && number <= LUTETIUM;
    }

    static void require(List<String> labels, int charge, int multiplicity) {
        int[] numbers = labels.stream().mapToInt(Electrons::atomicNumber).toArray();
        long electrons = -charge;
        long orbitals = 0;
        for (int number : numbers) {
            electrons += electrons(number);
            orbitals += orbitals(number);
        }
        int unpaired = multiplicity - 1;
        if (electrons < 0 || electrons > 2 * orbitals) {
            throw new BadInputException("a charge of " + charge + " is impossible: GFN2-xTB gives these atoms "
                    + (electrons + charge) + " valence electrons in " + orbitals + " orbitals");
        }
        if (unpaired > Math.min(electrons, 2 * orbitals - electrons)) {
            throw new BadInputException("a multiplicity of " + multiplicity + " is impossible: GFN2-xTB has "
                    + electrons + " valence electrons in " + orbitals + " orbitals here");
        }
    }

    private static int electrons(int number) {
        if (isLanthanide(number)) {
            return electrons(LANTHANUM - 1) + 1;
        }
        int core = 0;
        for (int closed : CORES) {
            // The d shell stays in the valence up to the coinage metals.
            boolean dBlock = closed == 28 || closed == 46 || closed == 78;
            core = number > closed + (dBlock ? 1 : 0) ? closed : core;
        }
        return number - core - (core < LANTHANUM && number > LUTETIUM ? LUTETIUM - LANTHANUM : 0);
    }

    /** At most: some heavier elements have no d shell. */
    private static int orbitals(int number) {
        return number == 1 ? 1 : number < 10 || number == 11 ? 4 : 9;
    }
}
