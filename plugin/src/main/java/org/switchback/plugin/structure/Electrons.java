package org.switchback.plugin.structure;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.config.Elements;
import org.switchback.BadInputException;

/** The charge and spin of real atoms, which a calculator takes as parameters of these names. */
public final class Electrons {
    public static final String CHARGE = "charge";
    public static final String MULTIPLICITY = "multiplicity";

    /** Beyond any molecule, and far from overflow. */
    private static final int LARGEST = 100_000;

    private Electrons() {}

    /** Throws {@link BadInputException} for a placeholder. */
    public static int atomicNumber(String label) {
        Elements element = Elements.ofString(label);
        if (element == Elements.Unknown || !element.symbol().equals(label)) {
            throw new BadInputException("a calculator needs real elements, and " + label
                    + " is none; say what it is with --elements " + label + "=SYMBOL");
        }
        return element.number();
    }

    /** Throws {@link BadInputException} unless this can be a charge, or a multiplicity. */
    public static void requireSound(String key, double value) {
        if (value != Math.rint(value) || Math.abs(value) > LARGEST || (key.equals(MULTIPLICITY) && value < 1)) {
            throw new BadInputException("the " + key + " must be a whole number"
                    + (key.equals(MULTIPLICITY) ? " from 1 up" : "") + " and of a molecule's size, found "
                    + Material.brief(value));
        }
    }

    /**
     * The given multiplicity, or 1 if there is none and the electrons can pair.
     *
     * @param frozen the 4f electrons that the method leaves in the core, where they have no spin
     * @throws BadInputException if the electrons cannot have it, or are odd and none is given
     */
    public static int multiplicity(List<String> labels, int frozen, @Nullable Integer charge, @Nullable Integer given) {
        int net = Objects.requireNonNullElse(charge, 0);
        int electrons = labels.stream().mapToInt(Electrons::atomicNumber).sum() - frozen - net;
        String count = Labels.composition(labels) + " with a charge of " + net + " has " + electrons
                + (electrons == 1 ? " electron" : " electrons") + (frozen > 0 ? " outside the 4f shell" : "");
        if (electrons < 0) {
            throw new BadInputException(count + "; give another --charge");
        }
        if (given == null && electrons % 2 == 1) {
            throw new BadInputException(count + ", an odd number; give --multiplicity 2 for a doublet"
                    + (charge == null ? ", or --charge for an ion" : ""));
        }
        int multiplicity = Objects.requireNonNullElse(given, 1);
        if (multiplicity > electrons + 1 || (electrons + multiplicity) % 2 == 0) {
            throw new BadInputException(
                    count + ", which cannot have a multiplicity of " + multiplicity + "; give --multiplicity "
                            + (electrons % 2 == 0 ? "1, 3" : "2, 4") + " or so, or another --charge");
        }
        return multiplicity;
    }
}
