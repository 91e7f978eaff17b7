package org.switchback.refine.frugal;

import java.util.ArrayList;
import java.util.List;
import org.switchback.numeric.Vectors;

/**
 * Trust-region steps to a saddle: up one mode and down all others. Whenever the Hessian shows no negative curvature, a
 * few one-sided differences look for the mode, in Davidson's manner, and each stays in the Hessian.
 */
public final class ModeFollowing implements Approach {
    /** In eV/Å²: added to the metric, so that a floppy torsion does not pass for the reaction. */
    private static final double PLAIN = 5;

    /** In √eV, by that metric. */
    private static final double FIRST_RADIUS = 0.5;

    private static final double LONGEST_RADIUS = 1;
    private static final double SHORTEST_RADIUS = 0.05;

    /** The search for the mode ends when less than this much of it lies outside what has been measured. */
    private static final double UNMEASURED = 0.3;

    private static final int MAX_PROBES = 12;

    /** Later searches for the mode take this many at most, and come no more often than every so many steps. */
    private static final int FEW_PROBES = 4;

    private static final int STEPS_BETWEEN_PROBES = 2;

    /** In Å, unless noise needs more. */
    private static final double PROBE_LENGTH = 1e-3;

    /**
     * The radius grows by this factor after a step whose energy was foreseen within one share, and shrinks after one
     * beyond another.
     */
    private static final double GROWTH = 1.5;

    private static final double GOOD_ERROR = 0.35;
    private static final double BAD_ERROR = 0.8;

    /** A gradient under this share of the least so far is progress. */
    private static final double CLEAR_FALL = 0.7;

    /** By the metric: about 0.1 eV/Å². */
    private static final double FLOPPY = 0.02;

    /** In Å: how far to step off a point of the wrong index. */
    private static final double NUDGE = 0.15;

    private Foothold here;
    private Quadratic quadratic;
    private double radius = FIRST_RADIUS;
    private int sinceProbes;
    private int convexSteps;
    private int stalledSteps;
    private double leastGradient = Double.POSITIVE_INFINITY;

    private ModeFollowing(Foothold start) {
        this.here = start;
        this.quadratic = new Quadratic(start, 1, PLAIN);
    }

    /** From a guess of which nothing else is known. */
    public static ModeFollowing fromGuess(Foothold guess) {
        ModeFollowing search = new ModeFollowing(guess);
        double[] first = guess.chart().yieldTo(guess.gradient());
        search.probe(first, MAX_PROBES, true);
        return search;
    }

    /** From a point that was reached along a direction, which is likely to be near the mode. */
    public static ModeFollowing along(Foothold start, double[] direction) {
        ModeFollowing search = new ModeFollowing(start);
        if (search.quadratic.curvature(0) > 0) {
            search.probe(direction, FEW_PROBES, false);
        }
        return search;
    }

    @Override
    public Foothold here() {
        return here;
    }

    /** How many steps in a row have found no negative curvature. */
    public int convexSteps() {
        return convexSteps;
    }

    /** How many steps ago the gradient last fell to a clear new low. */
    public int stalledSteps() {
        return stalledSteps;
    }

    /** Whether the mode is as floppy as a motion between separate molecules. */
    public boolean isAdrift() {
        return quadratic.curvature(0) > -FLOPPY;
    }

    @Override
    public double[] remaining() {
        return quadratic.step(0, 10 * LONGEST_RADIUS);
    }

    @Override
    public void step() {
        if (quadratic.curvature(0) > 0 && sinceProbes >= STEPS_BETWEEN_PROBES) {
            probe(quadratic.mode(0), FEW_PROBES, false);
        }
        convexSteps = quadratic.curvature(0) > 0 ? convexSteps + 1 : 0;
        Foothold.Trial trial = here.attempt(quadratic.step(0, radius));
        double[] step = trial.arc().step();
        double length = quadratic.length(step);
        // Gains along the mode and across it cancel, so the error is held against their sizes, not their sum.
        double up = Vectors.dot(quadratic.weigh(quadratic.mode(0)), step);
        double climb = here.predict(Dense.sum(new double[step.length], up, quadratic.mode(0)));
        double expected = here.predict(step);
        double error =
                Math.abs(trial.rise() - expected) / (Math.abs(climb) + Math.abs(expected - climb) + 10 * here.blur());
        if (error > BAD_ERROR) {
            radius = Math.max(SHORTEST_RADIUS, length / GROWTH);
        } else if (error < GOOD_ERROR) {
            radius = Math.min(LONGEST_RADIUS, Math.max(radius, GROWTH * length));
        }
        moveTo(trial.advance(false));
        sinceProbes++;
        stalledSteps = here.gradientNorm() < CLEAR_FALL * leastGradient ? 0 : stalledSteps + 1;
        leastGradient = stalledSteps == 0 ? here.gradientNorm() : leastGradient;
    }

    private void moveTo(Foothold next) {
        here = next;
        quadratic = Quadratic.guessing(next, 1, PLAIN, quadratic.softModes());
    }

    private void probe(double[] first, int most, boolean thorough) {
        double spacing =
                Math.max(PROBE_LENGTH, 3 * here.chemistry().model().precision().differenceStep());
        List<double[]> measured = new ArrayList<>();
        double[] fresh = here.chart().internal(first);
        if (Vectors.norm(fresh) == 0) {
            fresh = quadratic.mode(0).clone();
        }
        while (measured.size() < Math.min(most, quadratic.count())) {
            Vectors.scale(fresh, 1 / quadratic.length(fresh));
            measured.add(fresh);
            double[] step = Dense.sum(new double[fresh.length], spacing / Vectors.norm(fresh), fresh);
            moveTo(here.measured(step, quadratic.weigh(fresh)));
            fresh = outside(measured, quadratic.mode(0));
            double left = quadratic.length(fresh);
            boolean negative = quadratic.curvature(0) < 0;
            if (left < (negative || !thorough ? UNMEASURED : UNMEASURED / 3)) {
                break;
            }
        }
        sinceProbes = 0;
    }

    private double[] outside(List<double[]> measured, double[] vector) {
        double[] rest = vector.clone();
        for (double[] known : measured) {
            Vectors.addScaled(rest, -Vectors.dot(quadratic.weigh(known), rest), known);
        }
        return rest;
    }

    @Override
    public void leave(Certificate certificate) {
        moveTo(certificate.stepAlong(Math.min(certificate.index(), 1), NUDGE).advance(false));
        radius = FIRST_RADIUS;
        sinceProbes = 0;
        stalledSteps = 0;
        leastGradient = Double.POSITIVE_INFINITY;
    }
}
