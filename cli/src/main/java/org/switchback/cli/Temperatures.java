package org.switchback.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import org.switchback.BadInputException;
import org.switchback.Require;
import org.switchback.plugin.units.UnitSystem;

/**
 * Lists of temperatures as typed, and as tables show them: reduced and in kelvin, in the order that the units ask for.
 */
final class Temperatures {
    static final String HELP = "One or more, parted by commas: reduced, or with a unit as in 30K or 0.01eV";

    private static final MathContext DIGITS = new MathContext(4);

    private Temperatures() {}

    static double[] reduced(List<Quantity> typed, UnitSystem units, Doubts doubts) {
        if (typed.isEmpty()) {
            throw new BadInputException("--temperature needs a value such as 0.2 or 30K");
        }
        typed.forEach(temperature -> Require.positive("--temperature", temperature.value()));
        typed.forEach(doubts::temperature);
        return typed.stream()
                .mapToDouble(temperature -> temperature.reduced(units))
                .toArray();
    }

    static String heading(UnitSystem units) {
        return columns(units, units.reducedIsElectronVolts() ? "kT/eV" : "T", "T/K");
    }

    static String cells(double temperature, UnitSystem units) {
        return columns(units, rounded(temperature), kelvin(temperature, units));
    }

    /** For where there is room for one column only. */
    static String leadingHeading(UnitSystem units) {
        return heading(units).strip().split(" +", -1)[0];
    }

    static String leadingCell(double temperature, UnitSystem units) {
        return units.leadsWithElectronVolts() ? kelvin(temperature, units) : rounded(temperature);
    }

    /** For a sentence. */
    static String words(double temperature, UnitSystem units) {
        String kelvin = kelvin(temperature, units) + " K";
        if (units.leadsWithElectronVolts()) {
            return kelvin;
        }
        return "T = " + rounded(temperature) + (units.knowsElectronVolts() ? " (" + kelvin + ")" : "");
    }

    private static String kelvin(double temperature, UnitSystem units) {
        return units.knowsElectronVolts() ? rounded(temperature / units.fromKelvin(1)) : "";
    }

    private static String columns(UnitSystem units, String reduced, String kelvin) {
        if (!units.knowsElectronVolts()) {
            return String.format(Locale.ROOT, "%9s", reduced);
        }
        return units.leadsWithElectronVolts()
                ? String.format(Locale.ROOT, "%8s %9s", kelvin, reduced)
                : String.format(Locale.ROOT, "%9s %8s", reduced, kelvin);
    }

    private static String rounded(double number) {
        if (!(number > 1e-6 && number < 1e8)) {
            return String.format(Locale.ROOT, "%.2e", number);
        }
        return new BigDecimal(number, DIGITS).stripTrailingZeros().toPlainString();
    }
}
