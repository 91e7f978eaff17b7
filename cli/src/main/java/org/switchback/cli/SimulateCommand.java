package org.switchback.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.switchback.BadInputException;
import org.switchback.geometry.Cohesion;
import org.switchback.io.SafeFiles;
import org.switchback.io.StructureFiles;
import org.switchback.io.plot.Figure;
import org.switchback.io.study.Scene;
import org.switchback.io.study.Simulation;
import org.switchback.plugin.structure.Interpretation;
import org.switchback.plugin.units.LengthUnit;
import org.switchback.potential.ClusterModel;
import org.switchback.process.Diffusion;
import org.switchback.process.DiffusionBuilder;
import org.switchback.process.Domain;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "simulate",
        description = "Run one raw trajectory of any of the paper's processes, on a cluster or a model surface.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "",
            "Examples:",
            "  switchback simulate --surface double-well --process isd --cut f1 -o well.csv",
            "  switchback simulate --surface periodic-mixture --duration 100 -o torus.csv",
            "  switchback simulate samples/lj7.xyz --temperature 0.1 -o movie.xyz"
        })
final class SimulateCommand implements Callable<Integer> {
    /** What a spreadsheet, and a molecule viewer, open with ease. */
    private static final int ROWS = 10_000;

    private static final int FRAMES = 1000;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A cluster; the first frame is the start.")
    @Nullable
    Path file;

    @Mixin
    SurfaceFlags surface;

    @Mixin
    ProcessFlags process;

    @Option(
            names = "--duration",
            paramLabel = "T",
            description = "The final time of the process (default: ${DEFAULT-VALUE}).")
    double duration = 10;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "CSV, or XYZ for a cluster unless the name ends in .csv (default: trajectory.csv or"
                    + " trajectory.xyz).")
    @Nullable
    Path output;

    @Option(
            names = "--every",
            paramLabel = "STEPS",
            description = "Steps between records (default: for up to about 10,000 rows or 1,000 frames).")
    @Nullable
    Long every;

    @Option(names = "--plot", paramLabel = "PNG", description = "Default: OUT with the extension .png.")
    @Nullable
    Path plot;

    @Option(names = "--no-plot", description = "Write the trajectory alone.")
    boolean noPlot;

    @Option(names = "--json", description = "Print the outcome as JSON alone.")
    boolean json;

    @Option(names = "--force", description = "Overwrite OUT and the plot.")
    boolean force;

    @Option(
            names = "--keep-rigid-modes",
            description = "Let a cluster climb along translations and rotations, as in the paper.")
    boolean keepRigidModes;

    @Option(
            names = "--output-units",
            paramLabel = "UNIT",
            description = "Of XYZ: angstrom (default), bohr, nm or reduced.")
    LengthUnit outputUnit = LengthUnit.ANGSTROM;

    @Mixin
    ModelFlags model;

    @Spec
    CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        // AWT would otherwise try to reach whatever DISPLAY names.
        System.setProperty("java.awt.headless", "true");
        GivenFlags given = new GivenFlags(spec);
        Scene scene = surface.scene(given);
        Path target = output != null ? output : Path.of(file != null ? "trajectory.xyz" : "trajectory.csv");
        boolean xyz = file != null && !hasExtension(target, "csv");
        given.onlyIf(
                file != null,
                "a cluster FILE",
                "--keep-rigid-modes",
                "--units",
                "--sigma",
                "--epsilon",
                "--dimension",
                "--potential",
                "--rho",
                "--table",
                "--text-parameter",
                "--elements",
                "--parameter");
        given.onlyIf(xyz, "XYZ output", "--output-units");
        given.onlyIf(!noPlot, "a plot, which --no-plot forbids", "--plot");
        if (scene != null && file == null) {
            simulateModel(scene, target, given);
        } else if (scene == null && file != null) {
            simulateCluster(file, target, xyz, given);
        } else {
            throw new BadInputException("give either a cluster FILE or --surface double-well|mixture|periodic-mixture");
        }
        return ExitCode.OK;
    }

    private void simulateModel(Scene scene, Path target, GivenFlags given) throws IOException {
        if (hasExtension(target, "xyz")) {
            throw new BadInputException(target + ": a model surface has no atoms; give -o a name that ends in .csv");
        }
        DiffusionBuilder builder = process.builder(scene.surface(), null, given);
        if (scene.isPeriodic()) {
            builder.domain(Domain.torus(scene.period()));
        }
        Simulation simulation = new Simulation(builder.startAt(surface.start()), duration, every, ROWS);
        Path picture = checkOutputs(target);
        report(simulation.writeCsv(target), target);
        draw(simulation, picture, scene);
    }

    private void simulateCluster(Path input, Path target, boolean xyz, GivenFlags given) throws IOException {
        StructureFiles.requireXyzName(target);
        Interpretation cluster;
        try (var frames = StructureFiles.stream(input, model.options())) {
            cluster = Interpretation.of(frames.limit(1).toList(), model.options());
        }
        ClusterModel atoms = cluster.model();
        DiffusionBuilder builder = process.builder(atoms.newSurface(), cluster.units(), given);
        new Doubts(atoms, cluster.units(), spec.commandLine().getErr()).temperature(process.temperature);
        if (process.timeStep == null) {
            builder.timeStep(Simulation.timeStepFor(atoms));
        }
        Diffusion diffusion = (keepRigidModes ? builder.clusterWithRigidModes(atoms) : builder.cluster(atoms))
                .startAt(cluster.coordinates());
        Simulation simulation = new Simulation(diffusion, duration, every, xyz ? FRAMES : ROWS);
        Path picture = checkOutputs(target);
        note(cluster.explanation());
        report(xyz ? simulation.writeXyz(target, cluster, outputUnit) : simulation.writeCsv(target), target);
        if (!diffusion.hasDiverged() && !new Cohesion(atoms.contacts()).isOnePiece(diffusion.position())) {
            note("The cluster ends in pieces. If that was sudden, try a smaller --time-step.");
        }
        draw(simulation, picture, null);
    }

    /** Returns where the plot goes. */
    private Path checkOutputs(Path target) {
        SafeFiles.requireWritable(target, force);
        Path picture = plot != null
                ? plot
                : target.resolveSibling(String.valueOf(target.getFileName())
                        .replaceFirst("(?i)(\\.(csv|xyz|extxyz))?(\\.gz)?$", ".png"));
        if (!noPlot) {
            if (picture.toAbsolutePath()
                    .normalize()
                    .equals(target.toAbsolutePath().normalize())) {
                throw new BadInputException("-o and --plot both name " + target);
            }
            SafeFiles.requireWritable(picture, force);
        }
        return picture;
    }

    private static boolean hasExtension(Path path, String extension) {
        return path.toString().matches("(?is).*\\." + extension + "(\\.gz)?");
    }

    private void report(Simulation.Outcome outcome, Path target) throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            out.println(outcome.toJson());
            return;
        }
        Terminal.say(
                out,
                String.format(
                        Locale.ROOT,
                        "%s at time %s, after %d steps and %d switches. Last energy %.8g.",
                        outcome.diverged() ? "Diverged" : "Finished",
                        outcome.time(),
                        outcome.steps(),
                        outcome.switches(),
                        outcome.energy()));
        Terminal.wrote(out, outcome.records() + " states", target);
    }

    private void draw(Simulation simulation, Path picture, @Nullable Scene scene) throws IOException {
        if (noPlot) {
            return;
        }
        if (!simulation.plot(picture, process.title(), scene)) {
            note("switchback: " + Figure.CANNOT_DRAW);
        } else if (!json) {
            Terminal.wrote(spec.commandLine().getOut(), "the plot", picture);
        }
    }

    private void note(String line) {
        spec.commandLine().getErr().println(line);
    }
}
