package org.switchback.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.switchback.BadInputException;
import org.switchback.io.SafeFiles;
import org.switchback.io.StructureFiles;
import org.switchback.io.export.Movies;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.Minimum;
import org.switchback.plugin.Saddle;
import org.switchback.plugin.kinetics.Pathway;
import org.switchback.plugin.kinetics.Pathways;
import org.switchback.plugin.units.LengthUnit;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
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
            "  switchback path lj13-landscape 42 7 --json",
            "  switchback path h2co-landscape --saddle 3 -o step.xyz"
        })
final class PathCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "DIR", description = "An output directory of explore or merge.")
    Path directory;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "FROM",
            description = MinimumNames.HELP + " A SMILES is a molecule's lowest conformer.")
    @Nullable
    String from;

    @Parameters(index = "2", arity = "0..1", paramLabel = "TO", description = "The same for the other end.")
    @Nullable
    String to;

    @Option(
            names = "--saddle",
            paramLabel = "ID",
            description = "In place of FROM and TO: this one saddle, which may lead to fragments.")
    @Nullable
    Integer saddleId;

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

    @Mixin
    LookupFlags lookup = new LookupFlags();

    @Spec
    CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        if (saddleId == null ? to == null : from != null) {
            throw new BadInputException("give two minima, FROM and TO, or else --saddle ID; see path --help");
        }
        if (output != null) {
            StructureFiles.requireXyzName(output);
            SafeFiles.requireWritable(output, force);
        }
        Landscape landscape = lookup.open(directory).read();
        if (saddleId != null) {
            showSaddle(landscape, landscape.saddle(saddleId));
            return ExitCode.OK;
        }
        Minimum start = MinimumNames.resolve(landscape, Objects.requireNonNull(from));
        Minimum end = MinimumNames.resolve(landscape, Objects.requireNonNull(to));
        Optional<Pathway> found = Pathways.of(landscape).between(start, end);
        if (found.isEmpty()) {
            PrintWriter err = spec.commandLine().getErr();
            err.println("switchback: minima " + start.id() + " and " + end.id() + " are not connected by the "
                    + landscape.saddles().size() + " saddles found so far; connect " + start.id() + " " + end.id()
                    + " -o " + directory + " looks for a route");
            err.flush();
            return ExitCode.SOFTWARE;
        }
        Pathway pathway = found.get();
        int frames = output == null ? 0 : Movies.write(pathway, output, outputUnits);
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            out.println(asJson(start, end, pathway).put("frames", frames).toPrettyString());
        } else {
            RouteTable.print(start, end, pathway, new Energies(landscape.units()), out);
            if (output != null) {
                Terminal.wrote(out, frames + (frames == 1 ? " frame" : " frames"), output);
            }
        }
        out.flush();
        return ExitCode.OK;
    }

    private void showSaddle(Landscape landscape, Saddle saddle) throws IOException {
        int frames = output == null ? 0 : Movies.write(landscape, saddle, output, outputUnits);
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            out.println(JsonNodeFactory.instance
                    .objectNode()
                    .put("from", saddle.minimumA().id())
                    .put("saddle", saddle.id())
                    .put(
                            "to",
                            saddle.leadsToFragments() ? null : saddle.minimumB().id())
                    .put("fragments", saddle.leadsToFragments())
                    .put("barrier", saddle.barrierA())
                    .put("reaction_smiles", saddle.reactionSmiles().orElse(null))
                    .put("frames", frames)
                    .toPrettyString());
        } else {
            RouteTable.printSaddle(saddle, new Energies(landscape.units()), out);
            if (output != null) {
                Terminal.wrote(out, frames + " frames", output);
            }
        }
        out.flush();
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
            ObjectNode row = steps.addObject()
                    .put("from", step.from().id())
                    .put("saddle", step.saddle().id())
                    .put("to", step.to().id())
                    .put("from_energy", step.from().energy())
                    .put("saddle_energy", step.saddle().energy())
                    .put("to_energy", step.to().energy())
                    .put("barrier", step.barrier());
            step.from().smiles().ifPresent(smiles -> row.put("from_smiles", smiles));
            step.to().smiles().ifPresent(smiles -> row.put("to_smiles", smiles));
        }
        return route;
    }
}
