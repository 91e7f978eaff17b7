package org.switchback.refine.frugal;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;
import org.switchback.numeric.Vectors;
import org.switchback.potential.RigidModes;
import org.switchback.potential.SurfaceFailure;

/**
 * The springs at one structure, as coordinates for its surroundings. Their Hessian M is the metric. A step is carried
 * out so that every spring changes as evenly as it can, which turns a group without stretching its bonds. Immutable.
 */
public final class Chart {
    /** In eV/Å²: the stiffness of a motion that no spring feels, and that with which rigid motions are held. */
    private static final double FLOOR = 0.03;

    static final double RIGID = 100;

    /** In eV/rad²: a softer angle may turn as far as it likes. */
    private static final double SLACK_SPRING = 0.03;

    /** A step's curve is found to this share of its length, in at most so many Gauss–Newton iterations. */
    private static final double SETTLED = 2e-3;

    private static final int MAX_ITERATIONS = 8;

    private final double[] position;
    private final List<Spring> springs;
    private final RigidModes rigid;
    private final DMatrixRMaj rigidPart;
    private final Reading here;
    private final Dense.Factor factor;

    /**
     * Keeps the position, which must not be changed.
     *
     * @throws SurfaceFailure if atoms coincide
     */
    public Chart(Chemistry chemistry, double[] position) {
        this.position = position;
        this.springs = SpringModel.at(chemistry, position);
        this.rigid = new RigidModes(chemistry.atoms(), 3);
        rigid.update(position);
        this.rigidPart = new DMatrixRMaj(position.length, position.length);
        double[][] basis = new double[6][position.length];
        for (int k = rigid.basis(basis) - 1; k >= 0; k--) {
            Dense.addProduct(rigidPart, RIGID, basis[k], basis[k]);
        }
        this.here = new Reading(position);
        Dense.Factor found = here.factor;
        if (found == null) {
            throw SurfaceFailure.collapse();
        }
        this.factor = found;
    }

    /** The springs' values, gradients and metric at some structure. */
    private final class Reading {
        final double[] values = new double[springs.size()];
        final double[][] slopes = new double[springs.size()][Spring.SLOPES];
        final DMatrixRMaj metric;
        final Dense.@Nullable Factor factor;

        Reading(double[] at) {
            Arrays.setAll(values, i -> springs.get(i).evaluate(at, slopes[i]));
            metric = overlap(this);
            factor = Dense.Factor.of(metric);
        }

        DMatrixRMaj overlap(Reading other) {
            DMatrixRMaj matrix = rigidPart.copy();
            Dense.shift(matrix, FLOOR);
            for (int i = 0; i < values.length; i++) {
                springs.get(i).addProduct(slopes[i], other.slopes[i], matrix);
            }
            return matrix;
        }
    }

    /** Not a copy. */
    public double[] position() {
        return position;
    }

    DMatrixRMaj metric() {
        return here.metric;
    }

    /** {@link #RIGID} times the projector on the rigid motions. */
    DMatrixRMaj rigidPart() {
        return rigidPart;
    }

    int internalCount() {
        return rigid.internalCount();
    }

    /** A copy without its rigid part. */
    public double[] internal(double[] vector) {
        double[] copy = vector.clone();
        rigid.project(copy);
        return copy;
    }

    /** M⁻¹ f: how the springs give way to a force. */
    public double[] yieldTo(double[] force) {
        return internal(factor.solve(internal(force)));
    }

    /** The same, of unit length by the metric; zero if the force would only move the whole. */
    public double[] unitYieldTo(double[] force) {
        double[] direction = yieldTo(force);
        double work = Vectors.dot(direction, force);
        Vectors.scale(direction, work > 0 ? 1 / Math.sqrt(work) : 0);
        return direction;
    }

    /** M v: the force that holds a displacement. */
    public double[] forceFor(double[] displacement) {
        return Dense.times(here.metric, internal(displacement));
    }

    /** The force with which the springs would pull if they were at rest in another structure of the same numbering. */
    public double[] pullTowards(double[] goal) {
        double[] force = new double[position.length];
        double[] unused = new double[Spring.SLOPES];
        for (int i = 0; i < springs.size(); i++) {
            Spring spring = springs.get(i);
            double change = spring.change(here.values[i], spring.evaluate(goal, unused));
            spring.scatter(here.slopes[i], Double.isFinite(change) ? spring.weight() * change : 0, force);
        }
        return force;
    }

    /** The largest change, in radians, that a step makes to an angle or a torsion that matters. */
    double largestTurn(double[] step) {
        double largest = 0;
        for (int i = 0; i < springs.size(); i++) {
            if (springs.get(i).kind() != Spring.Kind.DISTANCE && springs.get(i).weight() > SLACK_SPRING) {
                largest = Math.max(largest, Math.abs(springs.get(i).rate(here.slopes[i], step)));
            }
        }
        return largest;
    }

    /** Carries out a step, or the first half of it if the springs cannot follow. */
    public Arc follow(double[] step) {
        double[] straight = Dense.sum(position, 1, step);
        double[] wanted = new double[springs.size()];
        Arrays.setAll(wanted, i -> here.values[i] + springs.get(i).rate(here.slopes[i], step));
        double length = Vectors.norm(step);
        if (!Double.isFinite(length)) {
            throw SurfaceFailure.collapse();
        }
        double[] end = straight;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            Reading there = new Reading(end);
            if (there.factor == null) {
                break;
            }
            double[] astray = Dense.sum(straight, -1, end);
            double[] pull = Dense.sum(Dense.times(rigidPart, astray), FLOOR, astray);
            for (int i = 0; i < wanted.length; i++) {
                Spring spring = springs.get(i);
                spring.scatter(there.slopes[i], spring.weight() * spring.change(there.values[i], wanted[i]), pull);
            }
            double[] correction = there.factor.solve(pull);
            end = Dense.sum(end, 1, correction);
            if (Vectors.norm(correction) <= SETTLED * length + 1e-12) {
                return new Arc(step, end, here.overlap(there), factor, there.factor);
            }
        }
        return follow(Dense.sum(step, -0.5, step));
    }

    /**
     * A step as it was carried out. It takes vectors and forces from one end to the other, so that springs keep their
     * part.
     */
    public static final class Arc {
        private final double[] step;
        private final double[] end;
        private final DMatrixRMaj overlap;
        private final Dense.Factor before;
        private final Dense.Factor after;

        private Arc(double[] step, double[] end, DMatrixRMaj overlap, Dense.Factor before, Dense.Factor after) {
            this.step = step;
            this.end = end;
            this.overlap = overlap;
            this.before = before;
            this.after = after;
        }

        public double[] step() {
            return step;
        }

        public double[] end() {
            return end;
        }

        public double[] vectorAhead(double[] vector) {
            return after.solve(Dense.transposeTimes(overlap, vector));
        }

        public double[] forceAhead(double[] force) {
            return Dense.transposeTimes(overlap, before.solve(force));
        }

        double[] forceBack(double[] force) {
            return Dense.times(overlap, after.solve(force));
        }

        /**
         * Carries a Hessian's departure from the model to the chart at the end, in proportion to the new springs. It
         * fades wherever they have changed much, as when a bond breaks.
         */
        DMatrixRMaj correctionAhead(DMatrixRMaj correction, Chart next) {
            DMatrixRMaj back = before.solve(overlap);
            DMatrixRMaj mean = Dense.transposeTimes(overlap, back);
            CommonOps_DDRM.add(0.5, mean, 0.5, next.metric(), mean);
            DMatrixRMaj map = Dense.times(back, Dense.Factor.ofPositive(mean).solve(next.metric()));
            return Dense.transposeTimes(map, Dense.times(correction, map));
        }
    }
}
