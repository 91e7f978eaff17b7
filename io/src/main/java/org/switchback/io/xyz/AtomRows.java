package org.switchback.io.xyz;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.openscience.cdk.config.Elements;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IChemObjectBuilder;
import org.switchback.io.text.Fields;
import org.switchback.io.text.FrameDraft;
import org.switchback.io.text.Lines;
import org.switchback.plugin.structure.AtomName;
import org.switchback.plugin.structure.Labels;
import org.switchback.plugin.units.ModelOptions;

/** Gathers the atoms of one frame, and refuses rows that could be read in two ways. */
final class AtomRows {
    private static final int LONGEST_LABEL = 32;
    private static final Pattern BROKEN_NUMBER = Pattern.compile("[-+]?[0-9]*[.,].*|(?i:[-+]?(nan|inf))");

    /** With this many decimals in every number, a program wrote the file, and would not have written fewer last. */
    private static final int FIXED_FORMAT_DECIMALS = 4;

    /** A label, a position, a charge and a vector, as XMol laid them out. */
    private static final int FIELDS_WITH_CHARGE = 8;

    private final Lines lines;
    private final Columns columns;
    private final long firstLine;
    private final List<String> names = new ArrayList<>();
    private final List<Double> charges = new ArrayList<>();
    private final FrameDraft draft;
    private final boolean forCdk;
    private boolean decimalPoints;
    private boolean decimalCommas;
    private int fewestDecimals = Integer.MAX_VALUE;
    private int mostDecimals;
    private boolean xLooksLikeTag = true;
    private boolean xIsFlat = true;
    private boolean fractionFollowsZ;

    /** To be made when the first row has just been read. */
    AtomRows(Lines lines, Columns columns, FrameDraft draft, boolean forCdk) {
        this.forCdk = forCdk;
        this.draft = draft;
        this.lines = lines;
        this.columns = columns;
        this.firstLine = lines.number();
    }

    void add(List<String> row, String line) {
        if (row.size() < columns.count()
                || (!columns.declared() && columns.label() == Columns.NONE && row.size() > 3)) {
            String expected = columns.declared()
                    ? "the " + columns.count() + " columns that Properties declares"
                    : columns.label() == Columns.NONE ? "x y z" : "a label and x y z";
            throw lines.failure("expected " + expected + ", found " + Lines.quote(line));
        }
        String name = columns.label() == Columns.NONE ? "" : label(row.get(columns.label()));
        double[] position = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            int column = columns.position() + axis;
            position[axis] = coordinate(row.get(column), axis, column == row.size() - 1);
        }
        if (!columns.declared()) {
            watchExtraColumns(row, name, line);
        }
        String element = columns.other("z", row);
        String type = name.isEmpty() ? columns.other("type", row) : "";
        draft.add(
                new AtomName(
                        name,
                        element.isEmpty() ? "" : label(element),
                        type.isEmpty() ? "" : label(type),
                        orZero(columns.other("mass", row)),
                        (int) orZero(columns.other("mass_number", row))),
                position);
        names.add(name.isEmpty() ? Labels.UNNAMED : name);
        boolean charged = !columns.declared() && columns.position() == 1 && row.size() == FIELDS_WITH_CHARGE;
        charges.add(orZero(charged ? row.get(4) : columns.other("charge", row)));
    }

    private static double orZero(String field) {
        double value = field.isEmpty() ? 0 : Fields.number(field);
        return Double.isFinite(value) ? value : 0;
    }

    private String label(String field) {
        double number = Fields.number(field);
        if (number >= 0 && number == Math.rint(number) && number < Integer.MAX_VALUE) {
            return Integer.toString((int) number);
        }
        if (!Double.isNaN(number)
                || field.isEmpty()
                || field.length() > LONGEST_LABEL
                || BROKEN_NUMBER.matcher(field).matches()
                || !field.chars().allMatch(character -> character > ' ' && character <= '~')) {
            throw lines.failure("expected an element or a label, found " + Lines.quote(field));
        }
        return field;
    }

    private double coordinate(String field, int axis, boolean endsRow) {
        double value = Fields.number(field);
        if (!Double.isFinite(value)) {
            throw lines.failure("expected a finite number for " + "xyz".charAt(axis) + ", found " + Lines.quote(field));
        }
        decimalPoints |= field.indexOf('.') >= 0;
        decimalCommas |= field.indexOf(',') >= 0;
        if (decimalPoints && decimalCommas) {
            throw lines.failure(
                    "the frame mixes decimal points and commas, so " + Lines.quote(field) + " is ambiguous");
        }
        int decimals = Fields.decimals(field);
        if (endsRow
                && !lines.terminated()
                && size() > 0
                && fewestDecimals == mostDecimals
                && fewestDecimals >= FIXED_FORMAT_DECIMALS
                && decimals < fewestDecimals) {
            throw lines.failure("the file seems cut short: it ends within the number " + Lines.quote(field)
                    + "; if that is whole, end the line");
        }
        fewestDecimals = Math.min(fewestDecimals, decimals);
        mostDecimals = Math.max(mostDecimals, decimals);
        return value;
    }

    private void watchExtraColumns(List<String> row, String name, String line) {
        int after = columns.position() + 3;
        boolean numberFollows = row.size() > after && Fields.isNumber(row.get(after));
        if (numberFollows
                && line.indexOf(',') >= 0
                && line.indexOf('.') < 0
                && !decimalCommas
                && row.stream().noneMatch(field -> field.contains(","))) {
            throw lines.failure("commas may be decimal marks or separators in " + Lines.quote(line));
        }
        String x = row.get(columns.position());
        xLooksLikeTag = xLooksLikeTag
                && numberFollows
                && (Fields.isInteger(x)
                        || (Fields.number(x) > 0
                                && Fields.number(x) == Elements.ofString(name).number()));
        // A flat molecule has a column of zeros. Before a vector it is no tag, and CDK's reader never takes it for one.
        xIsFlat &= Fields.number(x) == 0 && (forCdk || row.size() >= FIELDS_WITH_CHARGE - 1);
        // Rows of whole numbers with a charge after them are not in doubt.
        fractionFollowsZ |=
                xLooksLikeTag && Fields.decimals(row.get(after)) > 0 && Fields.decimals(row.get(after - 1)) > 0;
    }

    int size() {
        return names.size();
    }

    List<String> names() {
        return names;
    }

    /** To be called after the last row. */
    IAtomContainer build(IChemObjectBuilder builder, ModelOptions options) {
        if (xLooksLikeTag && !xIsFlat && fractionFollowsZ && size() > 1) {
            throw lines.failure(
                    firstLine,
                    "column " + (columns.position() + 1)
                            + " holds only whole numbers, and may be x or an index, type or"
                            + " charge; remove it, or declare the columns with a Properties key");
        }
        IAtomContainer structure = draft.build(builder, options);
        AtomExtras.apply(structure, names, charges);
        return structure;
    }
}
