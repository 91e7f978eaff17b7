package org.switchback.io.formats;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.switchback.io.text.Fields;

/** Tells formats by their first lines, and names those that are not read. */
final class Signatures {
    /** Enough to get past the remarks with which programs begin their files. */
    static final int LINES = 40;

    /** By extension. A file of such a name is read only if its content is plainly in a format that is supported. */
    private static final Map<String, String> FOREIGN_NAMES = Map.ofEntries(
            Map.entry("cif|mmcif|mcif", "CIF"),
            Map.entry("cml", "CML"),
            Map.entry("gjf|com|gau", "Gaussian input"),
            Map.entry("fchk|fch|chk", "a Gaussian checkpoint"),
            Map.entry("cube|cub", "Gaussian cube"),
            Map.entry("xsf|axsf", "XCrySDen XSF"),
            Map.entry("gen", "DFTB+ gen"),
            Map.entry("lmp", "LAMMPS data"),
            Map.entry("traj", "an ASE trajectory"),
            Map.entry("dcd|xtc|trr|tpr|nc|ncdf|gsd|h5", "a binary trajectory"),
            Map.entry("g96", "GROMOS"),
            Map.entry("inpcrd|rst7|mdcrd|crd", "AMBER or CHARMM coordinates"),
            Map.entry("pqr|pdbqt", "PQR or PDBQT"),
            Map.entry("con", "EON con"),
            Map.entry("cfg", "AtomEye CFG"),
            Map.entry("car", "Materials Studio car"),
            Map.entry("cell", "CASTEP cell"),
            Map.entry("res|ins", "SHELX"),
            Map.entry("mop|mopin|zmat|gzmat", "MOPAC input or a Z-matrix"),
            Map.entry("molden", "Molden"),
            Map.entry("smi|smiles|inchi", "a line notation, without coordinates"),
            Map.entry("json|cjson", "JSON"),
            Map.entry("obj|ply|off|stl", "a mesh"),
            Map.entry("zip|bz2|xz|zst|7z|tar|tgz|xlsx", "an archive other than gzip"));

    /** By a whole line among the first; the earliest entry wins. */
    private static final List<Map.Entry<String, String>> FOREIGN_LINES = List.of(
            Map.entry("data_\\S*|loop_|_cell_length_a .*", "CIF"),
            Map.entry("<(\\?xml|cml|molecule)\\b.*", "XML, such as CML"),
            Map.entry("[0-9]+ +atom types|.* xlo xhi", "LAMMPS data"),
            Map.entry("(?i)%(chk|mem|nproc\\w*)=.*|#[pnt] .*|# +\\S+/\\S+.*", "Gaussian input"),
            Map.entry("Entering Gaussian System.*", "Gaussian output"),
            Map.entry("\\* O +R +C +A \\*", "ORCA output"),
            Map.entry("(?i)\\* *(xyz|int|gzmt) +-?[0-9].*", "ORCA input"),
            Map.entry("(?i)\\$(molecule|contrl|data)\\b.*", "Q-Chem or GAMESS input"),
            Map.entry(
                    "(?i)&(control|system|global|coord|subsys)\\b.*|ATOMIC_POSITIONS.*",
                    "Quantum ESPRESSO or CP2K input"),
            Map.entry("(?i)%block .*", "CASTEP or SIESTA input"),
            Map.entry("(?i)\\[(molden format|atoms)].*", "Molden"),
            Map.entry("ATOMS|CRYSTAL|PRIMVEC|PRIMCOORD|ANIMSTEPS .*", "XCrySDen XSF"),
            Map.entry("[0-9]+ +[CSF]", "DFTB+ gen"),
            Map.entry("[{\\[] *(\".*)?", "JSON"));

    private Signatures() {}

    static @Nullable String foreignName(String fileName) {
        return FOREIGN_NAMES.entrySet().stream()
                .filter(entry -> fileName.matches("(?s).*\\.(" + entry.getKey() + ")"))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(null);
    }

    static @Nullable String foreignContent(List<String> head) {
        return FOREIGN_LINES.stream()
                .filter(entry -> anyLine(head, entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(null);
    }

    static boolean anyLine(List<String> head, String pattern) {
        Pattern compiled = Pattern.compile(pattern);
        return head.stream().anyMatch(line -> compiled.matcher(line.strip()).matches());
    }

    static boolean isMol(List<String> head) {
        return head.size() > 3 && head.get(3).stripTrailing().matches(".*V[23]000");
    }

    static boolean isGromacs(List<String> head) {
        return head.size() > 2
                && Fields.isInteger(head.get(1).strip())
                && head.get(2).matches("[ 0-9]{5}.{10}[ 0-9]{5}( *-?[0-9]+\\.[0-9]+){3}.*");
    }

    /** A title, a scale, three edges, and then counts with or without a line of species before them. */
    static boolean isPoscar(List<String> head) {
        return head.size() > 7
                && (isNumbers(head.get(1), 1) || isNumbers(head.get(1), 3))
                && head.subList(2, 5).stream().allMatch(line -> isNumbers(line, 3))
                && Stream.of(5, 6)
                        .anyMatch(counts -> head.get(counts).strip().matches("[0-9]+(\\s.*)?")
                                && head.get(counts + 1).strip().matches("(?i)(sel|dir|car|k).*|[sdc]"));
    }

    static boolean isNumbers(String line, int count) {
        List<String> fields = Fields.split(line);
        return fields.size() == count && fields.stream().allMatch(Fields::isNumber);
    }
}
