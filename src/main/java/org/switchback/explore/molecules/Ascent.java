package org.switchback.explore.molecules;

import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;
import org.switchback.explore.DiffusionFrame;
import org.switchback.explore.Findings;
import org.switchback.explore.SearchProcess;
import org.switchback.explore.SearchSettings;
import org.switchback.explore.Sighting;
import org.switchback.numeric.Vectors;
import org.switchback.refine.Rejection;
import org.switchback.refine.frugal.Downhill;
import org.switchback.refine.frugal.Foothold;
import org.switchback.refine.frugal.Quadratic;

/**
 * The switched process in the metric M of the springs: dX = −M⁻¹(I − 2 M V Vᵀ)∇U dt + √(2ε) M^(−1/2) dW while it
 * climbs. In that metric every motion is about as fast as any other, so a step can take a whole unit of time. V is
 * slow: it keeps to the leg's heading, and the part of the step across it is implicit in the Hessian, so that the rest
 * has relaxed.
 */
final class Ascent {
    /** In √eV, by the metric: the start along V, for a heading that leaves bonds alone and for one that does not. */
    private static final double SOFT_START = 0.25;

    private static final double HARD_START = 1.3;

    /** The drift vanishes at a minimum, so a step along V is at least this share of the start. */
    private static final double LEAST_SHARE = 0.5;

    /** In √eV: the longest step along V, and across it. */
    private static final double LONGEST_STEP = 0.6;

    private static final double LONGEST_ACROSS = 0.7;

    /**
     * In eV/Å²: added to the metric for the step across V and for the noise, which would fling loose molecules about.
     */
    private static final double PLAIN = 1;

    /**
     * The kick's best lengths in √eV, within a molecule, between molecules and for changes of bonds, and the share by
     * which they vary.
     */
    private static final double SOFT_KICK = 1;

    private static final double LOOSE_KICK = 2.2;

    private static final double HARD_KICK = 3.1;
    private static final double KICK_SPREAD = 0.45;

    /** An exact symmetry could lead over a summit, so the start has this share of a random direction. */
    private static final double ASKEW = 0.15;

    /** The refiner takes over once the slope along V has fallen to this share of its highest. */
    private static final double HAND_OVER = 0.7;

    private static final int MAX_STEPS = 20;

    /** In eV: no saddle is sought this far above the start, where the molecule is only being torn up. */
    private static final double HIGHEST = 7;

    /** ε in eV, and ν for each step. */
    private static final double TEMPERATURE = 3e-4;

    private static final double SWITCH_RATE = 0.02;

    /** In eV: with no climbing drift, only heat leaves a well. */
    private static final double LANGEVIN_TEMPERATURE = 0.05;

    private final Prospector prospector;
    private final Findings findings;
    private final SearchSettings settings;
    private final Heading heading;
    private final UniformRandomProvider random;
    private final NormalizedGaussianSampler normal;
    private Foothold here;
    private int steps;
    private boolean climbing;

    Ascent(Prospector prospector, Foothold start, Heading heading, UniformRandomProvider random) {
        this.prospector = prospector;
        this.findings = prospector.bench.findings();
        this.settings = prospector.bench.context().settings();
        this.here = start;
        this.heading = heading;
        this.random = random;
        this.normal = ZigguratSampler.NormalizedGaussian.of(random);
        this.climbing = settings.process() != SearchProcess.LANGEVIN;
    }

    /** Leaves the minimum and hands over to the refiner. Returns the saddle, which is added to the leg's findings. */
    Sighting.@Nullable OfSaddle run(double ceiling) {
        double limit = Math.min(ceiling, here.energy() + HIGHEST);
        if (settings.process() == SearchProcess.KICK) {
            double soft = prospector.chemistry.molecules(here.position()).size() > 1 ? LOOSE_KICK : SOFT_KICK;
            leap((heading.soft() ? soft : HARD_KICK) * random.nextDouble(1 - KICK_SPREAD, 1 + KICK_SPREAD));
            return prospector.refine(here, direction(), limit);
        }
        leap(headStart());
        Rejection fault = climbing ? climb(limit) : wander();
        if (fault != null) {
            findings.cost.saddleAttempts++;
            return prospector.reject(fault);
        }
        Sighting.OfSaddle saddle = prospector.refine(here, direction(), limit);
        // The descent that follows a switch is left to the minimiser, whose steps are the same but for the noise.
        Sighting.OfMinimum below = climbing ? null : prospector.quench(new Downhill(here, Downhill.Gait.QUICK));
        if (below != null && below.energy() <= limit) {
            findings.sightings.add(below);
        }
        return saddle;
    }

    private double headStart() {
        return heading.soft() ? SOFT_START : HARD_START;
    }

    private void leap(double distance) {
        double[] push = gaussian();
        here = here.leap(
                heading.blended(ASKEW, new Heading(true, chart -> push)).force(), distance);
    }

    /** V: the heading's, or for the idealised process the softest mode, pointing uphill. */
    private double[] direction() {
        if (settings.process() != SearchProcess.ISP) {
            return heading.direction(here.chart());
        }
        double[] softest = new Quadratic(here, 1, 0).mode(0);
        Vectors.scale(softest, Math.copySign(1, Vectors.dot(softest, here.gradient())));
        return softest;
    }

    private @Nullable Rejection climb(double ceiling) {
        double switchRate = Objects.requireNonNullElse(settings.switchRate(), SWITCH_RATE);
        double steepest = 0;
        while (steps < MAX_STEPS && climbing) {
            double[] move = direction();
            Quadratic across = Quadratic.across(here, 1, PLAIN, move);
            double[] relaxing = across.step(-1, LONGEST_ACROSS);
            double slope = Vectors.dot(gradientAfter(relaxing), move);
            if (!prospector.chemistry.isInTouch(here.position())) {
                return Rejection.FRAGMENTED;
            }
            if (here.energy() + 2 * here.predict(relaxing) > ceiling) {
                return Rejection.TOO_HIGH;
            }
            steepest = Math.max(steepest, slope);
            if (steps > 0 && slope < HAND_OVER * steepest) {
                break;
            }
            Vectors.scale(move, Math.min(LONGEST_STEP, Math.max(LEAST_SHARE * headStart(), slope)));
            Vectors.scale(move, here.allowedShare(move));
            Vectors.addScaled(move, 1, across.step(gradientAfter(move), -1, LONGEST_ACROSS));
            step(move, across, TEMPERATURE);
            if (random.nextDouble() < -StrictMath.expm1(-switchRate)) {
                climbing = false;
                findings.cost.switches++;
            }
        }
        return null;
    }

    private @Nullable Rejection wander() {
        while (steps < MAX_STEPS && prospector.chemistry.isInTouch(here.position())) {
            Quadratic modes = new Quadratic(here, 1, PLAIN);
            step(modes.step(-1, LONGEST_ACROSS), modes, LANGEVIN_TEMPERATURE);
        }
        return steps < MAX_STEPS ? Rejection.FRAGMENTED : null;
    }

    private double[] gradientAfter(double[] move) {
        double[] gradient = here.hessianTimes(move);
        Vectors.addScaled(gradient, 1, here.gradient());
        return gradient;
    }

    /** Adds the noise to the drift's move, and takes it. */
    private void step(double[] move, Quadratic modes, double usualTemperature) {
        int stride = prospector.bench.context().trajectoryStride();
        if (stride > 0 && steps % stride == 0) {
            findings.frames.add(new DiffusionFrame(steps, climbing, here.energy(), here.position()));
        }
        double deviation = Math.sqrt(2 * Objects.requireNonNullElse(settings.temperature(), usualTemperature));
        Vectors.addScaled(move, deviation, modes.scatter(gaussian()));
        here = here.attempt(move).advance(false);
        findings.diffusionTime = ++steps;
        findings.cost.diffusionEvaluations++;
    }

    private double[] gaussian() {
        return normal.samples(here.position().length).toArray();
    }
}
