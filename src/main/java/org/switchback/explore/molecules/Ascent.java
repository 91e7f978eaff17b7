package org.switchback.explore.molecules;

import java.util.Arrays;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;
import org.switchback.explore.SearchProcess;
import org.switchback.explore.SearchSettings;
import org.switchback.explore.Sighting;
import org.switchback.numeric.Knob;
import org.switchback.numeric.Vectors;
import org.switchback.refine.Rejection;
import org.switchback.refine.frugal.Foothold;
import org.switchback.refine.frugal.Quadratic;

/**
 * The switched process in the metric M of the springs: dX = −M⁻¹(I − 2 M V Vᵀ)∇U dt + √(2ε) M^(−1/2) dW while it climbs.
 * In that metric every motion is about as fast as any other, so a step can take a whole unit of time. V is slow: it keeps
 * to the leg's heading, and the part of the step across it is implicit in the Hessian, so that the rest has relaxed.
 */
final class Ascent {
    /** In √eV, by the metric: the start along V, for a heading that leaves bonds alone and for one that does not. */
    private static final double SOFT_START = Knob.of("softstart", 0.25);

    private static final double HARD_START = Knob.of("hardstart", 0.9);

    /** In the same: the longest step along V, and across it. */
    private static final double LONGEST_STEP = Knob.of("climbmax", 0.6);

    private static final double LONGEST_ACROSS = Knob.of("across", 0.7);

    /** The kick's lengths, in the same; each is drawn from half to one and a half times this. */
    private static final double SOFT_KICK = Knob.of("softkick", 0.6);

    private static final double HARD_KICK = Knob.of("hardkick", 2.2);

    /** The refiner takes over once the slope along V has fallen to this share of its highest. */
    private static final double HAND_OVER = Knob.of("handover", 0.8);

    private static final int MAX_STEPS = (int) Knob.of("climbsteps", 20);

    /** In eV: no saddle is sought this far above the start, where the molecule is only being torn up. */
    private static final double HIGHEST = Knob.of("highest", 7);

    /** ε in eV, and ν for each step. */
    private static final double TEMPERATURE = Knob.of("eps", 3e-4);

    private static final double SWITCH_RATE = Knob.of("nu", 0.02);

    private final Prospector prospector;
    private final SearchSettings settings;
    private final Heading heading;
    private final UniformRandomProvider random;
    private final NormalizedGaussianSampler normal;
    private Foothold here;

    Ascent(Prospector prospector, Foothold start, Heading heading, UniformRandomProvider random) {
        this.prospector = prospector;
        this.settings = prospector.bench.context().settings();
        this.here = start;
        this.heading = heading;
        this.random = random;
        this.normal = ZigguratSampler.NormalizedGaussian.of(random);
    }

    /** Leaves the minimum and hands over to the refiner. Returns the saddle, which is added to the leg's findings. */
    Sighting.@Nullable OfSaddle run(double ceiling) {
        double limit = Math.min(ceiling, here.energy() + HIGHEST);
        if (settings.process() == SearchProcess.KICK) {
            leap((heading.soft() ? SOFT_KICK : HARD_KICK)
                    * random.nextDouble(1 - Knob.of("spread", 0.3), 1 + Knob.of("spread", 0.3)));
        } else {
            leap(heading.soft() ? SOFT_START : HARD_START);
            Rejection fault = climb(limit);
            if (fault != null) {
                prospector.bench.findings().cost.saddleAttempts++;
                return prospector.reject(fault);
            }
        }
        return prospector.refine(here, direction(), limit);
    }

    /** Along the heading and a little of a random one, since an exact symmetry could lead over a summit. */
    private void leap(double distance) {
        double[] push = new double[here.position().length];
        Arrays.setAll(push, i -> normal.sample());
        here = here.leap(
                heading.blended(Knob.of("askew", 0.15), new Heading(true, chart -> push))
                        .force(),
                distance);
    }

    private double[] direction() {
        return heading.direction(here.chart());
    }

    private @Nullable Rejection climb(double ceiling) {
        double switchRate = Objects.requireNonNullElse(settings.switchRate(), SWITCH_RATE);
        double steepest = 0;
        for (int step = 0; step < MAX_STEPS; step++) {
            double[] direction = direction();
            Quadratic across = Quadratic.across(here, 1, Knob.of("cplain", 1), direction);
            double[] relaxing = across.step(-1, LONGEST_ACROSS);
            double slope = Vectors.dot(here.gradient(), direction)
                    + Knob.of("relaxed", 1) * Vectors.dot(here.hessianTimes(relaxing), direction);
            if (Knob.TRACE)
                System.err.printf(
                        "  climb E %.4f relaxed %.4f slope %.3f raw %.3f%n",
                        here.energy(), here.predict(relaxing), slope, Vectors.dot(here.gradient(), direction));
            if (!prospector.chemistry.isInTouch(here.position())) {
                return Rejection.FRAGMENTED;
            }
            if (here.energy() + 2 * here.predict(relaxing) > ceiling) {
                return Rejection.TOO_HIGH;
            }
            steepest = Math.max(steepest, slope);
            if (step > 0 && slope < HAND_OVER * steepest) {
                return null;
            }
            double[] move = direction.clone();
            Vectors.scale(
                    move,
                    Math.min(
                            LONGEST_STEP,
                            Math.max(
                                    Knob.of("least", 0.5) * (heading.soft() ? SOFT_START : HARD_START),
                                    Knob.of("dt", 1) * slope)));
            Vectors.scale(move, here.allowedShare(move));
            double[] ahead = here.hessianTimes(move);
            Vectors.addScaled(ahead, 1, here.gradient());
            Vectors.addScaled(move, 1, across.step(ahead, -1, LONGEST_ACROSS));
            shake(move, across);
            here = here.attempt(move).advance(false);
            if (random.nextDouble() < -StrictMath.expm1(-switchRate)) {
                return null;
            }
        }
        return null;
    }

    private void shake(double[] move, Quadratic modes) {
        double deviation = Math.sqrt(2 * Objects.requireNonNullElse(settings.temperature(), TEMPERATURE));
        for (int rank = 0; rank < modes.count(); rank++) {
            Vectors.addScaled(move, deviation * normal.sample(), modes.mode(rank));
        }
    }
}
