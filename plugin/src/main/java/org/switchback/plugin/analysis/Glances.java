package org.switchback.plugin.analysis;

import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.Internal;
import org.switchback.explore.PointGroup;
import org.switchback.geometry.Identity;
import org.switchback.plugin.identity.Identities;
import org.switchback.plugin.structure.FreeAtoms;
import org.switchback.plugin.structure.Interpretation;
import org.switchback.plugin.symmetry.PointGroups;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.Surface;

/** The energies and point groups of frames, without their Hessians. For one thread. */
@Internal
public final class Glances {
    private final @Nullable Double symmetryTolerance;
    private @Nullable Symmetry latest;
    private @Nullable ClusterModel evaluated;
    private @Nullable Surface surface;

    /** Either is null where the frame has none. */
    public record Glance(@Nullable Double energy, @Nullable PointGroup group) {}

    private record Symmetry(ClusterModel model, Identity identity) {}

    public Glances(@Nullable Double symmetryTolerance) {
        this.symmetryTolerance = symmetryTolerance;
    }

    /** Null for a drawing, a filled cell or a very large frame. */
    static @Nullable FreeAtoms geometry(IAtomContainer frame) {
        FreeAtoms atoms = frame.getAtomCount() > FreeAtoms.MAX_ATOMS ? null : new FreeAtoms(frame);
        return atoms == null || atoms.obstacle(false) != null ? null : atoms;
    }

    /** The group of a frame that has no model, if it has a geometry. */
    @Nullable
    PointGroup moleculeGroup(IAtomContainer frame) {
        if (geometry(frame) == null) {
            return null;
        }
        return symmetryTolerance == null ? PointGroups.of(frame) : PointGroups.of(frame, symmetryTolerance);
    }

    /** Looks at a frame, as a cluster if it has been read as one. */
    public Glance at(IAtomContainer frame, @Nullable Interpretation cluster) {
        if (cluster == null) {
            return new Glance(null, moleculeGroup(frame));
        }
        ClusterModel model = cluster.model();
        if (!model.equals(evaluated) || surface == null) {
            evaluated = model;
            surface = model.newSurface();
        }
        return new Glance(
                surface.energyAndGradient(cluster.coordinates(), new double[model.size()]),
                clusterGroup(model, cluster.coordinates()));
    }

    PointGroup clusterGroup(ClusterModel model, double[] position) {
        if (latest == null || !latest.model().equals(model)) {
            latest = new Symmetry(model, Identities.of(model, false, symmetryTolerance));
        }
        return latest.identity().pointGroup(position);
    }
}
