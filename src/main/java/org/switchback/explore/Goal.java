package org.switchback.explore;

/** What a run spends its budget on. */
public enum Goal {
    /** As many distinct minima and saddles as possible; of a landscape too large to finish, the map first. */
    CATALOGUE,
    /** The lowest minimum. */
    LOWEST,
    /** The lowest minima, joined into one tree by their lowest routes. */
    MAP,
    /** The lowest route between two given minima. Only a call to connect them begins such a run. */
    CONNECT
}
