package org.switchback.geometry;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.switchback.numeric.Geometry;

/** The side from which a still picture shows a structure best: nearly down its main axis, unless it is a rod. */
public final class Viewpoint {
    /** In radians: enough that atoms along the axis do not hide one another. */
    private static final double TILT = 0.15;

    /** The ratio of second moments above which a structure is a rod. */
    private static final double ROD = 2;

    /** The extra weight of the innermost atom, which picks an axis of a structure whose moments are all alike. */
    private static final double NUDGE = 0.01;

    private Viewpoint() {}

    /** The rows of a rotation: the picture's right, its top, and the direction towards the eye. */
    public static double[] of(double[] position, int dimension) {
        if (dimension == 2) {
            return new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1};
        }
        Jacobi moments = momentsOf(position);
        boolean prolate = moments.value(0) - moments.value(1) > moments.value(1) - moments.value(2);
        int axis = prolate && moments.value(0) < ROD * moments.value(1) ? 0 : 2;
        double[] rows = new double[9];
        for (int i = 0; i < 3; i++) {
            rows[i] = moments.component(2 - axis, i);
            rows[3 + i] = Math.cos(TILT) * moments.component(1, i) + Math.sin(TILT) * moments.component(axis, i);
        }
        double[] right = {rows[0], rows[1], rows[2]};
        for (int i = 0; i < 3; i++) {
            rows[6 + i] = Axes.cross(right, rows, 1, i);
        }
        return rows;
    }

    /** The atom nearest the centre, but for one that is right there. */
    private static int innermost(double[] centred) {
        double central = 0.01 * Math.pow(Geometry.radiusOfGyration(centred), 2);
        return IntStream.range(0, centred.length / 3)
                .boxed()
                .filter(atom -> Geometry.squaredMove(centred, atom) > central)
                .min(Comparator.comparingDouble(atom -> Geometry.squaredMove(centred, atom)))
                .orElse(0);
    }

    private static Jacobi momentsOf(double[] position) {
        double[] centred = position.clone();
        Geometry.centre(centred);
        Jacobi moments = new Jacobi(3);
        int inner = 3 * innermost(centred);
        for (int row = 0; row < 3; row++) {
            for (int column = 0; column <= row; column++) {
                double sum = NUDGE * centred[inner + row] * centred[inner + column];
                for (int i = 0; i < centred.length; i += 3) {
                    sum += centred[i + row] * centred[i + column];
                }
                moments.set(row, column, sum);
            }
        }
        moments.solve();
        return moments;
    }
}
