package org.switchback.io.xyz;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.CDKConstants;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IChemObjectBuilder;
import org.switchback.BadInputException;
import org.switchback.Internal;
import org.switchback.geometry.Cell;
import org.switchback.io.text.Fields;
import org.switchback.io.text.FrameDraft;
import org.switchback.io.text.Lines;
import org.switchback.plugin.structure.Containers;
import org.switchback.plugin.structure.StandIns;
import org.switchback.plugin.units.ModelOptions;

/** Reads plain, extended and Tinker XYZ, and bare lists of coordinates, one frame at a time. */
@Internal
public final class XyzParser {
    private static final int TINKER_BOX_FIELDS = 6;

    private final Lines lines;
    private final ModelOptions options;
    private final boolean forCdk;
    private final StringBuilder remarks = new StringBuilder();
    private long frame;
    private String line = "";

    public XyzParser(Lines lines, ModelOptions options) {
        this(lines, options, false);
    }

    /** For CDK, a frame may be empty and always has a title, as from its own reader. */
    XyzParser(Lines lines, ModelOptions options, boolean forCdk) {
        this.lines = lines;
        this.options = options;
        this.forCdk = forCdk;
    }

    /** Whether the first lines of a file are a count, a comment and atoms. */
    public static boolean beginsFrame(List<String> head) {
        int start = 0;
        while (start < head.size() && Fields.split(head.get(start)).isEmpty()) {
            start++;
        }
        if (start + 2 > head.size()) {
            return false;
        }
        List<String> header = Fields.split(head.get(start));
        List<String> row = start + 2 < head.size() ? Fields.split(head.get(start + 2)) : List.of();
        boolean named = Columns.isNumbered(row) || (Columns.hasPositionAt(row, 1) && !Fields.isNumber(row.get(0)));
        // A number as the title of a POSCAR or a .gro is followed by another.
        boolean numbers = Columns.looksLikeAtom(row)
                && header.size() == 1
                && !Fields.isNumber(head.get(start + 1).strip());
        return Fields.isInteger(header.get(0)) && (XyzComment.declaresColumns(head.get(start + 1)) || named || numbers);
    }

    /** Whether these lines are nothing but rows of atoms and remarks. */
    public static boolean holdsOnlyRows(List<String> head) {
        return head.stream().map(Fields::split).allMatch(row -> row.isEmpty() || Columns.looksLikeAtom(row));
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
        remarks.setLength(0);
        FrameDraft draft = new FrameDraft(lines, frame, lines.number());
        return frame == 1 && Columns.looksLikeAtom(header)
                ? headerless(header, draft).build(builder, options)
                : counted(header, draft, builder);
    }

    /** The fields of the next line that is neither blank nor a remark. */
    private @Nullable List<String> nextRow() throws IOException {
        for (String text = lines.next(); text != null; text = lines.next()) {
            List<String> fields = Fields.split(text);
            if (!fields.isEmpty()) {
                line = text;
                return fields;
            }
            if (forCdk && text.startsWith("#") && remarks.length() < Lines.MAX_LENGTH) {
                remarks.append(text.substring(1).strip());
            }
        }
        return null;
    }

    private AtomRows headerless(List<String> first, FrameDraft draft) throws IOException {
        Columns columns = Columns.suggestedBy(first);
        AtomRows rows = new AtomRows(lines, columns, draft, forCdk);
        for (List<String> row = first; row != null; row = nextRow()) {
            if (columns.label() == 0 && Columns.isOfAnotherFormat(row)) {
                throw lines.failure("this format is not supported: there is no count, and " + Lines.quote(line)
                        + " is not a label and x y z");
            }
            rows.add(row, line);
            String following = lines.next();
            if (following != null && following.isBlank() && nextRow() != null) {
                throw lines.failure("rows go on after a blank line in a file without atom counts, so it is unclear"
                        + " whether a new frame begins; add the counts, or remove the blank line");
            }
            lines.putBack();
        }
        return rows;
    }

    private IAtomContainer counted(List<String> header, FrameDraft draft, IChemObjectBuilder builder)
            throws IOException {
        int count = count(header);
        long countLine = lines.number();
        String comment = lines.next();
        if (comment == null) {
            throw miscounted(count, countLine, "the file ends there");
        }
        if (count == 0) {
            IAtomContainer empty = builder.newAtomContainer();
            empty.setTitle(comment);
            empty.setProperty(Containers.ORIGIN, lines.origin(countLine, frame));
            return empty;
        }
        List<String> commentFields = Fields.split(comment);
        boolean tinker = Columns.isNumbered(commentFields)
                && commentFields.get(0).equals("1")
                && lines.peek(1).stream()
                        .map(Fields::split)
                        .noneMatch(row -> Columns.hasPositionAt(row, 1) && !Fields.isNumber(row.get(0)));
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
                rows = new AtomRows(
                        lines, declared != null ? declared.shortenedTo(row) : Columns.suggestedBy(row), draft, forCdk);
                if (!tinker && Columns.isNumbered(row) && isTinkerBox(commentFields)) {
                    double[] cell =
                            commentFields.stream().mapToDouble(Fields::number).toArray();
                    draft.box(Cell.lattice(cell), true, true, true);
                }
            }
            rows.add(row, line);
        } while (rows.size() < count);

        if (!Trailer.skip(lines, rows.names(), draft)) {
            throw miscounted(count, countLine, "more rows follow");
        }
        if (!tinker
                && commentFields.size() == 4
                && Columns.hasPositionAt(commentFields, 1)
                && !Fields.isNumber(commentFields.get(0))
                && rows.names().contains(commentFields.get(0))) {
            throw lines.failure(countLine + 1, "expected a comment line, found the atom " + Lines.quote(comment));
        }
        keys.forEach((key, value) -> {
            if (!XyzComment.isStructural(key) || key.equalsIgnoreCase(StandIns.KEY)) {
                draft.key(key, value);
            }
        });
        IAtomContainer structure = rows.build(builder, options);
        String title = declared == null ? comment.strip() : XyzComment.find(keys, XyzComment.TITLE);
        if (forCdk || (title != null && !title.isEmpty())) {
            structure.setTitle(forCdk && (declared == null || title == null) ? comment : title);
        }
        if (!remarks.isEmpty()) {
            structure.setProperty(CDKConstants.COMMENT, remarks.toString());
        }
        return structure;
    }

    private static boolean isTinkerBox(List<String> fields) {
        return fields.size() == TINKER_BOX_FIELDS && fields.stream().allMatch(Fields::isNumber);
    }

    private int count(List<String> header) {
        if (!Fields.isInteger(header.get(0)) || (header.size() > 1 && Fields.isNumber(header.get(1)))) {
            throw lines.failure("expected the number of atoms of frame " + frame + ", found " + Lines.quote(line)
                    + (frame == 1 ? "; if this is not XYZ, its format is not supported" : ""));
        }
        double count = Fields.number(header.get(0));
        if (count < (forCdk ? 0 : 1) || count > FrameDraft.MAX_ATOMS) {
            throw lines.failure("frame " + frame + " declares " + Lines.quote(header.get(0))
                    + " atoms; the limit is 1 to " + FrameDraft.MAX_ATOMS);
        }
        return (int) count;
    }

    private BadInputException miscounted(int count, long countLine, String but) {
        return lines.failure("frame " + frame + " declares " + count + " atoms on line " + countLine + ", but " + but);
    }
}
