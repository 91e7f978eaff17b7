package org.switchback.refine.frugal;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.switchback.numeric.Arrow;
import org.switchback.potential.Bond;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.Potential;
import org.switchback.potential.Surface;

/** A calculator of the tests' own, with butane in closed form: harmonic bonds and angles, and threefold torsions. */
public final class Alkanes implements Potential {
    /** In eV: each of a bond's nine torsions adds this much when it is eclipsed. */
    public static final double ECLIPSED = 0.014;

    public static final List<String> BUTANE =
            List.of("C", "C", "C", "C", "H", "H", "H", "H", "H", "H", "H", "H", "H", "H");

    private static final long serialVersionUID = 1L;
    private static final int[] PARENTS = {-1, 0, 1, 2, 0, 0, 0, 1, 1, 2, 2, 3, 3, 3};
    private static final double TETRAHEDRAL = Math.acos(-1.0 / 3);

    public final AtomicLong calls = new AtomicLong();

    public ClusterModel butane() {
        return new ClusterModel(this, BUTANE, 3);
    }

    /** Staggered and anti, with every term at its minimum of zero. */
    public static double[] anti() {
        Arrow[] arms = {new Arrow(1, 1, 1), new Arrow(1, -1, -1), new Arrow(-1, 1, -1), new Arrow(-1, -1, 1)};
        int[] armOf = {0, 0, 1, 0, 1, 2, 3, 2, 3, 2, 3, 1, 2, 3};
        double[] position = new double[42];
        for (int atom = 1; atom < 14; atom++) {
            double length = (atom < 4 ? 1.53 : 1.09) * (PARENTS[atom] % 2 == 0 ? 1 : -1);
            Arrow.of(position, PARENTS[atom])
                    .plus(length, arms[armOf[atom]].unit())
                    .store(position, atom);
        }
        return position;
    }

    @Override
    public String name() {
        return "alkanes";
    }

    @Override
    public boolean isCalculator() {
        return true;
    }

    @Override
    public Bond bond(String first, String second) {
        return new Bond((first.equals("C") ? 0.76 : 0.33) + (second.equals("C") ? 0.76 : 0.33), 4, 30);
    }

    @Override
    public Surface surface(List<String> labels) {
        return new Surface() {
            @Override
            public int size() {
                return 42;
            }

            @Override
            public double energyAndGradient(double[] position, double[] gradient) {
                calls.incrementAndGet();
                Arrays.fill(gradient, 0);
                return evaluate(position, gradient);
            }
        };
    }

    private static boolean bonded(int first, int second) {
        return PARENTS[first] == second || PARENTS[second] == first;
    }

    private static double evaluate(double[] position, double[] gradient) {
        double energy = 0;
        for (int atom = 1; atom < 14; atom++) {
            energy += harmonic(
                    new Spring(Spring.Kind.DISTANCE, 30, atom, PARENTS[atom]),
                    atom < 4 ? 1.53 : 1.09,
                    position,
                    gradient);
        }
        double[] slope = new double[Spring.SLOPES];
        for (int centre = 0; centre < 4; centre++) {
            for (int first = 0; first < 14; first++) {
                for (int last = 0; last < 14 && bonded(first, centre); last++) {
                    if (last < first && bonded(last, centre)) {
                        energy += harmonic(
                                new Spring(Spring.Kind.ANGLE, 4, first, centre, last), TETRAHEDRAL, position, gradient);
                    }
                    if (centre < 3 && first != centre + 1 && last != centre && bonded(last, centre + 1)) {
                        Spring torsion = new Spring(Spring.Kind.TORSION, 1, first, centre, centre + 1, last);
                        double angle = torsion.evaluate(position, slope);
                        energy += 0.5 * ECLIPSED * (1 + Math.cos(3 * angle));
                        torsion.scatter(slope, -1.5 * ECLIPSED * Math.sin(3 * angle), gradient);
                    }
                }
            }
        }
        return energy;
    }

    private static double harmonic(Spring spring, double rest, double[] position, double[] gradient) {
        double[] slope = new double[Spring.SLOPES];
        double stretch = spring.evaluate(position, slope) - rest;
        spring.scatter(slope, spring.weight() * stretch, gradient);
        return 0.5 * spring.weight() * stretch * stretch;
    }
}
