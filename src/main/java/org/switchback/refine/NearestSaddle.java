package org.switchback.refine;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.jspecify.annotations.Nullable;
import org.switchback.geometry.Cohesion;
import org.switchback.geometry.Gathering;
import org.switchback.numeric.Vectors;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.ContactModel;
import org.switchback.potential.CountingSurface;
import org.switchback.potential.CurvedSurface;
import org.switchback.potential.SurfaceFailure;

/**
 * Takes a guess to the saddle nearest to it, with the search's own {@link SaddleRefiner}. A search is content with any
 * saddle and brings its own direction; here the mode has to be found first, and a far result is doubted.
 */
final class NearestSaddle {
    /** A search that needs more steps than this, plus one for each atom, is lost and does better afresh. */
    private static final int MAX_STEPS = 200;

    private static final int MAX_TRIES = 12;

    /**
     * In bond stiffnesses: the contact model is believed if the surface's product with its mode is this near its own.
     */
    private static final double MODEL_ERROR = 0.15;

    /** In bond lengths: a saddle further than this from the guess may not be the nearest. */
    private static final double DOUBTED = 0.08;

    /** In bond lengths: how far behind the guess the further searches start. */
    private static final double[] SETBACKS = {0.04, 0.1};

    /**
     * In bond lengths: they are dropped this far from the guess, or once they have gone half as far towards the rival.
     */
    private static final double LEASH = 0.2;

    private final ClusterModel model;
    private final CountingSurface surface;
    private final double[] guess;
    private final double tolerance;
    private final Certifier certifier;
    private final Cohesion cohesion;
    private final Gathering gathering;
    private final CurvedSurface contactModel;
    private final UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(0L);
    private final double[] mode;
    private SaddleRefiner refiner;

    NearestSaddle(ClusterModel model, double[] guess, double tolerance) {
        this.model = model;
        this.surface = new CountingSurface(model.newSurface());
        this.guess = guess;
        this.tolerance = tolerance;
        this.certifier = new Certifier(surface.uncounted(), model);
        this.cohesion = new Cohesion(model.contacts());
        this.gathering = new Gathering(model.contacts());
        this.contactModel = new ContactModel(model);
        this.mode = new double[guess.length];
        this.refiner = new SaddleRefiner(surface, model, null);
    }

    Refinement find() {
        boolean converged = false;
        for (int attempt = 0; attempt < MAX_TRIES && !converged; attempt++) {
            double[] start = guess.clone();
            if (attempt > 0) {
                gathering.shake(start, random);
                gathering.makeWhole(start, random);
            }
            converged = search(start, attempt == 0, null);
            if (!converged && attempt == 0 && !model.potential().canFail()) {
                NoiseCheck.require(surface, model, guess);
            }
        }
        Refinement best = result(converged);
        for (double setback : SETBACKS) {
            double distance = Vectors.distance(guess, best.coordinates());
            if (converged && distance > DOUBTED * model.scale().length()) {
                // A guess just beyond a ridge slides away from its saddle, so that lies in the other direction.
                double share = setback * model.scale().length() / distance;
                double[] start = new double[guess.length];
                Vectors.combine(1 + share, guess, -share, best.coordinates(), start);
                if (search(start, true, best.coordinates()) && Vectors.distance(guess, refiner.position()) < distance) {
                    best = result(true);
                }
            }
        }
        return new Refinement(best.coordinates(), best.energy(), best.gradientNorm(), surface.evaluations(), converged);
    }

    private Refinement result(boolean converged) {
        return new Refinement(refiner.position().clone(), refiner.energy(), refiner.gradientNorm(), 0, converged);
    }

    /** Whether the refiner gets from this start to a saddle. The rival is the one in hand, if there is any. */
    private boolean search(double[] start, boolean modelled, double @Nullable [] rival) {
        try {
            begin(start, modelled);
            double apart = rival == null ? 0 : Vectors.distance(guess, rival);
            double leash = Math.min(apart, LEASH * model.scale().length());
            int stride = rival == null ? MAX_STEPS + model.atoms() : 1;
            for (int steps = 0; steps < MAX_STEPS + model.atoms(); steps += stride) {
                if (refiner.runTo(tolerance, stride)) {
                    return cohesion.isOnePiece(refiner.position()) && hasIndexOne();
                }
                if (rival != null
                        && (Vectors.distance(rival, refiner.position()) < apart - 0.5 * leash
                                || Vectors.distance(guess, refiner.position()) > leash)) {
                    return false;
                }
            }
            return false;
        } catch (SurfaceFailure failure) {
            return false;
        }
    }

    private void begin(double[] start, boolean modelled) {
        gathering.shake(mode, random);
        if (!modelled) {
            refiner = new SaddleRefiner(surface, model, null);
            refiner.startNear(start, mode, null);
            return;
        }
        // The model's softest mode is free, and where the surface bears it out its springs are a good preconditioner.
        LowestMode lowest = new LowestMode(contactModel, model.dimension());
        lowest.sharpen(start, mode, model.scale());
        double[] product = new double[start.length];
        surface.hessianTimes(start, mode, product);
        boolean believed = Vectors.distance(product, lowest.product())
                < MODEL_ERROR * model.scale().stiffness();
        refiner = new SaddleRefiner(surface, model, believed ? new ContactStiffness(model, true) : null);
        refiner.startNear(start, mode, product);
    }

    /** The rough mode nearly always proves the index; only where it does not is a better one paid for. */
    private boolean hasIndexOne() {
        Rejection rejection = certifier.checkCurvature(refiner.position(), refiner.mode());
        if (rejection != null) {
            refiner.sharpenMode();
            rejection = certifier.checkCurvature(refiner.position(), refiner.mode());
        }
        if (rejection == Rejection.ZERO_MODE && refiner.polishSoft()) {
            rejection = certifier.checkCurvature(refiner.position(), refiner.mode());
        }
        return rejection == null;
    }
}
