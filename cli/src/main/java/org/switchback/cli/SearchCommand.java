package org.switchback.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.switchback.BadInputException;
import org.switchback.explore.LegContext;
import org.switchback.explore.LegExecutor;
import org.switchback.io.LandscapeDirectory;
import org.switchback.numeric.Simd;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.LandscapeExplorer;
import org.switchback.plugin.Minimum;
import org.switchback.plugin.Progress;
import org.switchback.plugin.kinetics.Pathway;
import org.switchback.plugin.kinetics.Pathways;
import org.switchback.plugin.run.Search;
import org.switchback.plugin.structure.Interpretation;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What the commands that search share: their flags, the directory, progress, signals and the closing line. */
public abstract sealed class SearchCommand implements Callable<Integer> permits ExploreCommand, ConnectCommand {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "A new or empty directory (default: NAME-landscape, then NAME-2-landscape and so on).")
    @Nullable
    Path output;

    @Option(
            names = "--resume",
            description = "Go on with the run in DIR, with its settings and a further budget. Only its aim,"
                    + " --max-energy and --threads may change.")
    boolean resume;

    @Mixin
    SearchFlags search = new SearchFlags();

    @Mixin
    ModelFlags model = new ModelFlags();

    @Mixin
    SymmetryFlag symmetry = new SymmetryFlag();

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

    /** One call of the library. */
    interface Work {
        Landscape run(LandscapeExplorer explorer) throws IOException;
    }

    /** With the settings that the shared flags give. */
    LandscapeExplorer.Builder builder() {
        if (executors != null && search.threads != null) {
            throw new BadInputException(
                    "--threads has no effect on Spark; give the cores to Spark, as in --master 'local[4]'");
        }
        LandscapeExplorer.Builder builder = search.builder().model(model.options());
        Optional.ofNullable(symmetry.tolerance()).ifPresent(builder::symmetryTolerance);
        Optional.ofNullable(executors).ifPresent(builder::executor);
        return builder;
    }

    /** The directory that -o names, or else the default for this stem. A new run gets its seed here, for the record. */
    LandscapeDirectory directory(Supplier<String> stem, LandscapeExplorer.Builder builder) throws IOException {
        List<String> addedWords = List.of();
        if (search.seed == null && !resume) {
            long seed = Search.pickSeed();
            builder.seed(seed);
            addedWords = List.of("--seed", Long.toString(seed));
        }
        return results.configure(
                output != null ? LandscapeDirectory.at(output) : defaultDirectory(stem.get()), spec, addedWords);
    }

    private LandscapeDirectory defaultDirectory(String stem) throws IOException {
        Path first = LandscapeDirectory.numbered(stem, 1);
        Path second = LandscapeDirectory.numbered(stem, 2);
        if (resume && Files.exists(second)) {
            throw new BadInputException("say with -o which run to resume: " + first + ", " + second + " or another");
        }
        return resume || results.force ? LandscapeDirectory.at(first) : LandscapeDirectory.makeNumbered(stem);
    }

    static String stemOf(Path file) {
        String name =
                String.valueOf(file.getFileName()).replaceFirst("\\.gz$", "").replaceFirst("\\.[^.]*$", "");
        return name.isEmpty() || name.startsWith("-") ? "cluster" + name.replaceFirst("^-$", "") : name;
    }

    /**
     * Does the work under the eyes of the progress line, until it ends or a signal comes. The cluster is null for a
     * stored run.
     */
    Landscape run(
            LandscapeExplorer.Builder builder,
            @Nullable Interpretation cluster,
            LandscapeDirectory directory,
            Work work)
            throws IOException, ReflectiveOperationException {
        unitChoice = cluster == null ? null : cluster.explanation();
        Interpretation atoms = cluster != null ? cluster : directory.storedCluster();
        search.addQuantities(builder, atoms.units());
        Startup.expect(search, atoms.model());
        Doubts doubts =
                new Doubts(atoms.model(), atoms.units(), spec.commandLine().getErr());
        try (StopSignals signals = new StopSignals();
                ProgressLine line = new ProgressLine(
                        spec.commandLine().getErr(),
                        Boolean.getBoolean("switchback.terminal"),
                        new Energies(atoms.units()))) {
            boolean slow = atoms.model().usesCalculator() && !quiet;
            return work.run(builder.cancelWhen(() -> {
                        // A run asks this all the time, also while it waits for a calculator.
                        if (slow) {
                            line.betweenRounds();
                        }
                        return signals.received();
                    })
                    .progress(progress -> show(progress, line, doubts))
                    .build());
        }
    }

    /** The opening lines wait for the first round, so that a refusal is all that a refused run prints. */
    private void show(Progress progress, ProgressLine line, Doubts doubts) {
        if (!announced && !(results.json && quiet)) {
            PrintWriter to = results.json
                    ? spec.commandLine().getErr()
                    : spec.commandLine().getOut();
            Terminal.say(to, unitChoice != null ? unitChoice : "Resuming with the stored settings and units.");
            to.println("Seed " + progress.seed() + "; kernel: " + Simd.kernelName() + ".");
            to.flush();
        }
        if (!announced) {
            search.raise(doubts, progress.lowestEnergy());
        }
        announced = true;
        if (!quiet) {
            line.update(progress);
        }
    }

    /** Prints the results, and returns the exit code: a route that was not found is a failure. */
    int finish(Landscape landscape, LandscapeDirectory directory) throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        results.print(out, ending(landscape), landscape, directory);
        PrintWriter err = spec.commandLine().getErr();
        landscape.progress().warning().ifPresent(warning -> Terminal.say(err, "Warning: " + warning + "."));
        err.flush();
        List<Minimum> ends = landscape.routeEnds();
        if (ends.isEmpty()) {
            return ExitCode.OK;
        }
        Double ceiling = landscape.data().settings().maxEnergy();
        Optional<Pathway> route = Pathways.of(landscape).route();
        if (route.isPresent()) {
            if (ceiling != null
                    && route.get().highestEnergy() > ceiling
                    && !route.get().steps().isEmpty()) {
                Terminal.say(
                        err,
                        "Warning: this route rises above " + ceilingFlag(ceiling, landscape)
                                + ", over saddles that were stored before; none was found below it.");
                err.flush();
            }
            return ExitCode.OK;
        }
        err.println("switchback: no route between minima " + ends.get(0).id() + " and "
                + ends.get(1).id() + " was found within the budget"
                + (ceiling == null ? "" : " and under " + ceilingFlag(ceiling, landscape))
                + "; connect --resume -o "
                + directory.path() + " goes on" + (ceiling == null ? "" : ", and may need a higher --max-energy"));
        err.flush();
        return ExitCode.SOFTWARE;
    }

    private static String ceilingFlag(double ceiling, Landscape landscape) {
        return "--max-energy "
                + (landscape.units().leadsWithElectronVolts()
                        ? (float) (ceiling * landscape.units().electronVolts()) + "eV"
                        : ceiling);
    }

    private String ending(Landscape landscape) {
        String reason = switch (landscape.stopReason().orElseThrow()) {
            case CONVERGED ->
                switch (landscape.data().settings().goal()) {
                    case CATALOGUE, LOWEST -> "new finds had dried up";
                    case MAP -> "the barriers had stood for long";
                    case CONNECT -> "the route had stood for long";
                };
            case STALLED -> "the search had stalled, which is no sign that it is complete";
            case TIME_LIMIT ->
                search.time != null ? "the time limit was reached" : "the default minute was up; --time sets another";
            case EVALUATION_LIMIT -> "the evaluation limit was reached";
            case TARGET_REACHED ->
                landscape.routeEnds().isEmpty() || search.targetEnergy != null
                        ? "the target energy was reached"
                        : "a route was found";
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
