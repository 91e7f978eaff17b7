package org.switchback.io.xyz;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.switchback.Internal;
import org.switchback.plugin.structure.ModelKeys;
import org.switchback.plugin.structure.StandIns;
import org.switchback.plugin.units.LengthUnit;
import org.switchback.plugin.units.UnitSystem;
import org.switchback.potential.ClusterModel;

/**
 * Writes frames of one cluster as extended XYZ, straight from arrays. It neither flushes nor closes the writer.
 *
 * <pre>{@code
 * frames.key("id", 7).energy(-44.3).key("point_group", "Ih").write(reduced);
 * }</pre>
 */
@Internal
public final class XyzFrameWriter {
    private static final int DECIMALS = 10;
    private static final long DECIMAL_SCALE = 10_000_000_000L;
    private static final int WIDTH = 15;

    /** Up to here a double still resolves the tenth decimal after scaling. */
    private static final double FAST_RANGE = 1e5;

    private final Writer out;
    private final String[] symbols;
    private final String fixedKeys;
    private final double lengthScale;
    private final double energyScale;
    private final StringBuilder keys = new StringBuilder();
    private final StringBuilder text = new StringBuilder();
    private final char[] digits = new char[2 * WIDTH];
    private int @Nullable [] massNumbers;

    /** Every frame gets {@code length_unit} and the keys that let it be read back as this model. */
    public XyzFrameWriter(Writer out, ClusterModel model, UnitSystem units, LengthUnit unit) {
        this(
                out,
                model.labels(),
                units.elements(),
                ModelKeys.of(model, units, unit),
                unit.perReduced(units),
                unit == LengthUnit.REDUCED ? 1 : units.toElectronVolts(1));
    }

    XyzFrameWriter(
            Writer out,
            List<String> labels,
            Map<String, String> elements,
            Map<String, ?> everyFrame,
            double lengthScale,
            double energyScale) {
        this.out = out;
        this.symbols = labels.stream()
                .map(label -> elements.getOrDefault(label, label))
                .map(symbol -> symbol.length() == 1 ? symbol + " " : symbol)
                .toArray(String[]::new);
        this.lengthScale = lengthScale;
        this.energyScale = energyScale;
        StringBuilder fixed = new StringBuilder();
        everyFrame.forEach((key, value) -> XyzComment.append(fixed, key, value));
        String placeholders = StandIns.describe(elements);
        if (!placeholders.isEmpty()) {
            XyzComment.append(fixed, StandIns.KEY, placeholders);
        }
        if (everyFrame.keySet().stream()
                .noneMatch(key -> key.equalsIgnoreCase("pbc") || key.equalsIgnoreCase("Lattice"))) {
            XyzComment.append(fixed, "pbc", "F F F");
        }
        this.fixedKeys = fixed.toString();
    }

    /** Adds the column {@code mass_number} to every frame; 0 is the natural mixture. */
    XyzFrameWriter isotopes(int[] chosen) {
        massNumbers = chosen.clone();
        return this;
    }

    /** Adds a key to the next frame: a number, a boolean, or any text, which is quoted as needed. */
    public XyzFrameWriter key(String name, Object value) {
        XyzComment.append(keys, name, value);
        return this;
    }

    /**
     * Adds {@code energy}, reduced if lengths are and otherwise in eV if those are known, and {@code energy_reduced}.
     */
    public XyzFrameWriter energy(double reduced) {
        // Twelve figures in eV as in reduced units, which ten decimals would not give.
        if (!Double.isNaN(energyScale)) {
            keys.append(" energy=").append(reduced * energyScale);
        }
        keys.append(" energy_reduced=");
        appendFixed(keys, reduced, 0);
        return this;
    }

    /** Writes a frame with the keys added since the last. */
    public void write(double[] reduced) throws IOException {
        write(reduced, null);
    }

    /** Writes a frame with three more columns, {@code mode}, which are not scaled. Jmol shows them as a vibration. */
    public void write(double[] reduced, double @Nullable [] mode) throws IOException {
        text.setLength(0);
        text.append(symbols.length).append("\nProperties=species:S:1:pos:R:3");
        text.append(mode == null ? "" : ":mode:R:3")
                .append(massNumbers == null ? "" : ":mass_number:I:1")
                .append(keys)
                .append(fixedKeys)
                .append('\n');
        keys.setLength(0);
        for (int atom = 0; atom < symbols.length; atom++) {
            text.append(symbols[atom]);
            appendVector(reduced, atom, lengthScale);
            if (mode != null) {
                appendVector(mode, atom, 1);
            }
            if (massNumbers != null) {
                text.append(' ').append(massNumbers[atom]);
            }
            text.append('\n');
        }
        out.append(text);
    }

    private void appendVector(double[] values, int atom, double scale) {
        for (int i = 3 * atom; i < 3 * atom + 3; i++) {
            appendFixed(text.append(' '), scale * values[i], WIDTH);
        }
    }

    private void appendFixed(StringBuilder target, double value, int width) {
        if (!(Math.abs(value) < FAST_RANGE)) {
            target.append(
                    Double.isFinite(value)
                            ? new BigDecimal(value)
                                    .setScale(DECIMALS, RoundingMode.HALF_UP)
                                    .toPlainString()
                            : Double.toString(value));
            return;
        }
        long scaled = Math.round(Math.abs(value) * DECIMAL_SCALE);
        int start = digits.length;
        long rest = scaled;
        for (int place = 0; place <= DECIMALS || rest > 0; place++) {
            if (place == DECIMALS) {
                digits[--start] = '.';
            }
            digits[--start] = (char) ('0' + rest % 10);
            rest /= 10;
        }
        if (value < 0 && scaled > 0) {
            digits[--start] = '-';
        }
        while (digits.length - start < width) {
            digits[--start] = ' ';
        }
        target.append(digits, start, digits.length - start);
    }
}
