package org.switchback.explore.lowest;

import java.io.Serializable;

/**
 * What all the legs of a round are told.
 *
 * @param allowance the evaluations after which a leg begins nothing new
 * @param carvedShare the share of fresh starts to carve from crystals
 * @param goodEnough the energy at which a leg may end at once
 * @param kept the lowest energies in the catalogue, rising
 * @param keepBelow the energy under which a new minimum is worth certifying
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Orders(long allowance, double carvedShare, double goodEnough, double[] kept, double keepBelow)
        implements Serializable {
    double lowest() {
        return kept[0];
    }
}
