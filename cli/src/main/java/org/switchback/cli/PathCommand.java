package org.switchback.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.switchback.io.LandscapeDirectory;
import org.switchback.io.SafeFiles;
import org.switchback.io.StructureFiles;
import org.switchback.io.export.Movies;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.Minimum;
import org.switchback.plugin.kinetics.Pathway;
import org.switchback.plugin.kinetics.Pathways;
import org.switchback.plugin.units.LengthUnit;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "path",
        description = "Find the lowest-barrier route between two minima, and film it.",
        sortOptions = false,
        footer = {
            "",
            "Of the routes whose highest saddle is lowest, it takes one with the fewest",
            "steps. If the minima are not connected, it says so and exits with 1.",
            "",
            "Examples:",
            "  switchback path lj13-landscape 42 lowest -o route.xyz",
            "  switchback path lj13-landscape 42 7 --json"
        })
final class PathCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "DIR", description = "An output directory of explore or merge.")
    Path directory;

    @Parameters(index = "1", paramLabel = "FROM", description = MinimumNames.HELP)
    String from;

    @Parameters(index = "2", paramLabel = "TO", description = MinimumNames.HELP)
    String to;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "The movie to write, as extended XYZ (default: none).")
    @Nullable
    Path output;

    @Option(
            names = "--output-units",
            paramLabel = "UNIT",
            description = "angstrom, bohr, nm or reduced (default: angstrom).")
    LengthUnit outputUnits = LengthUnit.ANGSTROM;

    @Option(names = "--force", description = "Overwrite OUT if it exists.")
    boolean force;

    @Option(names = "--json", description = "Print the route as JSON.")
    boolean json;

    @Spec
    CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        if (output != null) {
            StructureFiles.requireXyzName(output);
            SafeFiles.requireWritable(output, force);
        }
        Landscape landscape = LandscapeDirectory.at(directory).read();
        Minimum start = MinimumNames.resolve(landscape, from);
        Minimum end = MinimumNames.resolve(landscape, to);
        Optional<Pathway> found = Pathways.of(landscape).between(start, end);
        if (found.isEmpty()) {
            PrintWriter err = spec.commandLine().getErr();
            err.println("switchback: minima " + start.id() + " and " + end.id() + " are not connected by the "
                    + landscape.saddles().size() + " saddles found so far; explore --resume looks for more");
            err.flush();
            return ExitCode.SOFTWARE;
        }
        Pathway pathway = found.get();
        int frames = output == null ? 0 : Movies.write(pathway, output, outputUnits);
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            out.println(asJson(start, end, pathway).put("frames", frames).toPrettyString());
        } else {
            printTable(start, end, pathway, out);
            if (output != null) {
                out.println("Wrote " + frames + (frames == 1 ? " frame to " : " frames to ") + output);
            }
        }
        out.flush();
        return ExitCode.OK;
    }

    private static void printTable(Minimum start, Minimum end, Pathway pathway, PrintWriter out) {
        List<Pathway.Step> steps = pathway.steps();
        if (steps.isEmpty()) {
            out.println("Both ends are minimum " + start.id() + ", so the route has no steps.");
            return;
        }
        printSteps(pathway, out);
        out.printf(
                Locale.ROOT,
                "The highest saddle lies %.6f above minimum %d and %.6f above minimum %d (reduced units).%n",
                pathway.barrier(),
                start.id(),
                pathway.highestEnergy() - end.energy(),
                end.id());
    }

    static void printSteps(Pathway pathway, PrintWriter out) {
        List<Pathway.Step> steps = pathway.steps();
        out.println("step     from   saddle       to    from energy  saddle energy      to energy     barrier");
        for (int i = 0; i < steps.size(); i++) {
            Pathway.Step step = steps.get(i);
            out.printf(
                    Locale.ROOT,
                    "%4d %8d %8d %8d %14.6f %14.6f %14.6f %11.6f%s%n",
                    i + 1,
                    step.from().id(),
                    step.saddle().id(),
                    step.to().id(),
                    step.from().energy(),
                    step.saddle().energy(),
                    step.to().energy(),
                    step.barrier(),
                    step.saddle().energy() == pathway.highestEnergy() ? "  highest" : "");
        }
    }

    static ObjectNode asJson(Minimum start, Minimum end, Pathway pathway) {
        ObjectNode route = JsonNodeFactory.instance
                .objectNode()
                .put("from", start.id())
                .put("to", end.id())
                .put("highest_energy", pathway.highestEnergy())
                .put("barrier", pathway.barrier());
        ArrayNode steps = route.putArray("steps");
        for (Pathway.Step step : pathway.steps()) {
            steps.addObject()
                    .put("from", step.from().id())
                    .put("saddle", step.saddle().id())
                    .put("to", step.to().id())
                    .put("from_energy", step.from().energy())
                    .put("saddle_energy", step.saddle().energy())
                    .put("to_energy", step.to().energy())
                    .put("barrier", step.barrier());
        }
        return route;
    }
}
