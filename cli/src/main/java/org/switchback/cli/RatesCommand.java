package org.switchback.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.switchback.io.LandscapeDirectory;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.kinetics.Harmonics;
import org.switchback.plugin.kinetics.NetworkRates;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "rates",
        description = "Find how fast one minimum, or set of minima, turns into another.",
        sortOptions = false,
        footer = {
            "",
            "The rates are those of harmonic transition-state theory, summed over every known",
            "route. If the two are not connected, it says so and exits with 1.",
            "",
            "Examples:",
            "  switchback rates lj13-landscape 42 lowest --temperature 0.1,0.2",
            "  switchback rates lj38-landscape close-packed icosahedral --temperature 15K"
        })
final class RatesCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "DIR", description = "An output directory of explore, connect or merge.")
    Path directory;

    @Parameters(index = "1", paramLabel = "FROM", description = MinimumSet.HELP)
    String from;

    @Parameters(index = "2", paramLabel = "TO", description = "The same for the other end.")
    String to;

    @Option(
            names = "--temperature",
            required = true,
            split = ",",
            paramLabel = "T",
            converter = Quantity.Converter.class,
            description = Temperatures.HELP + ".")
    List<Quantity> temperatures;

    @Option(names = "--json", description = "Print an array with one object for each temperature.")
    boolean json;

    @Mixin
    LookupFlags lookup = new LookupFlags();

    @Spec
    CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        LandscapeDirectory stored = lookup.open(directory);
        Landscape landscape = stored.read();
        double[] reduced = Temperatures.reduced(temperatures, landscape.units(), Doubts.of(landscape, spec));
        MinimumSet start = MinimumSet.resolve(landscape, from);
        MinimumSet end = MinimumSet.resolve(landscape, to);
        Harmonics harmonics = Harmonics.of(landscape);
        PrintWriter err = spec.commandLine().getErr();
        List<NetworkRates> results = new ArrayList<>();
        try {
            for (double temperature : reduced) {
                Optional<NetworkRates> rates = harmonics.rates(start.members(), end.members(), temperature);
                if (rates.isEmpty()) {
                    err.println("switchback: " + start + " and " + end + " are not connected by the "
                            + landscape.saddles().size() + " saddles found so far; " + connect(start, end)
                            + " looks for a route");
                    err.flush();
                    return ExitCode.SOFTWARE;
                }
                results.add(rates.get());
            }
        } finally {
            stored.keepHarmonics(landscape);
        }
        NetworkRates first = results.get(0);
        if (!first.from().contains(start.lowest()) || !first.to().contains(end.lowest())) {
            err.println("switchback: warning: the lowest minimum of a set is not connected to the other set and was"
                    + " left out, so the rates may mislead; " + connect(start, end) + " looks for a route");
            err.flush();
        }
        RatesTable table = new RatesTable(landscape.units(), harmonics.secondsPerUnit(), start, end, results);
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            out.println(table.asJson().toPrettyString());
        } else {
            table.print(out);
        }
        out.flush();
        return ExitCode.OK;
    }

    private String connect(MinimumSet start, MinimumSet end) {
        return "switchback connect " + start.lowest().id() + " " + end.lowest().id() + " -o " + directory;
    }
}
