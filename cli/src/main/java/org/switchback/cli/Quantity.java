package org.switchback.cli;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.switchback.plugin.units.UnitSystem;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** An energy or a temperature as typed: {@code -41eV}, {@code 25meV}, {@code 30K}, or a bare and so reduced number. */
record Quantity(double value, Unit unit) {
    private static final Pattern FORM = Pattern.compile("(?i)(.*?)\\s*(mev|ev|k)?");

    enum Unit {
        REDUCED(""),
        ELECTRON_VOLT(" eV"),
        KELVIN(" K");

        final String suffix;

        Unit(String suffix) {
            this.suffix = suffix;
        }
    }

    /** For an option's {@code converter}. */
    static final class Converter implements ITypeConverter<Quantity> {
        @Override
        public Quantity convert(String text) {
            Matcher parts = FORM.matcher(text.strip().replace('−', '-'));
            try {
                if (parts.matches()) {
                    return of(Double.parseDouble(parts.group(1)), Objects.requireNonNullElse(parts.group(2), ""));
                }
            } catch (NumberFormatException failure) {
                throw unreadable(text);
            }
            throw unreadable(text);
        }

        private static Quantity of(double value, String suffix) {
            return switch (suffix.toLowerCase(Locale.ROOT)) {
                case "mev" -> new Quantity(value / 1000, Unit.ELECTRON_VOLT);
                case "ev" -> new Quantity(value, Unit.ELECTRON_VOLT);
                case "k" -> new Quantity(value, Unit.KELVIN);
                default -> new Quantity(value, Unit.REDUCED);
            };
        }

        private static TypeConversionException unreadable(String text) {
            return new TypeConversionException(
                    "expected a number such as 0.2 (reduced), -41eV or 30K, found '" + text + "'");
        }
    }

    /** Throws {@link BadInputException} if it has a unit and the model has none. */
    double reduced(UnitSystem units) {
        return switch (unit) {
            case REDUCED -> value;
            case ELECTRON_VOLT -> units.fromElectronVolts(value);
            case KELVIN -> units.fromKelvin(value);
        };
    }

    /** Picocli asks for it, and linking a record's own would take as long as parsing all the flags. */
    @Override
    public String toString() {
        return value + unit.suffix;
    }
}
