package org.switchback.explore.saddles;

import org.apache.commons.rng.UniformRandomProvider;
import org.switchback.explore.DiffusionFrame;
import org.switchback.explore.Entry;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.SaddleEntry;
import org.switchback.explore.SearchProcess;
import org.switchback.explore.SearchSettings;
import org.switchback.explore.StepControl;
import org.switchback.explore.Workbench;
import org.switchback.numeric.Vectors;
import org.switchback.potential.Bond;
import org.switchback.process.Diffusion;
import org.switchback.process.Mode;
import org.switchback.refine.Minimiser;
import org.switchback.refine.SaddleRefiner;

/** Runs the process of a leg, and hands the end of each phase to a refiner. One instance serves one thread. */
final class Climber {
    /** η. Faster, and every V collapses onto the one softest mode; slower, and climbs tear atoms off. */
    private static final double RELAXATION_TIME = 0.8;

    /** In bond lengths: the most that the drift moves the cluster in a step. */
    private static final double MAX_DISPLACEMENT = 0.1;

    /** A climb that has not flattened out by then is only following the softest mode, which the refiner does faster. */
    private static final int MAX_CLIMBING_STEPS = 40;

    /** By then the stiff modes have let go of the climb's energy, and the minimiser is much quicker. */
    private static final int MAX_DESCENDING_STEPS = 25;

    /** With no climbing drift, only heat leaves a well: Langevin legs add this much ε, in bond depths. */
    private static final double LANGEVIN_HEAT = 0.25;

    private static final int LANGEVIN_STEPS = 250;

    /** A folded start relaxes to this gradient, in bond forces, before rounding errors can undo its symmetry. */
    private static final double FOLDED_FORCE = 1e-3;

    private static final int MAX_FOLDED_STEPS = 150;

    private final Workbench bench;
    private final SearchSettings settings;
    private final Bond scale;
    private final Directions directions;
    private final Folding folding;
    private final Grafting grafting;
    private final SaddleRefiner refiner;
    private final Connector connector;
    private final Diffusion diffusion;
    private final StepControl steps;
    private final double[] start;
    private int stepsToFrame;

    Climber(Workbench bench) {
        this.bench = bench;
        this.settings = bench.context().settings();
        this.scale = bench.model().scale();
        this.directions = new Directions(bench.model());
        this.folding = new Folding(bench.model());
        this.grafting = new Grafting(bench.model());
        this.connector = bench.tool(Connector.class, Connector::new);
        this.refiner = connector.refiner();
        this.start = new double[bench.model().size()];
        this.diffusion = bench.process()
                .relaxationTime(RELAXATION_TIME)
                .maxDisplacement(MAX_DISPLACEMENT * scale.length())
                .build();
        this.steps = new StepControl(diffusion, bench.model());
    }

    void run(Entry from, Style style, long turn, double ceiling, UniformRandomProvider random) {
        double[] origin = from.point().coordinates();
        double[] direction = directions.draw(style.motion(), origin, turn, random);
        Amplitude amplitude = style.amplitude();
        switch (settings.process()) {
            case KICK -> {
                Vectors.combine(1, origin, amplitude.kick * scale.length(), direction, start);
                refiner.startAlong(start, direction);
                connector.refine(from, ceiling, random);
            }
            case LANGEVIN -> {
                prepare(amplitude, random);
                diffusion.restart(origin, Mode.DESCENT, null);
                descend(LANGEVIN_STEPS);
                refiner.start(diffusion.position(), direction);
                connector.refine(from, ceiling, random);
                connector.quench(diffusion.position(), ceiling);
            }
            case GSP, ISP -> {
                prepare(amplitude, random);
                Vectors.combine(1, origin, amplitude.headStart * scale.length(), direction, start);
                diffusion.restart(start, Mode.CLIMB, direction);
                climb(amplitude.handOver * scale.stiffness());
                if (diffusion.hasDiverged()) {
                    connector.giveUp();
                    return;
                }
                refiner.takeOver(diffusion);
                connector.refine(from, ceiling, random);
                if (diffusion.mode() == Mode.DESCENT) {
                    descend(MAX_DESCENDING_STEPS);
                    connector.quench(diffusion.position(), ceiling);
                }
            }
        }
    }

    void runFolded(MinimumEntry from, UniformRandomProvider random) {
        Minimiser minimiser = bench.minimiser();
        minimiser.start(folding.fold(from.point().coordinates(), random));
        if (!minimiser.runTo(FOLDED_FORCE * scale.force(), MAX_FOLDED_STEPS)) {
            return;
        }
        refiner.start(minimiser.position(), directions.draw(Motion.ALL_ATOMS, minimiser.position(), 0, random));
        if (refiner.curvature() > 0) {
            connector.quench(minimiser.position(), Double.POSITIVE_INFINITY);
        } else {
            connector.refine(from, Double.POSITIVE_INFINITY, random);
        }
    }

    void runGrafted(SaddleEntry from, UniformRandomProvider random) {
        double[] grafted =
                grafting.graft(from.point().coordinates(), from.point().mode(), random);
        if (grafted != null) {
            refiner.start(grafted, from.point().mode());
            connector.refine(from, Double.POSITIVE_INFINITY, random);
        }
    }

    private void prepare(Amplitude amplitude, UniformRandomProvider random) {
        Double temperature = settings.temperature();
        Double switchRate = settings.switchRate();
        double heat = amplitude.temperature + (settings.process() == SearchProcess.LANGEVIN ? LANGEVIN_HEAT : 0);
        diffusion.setGenerator(random);
        diffusion.setTemperature(temperature != null ? temperature : heat * scale.depth());
        diffusion.setSwitchRate(switchRate != null ? switchRate : amplitude.switchRate * scale.stiffness());
        // Drawn whether or not frames are wanted, so that asking for them does not change the run. Starting part of
        // the way through a stride samples the short legs too.
        stepsToFrame = (int) (random.nextDouble() * bench.context().trajectoryStride());
    }

    /** Climbs until the process switches, or until the refiner can do the rest. */
    private void climb(double handOver) {
        while (diffusion.steps() < MAX_CLIMBING_STEPS
                && diffusion.mode() == Mode.CLIMB
                && diffusion.curvature() >= handOver) {
            if (!step()) {
                return;
            }
        }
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
