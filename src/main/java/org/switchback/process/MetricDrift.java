package org.switchback.process;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.switchback.numeric.Geometry;
import org.switchback.numeric.Vectors;

/**
 * The gentle drift of a cluster in a {@link Metric}: −(M⁻¹ − 2VVᵀ / VᵀMV)∇U, with η dV = −(M⁻¹∇²U − λ)V dt. What is
 * kept is the force MV, so that M is only ever solved with, and a first direction is taken to be such a force.
 *
 * <p>The softest mode in this metric is where the surface is softer than M expects. That is at the bonds which are
 * giving way, and not a sound wave.
 */
final class MetricDrift extends Drift {
    private final Metric metric;
    private final double relaxationTime;
    private final double[] force;
    private final double[] product;
    private boolean placed;

    /** VᵀMV for the unit vector V. */
    private double inertia;

    MetricDrift(DiffusionBuilder settings, Metric metric) {
        super(settings, 1);
        this.metric = metric;
        this.relaxationTime = settings.relaxationTime;
        this.force = new double[surface.size()];
        this.product = new double[surface.size()];
    }

    @Override
    void restart(double @Nullable [] first) {
        Vectors.copy(Objects.requireNonNull(first, "a process in a metric needs a first direction"), force);
        placed = false;
    }

    @Override
    void orient(double[] position) {
        yieldToForce(position);
        surface.hessianTimes(position, directions[0], product);
        curvatures[0] = Vectors.dot(directions[0], product);
    }

    @Override
    double orientAndEvaluate(double[] position, double[] gradient) {
        yieldToForce(position);
        double energy = surface.energyGradientAndProduct(position, directions[0], gradient, product);
        curvatures[0] = Vectors.dot(directions[0], product);
        return energy;
    }

    private void yieldToForce(double[] position) {
        follow(position);
        freedom.moveTo(position);
        freedom.project(force);
        Vectors.copy(force, directions[0]);
        metric.solve(directions[0]);
        freedom.project(directions[0]);
        Vectors.scale(force, 1 / Vectors.normalise(directions[0]));
        inertia = Vectors.dot(force, directions[0]);
    }

    private void follow(double[] position) {
        if (placed) {
            metric.follow(position);
        } else {
            metric.place(position);
            placed = true;
        }
    }

    @Override
    void advance(double timeStep) {
        double rate = timeStep / relaxationTime;
        Vectors.combine(1 + rate * curvatures[0] / inertia, force, -rate, product, force);
    }

    @Override
    void climbingSlope(double[] gradient, double[] slope) {
        Vectors.copy(gradient, slope);
        metric.solve(slope);
        Vectors.addScaled(slope, -2 * Vectors.dot(directions[0], gradient) / inertia, directions[0]);
    }

    @Override
    double[] descendingSlope(double[] position, double[] gradient, double[] work) {
        follow(position);
        Vectors.copy(gradient, work);
        metric.solve(work);
        return work;
    }

    /** That of the atom which moves most, so that a whole layer slides as fast as one atom hops. */
    @Override
    double squaredLength(double[] slope) {
        double length = Geometry.largestMove(slope);
        return length * length;
    }

    @Override
    double[] product() {
        return product;
    }
}
