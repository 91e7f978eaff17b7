package org.switchback.plugin.units;

import org.switchback.Internal;

/** The unit in which coordinates are given. Beside any but the reduced one, energies are written in eV. */
public enum LengthUnit {
    /** Å. */
    ANGSTROM(1),
    /** Multiples of the potential's own length: σ for Lennard-Jones. */
    REDUCED(Double.NaN),
    /** The Bohr radius (CODATA 2018). */
    BOHR(0.529177210903),
    /** Nanometres. */
    NM(10);

    private final double angstroms;

    LengthUnit(double angstroms) {
        this.angstroms = angstroms;
    }

    /** The size of this unit in Å; NaN for the reduced one, whose size depends on the model. */
    @Internal
    public double angstroms() {
        return angstroms;
    }

    /** The factor that takes a model's reduced lengths to this unit. */
    @Internal
    public double perReduced(UnitSystem units) {
        return this == REDUCED ? 1 : units.angstroms() / angstroms;
    }
}
