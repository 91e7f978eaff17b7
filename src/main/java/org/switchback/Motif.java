package org.switchback;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The family of a cluster's structure, by common-neighbour analysis. It prints as the files spell it. */
public enum Motif {
    /** Fivefold axes meet at one centre, as in a whole or partial Mackay icosahedron, with any overlayer. */
    ICOSAHEDRAL,
    /** One fivefold axis, on or off the centre, with twinned close packing around it. */
    DECAHEDRAL,
    /** A piece of fcc or hcp, with or without twin planes. */
    CLOSE_PACKED,
    /** Tetrahedra throughout, as in interpenetrating icosahedra and most small clusters. */
    POLYTETRAHEDRAL,
    /** Anything else: disordered, bcc, flat, a molecule, or too small to tell. */
    OTHER;

    private final String label = name().toLowerCase(Locale.ROOT).replace('_', '-');

    /** The motif that prints as this text, in either case. */
    public static Optional<Motif> named(String text) {
        return Arrays.stream(values())
                .filter(motif -> motif.label.equalsIgnoreCase(text))
                .findFirst();
    }

    /** Such as {@code close-packed}. */
    @Override
    public String toString() {
        return label;
    }
}
