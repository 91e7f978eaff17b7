package org.switchback.refine;

import org.switchback.numeric.Vectors;
import org.switchback.potential.Bond;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.RigidModes;
import org.switchback.potential.Surface;

/**
 * A rough path between two aligned minima, grown one node at a time: each steps towards the goal, relaxes across that
 * direction, and is then frozen (Behn, Zimmerman, Bell and Head-Gordon, 2011). Its peak is a guess at a saddle, for a
 * small part of the cost of relaxing a whole band. One instance serves one thread.
 */
public final class GrowingString {
    /** In bond lengths: between nodes. An atom that hops to the next hollow moves about four times as far. */
    private static final double SPACING = 0.15;

    /** The relaxation of a node ends after this many steps, or at this gradient in bond forces. */
    private static final int RELAXING_STEPS = 8;

    private static final double RELAXED_FORCE = 0.02;

    /** Relaxing can lead away from the goal, so the string is given up at this many times the straight length. */
    private static final double DETOUR = 3;

    /** A saddle's likely place, and the unit direction in which the string crosses it. */
    @SuppressWarnings("ArrayRecordComponent") // Handed on once and never compared.
    public record Peak(double[] position, double[] tangent) {}

    private final Surface surface;
    private final Bond scale;
    private final RigidModes rigid;
    private final Minimiser minimiser;
    private final double[] tangent;
    private double slope;

    public GrowingString(Surface surface, ClusterModel model) {
        this.surface = surface;
        this.scale = model.scale();
        this.rigid = new RigidModes(model.atoms(), model.dimension());
        this.minimiser = new Minimiser(new Across(), model);
        this.tangent = new double[model.size()];
    }

    /** The first peak from the start on. A string that never turns downhill has its midpoint. */
    public Peak firstPeak(double[] start, double[] goal) {
        double[] node = start.clone();
        double length = Vectors.distance(start, goal);
        double spacing = Math.min(SPACING * scale.length(), length / 4);
        double lastSlope = 0;
        for (int count = 0; count < DETOUR * length / spacing; count++) {
            double[] last = node.clone();
            double left = aim(node, goal);
            if (left < 1.5 * spacing) {
                if (lastSlope > 0) {
                    return peakBetween(last, goal, 1.0 / 3);
                }
                break;
            }
            Vectors.addScaled(node, spacing, tangent);
            minimiser.start(node);
            minimiser.runTo(RELAXED_FORCE * scale.force(), RELAXING_STEPS);
            Vectors.copy(minimiser.position(), node);
            if (lastSlope > 0 && slope <= 0) {
                return peakBetween(last, node, lastSlope / (lastSlope - slope));
            }
            lastSlope = slope;
        }
        return peakBetween(start, goal, 0.5);
    }

    /** Points the tangent at the goal, and returns how far that is. */
    private double aim(double[] node, double[] goal) {
        Vectors.combine(1, goal, -1, node, tangent);
        rigid.update(node);
        rigid.project(tangent);
        return Vectors.normalise(tangent);
    }

    private Peak peakBetween(double[] before, double[] after, double share) {
        double[] position = new double[before.length];
        Vectors.combine(1 - share, before, share, after, position);
        double[] crossing = new double[before.length];
        Vectors.combine(1, after, -1, before, crossing);
        Vectors.normalise(crossing);
        return new Peak(position, crossing);
    }

    /** The surface with no force along the tangent. */
    private final class Across implements Surface {
        @Override
        public int size() {
            return surface.size();
        }

        @Override
        public double energyAndGradient(double[] position, double[] gradient) {
            double energy = surface.energyAndGradient(position, gradient);
            slope = Vectors.dot(gradient, tangent);
            Vectors.addScaled(gradient, -slope, tangent);
            return energy;
        }
    }
}
