package org.switchback.io.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.geometry.Cell;
import org.switchback.io.text.FrameDraft;
import org.switchback.io.text.Lines;
import org.switchback.plugin.structure.AtomName;
import org.switchback.plugin.structure.Hydrogens;
import org.switchback.plugin.units.ModelOptions;

/** PDB, a frame for each model. CDK's reader would fail on many elements, and guess the others from one field. */
final class PdbParser extends Parser {
    // Offsets of the fixed columns.
    private static final int NAME = 12;
    private static final int ALTERNATIVE = 16;
    private static final int RESIDUE = 17;
    private static final int CHAIN = 21;
    private static final int POSITION = 30;
    private static final int ELEMENT = 76;
    private static final int CHARGE = 78;
    private static final int EDGES = 6;
    private static final int ANGLES = 33;
    private static final int SPACE_GROUP = 55;

    private final List<Integer> charges = new ArrayList<>();

    /** It may stand once before all models, or before each. */
    private double @Nullable [] lattice;

    PdbParser(Lines lines, ModelOptions options) {
        super(lines, "PDB", options);
    }

    @Override
    @Nullable
    FrameDraft parse() throws IOException {
        FrameDraft draft = null;
        charges.clear();
        PdbRemarks remarks = new PdbRemarks();
        Map<String, Character> locations = new HashMap<>();
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (line.startsWith("ATOM") || line.startsWith("HETATM")) {
                draft = draft == null ? draft() : draft;
                addAtom(line, draft, locations);
            } else if (line.stripLeading().matches("(?i)(ATOM|HETATM) *[0-9].*")) {
                throw unexpected("ATOM or HETATM in capitals from column 1", line);
            } else if (draft != null && (line.startsWith("END") || line.startsWith("MODEL"))) {
                break;
            } else if (line.startsWith("CRYST1")) {
                lattice = lattice(line);
            } else {
                remarks.read(line);
            }
        }
        if (draft != null) {
            remarks.keys().forEach(draft::key);
            draft.key(Hydrogens.OFTEN_OMITTED, true);
            if (lattice != null) {
                draft.box(lattice, true, true, true);
            }
        }
        return draft;
    }

    private void addAtom(String line, FrameDraft draft, Map<String, Character> locations) {
        double[] position = columns(line, POSITION, 8, 3);
        // Of a residue's alternative locations, only the first counts.
        char location = line.charAt(ALTERNATIVE);
        if (location == ' ' || location == locations.computeIfAbsent(field(line, CHAIN, 6), unseen -> location)) {
            draft.add(
                    AtomName.inResidue(field(line, NAME, 4), field(line, RESIDUE, 4), field(line, ELEMENT, 2)),
                    position);
            String charge = field(line, CHARGE, 2);
            // The standard has 1-, and some programs write -1.
            charges.add(
                    charge.matches("[1-9][-+]|[-+][1-9]")
                            ? Integer.parseInt(charge.replaceAll("(\\d)([-+])", "$2$1"))
                            : 0);
        }
    }

    @Override
    void finish(IAtomContainer structure) {
        for (int atom = 0; atom < charges.size(); atom++) {
            structure.getAtom(atom).setFormalCharge(charges.get(atom));
        }
    }

    /** Null for the unit cube that stands for no cell, and for a crystal, of which the file holds a whole piece. */
    private double @Nullable [] lattice(String line) {
        double[] cell = DoubleStream.concat(
                        Arrays.stream(columns(line, EDGES, 9, 3)), Arrays.stream(columns(line, ANGLES, 7, 3)))
                .toArray();
        boolean box =
                field(line, SPACE_GROUP, 11).matches("(P ?1( +1)?)?") && cell[0] > 1 && cell[1] > 1 && cell[2] > 1;
        return box ? Cell.lattice(cell) : null;
    }

    private static String field(String line, int offset, int width) {
        return line.substring(Math.min(line.length(), offset), Math.min(line.length(), offset + width))
                .strip();
    }
}
