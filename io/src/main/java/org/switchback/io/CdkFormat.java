package org.switchback.io;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.io.ISimpleChemObjectReader;
import org.openscience.cdk.io.MDLV2000Reader;
import org.openscience.cdk.io.MDLV3000Reader;
import org.openscience.cdk.io.Mol2Reader;
import org.openscience.cdk.io.PDBReader;
import org.openscience.cdk.silent.ChemFile;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.tools.manipulator.ChemFileManipulator;
import org.switchback.plugin.structure.Containers;

/** The formats that CDK reads for us: where their records part, and how one record is read. */
enum CdkFormat {
    MOL("mol", "sdf", "sd", "mdl") {
        @Override
        boolean endsRecord(String line) {
            return line.startsWith("$$$$");
        }

        @Override
        boolean holdsAtoms(List<String> record) {
            return record.stream().anyMatch(line -> !line.isBlank());
        }

        @Override
        IAtomContainer read(List<String> record) throws CDKException, IOException {
            if (record.stream().noneMatch(line -> line.startsWith("M  END"))) {
                throw new CDKException("the record is cut short: it has no 'M  END' line");
            }
            boolean extended =
                    record.size() > COUNTS_LINE && record.get(COUNTS_LINE).contains("V3000");
            try (ISimpleChemObjectReader reader =
                    extended ? new MDLV3000Reader(text(record)) : new MDLV2000Reader(text(record))) {
                // Or else CDK drops the coordinates of a V3000 structure that lies along an axis.
                reader.getSetting("ForceReadAs3DCoordinates").setSetting("true");
                return reader.read(SilentChemObjectBuilder.getInstance().newAtomContainer());
            }
        }

        @Override
        List<String> names(List<String> record, IAtomContainer read) {
            return Containers.labels(read);
        }
    },

    PDB("pdb", "ent") {
        @Override
        boolean endsRecord(String line) {
            return line.startsWith("END");
        }

        @Override
        boolean holdsAtoms(List<String> record) {
            return !atomLines(record).isEmpty();
        }

        @Override
        IAtomContainer read(List<String> record) throws CDKException, IOException {
            // CDK fails on many element and residue names, so it is given each position under a name that it knows.
            List<String> plain = new ArrayList<>();
            for (String line : atomLines(record)) {
                if (line.length() < PDB_POSITION_END) {
                    throw new CDKException("an atom's line ends before its coordinates do");
                }
                plain.add(String.format(
                        Locale.ROOT,
                        "HETATM%5d  C   UNK A   1    %s  1.00  0.00           C  ",
                        plain.size() % PDB_SERIALS,
                        line.substring(PDB_POSITION, PDB_POSITION_END)));
            }
            plain.add("END");
            try (PDBReader reader = new PDBReader(text(plain))) {
                reader.getSetting("UseRebondTool").setSetting("false");
                return ChemFileManipulator.getAllAtomContainers(reader.read(new ChemFile()))
                        .get(0);
            }
        }

        @Override
        List<String> names(List<String> record, IAtomContainer read) {
            return atomLines(record).stream().map(CdkFormat::pdbElement).toList();
        }
    },

    MOL2("mol2", "ml2") {
        @Override
        boolean beginsRecord(String line) {
            return line.startsWith("@<TRIPOS>MOLECULE");
        }

        @Override
        boolean holdsAtoms(List<String> record) {
            return record.stream().anyMatch(this::beginsRecord);
        }

        @Override
        IAtomContainer read(List<String> record) throws CDKException, IOException {
            try (Mol2Reader reader = new Mol2Reader(text(record))) {
                return reader.read(SilentChemObjectBuilder.getInstance().newAtomContainer());
            }
        }

        /** From the type column, since CDK turns every type that Sybyl lacks, such as Ar, into R. */
        @Override
        List<String> names(List<String> record, IAtomContainer read) {
            return record.stream()
                    .dropWhile(line -> !line.startsWith("@<TRIPOS>ATOM"))
                    .skip(1)
                    .takeWhile(line -> !line.startsWith("@"))
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> line.strip().split("\\s+", -1))
                    .map(row -> row[MOL2_TYPE].matches("Du|Any|X|R") ? row[1] : row[MOL2_TYPE])
                    .toList();
        }
    };

    private static final int COUNTS_LINE = 3;
    private static final int MOL2_TYPE = 5;
    private static final int PDB_SERIALS = 100_000;
    private static final int PDB_NAME = 12;
    private static final int PDB_ALTERNATIVE = 16;
    private static final int PDB_POSITION = 30;
    private static final int PDB_POSITION_END = 54;
    private static final int PDB_ELEMENT = 76;

    private final String fileNames;

    CdkFormat(String... extensions) {
        this.fileNames = "(?s).*\\.(" + String.join("|", extensions) + ")(\\.gz)?";
    }

    /** By the extension alone, since the words of an XYZ comment can fool a look at the content. */
    static @Nullable CdkFormat of(String fileName) {
        for (CdkFormat format : values()) {
            if (fileName.toLowerCase(Locale.ROOT).matches(format.fileNames)) {
                return format;
            }
        }
        return null;
    }

    boolean beginsRecord(String line) {
        return false;
    }

    boolean endsRecord(String line) {
        return false;
    }

    abstract boolean holdsAtoms(List<String> record);

    abstract IAtomContainer read(List<String> record) throws CDKException, IOException;

    /** What the record calls each atom. */
    abstract List<String> names(List<String> record, IAtomContainer read);

    private static StringReader text(List<String> record) {
        return new StringReader(String.join("\n", record) + "\n");
    }

    /** Of an atom with alternative locations, only the first counts. */
    private static List<String> atomLines(List<String> record) {
        return record.stream()
                .filter(line -> line.startsWith("ATOM") || line.startsWith("HETATM"))
                .filter(line -> line.length() <= PDB_ALTERNATIVE || " A1".indexOf(line.charAt(PDB_ALTERNATIVE)) >= 0)
                .toList();
    }

    private static String pdbElement(String line) {
        String element = line.substring(Math.min(line.length(), PDB_ELEMENT), Math.min(line.length(), PDB_ELEMENT + 2));
        if (!element.isBlank()) {
            return element.strip();
        }
        // Without that column, the name's first two places hold the element; gases are often written one further on.
        String name = line.substring(PDB_NAME, PDB_ALTERNATIVE).strip();
        return name.matches("((?i:Ar|Kr|Xe)|He|Ne)[0-9]*")
                ? name
                : line.substring(PDB_NAME, PDB_NAME + 2).strip();
    }
}
