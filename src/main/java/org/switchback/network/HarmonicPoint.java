package org.switchback.network;

import java.util.Arrays;
import org.switchback.explore.Catalogue;
import org.switchback.explore.Closeness;
import org.switchback.explore.StationaryPoint;

/** A minimum or saddle in the harmonic approximation, in reduced units with Boltzmann's constant 1. Immutable. */
public final class HarmonicPoint {
    private final double[] eigenvalues;
    private final double[] moments;
    private final int symmetryNumber;

    /**
     * Diagonalises the Hessian, which takes time in proportion to N³.
     *
     * @param masses one for each atom
     */
    public HarmonicPoint(Catalogue catalogue, StationaryPoint point, double[] masses) {
        eigenvalues = NormalModes.eigenvalues(catalogue.model(), point, masses);
        moments = NormalModes.momentsOfInertia(point.coordinates(), masses);
        symmetryNumber = symmetryNumber(catalogue, point);
    }

    /** An entry stands for 2 N!/h arrangements, or for half of them if its mirror image is another entry. */
    static int symmetryNumber(Catalogue catalogue, StationaryPoint point) {
        return point.pointGroup().order() * (includesMirrorImage(catalogue, point) ? 1 : 2);
    }

    private static boolean includesMirrorImage(Catalogue catalogue, StationaryPoint point) {
        double[] mirrored = point.coordinates().clone();
        for (int i = 0; i < mirrored.length; i += 3) {
            mirrored[i] = -mirrored[i];
        }
        double tolerance = Closeness.certified(catalogue.model()).distance();
        return catalogue.identity().same(point.coordinates(), mirrored, tolerance);
    }

    /** The frequencies ν = √λ / 2π, ascending; a saddle's imaginary one is given as negative. */
    public double[] frequencies() {
        return Arrays.stream(eigenvalues)
                .map(value -> Math.copySign(Math.sqrt(Math.abs(value)), value) / (2 * Math.PI))
                .toArray();
    }

    /** Σ ln λ over the positive eigenvalues. */
    public double logProduct() {
        return Arrays.stream(eigenvalues)
                .filter(value -> value > 0)
                .map(Math::log)
                .sum();
    }

    /** The principal moments of inertia, ascending. */
    public double[] momentsOfInertia() {
        return moments.clone();
    }

    /** The order h of the point group, doubled for a chiral structure whose mirror image is catalogued apart. */
    public int symmetryNumber() {
        return symmetryNumber;
    }
}
