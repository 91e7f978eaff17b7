package org.switchback.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.BadInputException;
import org.switchback.explore.Goal;
import org.switchback.io.LandscapeDirectory;
import org.switchback.io.StructureFiles;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.LandscapeExplorer;
import org.switchback.plugin.run.RouteEnd;
import org.switchback.plugin.structure.Interpretation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "connect",
        description = "Find a route between two structures, then lower ones, and film it.",
        sortOptions = false,
        customSynopsis = {
            "switchback connect A B [-o DIR] [OPTIONS]",
            "       switchback connect FILE [-o DIR] [OPTIONS]",
            "       switchback connect --resume -o DIR [OPTIONS]"
        },
        footer = {
            "",
            "With ids, or with --resume, it adds to the run in DIR. If the budget ends",
            "before there is a route, it says so and exits with 1.",
            "",
            "Examples:",
            "  switchback connect fcc.xyz icosahedral.xyz -o route",
            "  switchback connect ends.xyz --first",
            "  switchback connect 42 lowest -o lj38-landscape --time 5m"
        })
final class ConnectCommand extends SearchCommand {
    @Parameters(
            arity = "0..3",
            paramLabel = "A B",
            hideParamSyntax = true,
            description = "Structure files, in any orientation and atom order; or one FILE with two frames; or the"
                    + " id of a minimum in DIR, or lowest.")
    List<String> ends = new ArrayList<>();

    @Option(names = "--first", description = "Stop at the first route.")
    boolean first;

    @Override
    public Integer call() throws IOException, ReflectiveOperationException {
        // As in path and rates, the directory may come first.
        if (output == null && ends.size() % 2 == 1 && Files.isDirectory(Path.of(ends.get(0)))) {
            output = Path.of(ends.remove(0));
            resume = true;
        }
        resume |= ends.stream().anyMatch(MinimumNames::isId);
        checkUsage();
        LandscapeExplorer.Builder builder = builder().firstRoute(first);
        List<RouteEnd> route = readEnds();
        Interpretation cluster = resume
                ? null
                : Interpretation.of(
                        route.stream()
                                .map(end -> ((RouteEnd.Structure) end).structure())
                                .toList(),
                        model.options());
        LandscapeDirectory directory = directory(() -> stemOf(Path.of(ends.get(0))), builder);
        if (route.isEmpty()) {
            builder.goal(Goal.CONNECT);
        }
        Landscape landscape = run(builder, cluster, directory, explorer -> {
            if (cluster != null) {
                return directory.connect(explorer, cluster);
            }
            return route.isEmpty()
                    ? directory.resume(explorer)
                    : directory.resumeRoute(explorer, route.get(0), route.get(1));
        });
        return finish(landscape, directory);
    }

    private void checkUsage() {
        if (ends.size() > 2 || (ends.isEmpty() && !resume) || (ends.size() == 1 && MinimumNames.isId(ends.get(0)))) {
            throw new BadInputException(
                    "give two ends: two structure files, one with two frames, or two ids; see connect --help");
        }
        if (output == null && (ends.isEmpty() || ends.stream().anyMatch(MinimumNames::isId))) {
            throw new BadInputException(
                    (ends.isEmpty() ? "--resume" : "an id") + " needs the run's directory: give -o DIR");
        }
        if (first && search.targetEnergy != null) {
            throw new BadInputException("give --first or --target-energy, not both");
        }
    }

    private List<RouteEnd> readEnds() {
        if (ends.size() != 1) {
            return ends.stream()
                    .map(end -> MinimumNames.routeEnd(end, model.options()))
                    .toList();
        }
        try (Stream<IAtomContainer> frames = StructureFiles.stream(Path.of(ends.get(0)), model.options())) {
            List<RouteEnd> both =
                    frames.limit(3).<RouteEnd>map(RouteEnd.Structure::new).toList();
            if (both.size() != 2) {
                throw new BadInputException(
                        ends.get(0) + " holds " + (both.size() == 1 ? "one structure" : "more than two structures")
                                + "; give a file with the two ends, or a file for each");
            }
            return both;
        }
    }
}
