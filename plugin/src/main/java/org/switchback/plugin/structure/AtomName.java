package org.switchback.plugin.structure;

import java.util.Locale;
import java.util.Set;

/**
 * All that a file says of what one atom is. Text is empty, and numbers are 0, where it says nothing.
 *
 * @param name a symbol, an atomic number or any label
 * @param element from a field that can hold only a symbol or an atomic number
 * @param type of a force field, or the number of one
 * @param mass in daltons
 */
public record AtomName(String name, String element, String type, double mass, int massNumber) {
    /** Amino acids and water, whose atoms' names begin with their element. */
    private static final Set<String> RESIDUES =
            Set.of(("ALA ARG ASN ASP CYS CYX GLN GLU GLY HIS HID HIE HIP HSD HSE HSP"
                            + " ILE LEU LYS MET PHE PRO SER THR TRP TYR VAL HOH WAT SOL")
                    .split(" "));

    public static AtomName of(String name) {
        return new AtomName(name, "", "", 0, 0);
    }

    /** An atom of a PDB or GROMACS file. A digit before its name counts atoms, and an ion is its own residue. */
    public static AtomName inResidue(String name, String residue, String element) {
        String plain = name.replaceFirst("^[0-9]+(?=[A-Za-z])", "");
        String upper = residue.toUpperCase(Locale.ROOT);
        String known = element;
        // Converters fill the element's column with the start of the name, which makes calcium of an alpha carbon.
        boolean copied =
                RESIDUES.contains(upper) && element.length() == 2 && plain.startsWith(element.toUpperCase(Locale.ROOT));
        if (copied || Spelling.ofElement(element) == null) {
            boolean ion = plain.equalsIgnoreCase(residue) && upper.matches("(?!LA|SI)[A-Z]{2}");
            known = RESIDUES.contains(upper) && plain.matches("[HCNOS][A-Z0-9]*")
                    ? plain.substring(0, 1)
                    : ion ? plain : copied ? element : "";
        }
        return new AtomName(plain.isEmpty() ? Labels.UNNAMED : plain, known, "", 0, 0);
    }

    /** What to call the atom in a message, and in {@code --elements}. */
    String shown() {
        return !name.isEmpty() ? name : !type.isEmpty() ? type : !element.isEmpty() ? element : Labels.UNNAMED;
    }
}
