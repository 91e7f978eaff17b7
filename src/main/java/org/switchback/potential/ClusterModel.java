package org.switchback.potential;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.switchback.BadInputException;
import org.switchback.Internal;
import org.switchback.geometry.Contacts;

/**
 * Which atoms a cluster has, what holds them together, and whether they move in space or in a plane. Coordinates are
 * always 3N reduced numbers; in two dimensions every z is zero. Immutable.
 */
public final class ClusterModel implements Serializable {
    /** Certification factorises a dense Hessian, whose memory grows as N² and whose time grows as N³. */
    public static final int MAX_ATOMS = 2000;

    private static final long serialVersionUID = 1L;

    private final Potential potential;
    private final List<String> labels;
    private final int dimension;
    private final int[] species;
    private final Bond[][] bonds;
    private final Bond scale;
    private final Contacts contacts;
    private final Precision precision;
    private final CalculatorUse calculatorUse = new CalculatorUse();

    /**
     * Describes a cluster.
     *
     * @param labels one for each atom; atoms with equal labels are interchangeable
     * @throws BadInputException unless there are 2 to {@link #MAX_ATOMS} atoms in 2 or 3 dimensions
     */
    public ClusterModel(Potential potential, List<String> labels, int dimension) {
        if (labels.size() < 2 || labels.size() > MAX_ATOMS) {
            throw new BadInputException("a cluster needs 2 to " + MAX_ATOMS + " atoms, found " + labels.size());
        }
        if (dimension != 2 && dimension != 3) {
            throw new BadInputException("the dimension must be 2 or 3, found " + dimension);
        }
        if (dimension == 2 && potential.isCalculator()) {
            throw new BadInputException("potential " + potential.name() + " works in three dimensions only");
        }
        this.potential = potential;
        this.labels = List.copyOf(labels);
        this.dimension = dimension;
        List<String> kinds = labels.stream().distinct().sorted().toList();
        this.species = labels.stream().mapToInt(kinds::indexOf).toArray();
        this.bonds = new Bond[kinds.size()][kinds.size()];
        for (int a = 0; a < kinds.size(); a++) {
            for (int b = 0; b <= a; b++) {
                bonds[a][b] = potential.bond(kinds.get(a), kinds.get(b));
                bonds[b][a] = bonds[a][b];
            }
        }
        this.scale = meanBond(species, bonds);
        double error = potential.gradientError();
        if (!(error >= 0 && Double.isFinite(error))) {
            throw new BadInputException("potential " + potential.name() + " declares a gradient error of " + error
                    + "; it must be finite, and 0 or more");
        }
        this.precision = Precision.of(error, scale, 3 * labels.size());
        double[][] lengths = Arrays.stream(bonds)
                .map(row -> Arrays.stream(row).mapToDouble(Bond::length).toArray())
                .toArray(double[][]::new);
        this.contacts = new Contacts(species, lengths, scale.length(), dimension);
    }

    private static Bond meanBond(int[] species, Bond[][] bonds) {
        double length = 0;
        double depth = 0;
        double stiffness = 0;
        for (int kind : species) {
            length += bonds[kind][kind].length();
            depth += bonds[kind][kind].depth();
            stiffness += bonds[kind][kind].stiffness();
        }
        return new Bond(length / species.length, depth / species.length, stiffness / species.length);
    }

    /** What holds the atoms together. */
    public Potential potential() {
        return potential;
    }

    /** The species of each atom, in the order of the coordinates. */
    public List<String> labels() {
        return labels;
    }

    /** 3 in space, 2 in a plane. */
    public int dimension() {
        return dimension;
    }

    /** The number of atoms, N. */
    public int atoms() {
        return species.length;
    }

    /** The number of coordinates, 3N. */
    public int size() {
        return 3 * species.length;
    }

    @Internal
    public int speciesCount() {
        return bonds.length;
    }

    /** The rank of this atom's label among the distinct labels in alphabetical order. */
    @Internal
    public int species(int atom) {
        return species[atom];
    }

    /** The contact that these two atoms would make. */
    public Bond bond(int firstAtom, int secondAtom) {
        return bonds[species[firstAtom]][species[secondAtom]];
    }

    /** The typical contact: each atom's bond with its like, averaged. */
    public Bond scale() {
        return scale;
    }

    /** What geometry needs to know of the atoms. */
    @Internal
    public Contacts contacts() {
        return contacts;
    }

    /** The tolerances that suit this potential's gradients. */
    @Internal
    public Precision precision() {
        return precision;
    }

    /**
     * A surface for one thread. Where a potential {@link Potential#canFail}, its failures are {@link
     * BadInputException}s.
     */
    public Surface newSurface() {
        return GuardedSurface.of(potential, potential.surface(labels), precision.differenceStep(), calculatorUse);
    }

    /** Whether {@linkplain Potential#isCalculator another program} gives the energies. */
    @Internal
    public boolean usesCalculator() {
        return potential.isCalculator();
    }

    /** What this model's surfaces have asked of the calculator. */
    @Internal
    public CalculatorUse calculatorUse() {
        return calculatorUse;
    }
}
