package org.switchback.explore;

import org.jspecify.annotations.Nullable;
import org.switchback.Internal;
import org.switchback.numeric.Vectors;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.Surface;
import org.switchback.refine.Refinement;
import org.switchback.refine.Refiner;

/** Says which entry of a catalogue a given structure is. One instance serves one thread. */
@Internal
public final class Lookup {
    /** In bond forces: a stationary point that was rounded to three decimals has a far smaller gradient. */
    private static final double STATIONARY_FORCE = 5e-3;

    /** In bond lengths, as an RMS distance: above such rounding, and below the distance between two entries. */
    private static final double ROUNDING = 2e-3;

    private final Catalogue catalogue;
    private final ClusterModel model;
    private final Surface surface;

    public Lookup(Catalogue catalogue) {
        this.catalogue = catalogue;
        this.model = catalogue.model();
        this.surface = model.newSurface();
    }

    /** The saddle that the structure is, or else the minimum that it relaxes to; null if the catalogue lacks that. */
    public @Nullable Entry entryOf(double[] position) {
        double[] gradient = new double[position.length];
        double energy = surface.energyAndGradient(position, gradient);
        double force = Vectors.norm(gradient);
        if (force < STATIONARY_FORCE * model.scale().force()) {
            Closeness rounded = new Closeness(
                    Closeness.converging(model, force).energy(),
                    ROUNDING * model.scale().length());
            SaddleEntry saddle = catalogue.findSaddle(energy, position, rounded);
            if (saddle != null) {
                return saddle;
            }
        }
        return minimumBelow(position);
    }

    /** The minimum that the structure relaxes to; null if the catalogue lacks it. */
    public @Nullable MinimumEntry minimumBelow(double[] position) {
        Refinement end = Refiner.minimise(model, position, model.precision().polishedGradient());
        return end.converged()
                ? catalogue.findMinimum(end.energy(), end.coordinates(), Closeness.certified(model))
                : null;
    }
}
