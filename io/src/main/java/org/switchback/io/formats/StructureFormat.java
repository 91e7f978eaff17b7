package org.switchback.io.formats;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.switchback.BadInputException;
import org.switchback.io.text.Lines;
import org.switchback.io.xyz.XyzParser;
import org.switchback.plugin.units.ModelOptions;

/** The formats that are read, with the names and the first lines by which each is known. */
public enum StructureFormat {
    MOL(".*\\.(mol|sdf|sd|mdl)", Signatures::isMol, MolParser::new),
    PDB(".*\\.(pdb|ent)", "(ATOM  |HETATM)[ 0-9]{5} .{42,}|(CRYST1|HEADER|REMARK|COMPND) .*", PdbParser::new),
    MOL2(".*\\.(mol2|ml2)", Mol2Parser.MOLECULE, Mol2Parser::new),
    LAMMPS(".*\\.lammpstrj", "ITEM: (TIMESTEP|NUMBER OF ATOMS)", LammpsDumpParser::new),
    TURBOMOLE(".*\\.(tmol|turbomole)", "\\$coord(\\s.*)?", TurbomoleParser::new),
    AIMS("geometry\\.in(\\.next_step)?", "(atom|atom_frac|lattice_vector)\\s+[-+.0-9].*", AimsParser::new),
    GROMACS(".*\\.gro", Signatures::isGromacs, GromacsParser::new),
    POSCAR("poscar|contcar|xdatcar|.*\\.(vasp|poscar)", Signatures::isPoscar, PoscarParser::new);

    private static final String SUPPORTED =
            "XYZ, MOL, SDF, PDB, Mol2, LAMMPS dump, FHI-aims, Turbomole, .gro or POSCAR";

    private final String names;

    @SuppressWarnings("ImmutableEnumChecker") // Both are stateless.
    private final Predicate<List<String>> signature;

    @SuppressWarnings("ImmutableEnumChecker")
    private final BiFunction<Lines, ModelOptions, Frames> parser;

    StructureFormat(String names, String line, BiFunction<Lines, ModelOptions, Frames> parser) {
        this(names, head -> Signatures.anyLine(head, line), parser);
    }

    StructureFormat(String names, Predicate<List<String>> signature, BiFunction<Lines, ModelOptions, Frames> parser) {
        this.names = "(?s)" + names;
        this.signature = signature;
        this.parser = parser;
    }

    /** The format that a file's name stands for; null for XYZ and for names that say nothing. */
    public static @Nullable StructureFormat named(String path) {
        String name = fileName(path);
        return Arrays.stream(values())
                .filter(format -> name.matches(format.names))
                .findFirst()
                .orElse(null);
    }

    /**
     * The frames of a file. Its name decides; else its first lines do, of which those of XYZ come first, since a
     * comment may hold anything.
     *
     * @throws BadInputException if it is in a format that is not read
     */
    public static Frames open(Lines lines, ModelOptions options) throws IOException {
        StructureFormat named = named(lines.name());
        if (named != null) {
            return named.parser.apply(lines, options);
        }
        String foreign = Signatures.foreignName(fileName(lines.name()));
        List<String> head;
        try {
            // A pipe's first frame should not wait for later ones.
            head = XyzParser.beginsFrame(lines.peek(3)) && !Signatures.isMol(lines.peek(4))
                    ? List.of()
                    : lines.peek(Signatures.LINES);
        } catch (BadInputException notText) {
            throw foreign == null ? notText : unsupported(lines, foreign);
        }
        if ((!head.isEmpty() && !XyzParser.beginsFrame(head)) || Signatures.isMol(head)) {
            for (StructureFormat format : values()) {
                if (foreign == null && format.signature.test(head)) {
                    return format.parser.apply(lines, options);
                }
            }
            foreign = foreign != null || XyzParser.holdsOnlyRows(head) ? foreign : Signatures.foreignContent(head);
            if (foreign != null) {
                throw unsupported(lines, foreign);
            }
        }
        XyzParser xyz = new XyzParser(lines, options);
        return () -> xyz.next(SilentChemObjectBuilder.getInstance());
    }

    private static BadInputException unsupported(Lines lines, String format) {
        return new BadInputException(
                lines.name() + ": this is " + format + ", which is not supported; convert it to " + SUPPORTED);
    }

    private static String fileName(String path) {
        String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        return name.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    }
}
