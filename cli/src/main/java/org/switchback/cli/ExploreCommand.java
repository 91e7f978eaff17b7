package org.switchback.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.BadInputException;
import org.switchback.explore.LegContext;
import org.switchback.explore.LegExecutor;
import org.switchback.io.LandscapeDirectory;
import org.switchback.io.StructureFiles;
import org.switchback.numeric.Simd;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.LandscapeExplorer;
import org.switchback.plugin.Progress;
import org.switchback.plugin.run.Search;
import org.switchback.plugin.structure.Interpretation;
import org.switchback.plugin.units.ModelOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The main job. */
@Command(
        name = "explore",
        description = "Catalogue the minima and transition states of a cluster.",
        sortOptions = false,
        customSynopsis = {
            "switchback explore FILE [-o DIR] [OPTIONS]",
            "       switchback explore --atoms N [-o DIR] [OPTIONS]",
            "       switchback explore --resume -o DIR [OPTIONS]"
        },
        footer = {
            "",
            "Energies are reduced. Ctrl-C stops a run and keeps all that it has found.",
            "",
            "Examples:",
            "  switchback explore samples/lj7.xyz",
            "  switchback explore samples/ar13.xyz --time 30s -o ar13",
            "  switchback explore --resume -o ar13 --time 5m",
            "  switchback explore --atoms 38 --goal lowest --seed 1 --max-evaluations 1e7"
        })
public final class ExploreCommand implements Callable<Integer> {
    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "XYZ, MOL, SDF, PDB or Mol2. Every frame is a start; none need be a minimum.")
    @Nullable
    Path file;

    @Option(
            names = "--atoms",
            paramLabel = "N",
            description = "Start from a random cluster: a number of argon atoms, or a formula such as Ar10Xe3.")
    @Nullable
    String atoms;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "A new or empty directory (default: NAME-landscape, then NAME-2-landscape and so on).")
    @Nullable
    Path output;

    @Option(
            names = "--resume",
            description = "Go on with the run in DIR, with its settings and a further budget. Only --goal,"
                    + " --max-energy and --threads may change.")
    boolean resume;

    @Mixin
    SearchFlags search = new SearchFlags();

    @Mixin
    ModelFlags model = new ModelFlags();

    @Mixin
    SymmetryFlag symmetry = new SymmetryFlag();

    @Option(names = "--trajectory", paramLabel = "FILE", description = "Also stream the diffusion to this XYZ file.")
    @Nullable
    Path trajectory;

    @Option(
            names = {"--trajectory-stride", "--stride"},
            paramLabel = "STEPS",
            description = "Diffusion steps between its frames (default: ${DEFAULT-VALUE}).")
    int stride = 10;

    @Mixin
    ResultFlags results = new ResultFlags();

    @Option(
            names = {"-q", "--quiet"},
            description = "Show no progress.")
    boolean quiet;

    @Spec
    CommandSpec spec;

    private @Nullable Function<LegContext, LegExecutor> executors;
    private @Nullable String unitChoice;
    private boolean announced;

    /** Runs the legs elsewhere than on threads. The factory is called only once the input has been accepted. */
    public void runLegsOn(Function<LegContext, LegExecutor> factory) {
        executors = factory;
    }

    @Override
    public Integer call() throws IOException, ReflectiveOperationException {
        checkUsage();
        LandscapeExplorer.Builder builder = search.builder().model(model.options());
        Optional.ofNullable(symmetry.tolerance()).ifPresent(builder::symmetryTolerance);
        Optional.ofNullable(executors).ifPresent(builder::executor);
        // Input may come from a terminal, so it is read while Ctrl-C still ends the program.
        Function<ModelOptions, Interpretation> source = source();
        Interpretation cluster = resume || source == null ? null : source.apply(model.options());
        unitChoice = cluster == null ? null : cluster.explanation();
        List<String> addedWords = List.of();
        if (search.seed == null && !resume) {
            long seed = Search.pickSeed();
            builder.seed(seed);
            addedWords = List.of("--seed", Long.toString(seed));
        }
        LandscapeDirectory directory = results.configure(directory(), spec, addedWords);
        if (trajectory != null) {
            directory.trajectory(trajectory, stride);
        }
        Landscape landscape;
        try (StopSignals signals = new StopSignals();
                ProgressLine line =
                        new ProgressLine(spec.commandLine().getErr(), Boolean.getBoolean("switchback.terminal"))) {
            LandscapeExplorer explorer = builder.cancelWhen(signals::received)
                    .progress(progress -> show(progress, line))
                    .build();
            landscape = cluster == null ? directory.resumeFrom(explorer, source) : directory.explore(explorer, cluster);
        }
        PrintWriter out = spec.commandLine().getOut();
        results.print(out, ending(landscape), landscape, directory);
        if (trajectory != null && !results.json) {
            boolean empty = Files.isRegularFile(trajectory) && Files.size(trajectory) == 0;
            out.println("Trajectory: " + trajectory + (empty ? " (empty: no step of a diffusion was sampled)" : ""));
            out.flush();
        }
        return ExitCode.OK;
    }

    private void checkUsage() throws IOException {
        if (resume && output == null && file != null && Files.isDirectory(file)) {
            output = file;
            file = null;
        }
        if (file != null && atoms != null) {
            throw new BadInputException("give a structure file or --atoms, not both");
        }
        if (file == null && atoms == null && !(resume && output != null)) {
            throw new BadInputException(
                    resume
                            ? "--resume needs the run's directory: give -o DIR"
                            : "give a structure file, or --atoms N for a random start; see explore --help");
        }
        if (trajectory == null && spec.commandLine().getParseResult().hasMatchedOption("--stride")) {
            throw new BadInputException("--trajectory-stride needs --trajectory");
        }
        if (executors != null && search.threads != null) {
            throw new BadInputException(
                    "--threads has no effect on Spark; give the cores to Spark, as in --master 'local[4]'");
        }
        if (stride < 1) {
            throw new BadInputException("--trajectory-stride must be at least 1, found " + stride);
        }
        if (file != null
                && trajectory != null
                && Files.exists(file)
                && Files.exists(trajectory)
                && Files.isSameFile(file, trajectory)) {
            throw new BadInputException("the trajectory would overwrite the input " + file + "; name another file");
        }
    }

    private @Nullable Function<ModelOptions, Interpretation> source() {
        String formula = atoms;
        if (formula != null) {
            return options -> Interpretation.ofFormula(formula, options);
        }
        if (file == null) {
            return null;
        }
        List<IAtomContainer> frames = StructureFiles.read(file);
        return options -> Interpretation.of(frames, options);
    }

    private LandscapeDirectory directory() throws IOException {
        if (output != null) {
            return LandscapeDirectory.at(output);
        }
        String stem = stem();
        Path first = LandscapeDirectory.numbered(stem, 1);
        Path second = LandscapeDirectory.numbered(stem, 2);
        if (resume && Files.exists(second)) {
            throw new BadInputException("say with -o which run to resume: " + first + ", " + second + " or another");
        }
        return resume || results.force ? LandscapeDirectory.at(first) : LandscapeDirectory.makeNumbered(stem);
    }

    private String stem() {
        if (atoms != null) {
            String name = atoms.replaceAll("[^A-Za-z0-9]", "").toLowerCase(Locale.ROOT);
            return name.matches("\\d+")
                    ? Objects.requireNonNullElse(model.potential, "lj").replaceAll("\\W", "-") + name
                    : name;
        }
        String name = String.valueOf(Objects.requireNonNull(file).getFileName())
                .replaceFirst("\\.gz$", "")
                .replaceFirst("\\.[^.]*$", "");
        return name.isEmpty() || name.startsWith("-") ? "cluster" + name.replaceFirst("^-$", "") : name;
    }

    /** The opening lines wait for the first round, so that a refusal is all that a refused run prints. */
    private void show(Progress progress, ProgressLine line) {
        if (!announced && !(results.json && quiet)) {
            PrintWriter to = results.json
                    ? spec.commandLine().getErr()
                    : spec.commandLine().getOut();
            to.println(unitChoice != null ? unitChoice : "Resuming with the stored settings and units.");
            to.println("Seed " + progress.seed() + "; kernel: " + Simd.kernelName() + ".");
            to.flush();
        }
        announced = true;
        if (!quiet) {
            line.update(progress);
        }
    }

    private String ending(Landscape landscape) {
        String reason = switch (landscape.stopReason().orElseThrow()) {
            case CONVERGED -> "new finds had dried up";
            case TIME_LIMIT ->
                search.time != null ? "the time limit was reached" : "the default minute was up; --time sets another";
            case EVALUATION_LIMIT -> "the evaluation limit was reached";
            case TARGET_REACHED -> "the target energy was reached";
            case CANCELLED -> "it was interrupted; --resume goes on from here";
        };
        return String.format(
                Locale.ROOT,
                "Stopped after %.1f s and %d evaluations%s: %s.",
                landscape.progress().elapsed().toMillis() / 1000.0,
                landscape.progress().evaluations(),
                resume ? " in all" : "",
                reason);
    }
}
