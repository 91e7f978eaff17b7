package org.switchback.explore.saddles;

import org.apache.commons.rng.UniformRandomProvider;
import org.switchback.explore.DiffusionFrame;
import org.switchback.explore.SearchProcess;
import org.switchback.explore.SearchSettings;
import org.switchback.explore.StepControl;
import org.switchback.explore.Workbench;
import org.switchback.numeric.Vectors;
import org.switchback.potential.Bond;
import org.switchback.potential.ClusterModel;
import org.switchback.process.Cut;
import org.switchback.process.Diffusion;
import org.switchback.process.DiffusionBuilder;
import org.switchback.process.Mode;
import org.switchback.refine.SpringMetric;

/**
 * Runs the phases of a leg's process. The gentle one moves in the metric of the contacts, where a dozen steps take it
 * over the ridge. One instance serves one thread.
 */
final class Excursion {
    /** η. Slower, and climbs tear atoms off; faster, and V forgets where it was sent. */
    private static final double RELAXATION_TIME = 0.8;

    /** In bond lengths: the most that the drift moves the cluster in a step, or in the metric any one atom. */
    private static final double MAX_DISPLACEMENT = 0.1;

    /** δ in the metric, in inverse bond stiffnesses: a step does what the springs say would relax the strain. */
    private static final double METRIC_STEP = 1 / SpringMetric.UNIT;

    /** In radians: V swings by more only where the potential is far stiffer than the springs. */
    private static final double LEAST_SWING = 0.4;

    /** The share of an amplitude's noise in the metric. More undoes the relaxation that its steps have paid for. */
    private static final double METRIC_HEAT = 0.02;

    /**
     * A climb is on the ridge once the slope along V has fallen to this share of its highest. One more step follows.
     */
    private static final double RIDGE = 0.1;

    /** The share of an amplitude's head start in the metric, where a climb doubles its distance at every step. */
    private static final double METRIC_START = 0.7;

    /** A climb that has not ended by then is only following the softest mode, which the refiner does faster. */
    private static final int MAX_CLIMBING_STEPS = 25;

    /** By then the stiff modes have let go of the climb's energy, and the minimiser is much quicker. */
    private static final int MAX_DESCENDING_STEPS = 10;

    /** With no climbing drift, only heat leaves a well: Langevin legs add this much ε, in bond depths. */
    private static final double LANGEVIN_HEAT = 0.25;

    private static final int LANGEVIN_STEPS = 250;

    private final Workbench bench;
    private final SearchSettings settings;
    private final Bond scale;
    private final boolean inMetric;
    private final Diffusion diffusion;
    private final StepControl steps;
    private final double[] start;
    private int stepsToFrame;

    Excursion(Workbench bench) {
        ClusterModel model = bench.model();
        this.bench = bench;
        this.settings = bench.context().settings();
        this.scale = model.scale();
        // Eigenvectors and cut functions are the plain Hessian's.
        this.inMetric = settings.process() == SearchProcess.GSP && settings.cut() == Cut.F0;
        DiffusionBuilder process =
                bench.process().relaxationTime(RELAXATION_TIME).maxDisplacement(MAX_DISPLACEMENT * scale.length());
        this.diffusion = (inMetric ? process.metric(new SpringMetric(model)) : process).build();
        this.steps = inMetric
                ? new StepControl(diffusion, model, METRIC_STEP, LEAST_SWING)
                : new StepControl(diffusion, model);
        this.start = new double[model.size()];
    }

    /** The process, where the last phase left it. */
    Diffusion process() {
        return diffusion;
    }

    /** Climbs until the process switches or passes the ceiling, or the refiner can do the rest. */
    void climb(double[] origin, double[] direction, Amplitude amplitude, double ceiling, UniformRandomProvider random) {
        prepare(amplitude.temperature * (inMetric ? METRIC_HEAT : 1), amplitude, random);
        Vectors.combine(
                1, origin, amplitude.headStart * (inMetric ? METRIC_START : 1) * scale.length(), direction, start);
        diffusion.restart(start, Mode.CLIMB, direction);
        double steepest = 0;
        boolean onRidge = false;
        while (!diffusion.hasDiverged() && diffusion.mode() == Mode.CLIMB && diffusion.steps() < MAX_CLIMBING_STEPS) {
            // Plain steps are too short to be worth more than the way to the inflection.
            boolean done = inMetric
                    ? onRidge || diffusion.energy() > ceiling
                    : diffusion.curvature() < amplitude.handOver * scale.stiffness();
            double slope = Vectors.dot(diffusion.direction(), diffusion.gradient());
            steepest = Math.max(steepest, slope);
            onRidge = slope < RIDGE * steepest;
            if (done || !step()) {
                return;
            }
        }
    }

    /** Goes on after a switch. */
    void descend() {
        descend(MAX_DESCENDING_STEPS);
    }

    /** Langevin dynamics, hot enough to get about. */
    void wander(double[] origin, Amplitude amplitude, UniformRandomProvider random) {
        prepare(amplitude.temperature + LANGEVIN_HEAT, amplitude, random);
        diffusion.restart(origin, Mode.DESCENT, null);
        descend(LANGEVIN_STEPS);
    }

    private void prepare(double heat, Amplitude amplitude, UniformRandomProvider random) {
        Double temperature = settings.temperature();
        Double switchRate = settings.switchRate();
        diffusion.setGenerator(random);
        diffusion.setTemperature(temperature != null ? temperature : heat * scale.depth());
        diffusion.setSwitchRate(switchRate != null ? switchRate : amplitude.switchRate * scale.stiffness());
        // Drawn whether or not frames are wanted, so that asking for them does not change the run. Starting part of
        // the way through a stride samples the short legs too.
        stepsToFrame = (int) (random.nextDouble() * bench.context().trajectoryStride());
    }

    private void descend(int maxSteps) {
        int taken = 0;
        while (taken < maxSteps && diffusion.mode() == Mode.DESCENT && step()) {
            taken++;
        }
    }

    private boolean step() {
        int stride = bench.context().trajectoryStride();
        if (stride > 0 && stepsToFrame-- == 0 && !diffusion.hasDiverged()) {
            stepsToFrame = stride - 1;
            bench.findings()
                    .frames
                    .add(new DiffusionFrame(
                            diffusion.time(),
                            diffusion.mode() == Mode.CLIMB,
                            diffusion.energy(),
                            diffusion.position().clone()));
        }
        Mode before = diffusion.mode();
        boolean finite = steps.step();
        bench.findings().cost.switches += diffusion.mode() == before ? 0 : 1;
        bench.findings().diffusionTime = diffusion.time();
        // The idealised process takes so long over a step that the clock must be watched.
        return finite && !(settings.process() == SearchProcess.ISP && bench.shouldStop());
    }
}
