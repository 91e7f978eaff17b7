package org.switchback.refine.frugal;

import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;
import org.switchback.numeric.Geometry;
import org.switchback.numeric.Vectors;
import org.switchback.potential.Surface;
import org.switchback.potential.SurfaceFailure;

/**
 * All that is known at one structure: its energy and gradient, and a Hessian, which is the spring model corrected by
 * the gradients met on the way. Immutable; its arrays must not be changed.
 */
public final class Foothold {
    /** In Å and radians: the most that a step may move one atom, or change one angle. */
    private static final double MAX_MOVE = 0.4;

    private static final double MAX_TURN = 0.5;

    /** In √eV: a leap renews its springs after this far, and this often at most. */
    private static final double STAGE = 0.8;

    private static final int MAX_STAGES = 10;

    /** In units of the model's curvature: under this, BFGS would divide by too little. */
    private static final double FLAT = 0.01;

    /** In Å: over a shorter step, the springs and the correction are as good as unchanged. */
    private static final double NEARBY = 0.04;

    /** In eV: total energies are large numbers, and a self-consistent one is good to little more than this. */
    private static final double ROUNDING = 1e-7;

    private final Surface surface;
    private final Chemistry chemistry;
    private final Chart chart;
    private final double energy;
    private final double[] gradient;
    private final DMatrixRMaj correction;

    private Foothold(
            Surface surface,
            Chemistry chemistry,
            Chart chart,
            double energy,
            double[] gradient,
            DMatrixRMaj correction) {
        this.surface = surface;
        this.chemistry = chemistry;
        this.chart = chart;
        this.energy = energy;
        this.gradient = gradient;
        this.correction = correction;
    }

    /** Anywhere, with the model's Hessian, for one call. */
    public static Foothold at(Surface surface, Chemistry chemistry, double[] position) {
        double[] gradient = new double[position.length];
        double energy = surface.energyAndGradient(position, gradient);
        return unmeasured(surface, chemistry, position.clone(), energy, gradient);
    }

    /** At a stationary point whose energy and perhaps Hessian are known, for no call. */
    public static Foothold atRest(
            Surface surface, Chemistry chemistry, double[] position, double energy, double @Nullable [] hessian) {
        Foothold rest = unmeasured(surface, chemistry, position, energy, new double[position.length]);
        return hessian == null ? rest : rest.knowing(hessian);
    }

    private static Foothold unmeasured(
            Surface surface, Chemistry chemistry, double[] position, double energy, double[] gradient) {
        DMatrixRMaj none = new DMatrixRMaj(position.length, position.length);
        return new Foothold(surface, chemistry, new Chart(chemistry, position), energy, gradient, none);
    }

    /** The same place, with a Hessian that was measured there. */
    public Foothold knowing(double[] hessian) {
        DMatrixRMaj measured = new DMatrixRMaj(gradient.length, gradient.length, true, hessian);
        CommonOps_DDRM.addEquals(measured, chart.rigidPart());
        CommonOps_DDRM.subtractEquals(measured, chart.metric());
        return new Foothold(surface, chemistry, chart, energy, gradient, measured);
    }

    Surface surface() {
        return surface;
    }

    public Chemistry chemistry() {
        return chemistry;
    }

    public Chart chart() {
        return chart;
    }

    public double[] position() {
        return chart.position();
    }

    public double energy() {
        return energy;
    }

    public double[] gradient() {
        return gradient;
    }

    public double gradientNorm() {
        return Vectors.norm(gradient);
    }

    /** In eV: a change of energy under this may be noise. */
    double blur() {
        return ROUNDING + 4 * chemistry.model().precision().energyError();
    }

    /** A new matrix, in which the rigid motions are stiff. */
    DMatrixRMaj hessian() {
        return CommonOps_DDRM.add(chart.metric(), correction, null);
    }

    public double[] hessianTimes(double[] vector) {
        return Dense.sum(Dense.times(correction, vector), 1, Dense.times(chart.metric(), vector));
    }

    /** The change of energy that the Hessian predicts for a step. */
    public double predict(double[] step) {
        return Vectors.dot(gradient, step) + 0.5 * Vectors.dot(step, hessianTimes(step));
    }

    /** The share of a step, up to 1, that the chart can be trusted with. */
    public double allowedShare(double[] step) {
        return allowedShare(chart, step);
    }

    private static double allowedShare(Chart chart, double[] step) {
        return Math.min(1, Math.min(MAX_MOVE / Geometry.largestMove(step), MAX_TURN / chart.largestTurn(step)));
    }

    /**
     * Goes a long way by the springs alone, always giving way to a force, and makes one call at the end.
     *
     * @param distance in √eV, by the metric
     */
    public Foothold leap(Function<Chart, double[]> force, double distance) {
        Chart along = chart;
        DMatrixRMaj carried = correction;
        double left = distance;
        for (int stage = 0; stage < MAX_STAGES && left > 0; stage++) {
            double[] step = along.unitYieldTo(force.apply(along));
            double length = Math.min(Math.min(left, STAGE), allowedShare(along, step));
            Vectors.scale(step, length);
            Chart.Arc arc = along.follow(step);
            along = new Chart(chemistry, arc.end());
            carried = arc.correctionAhead(carried, along);
            left -= length;
        }
        double[] endGradient = new double[gradient.length];
        double endEnergy = surface.energyAndGradient(along.position(), endGradient);
        return new Foothold(surface, chemistry, along, endEnergy, endGradient, carried);
    }

    /** Takes a step, cut short if need be, for one call. */
    public Trial attempt(double[] step) {
        return new Trial(arcOf(step), true);
    }

    /** The same place, after a call that measures the Hessian along a step. It stays as it was across {@code side}. */
    Foothold measured(double[] step, double[] side) {
        return new Trial(arcOf(step), false).measured(side);
    }

    private Chart.Arc arcOf(double[] step) {
        double[] allowed = chart.internal(step);
        Vectors.scale(allowed, allowedShare(allowed));
        return chart.follow(allowed);
    }

    /** What a step leads to, as far as that needs no gradient. */
    private record Ahead(Chart chart, DMatrixRMaj correction) {}

    /** The end of a step, which may be moved to or only learnt from. */
    public final class Trial {
        private final Chart.Arc arc;
        private final double endEnergy;
        private final double[] endGradient = new double[gradient.length];
        private @Nullable Ahead ahead;

        private Trial(Chart.Arc arc, boolean mayAdvance) {
            this.arc = arc;
            this.endEnergy = chemistry
                    .model()
                    .calculatorUse()
                    .callDuring(
                            mayAdvance ? this::lookAhead : () -> {},
                            () -> surface.energyAndGradient(arc.end(), endGradient));
        }

        private void lookAhead() {
            try {
                ahead();
            } catch (SurfaceFailure collapse) {
                // It is no fault of the calculator's, and comes again if the step is taken.
            }
        }

        private Ahead ahead() {
            if (ahead == null) {
                Chart next = new Chart(chemistry, arc.end());
                ahead = new Ahead(
                        next, Vectors.norm(arc.step()) < NEARBY ? correction : arc.correctionAhead(correction, next));
            }
            return ahead;
        }

        public Chart.Arc arc() {
            return arc;
        }

        public double rise() {
            return endEnergy - energy;
        }

        /**
         * The foothold at the end.
         *
         * @param convex whether a minimum is sought, so that BFGS's update may be used
         */
        public Foothold advance(boolean convex) {
            Chart next = ahead().chart;
            Foothold end = new Foothold(
                    surface,
                    chemistry,
                    next,
                    endEnergy,
                    endGradient,
                    ahead().correction.copy());
            double[] step = next.internal(arc.vectorAhead(arc.step()));
            double[] before = arc.forceAhead(gradient);
            double[] change = next.internal(Dense.sum(endGradient, -1, before));
            end.absorb(step, change, convex);
            return end;
        }

        /** The foothold at the start, with what the step has taught. */
        public Foothold retreat(boolean convex) {
            Foothold start = new Foothold(surface, chemistry, chart, energy, gradient, correction.copy());
            start.absorb(arc.step(), changeAtStart(), convex);
            return start;
        }

        /** As {@link #retreat}, but the Hessian keeps its product with every step at right angles to {@code side}. */
        private Foothold measured(double[] side) {
            Foothold start = new Foothold(surface, chemistry, chart, energy, gradient, correction.copy());
            start.correct(arc.step(), changeAtStart(), side);
            return start;
        }

        private double[] changeAtStart() {
            return chart.internal(Dense.sum(arc.forceBack(endGradient), -1, gradient));
        }
    }

    /**
     * BFGS where it applies; otherwise Bofill's TS-BFGS (2003), with the metric in place of |H|. Only for a new
     * foothold.
     */
    private void absorb(double[] step, double[] change, boolean convex) {
        double[] expected = hessianTimes(step);
        double found = Vectors.dot(step, change);
        double foreseen = Vectors.dot(step, expected);
        double[] side = chart.forceFor(step);
        double modelled = Vectors.dot(step, side);
        if (!(modelled > 0)) {
            return;
        }
        if (convex && found > FLAT * modelled && foreseen > FLAT * modelled) {
            Dense.addProduct(correction, 1 / found, change, change);
            Dense.addProduct(correction, -1 / foreseen, expected, expected);
        } else {
            Vectors.combine(modelled, side, found, change, side);
            correct(step, change, side);
        }
    }

    /** The symmetric change of rank two, along {@code side}, after which the Hessian takes the step to the change. */
    private void correct(double[] step, double[] change, double[] side) {
        double[] miss = Dense.sum(change, -1, hessianTimes(step));
        double overlap = Vectors.dot(side, step);
        Vectors.addScaled(miss, -0.5 * Vectors.dot(miss, step) / overlap, side);
        Dense.addProduct(correction, 1 / overlap, miss, side);
        Dense.addProduct(correction, 1 / overlap, side, miss);
    }
}
