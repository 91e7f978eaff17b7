package org.switchback.io.analysis;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.io.StructureFiles;
import org.switchback.io.xyz.ExtendedXyzWriter;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.analysis.FrameSeries;
import org.switchback.plugin.analysis.RefinedStructure;
import org.switchback.plugin.analysis.StructureAnalyser;
import org.switchback.plugin.run.Search;
import org.switchback.plugin.units.ModelOptions;

/** Streams a file's frames through an analyser. */
public final class FileAnalysis {
    private FileAnalysis() {}

    public static void inspect(Path input, StructureAnalyser analyser, FrameReport report) throws IOException {
        check(input, analyser, false);
        FrameSeries series = analyser.newSeries();
        try (Stream<IAtomContainer> frames = StructureFiles.stream(input, analyser.options())) {
            for (Iterator<IAtomContainer> rest = frames.iterator(); !report.isLost() && rest.hasNext(); ) {
                report.add(series.inspect(rest.next()), null);
            }
        }
        series.requireAnAnswer();
    }

    /** Also says which entry of a landscape each frame is, or relaxes to. The frames are read under its model. */
    public static void lookUp(
            Path input, StructureAnalyser analyser, ModelOptions options, Landscape landscape, FrameReport report)
            throws IOException {
        FrameSeries series = analyser.withOptions(Search.optionsFor(landscape.data(), options))
                .newSeries();
        try (Stream<IAtomContainer> frames = StructureFiles.stream(input, analyser.options())) {
            for (Iterator<IAtomContainer> rest = frames.iterator(); !report.isLost() && rest.hasNext(); ) {
                IAtomContainer frame = rest.next();
                FrameReport.Match match =
                        new FrameReport.Match(landscape.lookUp(frame, options).orElse(null));
                report.add(series.inspect(frame), match);
            }
        }
    }

    /** Writes where each frame ended, converged or not, so that output and input stay in step. */
    public static void refine(
            Path input,
            StructureAnalyser analyser,
            BiFunction<FrameSeries, IAtomContainer, RefinedStructure> refinement,
            Writer structures,
            FrameReport report)
            throws IOException {
        check(input, analyser, true);
        FrameSeries series = analyser.newSeries();
        try (Stream<IAtomContainer> frames = StructureFiles.stream(input, analyser.options())) {
            for (Iterator<IAtomContainer> rest = frames.iterator(); rest.hasNext(); ) {
                RefinedStructure refined = refinement.apply(series, rest.next());
                ExtendedXyzWriter.writeFrame(structures, refined.structure());
                report.add(refined);
            }
        }
        series.requireAnAnswer();
    }

    /** A fault in the last frame should not wait for the work on all the others. A pipe can be read only once. */
    private static void check(Path input, StructureAnalyser analyser, boolean needsPotential) {
        if (Files.isRegularFile(input) && !StructureFiles.isStandardStream(input)) {
            FrameSeries series = analyser.newSeries();
            try (Stream<IAtomContainer> frames = StructureFiles.stream(input, analyser.options())) {
                frames.forEach(frame -> series.check(frame, needsPotential));
            }
        }
    }
}
