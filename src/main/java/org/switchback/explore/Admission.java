package org.switchback.explore;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.switchback.Internal;
import org.switchback.geometry.Identity;
import org.switchback.numeric.Geometry;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.CountingSurface;
import org.switchback.refine.Certifier;
import org.switchback.refine.Minimiser;
import org.switchback.refine.Rejection;
import org.switchback.refine.SaddleRefiner;
import org.switchback.refine.ValleyDescent;

/** The door to the catalogue: recognises or certifies what a refiner has converged. One instance serves one thread. */
@Internal
public final class Admission {
    private static final int MAX_POLISH_STEPS = 5000;

    private final ClusterModel model;
    private final Identity identity;
    private final Catalogue known;
    private final CountingSurface surface;
    private final Certifier certifier;
    private final Consumer<Rejection> rejections;

    Admission(LegContext context, Catalogue known, CountingSurface surface, Consumer<Rejection> rejections) {
        this.model = context.model();
        this.identity = context.identity();
        this.known = known;
        this.surface = surface;
        this.certifier = new Certifier(surface.uncounted(), model);
        this.rejections = rejections;
    }

    long hessians() {
        return certifier.hessians();
    }

    /**
     * Finishes the minimiser's run, then recognises or certifies its result. Returns null, and counts the reason, if
     * that is no minimum. The caller decides whether to add the sighting to the findings.
     */
    public Sighting.@Nullable OfMinimum minimum(Minimiser minimiser) {
        return minimum(minimiser, ValleyDescent.MAX_PLATEAUS);
    }

    private Sighting.@Nullable OfMinimum minimum(Minimiser minimiser, int plateaus) {
        if (!minimiser.runTo(model.precision().polishedGradient(), MAX_POLISH_STEPS)) {
            rejections.accept(Rejection.NOT_CONVERGED);
            return null;
        }
        MinimumEntry entry = known.findMinimum(minimiser.energy(), minimiser.position(), Closeness.certified(model));
        if (entry != null) {
            return new Sighting.KnownMinimum(entry.id(), entry.energy());
        }
        double[] coordinates = centred(minimiser.position());
        Rejection rejection = certifier.checkMinimum(coordinates);
        if (rejection == Rejection.ZERO_MODE && plateaus > 0 && ValleyDescent.finish(minimiser, surface, model)) {
            return minimum(minimiser, plateaus - 1);
        }
        if (!passes(rejection)) {
            return null;
        }
        return new Sighting.NewMinimum(StationaryPoint.minimum(
                minimiser.energy(), minimiser.gradientNorm(), coordinates, identity.pointGroup(coordinates)));
    }

    /** Certifies the point where the refiner has converged. Returns null, and counts the reason, if it is no saddle. */
    public @Nullable StationaryPoint saddle(SaddleRefiner refiner) {
        refiner.sharpenMode();
        double[] coordinates = centred(refiner.position());
        Rejection rejection = certifier.checkSaddle(coordinates, refiner.mode());
        if (rejection == Rejection.ZERO_MODE && refiner.polishSoft()) {
            return saddle(refiner);
        }
        if (!passes(rejection)) {
            return null;
        }
        return StationaryPoint.minimum(
                        refiner.energy(), refiner.gradientNorm(), coordinates, identity.pointGroup(coordinates))
                .asSaddle(refiner.curvature(), refiner.mode());
    }

    private static double[] centred(double[] position) {
        double[] coordinates = position.clone();
        Geometry.centre(coordinates);
        return coordinates;
    }

    private boolean passes(@Nullable Rejection rejection) {
        if (rejection != null) {
            rejections.accept(rejection);
        }
        return rejection == null;
    }
}
