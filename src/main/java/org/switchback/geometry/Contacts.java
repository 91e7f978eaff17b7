package org.switchback.geometry;

import java.io.Serializable;
import java.util.Arrays;
import org.switchback.numeric.Geometry;

/** Which atoms are alike, how long their bonds are, and so which of them touch. Immutable. */
public final class Contacts implements Serializable {
    /** In bond lengths: between first and second neighbours in close packing, which lie at 1 and √2. */
    public static final double RANGE = 1.2;

    /** In typical bonds. In an organic molecule that is C–H, and this takes in C–C but not H···H. */
    private static final double MOLECULE_RANGE = 1.5;

    private static final long serialVersionUID = 1L;

    private final int[] species;
    private final double[][] lengths;
    private final double typicalLength;
    private final int dimension;

    /**
     * Keeps the arrays, which must not be changed.
     *
     * @param species a number from 0 for each atom
     * @param lengths the bond length for each two species
     */
    public Contacts(int[] species, double[][] lengths, double typicalLength, int dimension) {
        this.species = species;
        this.lengths = lengths;
        this.typicalLength = typicalLength;
        this.dimension = dimension;
    }

    /** For a molecule of which nothing is known but the distances between its atoms. */
    public static Contacts ofMolecule(Positions molecule, int dimension) {
        int[] species = molecule.species();
        double bond = molecule.bond();
        double[][] lengths = new double[Arrays.stream(species).max().orElse(0) + 1][];
        double[] row = new double[lengths.length];
        Arrays.fill(row, bond * MOLECULE_RANGE / RANGE);
        Arrays.fill(lengths, row);
        return new Contacts(species, lengths, bond, dimension);
    }

    public int atoms() {
        return species.length;
    }

    /** 3 in space, 2 in a plane. */
    public int dimension() {
        return dimension;
    }

    public int species(int atom) {
        return species[atom];
    }

    /** A copy of every atom's species. */
    public int[] species() {
        return species.clone();
    }

    /** The length of a bond between these two atoms. */
    public double length(int first, int second) {
        return lengths[species[first]][species[second]];
    }

    public double typicalLength() {
        return typicalLength;
    }

    /** Whether two atoms are nearer than this many of their bond lengths. */
    public boolean isWithin(double[] position, int first, int second, double bondLengths) {
        double reach = bondLengths * length(first, second);
        return Geometry.squaredDistance(position, first, second) < reach * reach;
    }

    /** Whether two atoms are in contact; an atom is so with itself. */
    public boolean touch(double[] position, int first, int second) {
        return isWithin(position, first, second, RANGE);
    }
}
