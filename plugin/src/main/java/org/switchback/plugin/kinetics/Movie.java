package org.switchback.plugin.kinetics;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.switchback.BadInputException;
import org.switchback.explore.Catalogue;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.SaddleEnds;
import org.switchback.explore.SaddleEntry;
import org.switchback.explore.SaddlePath;
import org.switchback.geometry.Alignment;
import org.switchback.network.EndRecovery;
import org.switchback.network.Route;
import org.switchback.network.Slope;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.StationaryStructure;

/** Joins the steps of a route, each stored in an orientation and numbering of its own, into one motion. */
final class Movie {
    /** In bond lengths: smooth to the eye, at some thirty frames for a typical step. */
    private static final double FRAME_SPACING = 0.04;

    /** In bond lengths, as an RMS distance. The two are copies of one structure, and far closer than this. */
    private static final double JOIN_TOLERANCE = 1e-3;

    private final Landscape landscape;
    private final Catalogue catalogue;
    private final double bond;

    Movie(Landscape landscape) {
        this.landscape = landscape;
        this.catalogue = landscape.data().catalogue();
        this.bond = landscape.model().scale().length();
    }

    Stream<MovieFrame> along(Route route) {
        return Stream.iterate(
                        List.of(opening(route.start(), route.start().point().coordinates())),
                        frames -> !frames.isEmpty(),
                        frames -> after(frames.get(frames.size() - 1), route))
                .flatMap(List::stream);
    }

    /** From minimum A to side B, which may be fragments. It keeps the saddle's numbering, by which bonds are named. */
    Stream<MovieFrame> over(SaddleEntry saddle) {
        MinimumEntry start = catalogue.minimum(saddle.minimumA());
        Slope up = slope(saddle, -1);
        MovieFrame first = opening(start, foot(up));
        return Stream.concat(Stream.of(first), crossing(1, saddle, -1, up, UnaryOperator.identity()).stream());
    }

    private MovieFrame opening(MinimumEntry start, double[] coordinates) {
        return new MovieFrame(landscape, coordinates, start.energy(), 0, landscape.minimum(start.id()));
    }

    /** The frames of the step that follows this frame's; none after the last. */
    private List<MovieFrame> after(MovieFrame last, Route route) {
        if (last.step() == route.steps().size()) {
            return List.of();
        }
        Route.Step step = route.steps().get(last.step());
        Slope up = slope(step.saddle(), step.startingSide());
        Alignment onto =
                Objects.requireNonNull(catalogue.identity().align(last.coordinates(), foot(up), JOIN_TOLERANCE * bond));
        return crossing(last.step() + 1, step.saddle(), step.startingSide(), up, onto::apply);
    }

    private static double[] foot(Slope slope) {
        return slope.frames().get(slope.frames().size() - 1);
    }

    private List<MovieFrame> crossing(
            int step, SaddleEntry saddle, int startingSide, Slope up, UnaryOperator<double[]> onto) {
        Slope down = slope(saddle, -startingSide);
        int top = up.frames().size() - 1;
        int bottom = down.frames().size() - 1;
        List<MovieFrame> frames = new ArrayList<>();
        for (int place = 1 - top; place <= bottom; place++) {
            Slope slope = place < 0 ? up : down;
            StationaryStructure landmark = null;
            if (place == 0) {
                landmark = landscape.saddle(saddle.id());
            } else if (place == bottom && !saddle.leadsToFragments()) {
                landmark = landscape.minimum(startingSide < 0 ? saddle.minimumB() : saddle.minimumA());
            }
            frames.add(new MovieFrame(
                    landscape,
                    onto.apply(slope.frames().get(Math.abs(place))),
                    slope.energies().get(Math.abs(place)),
                    step,
                    landmark));
        }
        return frames;
    }

    private Slope slope(SaddleEntry saddle, int side) {
        SaddlePath path = saddle.knownPath();
        if (path != null) {
            return Slope.stored(catalogue, saddle, path, side, FRAME_SPACING * bond);
        }
        SaddleEnds ends = EndRecovery.endsOf(catalogue, saddle);
        if (ends == null) {
            throw new BadInputException(
                    "no descent from saddle " + saddle.id() + " leads to minima " + saddle.minimumA() + " and "
                            + saddle.minimumB() + " as the catalogue says; has the potential changed?");
        }
        return Slope.down(
                catalogue.model(), saddle.point(), side, ends.position(catalogue, saddle, side), FRAME_SPACING * bond);
    }
}
