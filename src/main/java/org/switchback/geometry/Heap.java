package org.switchback.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.UnitSphereSampler;
import org.switchback.numeric.Vectors;

/** Rigid bodies of balls, brought one by one into contact with those before them. */
public final class Heap {
    /** Of so many random approaches, the one that ends nearest the middle is taken. */
    private static final int APPROACHES = 12;

    private final UnitSphereSampler directions;
    private final List<double[]> balls = new ArrayList<>();

    public Heap(UniformRandomProvider random) {
        directions = UnitSphereSampler.of(random, 3);
    }

    /** Moves a body, which is given centred, to where it first touches the heap on its way in. Returns its place. */
    public double[] add(double[] body, double[] radii) {
        double[] placed = body.clone();
        double nearest = Double.POSITIVE_INFINITY;
        for (int approach = 0; approach < APPROACHES; approach++) {
            double[] direction = directions.sample();
            double distance = firstTouch(body, radii, direction);
            if (distance < nearest) {
                nearest = distance;
                Arrays.setAll(placed, i -> body[i] + distance * direction[i % 3]);
            }
        }
        for (int ball = 0; ball < radii.length; ball++) {
            balls.add(new double[] {placed[3 * ball], placed[3 * ball + 1], placed[3 * ball + 2], radii[ball]});
        }
        return placed;
    }

    /** How far out along the direction the body last touches a ball; zero if it never does. */
    private double firstTouch(double[] body, double[] radii, double[] direction) {
        double farthest = 0;
        double[] gap = new double[3];
        for (double[] fixed : balls) {
            for (int ball = 0; ball < radii.length; ball++) {
                for (int axis = 0; axis < 3; axis++) {
                    gap[axis] = fixed[axis] - body[3 * ball + axis];
                }
                double along = Vectors.dot(gap, direction);
                double reach = fixed[3] + radii[ball];
                double room = reach * reach - Vectors.dot(gap, gap) + along * along;
                farthest = room > 0 ? Math.max(farthest, along + Math.sqrt(room)) : farthest;
            }
        }
        return farthest;
    }
}
