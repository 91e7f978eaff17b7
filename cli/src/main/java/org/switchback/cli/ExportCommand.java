package org.switchback.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.switchback.BadInputException;
import org.switchback.io.LandscapeDirectory;
import org.switchback.io.export.Export;
import org.switchback.io.export.ExportFormat;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.Saddle;
import org.switchback.plugin.units.LengthUnit;
import org.switchback.plugin.units.UnitSystem;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "export",
        description = "Write a landscape for other programs, or its frequencies and rates.",
        sortOptions = false,
        footer = {
            "",
            "Energies and temperatures are reduced, unless they end in eV or K.",
            "",
            "Examples:",
            "  switchback export lj13-landscape --kind minima --lowest 20 -o lowest.sdf",
            "  switchback export lj13-landscape --temperature 30K -o rates.csv",
            "  switchback export lj13-landscape -o tree.svg",
            "  switchback export lj13-landscape --format pathsample -o database"
        })
final class ExportCommand implements Callable<Integer> {
    @Parameters(paramLabel = "DIR", description = "An output directory of explore or merge.")
    Path directory;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The file to write; for pathsample, a directory.")
    Path output;

    @Option(
            names = "--format",
            paramLabel = "F",
            description =
                    "xyz, sdf, rxn (reactions), pdb, cml, csv (frequencies and rates), graphml, svg (the disconnectivity graph)"
                            + " or pathsample (default: the extension of OUT).")
    @Nullable
    ExportFormat format;

    @Option(names = "--kind", paramLabel = "KIND", description = "minima, saddles or all (default: all).")
    Export.Kind kind = Export.Kind.ALL;

    @Option(
            names = "--lowest",
            paramLabel = "K",
            description = "Only the K lowest of each kind; in graphml and pathsample, the K lowest minima and the"
                    + " saddles between them.")
    int lowest = Integer.MAX_VALUE;

    @Option(
            names = "--window",
            paramLabel = "E",
            converter = Quantity.Converter.class,
            description = "Only energies at most E above the lowest minimum.")
    Quantity window = new Quantity(Double.POSITIVE_INFINITY, Quantity.Unit.REDUCED);

    @Option(
            names = "--min-energy",
            paramLabel = "E",
            converter = Quantity.Converter.class,
            description = "Only energies of at least E.")
    Quantity minEnergy = new Quantity(Double.NEGATIVE_INFINITY, Quantity.Unit.REDUCED);

    @Option(
            names = "--max-energy",
            paramLabel = "E",
            converter = Quantity.Converter.class,
            description = "Only energies of at most E.")
    Quantity maxEnergy = new Quantity(Double.POSITIVE_INFINITY, Quantity.Unit.REDUCED);

    @Option(
            names = "--temperature",
            paramLabel = "T",
            converter = Quantity.Converter.class,
            description = "For the rates in csv and pathsample: reduced, or in kelvin as 30K (default: a fifth of a"
                    + " contact's depth,"
                    + " 0.2 for Lennard-Jones; 298.15K with a calculator).")
    @Nullable
    Quantity temperature;

    @Option(
            names = "--level-spacing",
            paramLabel = "E",
            converter = Quantity.Converter.class,
            description = "Between the levels of svg and of pathsample's dinfo (default: a round number that gives"
                    + " 7 to 14 levels).")
    @Nullable
    Quantity levelSpacing;

    @Option(
            names = "--ceiling",
            paramLabel = "E",
            converter = Quantity.Converter.class,
            description = "For svg: leave out the saddles and minima above E, which may part the graph into trees.")
    Quantity ceiling = new Quantity(Double.POSITIVE_INFINITY, Quantity.Unit.REDUCED);

    @Option(names = "--strays", description = "For svg: also draw the minima that no known saddles join to a tree.")
    boolean strays;

    @Option(
            names = {"--colour", "--color"},
            paramLabel = "BY",
            description = "For svg: motif, q4, q6, symmetry or none (default: motif).")
    Export.Colouring colouring = Export.Colouring.MOTIF;

    @Option(
            names = "--ev",
            negatable = true,
            description = "For svg: show energies in eV (default: for real elements, but for argon).")
    @Nullable
    Boolean electronVolts;

    @Option(
            names = "--output-units",
            paramLabel = "UNIT",
            description = "angstrom, bohr, nm or reduced, for xyz, sdf, pdb and cml (default: angstrom).")
    LengthUnit outputUnits = LengthUnit.ANGSTROM;

    @Option(names = "--force", description = "Overwrite OUT if it exists.")
    boolean force;

    @Spec
    CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        ExportFormat chosen = format != null
                ? format
                : ExportFormat.ofFileName(output.toString())
                        .orElseThrow(() -> new BadInputException(output + " names no known format; give --format"));
        LandscapeDirectory stored = LandscapeDirectory.at(directory);
        Landscape landscape = stored.read();
        UnitSystem units = landscape.units();
        Export export = Export.of(landscape)
                .kind(kind)
                .lowest(lowest)
                .window(window.reduced(units))
                .energyRange(minEnergy.reduced(units), maxEnergy.reduced(units))
                .ceiling(ceiling.reduced(units))
                .strays(strays)
                .colourBy(colouring)
                .lengthUnit(outputUnits)
                .overwrite(force);
        Doubts doubts = Doubts.of(landscape, spec);
        doubts.energy("--min-energy", minEnergy, landscape.progress().lowestEnergy());
        doubts.energy("--max-energy", maxEnergy, landscape.progress().lowestEnergy());
        doubts.temperature(temperature);
        if (temperature != null) {
            export.temperature(temperature.reduced(units));
        }
        if (levelSpacing != null) {
            export.levelSpacing(levelSpacing.reduced(units));
        }
        if (electronVolts != null) {
            export.electronVolts(electronVolts);
        }
        Export.Written written = export.write(chosen, output);
        if (chosen == ExportFormat.CSV || chosen == ExportFormat.PATHSAMPLE) {
            stored.keepHarmonics(landscape);
        }
        PrintWriter out = spec.commandLine().getOut();
        // A graph has a tip for each minimum, but no mark for a saddle.
        String saddles = chosen == ExportFormat.SVG
                ? ""
                : " and " + written.saddles() + (written.saddles() == 1 ? " saddle" : " saddles");
        Terminal.wrote(
                out,
                chosen == ExportFormat.RXN
                        ? written.saddles() + (written.saddles() == 1 ? " reaction" : " reactions")
                        : written.minima() + (written.minima() == 1 ? " minimum" : " minima") + saddles,
                output);
        if (chosen == ExportFormat.PATHSAMPLE && landscape.saddles().stream().anyMatch(Saddle::leadsToFragments)) {
            out.println("Saddles that lead to fragments have no place in this format, and are left out.");
        }
        if (chosen == ExportFormat.SVG && written.minima() < landscape.minima().size()) {
            Terminal.say(
                    out,
                    "The catalogue has " + landscape.minima().size() + " minima. --lowest K sets how many are drawn"
                            + (strays || landscape.saddles().isEmpty()
                                    ? "."
                                    : ", and --strays adds those that are joined to no tree."));
        }
        out.flush();
        return ExitCode.OK;
    }
}
