package org.switchback.io.formats;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.switchback.BadInputException;
import org.switchback.io.text.Fields;
import org.switchback.io.text.FrameDraft;
import org.switchback.io.text.Lines;
import org.switchback.plugin.units.ModelOptions;

/** What the parsers of line-based formats share: every failure names the line, the frame and the format. */
abstract class Parser implements Frames {
    /** With this many decimals before it, a program wrote the line, and would not have written fewer last. */
    private static final int FIXED_FORMAT_DECIMALS = 4;

    final Lines lines;
    private final String format;
    private final ModelOptions options;
    private long frame = 1;

    Parser(Lines lines, String format, ModelOptions options) {
        this.lines = lines;
        this.format = format;
        this.options = options;
    }

    /** The next frame, or null after the last. */
    abstract @Nullable FrameDraft parse() throws IOException;

    @Override
    public final @Nullable IAtomContainer next() throws IOException {
        FrameDraft draft = parse();
        if (draft == null ? frame == 1 && lines.number() > 0 : draft.size() == 0) {
            throw failure("found no atoms");
        }
        if (draft == null) {
            return null;
        }
        IAtomContainer structure = draft.build(SilentChemObjectBuilder.getInstance(), options);
        finish(structure);
        frame++;
        return structure;
    }

    /** For what only the container can hold. */
    void finish(IAtomContainer structure) {}

    /** A frame that begins on the line last read. */
    final FrameDraft draft() {
        return new FrameDraft(lines, frame, lines.number());
    }

    /** The fields of the next line that has any, or null at the end. */
    final @Nullable List<String> nextRow() throws IOException {
        for (String line = lines.next(); line != null; line = lines.next()) {
            List<String> fields = Fields.split(line);
            if (!fields.isEmpty()) {
                return fields;
            }
        }
        return null;
    }

    final List<String> row(int fields, String expected) throws IOException {
        return require(nextRow(), fields, expected);
    }

    final List<String> require(@Nullable List<String> row, int fields, String expected) {
        if (row == null || row.size() < fields) {
            throw unexpected(expected, row == null ? null : String.join(" ", row));
        }
        return row;
    }

    final String line(String expected) throws IOException {
        String line = lines.next();
        if (line == null) {
            throw unexpected(expected, null);
        }
        return line;
    }

    final double number(String field) {
        double value = Fields.number(field.strip());
        if (!Double.isFinite(value)) {
            throw unexpected("a finite number", field);
        }
        return value;
    }

    /** This many numbers, from a column on. */
    final double[] numbers(List<String> row, int first, int count) {
        List<String> fields = require(row, first + count, count + " numbers").subList(first, first + count);
        if (!lines.terminated() && row.size() == first + count && count == 3) {
            int decimals = Fields.decimals(fields.get(0));
            if (decimals >= FIXED_FORMAT_DECIMALS
                    && decimals == Fields.decimals(fields.get(1))
                    && decimals > Fields.decimals(fields.get(2))) {
                throw failure("the file seems cut short: it ends within the number " + Lines.quote(fields.get(2))
                        + "; if that is whole, end the line");
            }
        }
        return fields.stream().mapToDouble(this::number).toArray();
    }

    /** Numbers in fixed columns of this width, from an offset on. */
    final double[] columns(String line, int offset, int width, int count) {
        if (line.length() < offset + count * width) {
            throw unexpected(count + " numbers in columns " + (offset + 1) + " to " + (offset + count * width), line);
        }
        double[] values = new double[count];
        Arrays.setAll(values, i -> number(line.substring(offset + i * width, offset + (i + 1) * width)));
        return values;
    }

    final int count(String field) {
        if (!Fields.isInteger(field) || Fields.number(field) < 1 || Fields.number(field) > FrameDraft.MAX_ATOMS) {
            throw unexpected("a number of atoms from 1 to " + FrameDraft.MAX_ATOMS, field);
        }
        return (int) Fields.number(field);
    }

    final BadInputException unexpected(String expected, @Nullable String found) {
        return failure(
                "expected " + expected + ", " + (found == null ? "but the file ends" : "found " + Lines.quote(found)));
    }

    final BadInputException failure(String cause) {
        return new BadInputException(lines.origin(lines.number(), frame) + ": not valid " + format + ": " + cause);
    }
}
