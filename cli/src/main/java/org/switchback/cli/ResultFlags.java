package org.switchback.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.switchback.io.LandscapeDirectory;
import org.switchback.io.view.Views;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.units.LengthUnit;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The flags of the commands that fill an output directory. */
final class ResultFlags {
    @Option(
            names = "--output-units",
            paramLabel = "angstrom|bohr|nm|reduced",
            description = "Unit of the XYZ files (default: angstrom, or what the run had before).")
    @Nullable
    LengthUnit outputUnit;

    @Option(names = "--force", description = "Replace the files of an earlier run. Other files are never touched.")
    boolean force;

    @Option(names = "--json", description = "Print summary.json in place of the closing table.")
    boolean json;

    /** Applies the flags, and records the command line with the words that it needs to be repeatable. */
    LandscapeDirectory configure(LandscapeDirectory directory, CommandSpec spec, List<String> addedWords) {
        List<String> words = new ArrayList<>(List.of("switchback"));
        words.addAll(spec.root().commandLine().getParseResult().originalArgs());
        words.addAll(Math.min(2, words.size()), addedWords);
        directory
                .overwrite(force)
                .command(words.stream().map(ResultFlags::quoted).collect(Collectors.joining(" ")));
        return outputUnit == null ? directory : directory.outputUnit(outputUnit);
    }

    private static String quoted(String word) {
        return word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    void print(PrintWriter out, String ending, Landscape landscape, LandscapeDirectory directory) throws IOException {
        if (json) {
            out.print(Files.readString(directory.path().resolve(Views.SUMMARY)));
        } else {
            Terminal.say(out, ending);
            new ClosingTable(out, landscape).print(directory);
        }
        out.flush();
    }
}
