package org.switchback.plugin.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.BadInputException;
import org.switchback.geometry.Cell;
import org.switchback.geometry.Positions;
import org.switchback.geometry.Spacing;

/** The real atoms of a structure as they would lie in free space: without dummy atoms, and out of their box. */
public final class FreeAtoms {
    /** The most atoms that get a point group, whose search takes seconds at this size. No more are unwrapped. */
    public static final int MAX_ATOMS = 10_000;

    /** In nearest-neighbour distances: the gap at which a cluster counts as being in pieces. */
    private static final double CLUSTER_CLEARANCE = 1.5;

    /** In nearest-neighbour distances. Molecules touch at two to three times the length of their bonds. */
    private static final double MOLECULE_CLEARANCE = 3;

    private static final Set<String> MOLECULAR = Set.of("H", "C", "N", "O", "F");

    private final List<IAtom> atoms;
    private final List<String> labels;
    private final List<String> notes = new ArrayList<>();
    private final boolean drawing;
    private double[] coordinates;
    private @Nullable String notFree;

    /** @throws BadInputException if there is no real atom, or one has no finite position */
    public FreeAtoms(IAtomContainer structure) {
        List<String> all = Containers.labels(structure);
        double[] everywhere = Containers.coordinates(structure);
        int[] real = IntStream.range(0, all.size())
                .filter(atom -> !all.get(atom).equals(Labels.DUMMY))
                .toArray();
        if (real.length == 0) {
            throw new BadInputException(Containers.origin(structure) + ": there are only dummy atoms");
        }
        atoms = Arrays.stream(real).mapToObj(structure::getAtom).toList();
        labels = Arrays.stream(real).mapToObj(all::get).toList();
        coordinates = new double[3 * real.length];
        Arrays.setAll(coordinates, i -> everywhere[3 * real[i / 3] + i % 3]);
        drawing = structure.getAtom(0).getPoint3d() == null;
        if (structure.getProperty(Containers.NOTE) instanceof String note) {
            notes.add(note);
        }
        int dummies = all.size() - real.length;
        if (dummies > 0) {
            notes.add(dummies + (dummies == 1 ? " dummy atom is" : " dummy atoms are") + " left out");
        }
        if (Containers.isPeriodic(structure)) {
            leaveBox(structure);
        }
    }

    private void leaveBox(IAtomContainer structure) {
        Cell cell = cell(Containers.text(structure, "Lattice"), Containers.text(structure, "pbc"));
        if (cell == null) {
            notFree = "the cell is periodic (pbc), but no Lattice gives its edges; a free cluster has pbc=\"F F F\"";
        } else if (labels.size() < 2 || labels.size() > MAX_ATOMS) {
            notFree = "the cell is periodic, and only 2 to " + MAX_ATOMS + " atoms can be taken out of it";
        } else {
            boolean molecule = labels.stream().anyMatch(MOLECULAR::contains) && !labels.contains("A");
            double[] unwrapped = cell.unwrap(coordinates, molecule ? MOLECULE_CLEARANCE : CLUSTER_CLEARANCE);
            // Crystals are often listed with the atoms on both of two opposite faces.
            if (unwrapped == null || Spacing.of(unwrapped).closest() < Containers.COINCIDENT) {
                notFree = "the cell is periodic, and the atoms touch their images; if they are a free cluster,"
                        + " remove the box from the file";
            } else {
                boolean moved = IntStream.range(0, unwrapped.length).anyMatch(i -> unwrapped[i] != coordinates[i]);
                notes.add((moved ? "the cluster is unwrapped and its" : "the") + " periodic box is ignored");
                coordinates = unwrapped;
            }
        }
    }

    /**
     * The cell that these values of the keys Lattice and pbc describe; null if they are no cell, or it never repeats.
     */
    public static @Nullable Cell cell(@Nullable String lattice, @Nullable String pbc) {
        String[] flags = (pbc == null ? "T" : pbc.toUpperCase(Locale.ROOT)).split("[\\s,]+", -1);
        if (lattice == null || (flags.length != 1 && flags.length != 3)) {
            return null;
        }
        boolean[] periodic = new boolean[3];
        for (int axis = 0; axis < 3; axis++) {
            periodic[axis] = flags[axis % flags.length].matches("T|TRUE|1");
        }
        try {
            double[] edges = Arrays.stream(lattice.split("[\\s,]+", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            return edges.length == 9 && (periodic[0] || periodic[1] || periodic[2]) ? Cell.of(edges, periodic) : null;
        } catch (NumberFormatException notALattice) {
            return null;
        }
    }

    /** The species of each atom, whatever its isotope. */
    public List<String> labels() {
        return labels;
    }

    /** Not a copy. */
    public double[] coordinates() {
        return coordinates;
    }

    /** With isotopes as species of their own, since HDO has neither the symmetry nor the identity of H₂O. */
    public Positions positions() {
        List<String> nuclides = IntStream.range(0, atoms.size())
                .mapToObj(atom -> Nuclides.prefix(atoms.get(atom)) + labels.get(atom))
                .toList();
        return new Positions(nuclides, coordinates);
    }

    /** Gives the atoms of a structure that was made from these, in their order, their mass numbers. */
    public void copyIsotopesTo(IAtomContainer made) {
        for (int atom = 0; atom < atoms.size(); atom++) {
            made.getAtom(atom).setMassNumber(atoms.get(atom).getMassNumber());
        }
    }

    /**
     * Why the coordinates are not the geometry of a free molecule, or null if they are.
     *
     * @param planar whether the atoms are known to live in a plane, so that 2D points are more than a drawing
     */
    public @Nullable String obstacle(boolean planar) {
        return drawing && !planar
                ? "this is a 2D drawing, which has no geometry and so no point group; give 3D coordinates, or"
                        + " --dimension 2 for a cluster that lives in a plane"
                : notFree;
    }

    /** Whether the atoms have only the 2D points of a diagram. */
    public boolean isDrawing() {
        return drawing;
    }

    /** What was made of the file, as clauses to end a sentence with; empty if it stands as it was. */
    public String notes() {
        return notes.isEmpty() ? "" : "; " + String.join("; ", notes);
    }
}
