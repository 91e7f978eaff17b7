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
    private final Route route;
    private final Catalogue catalogue;
    private final double bond;

    Movie(Landscape landscape, Route route) {
        this.landscape = landscape;
        this.route = route;
        this.catalogue = landscape.data().catalogue();
        this.bond = landscape.model().scale().length();
    }

    Stream<MovieFrame> frames() {
        MinimumEntry start = route.start();
        List<MovieFrame> opening = List.of(new MovieFrame(
                landscape, start.point().coordinates(), start.energy(), 0, landscape.minimum(start.id())));
        return Stream.iterate(opening, frames -> !frames.isEmpty(), frames -> after(frames.get(frames.size() - 1)))
                .flatMap(List::stream);
    }

    /** The frames of the step that follows this frame's; none after the last. */
    private List<MovieFrame> after(MovieFrame last) {
        if (last.step() == route.steps().size()) {
            return List.of();
        }
        Route.Step step = route.steps().get(last.step());
        SaddleEnds ends = EndRecovery.endsOf(catalogue, step.saddle());
        if (ends == null) {
            throw new BadInputException("no descent from saddle "
                    + step.saddle().id() + " leads to minima " + step.from().id() + " and "
                    + step.to().id() + " as the catalogue says; has the potential changed?");
        }
        Slope up = slope(step.saddle(), ends, step.startingSide());
        Slope down = slope(step.saddle(), ends, -step.startingSide());
        int top = up.frames().size() - 1;
        int bottom = down.frames().size() - 1;
        Alignment onto = Objects.requireNonNull(
                catalogue.identity().align(last.coordinates(), up.frames().get(top), JOIN_TOLERANCE * bond));
        List<MovieFrame> frames = new ArrayList<>();
        for (int place = 1 - top; place <= bottom; place++) {
            Slope slope = place < 0 ? up : down;
            StationaryStructure landmark = null;
            if (place == 0) {
                landmark = landscape.saddle(step.saddle().id());
            } else if (place == bottom) {
                landmark = landscape.minimum(step.to().id());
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

    private Slope slope(SaddleEntry saddle, SaddleEnds ends, int side) {
        return Slope.down(
                catalogue.model(), saddle.point(), side, ends.position(catalogue, saddle, side), FRAME_SPACING * bond);
    }
}
