package org.switchback.explore.molecules;

import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.switchback.geometry.Axes;
import org.switchback.numeric.Arrow;
import org.switchback.numeric.Geometry;
import org.switchback.numeric.Vectors;
import org.switchback.refine.frugal.Chart;
import org.switchback.refine.frugal.Spring;

/**
 * A way to leave a minimum, as a force that keeps its meaning while the structure changes: one that twists a bond, say.
 * The direction V is how the springs give way to it.
 *
 * @param soft whether it leaves the covalent bonds alone
 */
record Heading(boolean soft, Function<Chart, double[]> force) {
    /** Raises each coordinate in proportion to its weight. */
    static Heading raising(boolean soft, Spring... parts) {
        return new Heading(soft, chart -> {
            double[] force = new double[chart.position().length];
            double[] slope = new double[Spring.SLOPES];
            for (Spring part : parts) {
                part.evaluate(chart.position(), slope);
                // A torsion has no gradient once one of its angles is straight.
                if (Double.isFinite(Vectors.norm(slope))) {
                    part.scatter(slope, part.weight(), force);
                }
            }
            return force;
        });
    }

    static Spring distance(double weight, int first, int second) {
        return new Spring(Spring.Kind.DISTANCE, weight, first, second);
    }

    /** Turns some atoms about an axis through a pivot atom. */
    static Heading turning(int[] atoms, int pivot, Arrow axis) {
        return new Heading(true, chart -> {
            double[] force = new double[chart.position().length];
            for (int atom : atoms) {
                axis.cross(Arrow.between(chart.position(), pivot, atom)).store(force, atom);
            }
            return force;
        });
    }

    /** Pushes some atoms sideways, as seen from the centre of all. */
    static Heading pushing(boolean soft, int[] atoms, Arrow axis) {
        return new Heading(soft, chart -> {
            double[] centred = chart.position().clone();
            Geometry.centre(centred);
            // A little of the axis itself moves an atom that lies at the centre.
            Arrow push = axis.cross(Arrow.of(centred, atoms[0])).plus(0.1, axis);
            double[] force = new double[centred.length];
            for (int atom : atoms) {
                push.store(force, atom);
            }
            return force;
        });
    }

    static Arrow randomAxis(UniformRandomProvider random) {
        double[] axis = new double[3];
        Axes.unit(axis, 3, random);
        return Arrow.of(axis, 0);
    }

    /** This one with a share of another's direction. */
    Heading blended(double share, Heading other) {
        return new Heading(soft && other.soft, chart -> {
            double[] blend = direction(chart);
            Vectors.addScaled(blend, share, other.direction(chart));
            return chart.forceFor(blend);
        });
    }

    /** V, of unit length by the metric. */
    double[] direction(Chart chart) {
        return chart.unitYieldTo(force.apply(chart));
    }
}
