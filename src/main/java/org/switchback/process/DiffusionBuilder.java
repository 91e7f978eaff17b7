package org.switchback.process;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.jspecify.annotations.Nullable;
import org.switchback.BadInputException;
import org.switchback.Internal;
import org.switchback.Require;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.CurvedSurface;
import org.switchback.potential.Surface;

/**
 * The settings of a {@link Diffusion}, named after the paper's symbols. A value out of range throws
 * {@link BadInputException}. Settings that the chosen dynamics has no use for are ignored.
 */
public final class DiffusionBuilder {
    /** The largest limit whose square is still a double, with room to spare. */
    private static final double LARGEST_LIMIT = 1e150;

    final CurvedSurface surface;
    final Dynamics dynamics;
    Freedom freedom;
    Domain domain = Domain.euclidean();
    Cut cut = Cut.F0;
    double threshold = 1;
    double temperature;
    double switchRate = 1;
    double timeStep = 0.01;
    double relaxationTime = 1;
    double directionTemperature;
    double maxDisplacement = Double.POSITIVE_INFINITY;
    double limit = 1e100;
    boolean turnWhileDescending = true;

    @Nullable
    Metric metric;

    private int directions = 2;
    private Mode mode;
    private double @Nullable [] direction;
    private long seed;
    private @Nullable UniformRandomProvider generator;

    DiffusionBuilder(Surface surface, Dynamics dynamics) {
        if (surface.size() < 1) {
            throw new BadInputException("a surface needs at least one coordinate, found " + surface.size());
        }
        this.surface = CurvedSurface.of(surface);
        this.dynamics = dynamics;
        this.freedom = new Freedom(surface.size(), null, false);
        this.mode = dynamics.firstMode();
    }

    /** The temperature ε: each step adds noise √(2εδ) G. The default, 0, gives the deterministic flow. */
    public DiffusionBuilder temperature(double temperature) {
        this.temperature = Require.notNegative("the temperature", temperature);
        return this;
    }

    /** The rate ν at which ISP and GSP change mode; at 0 they never do by themselves. The default is 1. */
    public DiffusionBuilder switchRate(double switchRate) {
        this.switchRate = Require.notNegative("the switch rate", switchRate);
        return this;
    }

    /** The time step δ, stable below 2 / λ for the largest curvature λ. The default is 0.01. */
    public DiffusionBuilder timeStep(double timeStep) {
        this.timeStep = Require.positive("the time step", timeStep);
        return this;
    }

    /**
     * The time η in which V follows the softest direction. Its steps are stable while δ / η is below 2 / (λ − λ₁) for
     * the largest curvature λ. The default is 1.
     */
    public DiffusionBuilder relaxationTime(double relaxationTime) {
        this.relaxationTime = Require.positive("the relaxation time", relaxationTime);
        return this;
    }

    /** The temperature ε′ of V on its sphere. The default is 0. */
    public DiffusionBuilder directionTemperature(double directionTemperature) {
        this.directionTemperature = Require.notNegative("the direction temperature", directionTemperature);
        return this;
    }

    /** Regularises the climb where the lowest curvatures lie within {@code threshold}, r*, of each other. */
    public DiffusionBuilder cut(Cut cut, double threshold) {
        this.threshold = Require.positive("the cut threshold", threshold);
        this.cut = cut;
        return this;
    }

    /**
     * How many of the lowest curvatures, k, the cut function looks at, if the surface has so many. The default is 2.
     */
    public DiffusionBuilder directions(int directions) {
        if (directions < 2) {
            throw new BadInputException("a cut function needs at least 2 directions, found " + directions);
        }
        this.directions = directions;
        return this;
    }

    /** The default is {@link Domain#euclidean()}. */
    public DiffusionBuilder domain(Domain domain) {
        if (domain.forcesSwitch() && !dynamics.isSwitched()) {
            throw new BadInputException("a forced switch needs a switched process, ISP or GSP, found " + dynamics);
        }
        this.domain = domain;
        return this;
    }

    /** Says that the surface is this cluster's: a planar one stays planar, and no climb follows a rigid-body mode. */
    public DiffusionBuilder cluster(ClusterModel model) {
        return cluster(model, true);
    }

    /** As {@link #cluster(ClusterModel)}, but leaves the rigid-body modes in, as the paper does. */
    public DiffusionBuilder clusterWithRigidModes(ClusterModel model) {
        return cluster(model, false);
    }

    private DiffusionBuilder cluster(ClusterModel model, boolean project) {
        if (model.size() != surface.size()) {
            throw new BadInputException(
                    "the cluster has " + model.size() + " coordinates but the surface has " + surface.size());
        }
        this.freedom = new Freedom(model.size(), model, project);
        return this;
    }

    /** Shortens the drift's part of a step to this Euclidean length where it is longer. By default there is no cap. */
    public DiffusionBuilder maxDisplacement(double maxDisplacement) {
        this.maxDisplacement = Require.positive("the largest displacement", maxDisplacement);
        return this;
    }

    /** The distance from the origin at which a process has diverged: 1e100 by default, at most 1e150. */
    public DiffusionBuilder divergenceLimit(double limit) {
        if (Require.positive("the divergence limit", limit) > LARGEST_LIMIT) {
            throw new BadInputException("the divergence limit must be at most " + LARGEST_LIMIT + ", found " + limit);
        }
        this.limit = limit;
        return this;
    }

    /** Whether V keeps evolving during descent, as in the paper and by default. If not, descent needs no curvature. */
    public DiffusionBuilder turnWhileDescending(boolean turnWhileDescending) {
        this.turnWhileDescending = turnWhileDescending;
        return this;
    }

    /**
     * Divides the drifts of a cluster's GAD or GSP by a metric. The noise on X stays as it is; V has no noise and no
     * cut function, and the cap on the displacement is for each atom.
     */
    @Internal
    public DiffusionBuilder metric(Metric metric) {
        this.metric = metric;
        return this;
    }

    /** The first mode. By default ISD and GAD climb and the others descend. */
    public DiffusionBuilder mode(Mode mode) {
        this.mode = mode;
        return this;
    }

    /** The first V, of any length. By default, or if no part of it is a climbing direction, it is drawn at random. */
    public DiffusionBuilder direction(double... direction) {
        this.direction =
                Require.finite("the direction", direction, surface.size()).clone();
        return this;
    }

    /** Seeds a generator of the process's own. The default seed is 0. */
    public DiffusionBuilder seed(long seed) {
        this.seed = seed;
        this.generator = null;
        return this;
    }

    /** Draws from this generator in place of a seeded one. */
    public DiffusionBuilder generator(UniformRandomProvider generator) {
        this.generator = generator;
        return this;
    }

    /** A process at time zero, not yet placed: {@link Diffusion#restart} must come before its first step. */
    public Diffusion build() {
        return new Diffusion(this, generator != null ? generator : RandomSource.XO_SHI_RO_256_PP.create(seed));
    }

    /**
     * A process at a copy of {@code position}. Processes from one builder share its surface, and so its thread.
     *
     * @throws BadInputException if the position has the wrong size, or the surface is not finite there
     */
    public Diffusion startAt(double... position) {
        Diffusion process = build();
        process.restart(Require.finite("the start", position, surface.size()), mode, direction);
        if (process.hasDiverged()) {
            throw new BadInputException("the start is beyond the divergence limit, or the surface is not finite there");
        }
        return process;
    }

    int directionCount() {
        return cut == Cut.F0 ? 1 : Math.min(directions, freedom.climbable());
    }
}
