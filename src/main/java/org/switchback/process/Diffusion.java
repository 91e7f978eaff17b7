package org.switchback.process;

import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.switchback.BadInputException;
import org.switchback.Internal;
import org.switchback.Require;
import org.switchback.numeric.Vectors;
import org.switchback.potential.Surface;

/**
 * One trajectory of any of the paper's processes, by the Euler-Maruyama scheme X ← X + δ H(X) + √(2εδ) G.
 *
 * <pre>{@code
 * Diffusion process = Diffusion.builder(surface, Dynamics.GSP)
 *         .temperature(0.05)
 *         .switchRate(0.2)
 *         .domain(Domain.switchAt(3))
 *         .seed(42)
 *         .startAt(0.9, 0);
 * while (process.time() < 100 && process.step()) {
 *     System.out.println(process.mode() + " " + process.energy());
 * }
 * }</pre>
 *
 * <p>An instance serves one thread and can be restarted. The arrays it returns are its own: read them before the next
 * step, and do not change them. Langevin, GAD and GSP allocate nothing, in a step or in a restart.
 */
public final class Diffusion {
    /** Holding times have no memory, so one may be dropped at any moment and drawn again at the next step. */
    private static final long UNDRAWN = 0;

    private final Dynamics dynamics;
    private final Drift drift;
    private final Domain domain;
    private final Freedom freedom;
    private final Noise noise;
    private final boolean alwaysTurning;
    private final double maxDisplacement;
    private final double squaredLimit;
    private final double[] position;
    private final double[] gradient;
    private final double[] slope;
    private double temperature;
    private double switchRate;
    private double timeStep;
    private double energy;
    private Mode mode;
    private long stepsToSwitch;
    private long steps;

    /** Time is counted in whole steps since the step last changed, so that it gathers no rounding error. */
    private double timeAtChange;

    private long stepsAtChange;
    private boolean climbing;
    private boolean oriented;
    private boolean diverged;
    private boolean placed;

    Diffusion(DiffusionBuilder settings, UniformRandomProvider generator) {
        this.dynamics = settings.dynamics;
        this.domain = settings.domain;
        this.freedom = settings.freedom;
        this.noise = new Noise(generator, freedom);
        this.drift = dynamics.newDrift(settings, noise);
        this.alwaysTurning = dynamics.isGentle() && settings.turnWhileDescending;
        this.maxDisplacement = settings.maxDisplacement;
        this.squaredLimit = settings.limit * settings.limit;
        this.position = new double[settings.surface.size()];
        this.gradient = new double[position.length];
        this.slope = new double[position.length];
        this.temperature = settings.temperature;
        this.switchRate = settings.switchRate;
        this.timeStep = settings.timeStep;
        this.mode = dynamics.firstMode();
    }

    /** Begins to describe a process. If the surface gives only a gradient, curvature comes from differences. */
    public static DiffusionBuilder builder(Surface surface, Dynamics dynamics) {
        return new DiffusionBuilder(surface, dynamics);
    }

    /**
     * Begins again at time zero from a copy of {@code start}, and evaluates the surface there.
     *
     * @param direction the first V of GAD or GSP, of any length, or null for a random one
     */
    public void restart(double[] start, Mode firstMode, double @Nullable [] direction) {
        if (start.length != position.length || (direction != null && direction.length != position.length)) {
            throw new BadInputException("the start and the direction need " + position.length + " coordinates each");
        }
        drift.restart(direction);
        place(start, firstMode);
    }

    /** Begins again at time zero from a state that a process was in, with as many directions as {@link #directions}. */
    @Internal
    public void restore(double[] start, Mode firstMode, double[][] directions) {
        for (int rank = 0; rank < directions.length; rank++) {
            Vectors.copy(directions[rank], drift.directions[rank]);
        }
        place(start, firstMode);
    }

    /** How many directions are part of the state: those of GAD and GSP. */
    @Internal
    public int directions() {
        return dynamics.isGentle() ? drift.directions.length : 0;
    }

    private void place(double[] start, Mode firstMode) {
        mode = allowed(firstMode);
        Vectors.copy(start, position);
        freedom.flatten(position);
        steps = 0;
        stepsAtChange = 0;
        timeAtChange = 0;
        placed = true;
        stepsToSwitch = UNDRAWN;
        arrive();
    }

    /** Takes one step, and returns false if the process has diverged, after which it stays put. */
    public boolean step() {
        if (!placed) {
            throw new IllegalStateException("the process has no position yet: restart it first");
        }
        if (diverged) {
            return false;
        }
        double[] downhill = climbing ? slope : drift.descendingSlope(position, gradient, slope);
        if (climbing || alwaysTurning) {
            orient();
            if (climbing) {
                drift.climbingSlope(gradient, slope);
            }
            drift.advance(timeStep);
        }
        move(downhill);
        steps++;
        if (stepsToSwitch == UNDRAWN) {
            stepsToSwitch = drawHoldingSteps();
        }
        // Counting down leaves the next holding time undrawn.
        if (--stepsToSwitch == UNDRAWN) {
            mode = mode == Mode.CLIMB ? Mode.DESCENT : Mode.CLIMB;
        }
        arrive();
        return !diverged;
    }

    private void move(double[] downhill) {
        double factor = timeStep;
        if (maxDisplacement < Double.POSITIVE_INFINITY) {
            double squared = drift.squaredLength(downhill);
            if (factor * factor * squared > maxDisplacement * maxDisplacement) {
                factor = maxDisplacement / Math.sqrt(squared);
            }
        }
        Vectors.addScaled(position, -factor, downhill);
        freedom.flatten(position);
        if (temperature > 0) {
            noise.shake(position, Math.sqrt(2 * temperature * timeStep));
        }
    }

    private void arrive() {
        domain.wrap(position);
        oriented = false;
        diverged = !(Vectors.dot(position, position) <= squaredLimit);
        if (diverged) {
            return;
        }
        applyDomain();
        oriented = climbing || alwaysTurning;
        energy = oriented
                ? drift.orientAndEvaluate(position, gradient)
                : drift.surface.energyAndGradient(position, gradient);
        diverged = !Double.isFinite(energy);
    }

    private void applyDomain() {
        climbing = mode == Mode.CLIMB;
        if (climbing && domain.forbidsClimbing(position, freedom)) {
            climbing = false;
            if (domain.forcesSwitch()) {
                mode = Mode.DESCENT;
                stepsToSwitch = UNDRAWN;
            }
        }
    }

    /** The mode is a Poisson process seen once a step: it differs from the last with probability (1 − e^(−2νδ)) / 2. */
    private long drawHoldingSteps() {
        if (!dynamics.isSwitched() || switchRate == 0) {
            return Long.MAX_VALUE;
        }
        double hazard = -StrictMath.log1p(0.5 * StrictMath.expm1(-2 * switchRate * timeStep));
        return Math.max(1, (long) Math.ceil(noise.exponential() / hazard));
    }

    private void orient() {
        if (!oriented) {
            drift.orient(position);
            oriented = true;
        }
    }

    private Mode allowed(Mode wanted) {
        if (wanted == Mode.CLIMB && dynamics == Dynamics.LANGEVIN) {
            throw new BadInputException("Langevin dynamics cannot climb");
        }
        return wanted;
    }

    /** Forces the mode, and draws the time to the next switch afresh. */
    public void switchTo(Mode newMode) {
        mode = allowed(newMode);
        stepsToSwitch = UNDRAWN;
        applyDomain();
    }

    /** Draws from this generator from now on. What follows a {@link #restart} depends on no earlier one. */
    public void setGenerator(UniformRandomProvider generator) {
        noise.use(generator);
    }

    /** Changes ε from the next step on, as annealing does. */
    public void setTemperature(double temperature) {
        this.temperature = Require.notNegative("the temperature", temperature);
    }

    /** Changes ν from the next step on. */
    public void setSwitchRate(double switchRate) {
        if (Require.notNegative("the switch rate", switchRate) != this.switchRate) {
            this.switchRate = switchRate;
            stepsToSwitch = UNDRAWN;
        }
    }

    /** Changes δ from the next step on. */
    public void setTimeStep(double timeStep) {
        if (Require.positive("the time step", timeStep) != this.timeStep) {
            timeAtChange = time();
            stepsAtChange = steps;
            this.timeStep = timeStep;
            stepsToSwitch = UNDRAWN;
        }
    }

    /** X. */
    public double[] position() {
        return position;
    }

    /** U(X). */
    public double energy() {
        return energy;
    }

    /** ∇U(X). */
    public double[] gradient() {
        return gradient;
    }

    /**
     * The unit climbing direction: V, or the lowest eigenvector. During a descent that does not track it, asking costs
     * the evaluations of the curvature.
     *
     * @throws IllegalStateException for Langevin dynamics, which has none
     */
    public double[] direction() {
        return direction(0);
    }

    /** One of the orthonormal directions that a cut function uses, counted from 0; see {@link #direction()}. */
    public double[] direction(int rank) {
        return orientedDrift().directions[rank];
    }

    /** The curvature of U along {@link #direction()}. */
    public double curvature() {
        return orientedDrift().curvatures[0];
    }

    /** The Hessian times {@link #direction()}, if the drift has worked that out. */
    @Internal
    public double @Nullable [] product() {
        return orientedDrift().product();
    }

    private Drift orientedDrift() {
        if (dynamics == Dynamics.LANGEVIN) {
            throw new IllegalStateException("Langevin dynamics has no climbing direction");
        }
        orient();
        return drift;
    }

    /** Which process this is. */
    public Dynamics dynamics() {
        return dynamics;
    }

    /** I. Under {@link Domain#descentOutside} it stays what it is while the process is driven back. */
    public Mode mode() {
        return mode;
    }

    /** The time since the start. */
    public double time() {
        return timeAtChange + (steps - stepsAtChange) * timeStep;
    }

    /** δ. */
    public double timeStep() {
        return timeStep;
    }

    /** The number of steps since the start. */
    public long steps() {
        return steps;
    }

    /**
     * Whether X has passed the divergence limit or U is not finite. Position, energy and gradient then mean nothing.
     */
    public boolean hasDiverged() {
        return diverged;
    }
}
