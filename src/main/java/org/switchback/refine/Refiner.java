package org.switchback.refine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.switchback.geometry.Cohesion;
import org.switchback.geometry.Gathering;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.CountingSurface;
import org.switchback.potential.SurfaceFailure;
import org.switchback.refine.frugal.Foothold;
import org.switchback.refine.frugal.FrugalRefiner;

/** One-call refinements of single structures. They repeat exactly, and leave their arguments untouched. */
public final class Refiner {
    private static final int MAX_MINIMISER_STEPS = 20_000;

    private static final int MAX_TRIES = 12;

    private final ClusterModel model;
    private final CountingSurface surface;
    private final Certifier certifier;
    private final Cohesion cohesion;
    private final Gathering gathering;
    private final UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(0L);

    private Refiner(ClusterModel model) {
        this.model = model;
        this.surface = new CountingSurface(model.newSurface());
        this.certifier = new Certifier(surface.uncounted(), model);
        this.cohesion = new Cohesion(model.contacts());
        this.gathering = new Gathering(model.contacts());
    }

    /** The minimum below a structure. One that symmetry holds on a saddle, or that flies apart, is helped on. */
    public static Refinement minimise(ClusterModel model, double[] start, double tolerance) {
        return model.usesCalculator()
                ? frugally(model, start, 0, tolerance)
                : new Refiner(model).minimise(start, tolerance);
    }

    /** The index-1 saddle nearest a guess. A failed search is tried again from a shaken start, and all are counted. */
    public static Refinement saddle(ClusterModel model, double[] start, double tolerance) {
        return model.usesCalculator()
                ? frugally(model, start, 1, tolerance)
                : new NearestSaddle(model, start, tolerance).find();
    }

    private static Refinement frugally(ClusterModel model, double[] start, int index, double tolerance) {
        FrugalRefiner.Outcome outcome = FrugalRefiner.refine(model, start, index, tolerance);
        Foothold end = outcome.certificate().point();
        return new Refinement(end.position(), end.energy(), end.gradientNorm(), outcome.calls(), outcome.sound());
    }

    private Refinement minimise(double[] start, double tolerance) {
        Minimiser minimiser = new Minimiser(surface, model);
        double[] position = start;
        boolean converged = false;
        for (int attempt = 0; attempt < MAX_TRIES && !converged; attempt++) {
            if (attempt > 0) {
                position = (Double.isFinite(minimiser.energy()) ? minimiser.position() : start).clone();
                gathering.shake(position, random);
                gathering.makeWhole(position, random);
            }
            try {
                minimiser.start(position);
                converged = reachesMinimum(minimiser, tolerance, ValleyDescent.MAX_PLATEAUS);
                if (!converged && attempt == 0) {
                    NoiseCheck.require(surface, model, minimiser.position());
                }
            } catch (SurfaceFailure failure) {
                if (attempt == MAX_TRIES - 1) {
                    throw failure;
                }
            }
        }
        return new Refinement(
                minimiser.position(), minimiser.energy(), minimiser.gradientNorm(), surface.evaluations(), converged);
    }

    private boolean reachesMinimum(Minimiser minimiser, double tolerance, int plateaus) {
        if (!minimiser.runTo(tolerance, MAX_MINIMISER_STEPS) || !cohesion.isOnePiece(minimiser.position())) {
            return false;
        }
        Rejection rejection = certifier.checkCurvature(minimiser.position(), null);
        if (rejection == Rejection.ZERO_MODE && plateaus > 0 && ValleyDescent.finish(minimiser, surface, model)) {
            return reachesMinimum(minimiser, tolerance, plateaus - 1);
        }
        return rejection == null;
    }

    /**
     * The points of the descent that the catalogue records for one side of a saddle: from the saddle itself to the
     * minimum, in the saddle's orientation and numbering.
     *
     * @param side −1 to leave against the mode, +1 along it
     */
    public static List<double[]> descentPath(
            ClusterModel model, double[] saddle, double[] mode, double eigenvalue, int side) {
        return new Refiner(model).descentPath(saddle, mode, eigenvalue, side);
    }

    private List<double[]> descentPath(double[] saddle, double[] mode, double eigenvalue, int side) {
        List<double[]> path = new ArrayList<>();
        Consumer<double[]> visitor = point -> path.add(point.clone());
        visitor.accept(saddle);
        SteepestDescent descent = new SteepestDescent(surface, model);
        Minimiser minimiser = new Minimiser(surface, model);
        minimiser.startNear(descent.follow(saddle, mode, eigenvalue, side, visitor));
        for (int branch = 0; ; branch++) {
            boolean arrived = false;
            for (int i = 0; i < MAX_MINIMISER_STEPS && !arrived; i++) {
                arrived = minimiser.runTo(model.precision().polishedGradient(), 1);
                visitor.accept(minimiser.position());
            }
            if (branch == SteepestDescent.MAX_BRANCHES
                    || certifier.checkCurvature(minimiser.position(), null) == null) {
                return path;
            }
            minimiser.startNear(descent.followPast(minimiser.position(), visitor));
        }
    }
}
