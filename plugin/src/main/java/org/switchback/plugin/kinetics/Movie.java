package org.switchback.plugin.kinetics;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
                        List.of(opening(route.start())),
                        frames -> !frames.isEmpty(),
                        frames -> after(frames.get(frames.size() - 1), route))
                .flatMap(List::stream);
    }

    /** From minimum A to side B, which may be fragments. */
    Stream<MovieFrame> over(SaddleEntry saddle) {
        MovieFrame first = opening(catalogue.minimum(saddle.minimumA()));
        return Stream.concat(Stream.of(first), crossing(first, saddle, -1).stream());
    }

    private MovieFrame opening(MinimumEntry start) {
        return new MovieFrame(landscape, start.point().coordinates(), start.energy(), 0, landscape.minimum(start.id()));
    }

    /** The frames of the step that follows this frame's; none after the last. */
    private List<MovieFrame> after(MovieFrame last, Route route) {
        if (last.step() == route.steps().size()) {
            return List.of();
        }
        Route.Step step = route.steps().get(last.step());
        return crossing(last, step.saddle(), step.startingSide());
    }

    private List<MovieFrame> crossing(MovieFrame last, SaddleEntry saddle, int startingSide) {
        Slope up = slope(saddle, startingSide);
        Slope down = slope(saddle, -startingSide);
        int top = up.frames().size() - 1;
        int bottom = down.frames().size() - 1;
        Alignment onto = Objects.requireNonNull(
                catalogue.identity().align(last.coordinates(), up.frames().get(top), JOIN_TOLERANCE * bond));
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
                    last.step() + 1,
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
