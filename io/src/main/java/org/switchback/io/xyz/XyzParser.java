package org.switchback.io.xyz;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IChemObjectBuilder;
import org.switchback.BadInputException;
import org.switchback.Internal;
import org.switchback.io.text.Lines;
import org.switchback.plugin.structure.Containers;
import org.switchback.plugin.structure.Labels;

/** Reads plain, extended and Tinker XYZ, and bare lists of coordinates, one frame at a time. */
@Internal
public final class XyzParser {
    /** Fifty times the largest cluster that can be certified, and few enough for a small heap. */
    public static final int MAX_ATOMS = 100_000;

    private static final int TINKER_BOX_FIELDS = 6;

    private final Lines lines;
    private long frame;
    private String line = "";

    public XyzParser(Lines lines) {
        this.lines = lines;
    }

    /**
     * The next frame, or null after the last.
     *
     * @throws BadInputException naming the line and the cause
     */
    public @Nullable IAtomContainer next(IChemObjectBuilder builder) throws IOException {
        List<String> header = nextRow();
        if (header == null) {
            return null;
        }
        frame++;
        long firstLine = lines.number();
        IAtomContainer structure =
                frame == 1 && Columns.looksLikeAtom(header) ? headerless(header, builder) : counted(header, builder);
        structure.setProperty(Containers.ORIGIN, lines.origin(firstLine, frame));
        return structure;
    }

    /** The fields of the next line that is neither blank nor a remark. */
    private @Nullable List<String> nextRow() throws IOException {
        for (String text = lines.next(); text != null; text = lines.next()) {
            List<String> fields = Fields.split(text);
            if (!fields.isEmpty()) {
                line = text;
                return fields;
            }
        }
        return null;
    }

    private IAtomContainer headerless(List<String> first, IChemObjectBuilder builder) throws IOException {
        AtomRows rows = new AtomRows(lines, Columns.suggestedBy(first));
        for (List<String> row = first; row != null; row = nextRow()) {
            if (rows.size() == MAX_ATOMS) {
                throw lines.failure("the frame has more than the limit of " + MAX_ATOMS + " atoms");
            }
            rows.add(row, line);
            String following = lines.next();
            if (following != null && following.isBlank() && nextRow() != null) {
                throw lines.failure("rows go on after a blank line in a file without atom counts, so it is unclear"
                        + " whether a new frame begins; add the counts, or remove the blank line");
            }
            lines.putBack();
        }
        return structure(rows, Map.of(), builder);
    }

    private IAtomContainer counted(List<String> header, IChemObjectBuilder builder) throws IOException {
        int count = count(header);
        long countLine = lines.number();
        String comment = lines.next();
        if (comment == null) {
            throw miscounted(count, countLine, "the file ends there");
        }
        List<String> commentFields = Fields.split(comment);
        boolean tinker =
                Columns.isNumbered(commentFields) && commentFields.get(0).equals("1");
        if (tinker) {
            comment = String.join(" ", header.subList(1, header.size()));
            lines.putBack();
        }
        Map<String, Object> keys = XyzComment.parse(tinker ? "" : comment);
        String properties = XyzComment.find(keys, XyzComment.PROPERTIES);
        Columns declared = properties != null && properties.contains(":") ? Columns.declared(properties, lines) : null;

        AtomRows rows = null;
        do {
            List<String> row = nextRow();
            if (row == null || (row.size() == 1 && Fields.isInteger(row.get(0)))) {
                throw miscounted(
                        count,
                        countLine,
                        (row == null ? "the file ends" : "another count comes")
                                + " after " + (rows == null ? 0 : rows.size())
                                + (!tinker && Columns.looksLikeAtom(commentFields)
                                        ? "; is the comment line missing?"
                                        : ""));
            }
            if (rows == null) {
                rows = new AtomRows(lines, declared != null ? declared.shortenedTo(row) : Columns.suggestedBy(row));
                if (!tinker && Columns.isNumbered(row) && isTinkerBox(commentFields)) {
                    keys.put("pbc", "T T T");
                }
            }
            rows.add(row, line);
        } while (rows.size() < count);

        List<String> following = nextRow();
        if (following != null && Columns.looksLikeAtom(following)) {
            throw miscounted(count, countLine, "more rows follow");
        }
        lines.putBack();
        if (!tinker
                && commentFields.size() == 4
                && Columns.hasPositionAt(commentFields, 1)
                && !Fields.isNumber(commentFields.get(0))
                && rows.names().contains(commentFields.get(0))) {
            throw lines.failure(countLine + 1, "expected a comment line, found the atom " + Lines.quote(comment));
        }
        IAtomContainer structure = structure(rows, keys, builder);
        String title = declared == null ? comment.strip() : XyzComment.find(keys, XyzComment.TITLE);
        if (title != null && !title.isEmpty()) {
            structure.setTitle(title);
        }
        return structure;
    }

    private static boolean isTinkerBox(List<String> fields) {
        return fields.size() == TINKER_BOX_FIELDS && fields.stream().allMatch(Fields::isNumber);
    }

    private int count(List<String> header) {
        if (!Fields.isInteger(header.get(0)) || (header.size() > 1 && Fields.isNumber(header.get(1)))) {
            throw lines.failure("expected the number of atoms of frame " + frame + ", found " + Lines.quote(line));
        }
        double count = Fields.number(header.get(0));
        if (count < 1 || count > MAX_ATOMS) {
            throw lines.failure("frame " + frame + " declares " + Lines.quote(header.get(0))
                    + " atoms; the limit is 1 to " + MAX_ATOMS);
        }
        return (int) count;
    }

    private BadInputException miscounted(int count, long countLine, String but) {
        return lines.failure("frame " + frame + " declares " + count + " atoms on line " + countLine + ", but " + but);
    }

    private static IAtomContainer structure(AtomRows rows, Map<String, Object> keys, IChemObjectBuilder builder) {
        double[] coordinates = rows.coordinates();
        Map<String, String> placeholders = placeholders(XyzComment.find(keys, XyzComment.LABELS));
        List<String> labels = Labels.resolve(rows.names(), coordinates).stream()
                .map(species -> placeholders.getOrDefault(species, species))
                .toList();
        IAtomContainer structure = Containers.of(builder, labels, coordinates);
        keys.forEach((key, value) -> {
            if (!XyzComment.isStructural(key)) {
                structure.setProperty(key, value);
            }
        });
        return structure;
    }

    private static Map<String, String> placeholders(@Nullable String listed) {
        Map<String, String> placeholders = new HashMap<>();
        for (String entry : listed == null ? new String[0] : listed.split(" ", -1)) {
            int colon = entry.indexOf(':');
            if (colon > 0 && colon < entry.length() - 1) {
                placeholders.put(entry.substring(0, colon), entry.substring(colon + 1));
            }
        }
        return placeholders;
    }
}
