package org.switchback.refine;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.switchback.numeric.Vectors;
import org.switchback.potential.Bond;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.CurvedSurface;
import org.switchback.potential.Precision;
import org.switchback.potential.Surface;

/**
 * Follows the gradient flow from a saddle almost to its minimum. A minimiser cannot take over sooner: many paths pass
 * close by another saddle, and it would then pick a side of its own. One instance serves one thread.
 */
public final class SteepestDescent {
    /** How often a path may need {@link #followPast} before it is given up. */
    public static final int MAX_BRANCHES = 4;

    /** In bond lengths: the first move off the saddle, the longest step, and the most that a step strays sideways. */
    private static final double NUDGE = 0.02;

    private static final double MAX_ARC = 0.05;
    private static final double MAX_STRAY = 0.001;

    /** The flow is left when its curvature puts the end within this many bond lengths, and the force is this low. */
    private static final double REMAINING = 0.001;

    private static final double LOW_FORCE = 0.005;

    /** A close-packed cluster's stiffest mode, in bond stiffnesses; raised whenever a step proves unstable. */
    private static final double STIFFEST = 12;

    private static final double STIFFER = 1.3;

    /** The longest time step, in inverse bond stiffnesses. */
    private static final double MAX_TIME = 30;

    private static final double MAX_GROWTH = 2;
    private static final double MAX_SHRINKING = 0.3;

    /** A relative rise in energy this small is rounding error. */
    private static final double ENERGY_NOISE = 1e-13;

    private static final int MAX_STEPS = 20_000;

    /** A path crosses a plateau for each contact that it closes. One that meets this many is stuck on one. */
    private static final int MAX_VALLEYS = 8;

    /** In the decay lengths of a short-ranged bond: the first move along a plateau, which has no finer features. */
    private static final double PLATEAU_NUDGE = 0.1;

    private final Surface surface;
    private final @Nullable ValleyDescent valley;
    private final @Nullable ImplicitFlow implicit;
    private final boolean shortRanged;
    private final Bond scale;
    private final Precision precision;
    private final LowestMode lowestMode;
    private final ChebyshevStep integrator;
    private final double[] position;
    private final double[] gradient;
    private final double[] origin;
    private final double[] originGradient;
    private final double[] chord;

    /** The descent that takes the least time with a cheap potential. */
    public SteepestDescent(CurvedSurface surface, ClusterModel model) {
        this(surface, model, false);
    }

    /** A frugal descent saves evaluations at the price of time. */
    public SteepestDescent(CurvedSurface surface, ClusterModel model, boolean frugal) {
        this.implicit = frugal ? new ImplicitFlow(surface, model) : null;
        int size = surface.size();
        this.surface = surface;
        this.scale = model.scale();
        this.precision = model.precision();
        this.valley = Valley.canServe(model) ? new ValleyDescent(surface, model) : null;
        this.shortRanged = Valley.isUsual(model);
        this.lowestMode = new LowestMode(surface, model.dimension());
        this.integrator = new ChebyshevStep(surface);
        this.position = new double[size];
        this.gradient = new double[size];
        this.origin = new double[size];
        this.originGradient = new double[size];
        this.chord = new double[size];
    }

    /**
     * Returns the last point, in a work array.
     *
     * @param side −1 to leave against the mode, +1 along it
     * @param visitor sees each point on the way, in the same work array
     */
    public double[] follow(
            double[] saddle, double[] mode, double eigenvalue, int side, @Nullable Consumer<double[]> visitor) {
        double nudge = nudge(eigenvalue);
        Vectors.combine(1, saddle, side * nudge, mode, position);
        int valleys = shortRanged || -eigenvalue < precision.zeroCurvature() ? MAX_VALLEYS : 0;
        if (implicit != null && valleys == 0 && visitor == null) {
            implicit.advance(position, saddle, eigenvalue);
        }
        double energy = surface.energyAndGradient(position, gradient);
        double stiffest = STIFFEST * scale.stiffness();
        double longest = MAX_TIME / scale.stiffness();
        double time = Math.min(longest, 0.5 / -eigenvalue);

        for (int i = 0; i < MAX_STEPS; i++) {
            if (valley != null && valleys > 0 && Vectors.norm(gradient) < ValleyDescent.SLOW_FORCE * scale.force()) {
                Vectors.copy(valley.flow(position, nudge, visitor), position);
                energy = surface.energyAndGradient(position, gradient);
                if (valley.hasArrived() || --valleys == 0) {
                    break;
                }
            }
            Vectors.copy(position, origin);
            Vectors.copy(gradient, originGradient);
            integrator.advance(position, gradient, time, stiffest);
            double reached = surface.energyAndGradient(position, gradient);
            if (!(reached <= energy + ENERGY_NOISE * Math.abs(energy) + 2 * precision.energyError())) {
                Vectors.copy(origin, position);
                Vectors.copy(originGradient, gradient);
                time *= MAX_SHRINKING;
                stiffest *= STIFFER;
                continue;
            }
            energy = reached;
            if (visitor != null) {
                visitor.accept(position);
            }
            Vectors.combine(1, position, -1, origin, chord);
            double length = Vectors.norm(chord);
            double slope = Vectors.dot(chord, gradient) / length;
            double curvature = (slope - Vectors.dot(chord, originGradient) / length) / length;
            double force = Vectors.norm(gradient);
            if (!(length > 0)
                    || force < precision.gradientFloor()
                    || force < Math.min(LOW_FORCE * scale.force(), REMAINING * scale.length() * curvature)) {
                break;
            }
            time = Math.min(longest, time * growth(time, force, slope));
        }
        return position;
    }

    /**
     * Goes on from a point where symmetry led the flow onto another saddle. Its two sides are then mirror images, so
     * either will do. Returns the point itself if no way down is found.
     */
    public double[] followPast(double[] stalled, @Nullable Consumer<double[]> visitor) {
        // Any fixed guess without symmetry serves.
        Arrays.setAll(chord, i -> StrictMath.sin(1.0 + i * i));
        double curvature = lowestMode.sharpen(stalled, chord, scale);
        return curvature < 0 ? follow(stalled, chord, curvature, 1, visitor) : stalled;
    }

    /** How far to step off the saddle: less where it is so flat that a minimum may lie just beside it. */
    private double nudge(double eigenvalue) {
        double least = shortRanged ? PLATEAU_NUDGE / Valley.range(scale) : 0;
        return scale.length() * Math.min(NUDGE, Math.max(least, -eigenvalue / scale.stiffness()));
    }

    private double growth(double time, double force, double slope) {
        double sideways = Math.sqrt(Math.max(0, force * force - slope * slope));
        double byArc = MAX_ARC * scale.length() / (Math.abs(slope) * time);
        double byStray = Math.sqrt(MAX_STRAY * scale.length() / (sideways * time));
        return Math.max(MAX_SHRINKING, Math.min(MAX_GROWTH, Math.min(byArc, byStray)));
    }
}
