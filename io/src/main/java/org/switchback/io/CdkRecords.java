package org.switchback.io;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.switchback.BadInputException;
import org.switchback.io.text.Lines;
import org.switchback.io.xyz.XyzParser;
import org.switchback.plugin.structure.Containers;
import org.switchback.plugin.structure.Labels;

/** Hands CDK one record of a file at a time, so that files stream and every failure has a place. */
final class CdkRecords {
    /** In characters: 200 for each atom of the largest frame, which covers its bonds too. */
    private static final long LONGEST_RECORD = 200L * XyzParser.MAX_ATOMS;

    private final Lines lines;
    private final CdkFormat format;
    private long frame;
    private boolean anyText;

    CdkRecords(Lines lines, CdkFormat format) {
        this.lines = lines;
        this.format = format;
    }

    /** The next structure, or null after the last. */
    @Nullable
    IAtomContainer next() throws IOException {
        while (lines.next() != null) {
            lines.putBack();
            long firstLine = lines.number();
            List<String> record = nextRecord();
            if (format.holdsAtoms(record)) {
                return read(record, lines.origin(firstLine, ++frame));
            }
        }
        if (frame == 0 && anyText) {
            throw new BadInputException(lines.name() + ": found no atoms when reading it as " + format);
        }
        return null;
    }

    private List<String> nextRecord() throws IOException {
        List<String> record = new ArrayList<>();
        long length = 0;
        for (String line = lines.next(); line != null && !format.endsRecord(line); line = lines.next()) {
            if (format.beginsRecord(line) && !record.isEmpty()) {
                lines.putBack();
                break;
            }
            length += line.length() + 1;
            if (length > LONGEST_RECORD) {
                throw lines.failure("the record is longer than the limit of " + LONGEST_RECORD + " characters");
            }
            anyText |= !line.isBlank();
            record.add(line);
        }
        return record;
    }

    private IAtomContainer read(List<String> record, String origin) throws IOException {
        IAtomContainer read;
        List<String> names;
        try {
            read = format.read(record);
            names = format.names(record, read);
        } catch (CDKException | RuntimeException failure) {
            // CDK's readers meet a damaged record with whatever exception the damage happens to cause.
            String cause = failure instanceof CDKException ? failure.getMessage() : "a line is missing or malformed";
            throw new BadInputException(origin + ": not valid " + format + ": " + cause, failure);
        }
        if (names.size() != read.getAtomCount()) {
            throw new BadInputException(
                    origin + ": the record declares " + read.getAtomCount() + " atoms, but lists " + names.size());
        }
        if (names.size() > XyzParser.MAX_ATOMS) {
            throw new BadInputException(
                    origin + ": the frame has more than the limit of " + XyzParser.MAX_ATOMS + " atoms");
        }
        read.setProperty(Containers.ORIGIN, origin);
        double[] coordinates = Containers.coordinates(read);
        IAtomContainer structure =
                Containers.of(SilentChemObjectBuilder.getInstance(), Labels.resolve(names, coordinates), coordinates);
        structure.addProperties(read.getProperties());
        return structure;
    }
}
