package org.switchback.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.BadInputException;
import org.switchback.io.SafeFiles;
import org.switchback.io.StructureFiles;
import org.switchback.io.analysis.FileAnalysis;
import org.switchback.io.analysis.FrameReport;
import org.switchback.plugin.analysis.FrameSeries;
import org.switchback.plugin.analysis.RefinedStructure;
import org.switchback.plugin.analysis.StructureAnalyser;
import org.switchback.plugin.units.LengthUnit;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Refines each frame of a file into another. */
abstract class RefineCommand implements Callable<Integer> {
    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The extended XYZ file to write, one frame for each read; - for stdout.")
    Path output;

    @Option(names = "--force", description = "Overwrite OUT if it exists.")
    boolean force;

    @Option(
            names = "--tolerance",
            paramLabel = "NORM",
            description = "Stop when the gradient's L2 norm, reduced, is under this (default: 1e-6, or what a noisy"
                    + " potential allows).")
    @Nullable
    Double tolerance;

    @Option(
            names = "--output-units",
            paramLabel = "UNIT",
            description = "Of OUT: angstrom (default), bohr, nm or reduced.")
    LengthUnit outputUnits = LengthUnit.ANGSTROM;

    @Mixin
    AnalysisFlags flags;

    @Spec
    CommandSpec spec;

    abstract RefinedStructure refine(FrameSeries series, IAtomContainer frame);

    @Override
    public Integer call() throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        StructureAnalyser chosen = flags.analyser().withOutputUnit(outputUnits);
        StructureAnalyser analyser = tolerance == null ? chosen : chosen.withTolerance(tolerance);
        boolean piped = StructureFiles.isStandardStream(output);
        FrameReport report = flags.report(piped ? err : out, err);
        if (piped) {
            if (flags.json) {
                throw new BadInputException("--json and -o - would both write to stdout; give -o a file");
            }
            FileAnalysis.refine(flags.input, analyser, this::refine, StandardOutput.strict(out), report);
        } else {
            StructureFiles.requireXyzName(output);
            SafeFiles.requireWritable(output, force);
            SafeFiles.replace(output, text -> FileAnalysis.refine(flags.input, analyser, this::refine, text, report));
        }
        report.finish();
        if (!piped && !flags.json) {
            Terminal.wrote(out, report.frames() + (report.frames() == 1 ? " frame" : " frames"), output);
        }
        if (report.unconverged() > 0) {
            Terminal.say(
                    err,
                    "Warning: " + report.unconverged() + " of " + report.frames()
                            + " frames did not converge; they are written with converged=F");
        }
        out.flush();
        err.flush();
        return ExitCode.OK;
    }
}
