package org.switchback.io.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.switchback.io.SafeFiles;
import org.switchback.io.xyz.XyzFrameWriter;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.Minimum;
import org.switchback.plugin.Saddle;
import org.switchback.plugin.chemistry.Perception;
import org.switchback.plugin.kinetics.MovieFrame;
import org.switchback.plugin.kinetics.Pathway;
import org.switchback.plugin.kinetics.Pathways;
import org.switchback.plugin.units.LengthUnit;

/**
 * Writes a route as one continuous movie in extended XYZ.
 *
 * <pre>{@code
 * Pathway pathway = Pathways.of(landscape).between(landscape.minimum(7), landscape.lowest()).orElseThrow();
 * Movies.write(pathway, Path.of("route.xyz"), LengthUnit.ANGSTROM);
 * }</pre>
 */
public final class Movies {
    private Movies() {}

    /**
     * Writes or replaces the file, and returns the number of frames. Each frame has its {@code step}, its energy and a
     * {@code kind}: {@code path}, or {@code minimum} or {@code saddle} with an {@code id}.
     */
    public static int write(Pathway pathway, Path file, LengthUnit unit) throws IOException {
        return write(pathway.landscape(), pathway.frames(), false, file, unit);
    }

    /**
     * The same for one saddle of a landscape, from minimum A to side B. If that is fragments, the last frame's {@code
     * kind} is {@code fragments}.
     */
    public static int write(Landscape landscape, Saddle saddle, Path file, LengthUnit unit) throws IOException {
        return write(landscape, Pathways.of(landscape).framesOver(saddle), saddle.leadsToFragments(), file, unit);
    }

    private static int write(
            Landscape landscape, Stream<MovieFrame> all, boolean endsInFragments, Path file, LengthUnit unit)
            throws IOException {
        Perception perception = Perception.of(landscape.model());
        AtomicInteger written = new AtomicInteger();
        SafeFiles.replace(file, out -> {
            XyzFrameWriter frames = new XyzFrameWriter(out, landscape.model(), landscape.units(), unit);
            for (Iterator<MovieFrame> movie = all.iterator(); movie.hasNext(); ) {
                MovieFrame frame = movie.next();
                frames.key("step", frame.step());
                boolean parted = endsInFragments && !movie.hasNext();
                frames.key("kind", frame.landmark().map(Selection::kindOf).orElse(parted ? "fragments" : "path"));
                frame.landmark().ifPresent(landmark -> frames.key("id", landmark.id()));
                if (perception != null && (parted || frame.landmark().orElse(null) instanceof Minimum)) {
                    frames.key("smiles", perception.smiles(frame.coordinates()));
                }
                frames.energy(frame.energy()).write(frame.coordinates());
                written.incrementAndGet();
            }
        });
        return written.get();
    }
}
