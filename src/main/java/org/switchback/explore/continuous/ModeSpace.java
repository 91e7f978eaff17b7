package org.switchback.explore.continuous;

import java.util.Arrays;
import org.switchback.numeric.Vectors;
import org.switchback.potential.CurvedSurface;
import org.switchback.refine.frugal.Foothold;
import org.switchback.refine.frugal.Quadratic;

/**
 * The surroundings of a foothold to second order, in coordinates along its modes that are so scaled that no curvature
 * exceeds 1 in size. A process on this surface is one in the metric of the bonds, and costs no calls.
 */
final class ModeSpace implements CurvedSurface {
    /** In eV/Å²: added to the springs' metric. Bends and torsions then stay softer than bonds, and V turns to them. */
    private static final double PLAIN = 2;

    private final Foothold origin;
    private final Quadratic modes;
    private final double[] lengths;
    private final double[] slopes;
    private final double[] curvatures;

    ModeSpace(Foothold origin) {
        this.origin = origin;
        this.modes = new Quadratic(origin, 1, PLAIN);
        this.lengths = new double[modes.count()];
        this.slopes = new double[lengths.length];
        this.curvatures = new double[lengths.length];
        for (int rank = 0; rank < lengths.length; rank++) {
            lengths[rank] = 1 / Math.sqrt(Math.max(1, Math.abs(modes.curvature(rank))));
            slopes[rank] = lengths[rank] * Vectors.dot(modes.mode(rank), origin.gradient());
            curvatures[rank] = lengths[rank] * lengths[rank] * modes.curvature(rank);
        }
    }

    /** The coordinates of a displacement of the atoms. */
    double[] coordinatesOf(double[] displacement) {
        double[] force = origin.chart().forceFor(displacement);
        Vectors.addScaled(force, PLAIN, displacement);
        double[] coordinates = new double[size()];
        Arrays.setAll(coordinates, rank -> Vectors.dot(force, modes.mode(rank)) / lengths[rank]);
        return coordinates;
    }

    double[] displacementOf(double[] coordinates) {
        double[] displacement = new double[origin.position().length];
        for (int rank = 0; rank < size(); rank++) {
            Vectors.addScaled(displacement, lengths[rank] * coordinates[rank], modes.mode(rank));
        }
        return displacement;
    }

    @Override
    public int size() {
        return lengths.length;
    }

    @Override
    public double energyAndGradient(double[] position, double[] gradient) {
        Arrays.setAll(gradient, rank -> slopes[rank] + curvatures[rank] * position[rank]);
        return origin.energy() + 0.5 * (Vectors.dot(slopes, position) + Vectors.dot(gradient, position));
    }

    @Override
    public void hessianTimes(double[] position, double[] direction, double[] product) {
        Arrays.setAll(product, rank -> curvatures[rank] * direction[rank]);
    }
}
