package org.switchback.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.switchback.io.LandscapeDirectory;
import org.switchback.io.analysis.FileAnalysis;
import org.switchback.io.analysis.FrameReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "inspect",
        description = "Print the units, energy, gradient norm, Hessian index and point group of each frame.",
        sortOptions = false,
        footer = {
            "",
            "A molecule without a potential gets its point group only.",
            "",
            "Examples:",
            "  switchback inspect samples/ar13.xyz",
            "  switchback inspect benzene.sdf --json",
            "  switchback inspect mine.xyz --catalogue lj38-landscape",
            "  switchback inspect gold.xyz --potential sutton-chen"
        })
final class InspectCommand implements Callable<Integer> {
    @Mixin
    AnalysisFlags flags;

    @Option(
            names = "--catalogue",
            paramLabel = "DIR",
            description = "Also say which entry of this run each frame is, or relaxes to.")
    @Nullable
    Path catalogue;

    @Spec
    CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        FrameReport report =
                flags.report(spec.commandLine().getOut(), spec.commandLine().getErr());
        if (catalogue == null) {
            FileAnalysis.inspect(flags.input, flags.analyser(), report);
        } else {
            FileAnalysis.lookUp(
                    flags.input,
                    flags.analyser(),
                    flags.model.options(),
                    LandscapeDirectory.at(catalogue).read(),
                    report);
        }
        report.finish();
        return ExitCode.OK;
    }
}
