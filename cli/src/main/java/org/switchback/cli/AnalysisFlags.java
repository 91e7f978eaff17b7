package org.switchback.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.switchback.io.analysis.FrameReport;
import org.switchback.plugin.analysis.StructureAnalyser;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What inspect, minimize and saddle have in common. */
final class AnalysisFlags {
    @Parameters(
            paramLabel = "FILE",
            description = "XYZ, MOL, SDF, PDB, Mol2, LAMMPS dump, FHI-aims, Turbomole, .gro or POSCAR, perhaps in"
                    + " gzip; - for stdin.")
    Path input;

    @Option(names = "--json", description = "Print a JSON array with one object per frame.")
    boolean json;

    @Mixin
    ModelFlags model = new ModelFlags();

    @Mixin
    SymmetryFlag symmetry = new SymmetryFlag();

    StructureAnalyser analyser() {
        return StructureAnalyser.defaults().withOptions(model.options()).withSymmetryTolerance(symmetry.tolerance());
    }

    FrameReport report(PrintWriter out, PrintWriter err) throws IOException {
        return json ? FrameReport.json(out, err) : FrameReport.table(out);
    }
}
