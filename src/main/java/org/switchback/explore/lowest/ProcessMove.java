package org.switchback.explore.lowest;

import java.util.Arrays;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.switchback.explore.DiffusionFrame;
import org.switchback.explore.Findings;
import org.switchback.explore.SearchProcess;
import org.switchback.explore.SearchSettings;
import org.switchback.explore.StepControl;
import org.switchback.explore.Workbench;
import org.switchback.geometry.Axes;
import org.switchback.numeric.Vectors;
import org.switchback.potential.Bond;
import org.switchback.potential.ClusterModel;
import org.switchback.process.Diffusion;
import org.switchback.process.Mode;

/**
 * A switched leg: the run's process climbs out of the minimum until it switches, and the quench is its descent. No
 * saddle is converged. Numbers are in the lengths, depths and stiffnesses of a bond.
 */
final class ProcessMove implements Move {
    /** The default ε. Langevin dynamics has no climbing drift, so it must be hot enough to melt the surface. */
    private static final double TEMPERATURE = 0.1;

    private static final double LANGEVIN_TEMPERATURE = 0.45;

    /** The default ν, which gives climbs of about 25 steps. */
    private static final double SWITCH_RATE = 0.3;

    /** Ends a climb at a low switch rate, and every Langevin leg. */
    private static final int MAX_STEPS = 250;

    /** The most that the drift moves the cluster in a step, per √atom, so that a rough start cannot explode. */
    private static final double MAX_DRIFT = 0.1;

    /** The climbing drift vanishes at a minimum, so a climb starts this far along V. */
    private static final double HEAD_START = 0.5;

    /** A climb ends near a pass, from where a quench would go back as often as not. This much more carries it over. */
    private static final double FOLLOW_THROUGH = 0.5;

    /** The displacement that stands for the whole leg under {@link SearchProcess#KICK}. */
    private static final double KICK = 1.2;

    /** V starts on the outermost of this many atoms, since the surface is where a climb can succeed. */
    private static final int RIVALS = 4;

    private final Workbench bench;
    private final ClusterModel model;
    private final SearchProcess process;
    private final Diffusion diffusion;
    private final StepControl steps;
    private final double[] direction;
    private final double[] arrow = new double[3];

    ProcessMove(Workbench bench) {
        SearchSettings settings = bench.context().settings();
        this.bench = bench;
        this.model = bench.model();
        this.process = settings.process();
        this.direction = new double[model.size()];
        Bond scale = model.scale();
        double heat = process.dynamics().isSwitched() ? TEMPERATURE : LANGEVIN_TEMPERATURE;
        this.diffusion = bench.process()
                .maxDisplacement(MAX_DRIFT * scale.length() * Math.sqrt(model.atoms()))
                .temperature(Objects.requireNonNullElse(settings.temperature(), heat * scale.depth()))
                .switchRate(Objects.requireNonNullElse(settings.switchRate(), SWITCH_RATE * scale.stiffness()))
                .build();
        this.steps = new StepControl(diffusion, model);
    }

    @Override
    public boolean apply(double[] position, UniformRandomProvider random) {
        double length = model.scale().length();
        drawDirection(position, random);
        Vectors.addScaled(position, length * (process == SearchProcess.KICK ? KICK : HEAD_START), direction);
        if (process == SearchProcess.KICK) {
            return true;
        }
        boolean climbing = diffusion.dynamics().isSwitched();
        if (!diffuse(position, climbing ? Mode.CLIMB : Mode.DESCENT, random)) {
            return false;
        }
        Vectors.copy(diffusion.position(), position);
        if (climbing) {
            double[] last = diffusion.direction();
            Vectors.addScaled(position, Math.copySign(FOLLOW_THROUGH * length, Vectors.dot(last, direction)), last);
        }
        return true;
    }

    /** A unit vector that slides an outer atom, and some of its contacts, along the surface. */
    private void drawDirection(double[] position, UniformRandomProvider random) {
        int outermost = 0;
        double farthest = -1;
        for (int rival = 0; rival < RIVALS; rival++) {
            int atom = random.nextInt(model.atoms());
            System.arraycopy(position, 3 * atom, arrow, 0, 3);
            if (Vectors.norm(arrow) > farthest) {
                farthest = Vectors.norm(arrow);
                outermost = atom;
            }
        }
        Axes.unit(arrow, model.dimension(), random);
        double outward = farthest > 0 ? Axes.height(position, outermost, arrow) / (farthest * farthest) : 0;
        for (int axis = 0; axis < 3; axis++) {
            arrow[axis] -= outward * position[3 * outermost + axis];
        }
        Arrays.fill(direction, 0);

        double company = 0.5 * random.nextDouble();
        for (int atom = 0; atom < model.atoms(); atom++) {
            if (atom == outermost
                    || (model.contacts().touch(position, atom, outermost) && random.nextDouble() < company)) {
                System.arraycopy(arrow, 0, direction, 3 * atom, 3);
            }
        }
        Vectors.normalise(direction);
    }

    /** Runs one phase of the process, and says whether it stayed finite. */
    private boolean diffuse(double[] start, Mode mode, UniformRandomProvider random) {
        Findings findings = bench.findings();
        int stride = bench.context().trajectoryStride();
        // Starting part of the way through a stride samples the short climbs too. It is drawn even if no frames are
        // wanted, so that asking for them does not change the run.
        int phase = (int) (random.nextDouble() * stride);
        diffusion.setGenerator(random);
        diffusion.restart(start, mode, direction);
        while (diffusion.mode() == mode && diffusion.steps() < MAX_STEPS && !diffusion.hasDiverged()) {
            if (bench.shouldStop()) {
                break;
            }
            if (stride > 0 && diffusion.steps() % stride == phase) {
                findings.frames.add(new DiffusionFrame(
                        findings.diffusionTime + diffusion.time(),
                        mode == Mode.CLIMB,
                        diffusion.energy(),
                        diffusion.position().clone()));
            }
            steps.step();
        }
        findings.diffusionTime += diffusion.time();
        return !diffusion.hasDiverged() && !bench.shouldStop();
    }
}
