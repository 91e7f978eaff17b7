package org.switchback.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.switchback.io.SafeFiles;
import org.switchback.io.catalogue.CatalogueFile;
import org.switchback.io.catalogue.StoredRun;
import org.switchback.io.report.Report;
import org.switchback.plugin.Landscape;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "report",
        description = "Write the offline HTML page of a landscape.",
        sortOptions = false,
        footer = {
            "",
            "Every explore writes this page too. Use report while a run is going, or after",
            "one was killed.",
            "",
            "Examples:",
            "  switchback report lj13-landscape",
            "  switchback report lj13-landscape -o lj13.html"
        })
final class ReportCommand implements Callable<Integer> {
    @Parameters(paramLabel = "DIR", description = "An output directory of explore or merge.")
    Path directory;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "The page to write (default: refresh DIR/report.html).")
    @Nullable
    Path output;

    @Option(names = "--force", description = "Overwrite OUT if it exists.")
    boolean force;

    @Spec
    CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        Path page = output != null ? output : CatalogueFile.locate(directory).resolveSibling("report.html");
        // The directory's own page is only a view of its catalogue, so refreshing it loses nothing.
        SafeFiles.requireWritable(page, force || output == null);
        StoredRun run = CatalogueFile.load(directory, null);
        Report.write(Landscape.of(run.data()), page, run.commands());
        PrintWriter out = spec.commandLine().getOut();
        Terminal.wrote(out, "", page);
        out.flush();
        return ExitCode.OK;
    }
}
