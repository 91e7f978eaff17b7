package org.switchback.io.study;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.switchback.BadInputException;
import org.switchback.Require;
import org.switchback.io.SafeFiles;
import org.switchback.io.plot.EnergyPanel;
import org.switchback.io.plot.Figure;
import org.switchback.io.xyz.XyzFrameWriter;
import org.switchback.plugin.structure.Interpretation;
import org.switchback.plugin.units.LengthUnit;
import org.switchback.potential.ClusterModel;
import org.switchback.process.Diffusion;
import org.switchback.process.Dynamics;
import org.switchback.process.Mode;
import org.switchback.study.Trace;

/** Runs one process for a given time, and writes its states. A state that has diverged is never written. */
public final class Simulation {
    /** About ten minutes on the cheapest surface: a longer run is more likely a slip than a wish. */
    private static final double MAX_STEPS = 1e10;

    /** For one contact. An atom has about a dozen, and this step is still a few times below their stability limit. */
    private static final double STEP_TIMES_STIFFNESS = 0.1;

    /** What became of a run. The energy is that of the last state before any divergence. */
    public record Outcome(boolean diverged, double time, long steps, long switches, long records, double energy) {
        public String toJson() throws IOException {
            return new ObjectMapper().writeValueAsString(this);
        }
    }

    private final Diffusion process;
    private final long steps;
    private final long every;
    private final Trace trace = new Trace();
    private long switches;
    private long records;
    private double energy;

    /**
     * Prepares a run of a process that has just started.
     *
     * @param every the steps between written states, or null for as many as give about {@code wantedRecords}
     */
    public Simulation(Diffusion process, double duration, @Nullable Long every, int wantedRecords) {
        double count = Math.rint(Require.positive("the duration", duration) / process.timeStep());
        if (count < 1 || count > MAX_STEPS) {
            throw new BadInputException("the duration must be 1 to " + MAX_STEPS + " time steps, found " + count);
        }
        if (every != null && every < 1) {
            throw new BadInputException("the steps between records must be at least 1, found " + every);
        }
        this.process = process;
        this.steps = (long) count;
        this.every = every != null ? every : (long) Math.ceil(count / wantedRecords);
    }

    /** A round time step that suits a cluster: 0.002 for Lennard-Jones. */
    public static double timeStepFor(ClusterModel model) {
        return new BigDecimal(STEP_TIMES_STIFFNESS / model.scale().stiffness(), new MathContext(1)).doubleValue();
    }

    /** Writes time, mode, energy, the coordinates and, unless the process is Langevin's, the climbing curvature. */
    public Outcome writeCsv(Path file) throws IOException {
        boolean climbs = process.dynamics() != Dynamics.LANGEVIN;
        int size = process.position().length;
        String coordinates = size == 2
                ? "x,y"
                : IntStream.rangeClosed(1, size / 3)
                        .mapToObj(atom -> "x" + atom + ",y" + atom + ",z" + atom)
                        .collect(Collectors.joining(","));
        SafeFiles.replace(file, out -> {
            Table table = new Table(out, "time,mode,energy," + coordinates + (climbs ? ",curvature" : ""));
            run(state -> table.row(
                    state.time(),
                    state.mode(),
                    state.energy(),
                    state.position(),
                    climbs ? List.of(state.curvature()) : List.of()));
        });
        return outcome();
    }

    /** Writes a cluster's frames as extended XYZ, with the keys {@code time} and {@code mode}. */
    public Outcome writeXyz(Path file, Interpretation cluster, LengthUnit unit) throws IOException {
        SafeFiles.replace(file, out -> {
            XyzFrameWriter frames = new XyzFrameWriter(out, cluster.model(), cluster.units(), unit);
            run(state -> frames.key("time", Table.rounded(state.time()))
                    .key("mode", Table.name(state.mode()))
                    .energy(state.energy())
                    .write(state.position()));
        });
        return outcome();
    }

    private void run(SafeFiles.Content<Diffusion> recorder) throws IOException {
        Mode mode = process.mode();
        do {
            energy = process.energy();
            switches += process.mode() == mode ? 0 : 1;
            mode = process.mode();
            trace.offer(process);
            if (process.steps() % every == 0 || process.steps() == steps) {
                recorder.writeTo(process);
                records++;
            }
        } while (process.steps() < steps && process.step());
    }

    private Outcome outcome() {
        return new Outcome(
                process.hasDiverged(), Table.rounded(process.time()), process.steps(), switches, records, energy);
    }

    /** After the run: its energy, and on a model surface its path. Returns false, and draws nothing, without fonts. */
    public boolean plot(Path file, String title, @Nullable Scene scene) throws IOException {
        if (!Figure.canDraw()) {
            return false;
        }
        (scene != null ? scene.figure(title, trace) : Figure.of(title, EnergyPanel.of("Reduced energy", trace)))
                .write(file);
        return true;
    }
}
