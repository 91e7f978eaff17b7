package org.switchback.explore;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.switchback.Internal;

/** A stationary point that a leg reached: one the catalogue had before the round, or one that it lacked. */
@Internal
public sealed interface Sighting extends Serializable {
    /** A minimum, known or new. */
    sealed interface OfMinimum extends Sighting {
        double energy();

        /** The point itself, given the catalogue that the leg saw or a later state of it. */
        default StationaryPoint pointIn(Catalogue catalogue) {
            return this instanceof NewMinimum minimum
                    ? minimum.point
                    : catalogue.minimum(((KnownMinimum) this).id).point();
        }
    }

    /** A minimum that the catalogue had. */
    record KnownMinimum(int id, double energy) implements OfMinimum {
        public static KnownMinimum of(MinimumEntry entry) {
            return new KnownMinimum(entry.id(), entry.energy());
        }
    }

    /** A certified minimum that the catalogue lacked. */
    record NewMinimum(StationaryPoint point) implements OfMinimum {
        @Override
        public double energy() {
            return point.energy();
        }
    }

    /** A saddle, known or new. */
    sealed interface OfSaddle extends Sighting {
        /** Its minima A and B. */
        List<OfMinimum> endsIn(Catalogue catalogue);
    }

    /** A saddle that the catalogue had. */
    record KnownSaddle(int id) implements OfSaddle {
        @Override
        public List<OfMinimum> endsIn(Catalogue catalogue) {
            return List.of(
                    KnownMinimum.of(catalogue.minimum(catalogue.saddle(id).minimumA())),
                    KnownMinimum.of(catalogue.minimum(catalogue.saddle(id).minimumB())));
        }
    }

    /**
     * A certified saddle that the catalogue lacked, with the ends of its path against and along its mode, and how they
     * lie.
     */
    record NewSaddle(
            StationaryPoint point,
            OfMinimum minimumA,
            OfMinimum minimumB,
            @Nullable SaddleEnds ends,
            @Nullable SaddlePath path)
            implements OfSaddle {
        public NewSaddle(StationaryPoint point, OfMinimum minimumA, OfMinimum minimumB, @Nullable SaddleEnds ends) {
            this(point, minimumA, minimumB, ends, null);
        }

        @Override
        public List<OfMinimum> endsIn(Catalogue catalogue) {
            return List.of(minimumA, minimumB);
        }
    }
}
