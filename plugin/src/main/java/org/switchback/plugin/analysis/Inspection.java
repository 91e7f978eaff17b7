package org.switchback.plugin.analysis;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.switchback.Internal;
import org.switchback.Motif;
import org.switchback.explore.PointGroup;
import org.switchback.geometry.Contacts;
import org.switchback.geometry.Motifs;
import org.switchback.geometry.Packing;
import org.switchback.geometry.Site;
import org.switchback.plugin.chemistry.Perception;
import org.switchback.plugin.units.LengthUnit;
import org.switchback.potential.ClusterModel;

/**
 * What one structure is, as it stands. The energy and its derivatives are null for a lone atom, a drawing, a filled
 * cell, or elements that have no potential; {@link #explanation} then says which.
 */
public final class Inspection {
    private final int atoms;
    private final @Nullable PointGroup pointGroup;
    private final @Nullable Texture texture;
    private final @Nullable Energetics energetics;
    private final @Nullable String smiles;
    private final String explanation;

    record Energetics(
            LengthUnit inputUnit,
            double energy,
            double electronVolts,
            boolean physical,
            double gradientNorm,
            int index,
            int zeroModes) {}

    record Texture(Packing packing, List<Site> sites) {
        /** Null for a molecule. */
        static @Nullable Texture of(ClusterModel model, double[] position) {
            return Perception.isMolecular(model) ? null : of(model.contacts(), position);
        }

        static Texture of(Contacts contacts, double[] position) {
            Motifs motifs = new Motifs(contacts);
            return new Texture(motifs.packing(position), motifs.sites(position));
        }
    }

    Inspection(
            int atoms,
            @Nullable PointGroup pointGroup,
            @Nullable Texture texture,
            @Nullable Energetics energetics,
            @Nullable String smiles,
            String explanation) {
        this.smiles = smiles == null || smiles.isEmpty() ? null : smiles;
        this.atoms = atoms;
        this.pointGroup = pointGroup;
        this.texture = texture;
        this.energetics = energetics;
        this.explanation = explanation;
    }

    /** The number of atoms, without dummy ones. */
    public int atoms() {
        return atoms;
    }

    /** Null for a 2D drawing, a cell that its atoms fill, or for more than 10,000 atoms. */
    public @Nullable PointGroup pointGroup() {
        return pointGroup;
    }

    /**
     * The family of the structure, by common-neighbour analysis. Null where the point group is, and for a molecule
     * under a calculator; so are the three below.
     */
    public @Nullable Motif motif() {
        return texture == null ? null : texture.packing().motif();
    }

    /** Steinhardt's Q4 over all bonds. Null where the point group is. */
    public @Nullable Double q4() {
        return texture == null ? null : texture.packing().q4();
    }

    /** Steinhardt's Q6 over all bonds. Null where the point group is. */
    public @Nullable Double q6() {
        return texture == null ? null : texture.packing().q6();
    }

    /**
     * What surrounds each atom: {@code fcc}, {@code hcp}, {@code bcc}, {@code icosahedral}, {@code decahedral} (on a
     * fivefold axis) or {@code other}, as in the surface. Null where the point group is.
     */
    public @Nullable List<String> sites() {
        return texture == null
                ? null
                : texture.sites().stream()
                        .map(site -> site.name().toLowerCase(Locale.ROOT))
                        .toList();
    }

    /** The molecules that its shape shows. Null without a calculator, which gives the charge and spin. */
    public @Nullable String smiles() {
        return smiles;
    }

    /** The unit in which the input's coordinates were taken to be. */
    public @Nullable LengthUnit inputUnit() {
        return energetics == null ? null : energetics.inputUnit();
    }

    /** In reduced units. */
    public @Nullable Double energy() {
        return energetics == null ? null : energetics.energy();
    }

    /** In eV. Also null where the model has no unit of energy for these elements. */
    public @Nullable Double energyInElectronVolts() {
        return energetics == null || Double.isNaN(energetics.electronVolts()) ? null : energetics.electronVolts();
    }

    /** Whether a table should show eV before the reduced energy. */
    @Internal
    public boolean leadsWithElectronVolts() {
        return energetics != null && energetics.physical();
    }

    /** The L2 norm, in reduced units. */
    public @Nullable Double gradientNorm() {
        return energetics == null ? null : energetics.gradientNorm();
    }

    /** The number of negative Hessian eigenvalues. Where the gradient vanishes, 0 is a minimum and 1 a saddle. */
    public @Nullable Integer index() {
        return energetics == null ? null : energetics.index();
    }

    /** The number of Hessian eigenvalues, beyond the rigid-body ones, that are too small to have a sign. */
    public @Nullable Integer zeroModes() {
        return energetics == null ? null : energetics.zeroModes();
    }

    /** One line that says which units and potential were chosen, or why there is no energy. */
    public String explanation() {
        return explanation;
    }

    @Override
    public String toString() {
        return atoms + " atoms, energy " + energy() + ", index " + index() + ", " + pointGroup;
    }
}
