package org.switchback.geometry;

/** What surrounds one atom. Only an atom with a full shell of neighbours can be other than {@link #OTHER}. */
public enum Site {
    FCC,
    HCP,
    BCC,
    /** The centre of an icosahedron. */
    ICOSAHEDRAL,
    /** On a fivefold axis. */
    DECAHEDRAL,
    OTHER
}
