package org.switchback.geometry;

import java.io.Serializable;

/** A further source of atom mappings for a comparison. It only saves time: its failure proves nothing. */
public interface PairingSearch extends Serializable {
    /** Leaves every comparison to geometry. */
    PairingSearch NONE = (from, to, overlay, contacts, tolerances, allowMirror) -> false;

    /** Whether a mapping leads to a match, which the overlay of these two shapes then holds. */
    boolean find(Shape from, Shape to, Overlay overlay, Contacts contacts, Tolerances tolerances, boolean allowMirror);
}
