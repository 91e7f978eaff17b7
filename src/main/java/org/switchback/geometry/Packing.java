package org.switchback.geometry;

import org.switchback.Motif;

/** How a structure is packed: its family, and Steinhardt's order parameters over all its bonds, 0 if it has none. */
public record Packing(Motif motif, double q4, double q6) {
    /** An order parameter to six decimals, as files give it. */
    public static double rounded(double order) {
        return Math.rint(1e6 * order) / 1e6;
    }
}
