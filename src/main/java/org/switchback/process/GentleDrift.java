package org.switchback.process;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.switchback.numeric.Vectors;

/**
 * Directions that relax towards the lowest eigenvectors, at one Hessian-vector product each per step:
 * η dVᵢ = −(I − VᵢVᵢᵀ − 2 Σ<sub>j&lt;i</sub> VⱼVⱼᵀ) ∇²U Vᵢ dt, plus noise. A step is taken along the sphere and
 * followed by Gram-Schmidt, which supplies both the sum over j and the Itô term.
 */
final class GentleDrift extends Drift {
    /** A unit vector that projection leaves shorter than this is rounding error, and is drawn afresh. */
    private static final double LOST = 1e-8;

    private final Noise noise;
    private final double relaxationTime;
    private final double temperature;
    private final double[][] products;
    private final double[][] kicks;

    GentleDrift(DiffusionBuilder settings, Noise noise) {
        super(settings, settings.directionCount());
        this.noise = noise;
        this.relaxationTime = settings.relaxationTime;
        this.temperature = settings.directionTemperature;
        this.products = new double[directions.length][surface.size()];
        this.kicks = new double[directions.length][surface.size()];
    }

    @Override
    void restart(double @Nullable [] first) {
        for (int i = 0; i < directions.length; i++) {
            if (i == 0 && first != null) {
                Vectors.copy(first, directions[0]);
                Vectors.normalise(directions[0]);
            } else {
                draw(directions[i]);
            }
        }
    }

    private void draw(double[] direction) {
        Arrays.fill(direction, 0);
        noise.shake(direction, 1);
    }

    @Override
    void orient(double[] position) {
        orthonormalise(position);
        measureFrom(0, position);
    }

    @Override
    double orientAndEvaluate(double[] position, double[] gradient) {
        orthonormalise(position);
        double energy = surface.energyGradientAndProduct(position, directions[0], gradient, products[0]);
        curvatures[0] = Vectors.dot(directions[0], products[0]);
        measureFrom(1, position);
        return energy;
    }

    @Override
    double[] product() {
        return products[0];
    }

    private void measureFrom(int first, double[] position) {
        for (int i = first; i < directions.length; i++) {
            surface.hessianTimes(position, directions[i], products[i]);
            curvatures[i] = Vectors.dot(directions[i], products[i]);
        }
    }

    private void orthonormalise(double[] position) {
        freedom.moveTo(position);
        for (int i = 0; i < directions.length; i++) {
            while (orthonormalise(i) < LOST) {
                draw(directions[i]);
            }
        }
    }

    private double orthonormalise(int i) {
        double[] direction = directions[i];
        freedom.project(direction);
        for (int j = 0; j < i; j++) {
            Vectors.addScaled(direction, -Vectors.dot(direction, directions[j]), directions[j]);
        }
        return Vectors.normalise(direction);
    }

    @Override
    void advance(double timeStep) {
        boolean noisy = temperature > 0;
        if (noisy) {
            drawKicks(Math.sqrt(2 * temperature * timeStep));
        }
        double rate = timeStep / relaxationTime;
        for (int i = 0; i < directions.length; i++) {
            Vectors.combine(1 + rate * curvatures[i], directions[i], -rate, products[i], directions[i]);
            if (noisy) {
                Vectors.addScaled(directions[i], 1, kicks[i]);
            }
        }
    }

    /** Gaussian kicks G, made tangent to the set of orthonormal frames: G − V (VᵀG + GᵀV) / 2. */
    private void drawKicks(double deviation) {
        for (int i = 0; i < directions.length; i++) {
            Arrays.fill(kicks[i], 0);
            noise.shake(kicks[i], deviation);
            Vectors.addScaled(kicks[i], -Vectors.dot(kicks[i], directions[i]), directions[i]);
            for (int j = 0; j < i; j++) {
                double shear = 0.5 * (Vectors.dot(kicks[i], directions[j]) + Vectors.dot(kicks[j], directions[i]));
                Vectors.addScaled(kicks[i], -shear, directions[j]);
                Vectors.addScaled(kicks[j], -shear, directions[i]);
            }
        }
    }
}
