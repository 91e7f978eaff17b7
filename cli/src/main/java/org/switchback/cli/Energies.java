package org.switchback.cli;

import java.util.Locale;
import org.switchback.plugin.units.UnitSystem;

/** Reduced energies as the terminal's tables show them: in eV first for real elements, and never in a nominal eV. */
record Energies(UnitSystem units) {
    /** The headings of a quantity's one or two columns. */
    String heading(String name) {
        return columns(name, name + "_ev");
    }

    String cells(double reduced) {
        return columns(fixed(reduced), fixed(reduced * units.electronVolts()));
    }

    /** For where there is room for one number only. */
    double leading(double reduced) {
        return units.leadsWithElectronVolts() ? reduced * units.electronVolts() : reduced;
    }

    private String columns(String reduced, String electronVolts) {
        if (units.reducedIsElectronVolts() || !units.knowsElectronVolts()) {
            return String.format(Locale.ROOT, "%14s", units.knowsElectronVolts() ? electronVolts : reduced);
        }
        return units.leadsWithElectronVolts()
                ? String.format(Locale.ROOT, "%14s %14s", electronVolts, reduced)
                : String.format(Locale.ROOT, "%14s %13s", reduced, electronVolts);
    }

    private static String fixed(double value) {
        return String.format(Locale.ROOT, "%.6f", value);
    }
}
