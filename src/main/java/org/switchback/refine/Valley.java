package org.switchback.refine;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.switchback.numeric.Geometry;
import org.switchback.numeric.Vectors;
import org.switchback.potential.Bond;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.CurvedSurface;
import org.switchback.potential.Surface;

/**
 * A point on the floor of a valley whose walls may be 10¹⁴ times stiffer than its length. A step along a curved floor
 * stretches bonds, and their tension hides the slope and curvature of the soft modes. So each step is followed by a
 * minimisation over the stiff modes, and a soft mode is read only once the tension is below its curvature.
 */
final class Valley {
    /** Each step diagonalises a Hessian, which takes a tenth of a second at about this size. */
    private static final int MAX_ATOMS = 120;

    /** From this Morse range on, a contact that breaks is gone before another forms, and saddles lie on plateaus. */
    private static final double SHORT_RANGE = 9;

    /** In bond stiffnesses: modes above this are walls. */
    private static final double STIFF = 0.01;

    /**
     * The walls are relaxed until their force is this share of what would hide the softest mode, and of what it was.
     */
    private static final double SETTLED = 1e-4;

    private static final int MAX_SETTLING_STEPS = 40;

    /** In bond forces, for each coordinate: the gradient that rounding a position leaves. */
    private static final double ROUNDING_FORCE = 3e-16;

    /** In bond lengths: a Newton step this short ends a search. */
    private static final double ARRIVED = 1e-9;

    /**
     * Two atoms may close this share of the gap to their bond length in a step, plus this share of a bond's decay
     * length.
     */
    private static final double APPROACH = 0.8;

    private static final double OVERSHOOT = 0.2;

    final double[] position;
    final double[] gradient;
    private final CurvedSurface surface;
    private final ClusterModel model;
    private final Bond scale;
    private final Walls walls = new Walls();
    private final Minimiser minimiser;
    private final double[] origin;
    private final double roundingForce;
    private double energy;

    Valley(CurvedSurface surface, ClusterModel model) {
        this.surface = surface;
        this.model = model;
        this.scale = model.scale();
        this.position = new double[model.size()];
        this.gradient = new double[model.size()];
        this.origin = new double[model.size()];
        this.minimiser = new Minimiser(walls, scale);
        this.roundingForce = ROUNDING_FORCE * scale.force() * Math.sqrt(model.size());
    }

    /** Whether the model's gradients are exact enough, and its Hessian small enough. */
    static boolean canServe(ClusterModel model) {
        return model.precision().isExact() && model.atoms() <= MAX_ATOMS;
    }

    /** Whether soft saddles are the rule for this model. */
    static boolean isUsual(ClusterModel model) {
        return canServe(model) && range(model.scale()) >= SHORT_RANGE;
    }

    /** The ρ of the Morse potential with this bond: 6 for Lennard-Jones. */
    static double range(Bond bond) {
        return bond.length() * Math.sqrt(bond.stiffness() / (2 * bond.depth()));
    }

    void start(double[] start) {
        Vectors.copy(start, position);
        energy = surface.energyAndGradient(position, gradient);
    }

    double energy() {
        return energy;
    }

    /** The modes here, at the cost of a Hessian; null if that is not finite. */
    @Nullable
    Modes modes() {
        return Modes.at(surface, model, position);
    }

    /** The rank of the first wall. */
    int firstWall(Modes modes) {
        int rank = 0;
        while (rank < modes.count() && modes.value(rank) < STIFF * scale.stiffness()) {
            rank++;
        }
        return rank;
    }

    /** The curvature under which a mode is hidden by the force on the walls; 0 if that is as low as it can be. */
    double hiddenBelow(Modes modes, int firstWall) {
        double squares = 0;
        for (int rank = firstWall; rank < modes.count(); rank++) {
            double slope = slope(modes, rank);
            squares += slope * slope;
        }
        double force = Math.sqrt(squares);
        return force < 2 * roundingForce ? 0 : modes.resolution(force) - modes.resolution(0);
    }

    double slope(Modes modes, int rank) {
        return Vectors.dot(modes.vector(rank), gradient);
    }

    /** Whether this is a stationary point, with no tension left to falsify its softest mode. */
    boolean hasArrived(Modes modes, double hiddenBelow) {
        return hiddenBelow <= 0.01 * Math.abs(modes.value(modes.softest()))
                && Vectors.norm(modes.newtonStep(gradient)) < ARRIVED * scale.length();
    }

    /** Takes a step along the floor, or as much of it as drives no atom into another, and relaxes the walls. */
    void move(double[] step, Modes modes, int firstWall) {
        Vectors.combine(1, position, safeShare(step), step, origin);
        walls.modes = modes;
        walls.first = firstWall;
        double hiding = Math.min(Math.abs(modes.value(modes.softest())) * scale.length(), Vectors.norm(gradient));
        minimiser.start(new double[position.length]);
        minimiser.runTo(Math.max(roundingForce, SETTLED * hiding), MAX_SETTLING_STEPS);
    }

    private double safeShare(double[] step) {
        double share = 1;
        double overshoot = OVERSHOOT * scale.length() / range(scale);
        for (int i = 1; i < model.atoms(); i++) {
            for (int j = 0; j < i; j++) {
                double distance = Math.sqrt(Geometry.squaredDistance(position, i, j));
                double closing = 0;
                for (int axis = 0; axis < 3; axis++) {
                    closing -= (step[3 * i + axis] - step[3 * j + axis])
                            * (position[3 * i + axis] - position[3 * j + axis])
                            / distance;
                }
                double room = APPROACH * Math.max(0, distance - model.bond(i, j).length()) + overshoot;
                share = closing * share > room ? room / closing : share;
            }
        }
        return share;
    }

    /**
     * The surface over the stiff modes alone, scaled so that each has the curvature that the minimiser first assumes.
     */
    private final class Walls implements Surface {
        private @Nullable Modes modes;
        private int first;

        @Override
        public int size() {
            return position.length;
        }

        /** Also moves the valley's own point, so that it ends where the minimiser does. */
        @Override
        public double energyAndGradient(double[] amplitudes, double[] slopes) {
            Modes stiff = Objects.requireNonNull(modes);
            // Summed apart from the origin, so that the position is rounded once.
            Arrays.fill(position, 0);
            for (int rank = first; rank < stiff.count(); rank++) {
                Vectors.addScaled(position, amplitudes[rank] * unit(stiff, rank), stiff.vector(rank));
            }
            Vectors.addScaled(position, 1, origin);
            energy = surface.energyAndGradient(position, gradient);
            Arrays.fill(slopes, 0);
            for (int rank = first; rank < stiff.count(); rank++) {
                slopes[rank] = unit(stiff, rank) * slope(stiff, rank);
            }
            return energy;
        }

        private double unit(Modes stiff, int rank) {
            return Math.sqrt(CurvatureMemory.BONDS_PER_ATOM * scale.stiffness() / stiff.value(rank));
        }
    }
}
