package org.switchback.io.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.CDKConstants;
import org.openscience.cdk.config.Elements;
import org.switchback.geometry.Cell;
import org.switchback.io.text.Fields;
import org.switchback.io.text.FrameDraft;
import org.switchback.io.text.Lines;
import org.switchback.plugin.structure.AtomName;
import org.switchback.plugin.units.ModelOptions;

/** VASP's POSCAR and CONTCAR, and the frames of an XDATCAR. */
final class PoscarParser extends Parser {
    private final List<AtomName> names = new ArrayList<>();
    private final double[] lattice = new double[9];
    private final double[] scales = new double[3];
    private String title = "";

    PoscarParser(Lines lines, ModelOptions options) {
        super(lines, "POSCAR", options);
    }

    @Override
    @Nullable
    FrameDraft parse() throws IOException {
        // Velocities may follow the positions. A further frame has a line of its own, and perhaps a whole header.
        List<String> ahead = lines.peek(Signatures.LINES);
        boolean sameCell =
                !names.isEmpty() && !ahead.isEmpty() && ahead.get(0).strip().startsWith("Direct conf");
        if (ahead.isEmpty() || (!names.isEmpty() && !sameCell && !Signatures.isPoscar(ahead))) {
            return null;
        }
        String first = line("a title");
        FrameDraft draft = draft();
        String mode = first.strip();
        if (!sameCell) {
            title = mode;
            readCell();
            readSpecies();
            mode = row(1, "Direct or Cartesian").get(0);
            mode = mode.matches("[Ss].*") ? row(1, "Direct or Cartesian").get(0) : mode;
        }
        if (!mode.matches("[A-Za-z].*")) {
            throw unexpected("Direct or Cartesian", mode);
        }
        boolean cartesian = mode.matches("[CcKk].*");
        for (AtomName name : names) {
            double[] position = numbers(row(3, "atom " + (draft.size() + 1) + " of " + names.size()), 0, 3);
            draft.add(name, cartesian ? scaled(position) : Cell.cartesian(lattice, position));
        }
        List<String> next = lines.peek(1);
        if (!next.isEmpty() && Signatures.isNumbers(next.get(0), 3)) {
            throw failure("more positions follow the " + names.size() + " that are declared");
        }
        draft.box(lattice.clone(), true, true, true);
        draft.key(CDKConstants.TITLE, title);
        return draft;
    }

    private void readCell() throws IOException {
        List<String> row = row(1, "the scale");
        double[] factors = numbers(row, 0, row.size() >= 3 && Fields.isNumber(row.get(1)) ? 3 : 1);
        for (int axis = 0; axis < 3; axis++) {
            System.arraycopy(numbers(row(3, "a lattice vector"), 0, 3), 0, lattice, 3 * axis, 3);
        }
        // A negative scale is the volume that the cell is to have.
        double uniform = factors[0] < 0 ? Math.cbrt(-factors[0] / Cell.volume(lattice)) : factors[0];
        Arrays.setAll(scales, axis -> factors.length == 3 ? factors[axis] : uniform);
        if (!Arrays.stream(scales).allMatch(scale -> scale > 0 && Double.isFinite(scale))) {
            throw failure("the scale and the lattice vectors give the cell no size");
        }
        System.arraycopy(scaled(lattice), 0, lattice, 0, lattice.length);
    }

    private double[] scaled(double[] vectors) {
        return IntStream.range(0, vectors.length)
                .mapToDouble(i -> scales[i % 3] * vectors[i])
                .toArray();
    }

    private void readSpecies() throws IOException {
        List<String> row = row(1, "the species");
        boolean named = !Fields.isInteger(row.get(0));
        List<String> counts = (named ? row(1, "the number of atoms of each species") : row)
                .stream().takeWhile(Fields::isInteger).toList();
        // Before VASP 5 the species were in another file, and by custom in the title.
        List<String> symbols = named ? row : Fields.split(title);
        if (counts.isEmpty()
                || (named
                        && symbols.stream()
                                        .takeWhile(word -> !word.startsWith("!"))
                                        .count()
                                != counts.size())) {
            throw failure("expected a number of atoms for each of " + Lines.quote(String.join(" ", symbols)));
        }
        boolean known = named
                || (symbols.size() == counts.size()
                        && symbols.stream()
                                .allMatch(
                                        word -> Elements.ofString(word).symbol().equals(word)));
        names.clear();
        for (int kind = 0; kind < counts.size(); kind++) {
            // VASP 6 appends the name and the hash of the pseudopotential.
            String symbol = known ? symbols.get(kind).replaceFirst("[_/].*", "") : "";
            AtomName name = new AtomName(symbol, symbol, known ? "" : Integer.toString(kind + 1), 0, 0);
            names.addAll(Collections.nCopies(count(counts.get(kind)), name));
            count(Integer.toString(names.size()));
        }
    }
}
