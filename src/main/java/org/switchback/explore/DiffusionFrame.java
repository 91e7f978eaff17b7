package org.switchback.explore;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.switchback.Internal;

/**
 * One sample of a leg's diffusion, in reduced units.
 *
 * @param walker the number from 1 of the unbroken trajectory, on whose own clock the time is; 0 for a short leg
 * @param reached what a copy of this frame was refined to. Once the round has been merged, it is a known point
 */
@Internal
@SuppressWarnings("ArrayRecordComponent") // Handed on once and never compared.
public record DiffusionFrame(
        double time,
        boolean climbing,
        double energy,
        double[] coordinates,
        int walker,
        @Nullable Sighting reached) implements Serializable {

    public DiffusionFrame(double time, boolean climbing, double energy, double[] coordinates) {
        this(time, climbing, energy, coordinates, 0, null);
    }

    /** The frame as the run sees it, when its leg began after so much diffusion and has now been merged. */
    DiffusionFrame mergedInto(Catalogue catalogue, double earlier) {
        Sighting known = reached;
        if (reached instanceof Sighting.NewMinimum minimum) {
            MinimumEntry entry = catalogue.findMinimum(minimum.point());
            known = entry == null ? null : Sighting.KnownMinimum.of(entry);
        } else if (reached instanceof Sighting.NewSaddle saddle) {
            SaddleEntry entry = catalogue.findSaddle(saddle.point());
            known = entry == null ? null : new Sighting.KnownSaddle(entry.id());
        }
        return new DiffusionFrame(walker == 0 ? time + earlier : time, climbing, energy, coordinates, walker, known);
    }
}
