package org.switchback.plugin.kinetics;

import java.util.Arrays;
import org.switchback.network.HarmonicPoint;

/** The normal modes of one minimum or saddle, without the rigid motions. See {@link Harmonics} for the units. */
public final class Vibrations {
    private static final double LIGHT_CENTIMETRES_PER_SECOND = 2.99792458e10;
    private static final double ELECTRON_VOLTS_PER_WAVENUMBER = 1.239841984e-4;

    private final HarmonicPoint point;
    private final double seconds;

    Vibrations(HarmonicPoint point, double seconds) {
        this.point = point;
        this.seconds = seconds;
    }

    /** The frequencies ν in reduced units, ascending. A saddle's imaginary one comes first, as a negative number. */
    public double[] frequencies() {
        return point.frequencies();
    }

    /** The same frequencies in cm⁻¹. */
    public double[] wavenumbers() {
        return Arrays.stream(point.frequencies())
                .map(frequency -> frequency / (seconds * LIGHT_CENTIMETRES_PER_SECOND))
                .toArray();
    }

    /** Σ hν / 2 over the real frequencies, in eV. Rates and thermodynamics here are classical, and leave it out. */
    public double zeroPointEnergyInElectronVolts() {
        return 0.5
                * ELECTRON_VOLTS_PER_WAVENUMBER
                * Arrays.stream(wavenumbers()).filter(each -> each > 0).sum();
    }

    /** Σ ln (2πν)² over the real frequencies, in reduced units. */
    public double logProduct() {
        return point.logProduct();
    }

    /** The three principal moments of inertia in reduced units, ascending. */
    public double[] momentsOfInertia() {
        return point.momentsOfInertia();
    }

    /** The order of the point group, doubled for a chiral structure in a run that keeps mirror images apart. */
    public int symmetryNumber() {
        return point.symmetryNumber();
    }
}
