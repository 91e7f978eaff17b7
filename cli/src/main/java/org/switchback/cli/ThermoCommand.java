package org.switchback.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.switchback.io.LandscapeDirectory;
import org.switchback.io.SafeFiles;
import org.switchback.io.export.ThermoFiles;
import org.switchback.io.view.ThermoRows;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.kinetics.Harmonics;
import org.switchback.plugin.kinetics.Thermodynamics;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "thermo",
        description = "Find populations and the heat capacity against temperature.",
        sortOptions = false,
        footer = {
            "",
            "It sums over the minima found, each as a harmonic well, and says above which",
            "temperature those that the run has missed would matter.",
            "",
            "Examples:",
            "  switchback thermo lj13-landscape -o thermo.csv -o thermo.png",
            "  switchback thermo lj38-landscape --temperature 10K,20K --json"
        })
final class ThermoCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "DIR", description = "An output directory of explore, connect or merge.")
    Path directory;

    @Option(
            names = "--temperature",
            split = ",",
            paramLabel = "T",
            converter = Quantity.Converter.class,
            description = Temperatures.HELP + " (default: a range that holds every peak).")
    @Nullable
    List<Quantity> temperatures;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "A table to write as .csv, or a plot as .png. May be repeated.")
    List<Path> outputs = new ArrayList<>();

    @Option(names = "--force", description = "Overwrite OUT if it exists.")
    boolean force;

    @Option(names = "--json", description = "Print an array with one object for each temperature.")
    boolean json;

    @Spec
    CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        for (Path output : outputs) {
            ThermoFiles.check(output);
            SafeFiles.requireWritable(output, force);
        }
        LandscapeDirectory stored = LandscapeDirectory.at(directory);
        Landscape landscape = stored.read();
        double[] chosen = temperatures == null
                ? null
                : Temperatures.reduced(temperatures, landscape.units(), Doubts.of(landscape, spec));
        Thermodynamics thermodynamics = Harmonics.of(landscape).thermodynamics();
        stored.keepHarmonics(landscape);
        double[] reduced = chosen == null ? thermodynamics.temperatures() : chosen;
        ThermoRows rows = new ThermoRows(thermodynamics, reduced);
        ThermoTable table = new ThermoTable(thermodynamics, rows.rows());
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter remarks = json ? spec.commandLine().getErr() : out;
        if (json) {
            out.println(rows.asJson().toPrettyString());
            if (rows.rows().stream().anyMatch(row -> !row.trusted())) {
                remarks.println("switchback: warning: " + table.trust());
            }
        } else {
            table.print(out);
        }
        out.flush();
        for (Path output : outputs) {
            ThermoFiles.write(thermodynamics, reduced, output);
            Terminal.wrote(remarks, "", output);
        }
        remarks.flush();
        return ExitCode.OK;
    }
}
