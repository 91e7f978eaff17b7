package org.switchback.plugin;

import java.util.LinkedHashMap;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.Motif;
import org.switchback.explore.Entry;
import org.switchback.explore.PointGroup;
import org.switchback.geometry.Motifs;
import org.switchback.plugin.chemistry.Perception;
import org.switchback.plugin.run.EntryKeys;
import org.switchback.plugin.structure.Containers;
import org.switchback.plugin.units.LengthUnit;

/** A certified minimum or saddle of a {@link Landscape}. It is a light handle; its structure is built on request. */
public abstract sealed class StationaryStructure permits Minimum, Saddle {
    final Landscape landscape;
    private final Entry entry;

    StationaryStructure(Landscape landscape, Entry entry) {
        this.landscape = landscape;
        this.entry = entry;
    }

    /** Minima and saddles each count from 1, in order of discovery. An id never changes when a run is resumed. */
    public int id() {
        return entry.id();
    }

    /** The energy in reduced units. */
    public double energy() {
        return entry.energy();
    }

    /** The energy in eV, or NaN where the model has no unit of energy for these elements. */
    public double energyInElectronVolts() {
        return landscape.units().toElectronVolts(entry.energy());
    }

    /** The L2 norm of the gradient, in reduced units. */
    public double gradientNorm() {
        return entry.point().gradientNorm();
    }

    /** The symmetry. */
    public PointGroup pointGroup() {
        return entry.point().pointGroup();
    }

    /**
     * The family of the structure, by common-neighbour analysis. A molecule is {@link Motif#OTHER}, with Q4 and Q6 of
     * 0.
     */
    public Motif motif() {
        return motifs().motif(entry.point().coordinates());
    }

    /** Steinhardt's Q4 over all bonds: 0.191 for fcc, and 0 for a whole icosahedron. */
    public double q4() {
        return motifs().packing(entry.point().coordinates()).q4();
    }

    /** Steinhardt's Q6 over all bonds: 0.575 for fcc, about 0.3 for a decahedron and 0.1 for an icosahedron. */
    public double q6() {
        return motifs().packing(entry.point().coordinates()).q6();
    }

    private Motifs motifs() {
        return Perception.motifsOf(landscape.model());
    }

    /** How often the search arrived here. */
    public long hits() {
        return entry.hits();
    }

    /** A new container in Å; see {@link #structure(LengthUnit)}. */
    public IAtomContainer structure() {
        return structure(LengthUnit.ANGSTROM);
    }

    /**
     * A new container, which the caller may change. Its properties are the keys of the XYZ files: {@code id}, {@code
     * energy} (in eV with Å), {@code energy_reduced}, {@code length_unit}, {@code point_group}, {@code symmetry_order},
     * {@code hits}, {@code motif}, {@code q4} and {@code q6}, and for a saddle {@code minimum_a}, {@code minimum_b} and
     * {@code eigenvalue}.
     *
     * <p>With a calculator it has the bonds, formal charges, unpaired electrons and stereochemistry that its shape
     * shows, and the keys of its chemistry, such as {@code smiles}.
     */
    public IAtomContainer structure(LengthUnit unit) {
        IAtomContainer structure =
                Containers.of(landscape.model(), entry.point().coordinates(), landscape.units(), unit);
        structure.setID(name());
        structure.setTitle(name());
        structure.setProperty("id", id());
        if (unit == LengthUnit.REDUCED || landscape.units().knowsElectronVolts()) {
            structure.setProperty("energy", unit != LengthUnit.REDUCED ? energyInElectronVolts() : energy());
        }
        structure.setProperty("energy_reduced", energy());
        structure.addProperties(new LinkedHashMap<>(new EntryKeys(landscape.model()).of(entry)));
        Perception perception = Perception.of(landscape.model());
        if (perception != null) {
            perception.addBonds(structure, entry.point().coordinates());
        }
        return structure;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof StationaryStructure that && entry.equals(that.entry);
    }

    @Override
    public final int hashCode() {
        return entry.id();
    }

    @Override
    public String toString() {
        return name() + " (" + pointGroup().symbol() + ", energy " + energy() + ")";
    }

    String name() {
        return (this instanceof Minimum ? "minimum " : "saddle ") + id();
    }
}
