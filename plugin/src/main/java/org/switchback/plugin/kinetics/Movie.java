package org.switchback.plugin.kinetics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.switchback.BadInputException;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.StationaryPoint;
import org.switchback.geometry.Alignment;
import org.switchback.geometry.Identity;
import org.switchback.network.DescentFrames;
import org.switchback.network.Route;
import org.switchback.numeric.Vectors;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.StationaryStructure;
import org.switchback.plugin.identity.Identities;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.Surface;

/** Joins the descents of a route's saddles, each stored in an orientation and numbering of its own, into one motion. */
final class Movie {
    /** In bond lengths: smooth to the eye, at some thirty frames for a typical step. */
    private static final double FRAME_SPACING = 0.04;

    /** In bond lengths, as an RMS distance. Two descents into one minimum end far closer than this. */
    private static final double JOIN_TOLERANCE = 1e-3;

    /**
     * On another machine, rounding can send a knife-edge descent to another minimum than the catalogued one. It is then
     * redone, leaving the saddle in a slightly different direction each time.
     */
    private static final int MAX_ATTEMPTS = 40;

    private static final double TILT_PER_ATTEMPT = 0.025;

    private final Landscape landscape;
    private final Route route;
    private final ClusterModel model;
    private final Identity identity;
    private final Surface surface;

    Movie(Landscape landscape, Route route) {
        this.landscape = landscape;
        this.route = route;
        this.model = landscape.model();
        this.identity = Identities.of(model, landscape.data().settings().keepMirrorImages(), null);
        this.surface = model.newSurface();
    }

    Stream<MovieFrame> frames() {
        MinimumEntry start = route.start();
        List<MovieFrame> opening = List.of(frame(start.point().coordinates(), 0, landscape.minimum(start.id())));
        return Stream.iterate(opening, frames -> !frames.isEmpty(), frames -> after(frames.get(frames.size() - 1)))
                .flatMap(List::stream);
    }

    /** The frames of the step that follows this frame's; none after the last. */
    private List<MovieFrame> after(MovieFrame last) {
        if (last.step() == route.steps().size()) {
            return List.of();
        }
        Route.Step step = route.steps().get(last.step());
        Random random = new Random(step.saddle().id());
        for (int attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
            DescentFrames descent = DescentFrames.of(
                    model,
                    tilted(step.saddle().point(), TILT_PER_ATTEMPT * attempt, random),
                    step.startingSide(),
                    FRAME_SPACING * model.scale().length());
            List<double[]> path = descent.frames();
            Alignment onto = join(last.coordinates(), path.get(0));
            if (onto != null && join(step.to().point().coordinates(), path.get(path.size() - 1)) != null) {
                return framesOf(descent, onto, step, last.step() + 1);
            }
        }
        throw new BadInputException("no descent from saddle " + step.saddle().id() + " leads to minima "
                + step.from().id() + " and " + step.to().id() + " as the catalogue says; has the potential changed?");
    }

    /** The saddle with a random vector of this length added to its mode. */
    private StationaryPoint tilted(StationaryPoint saddle, double tilt, Random random) {
        double[] noise = new double[model.size()];
        Arrays.setAll(noise, i -> i % 3 < model.dimension() ? random.nextGaussian() : 0);
        double[] mode = saddle.mode();
        Vectors.addScaled(mode, tilt / Vectors.norm(noise), noise);
        return saddle.asSaddle(saddle.eigenvalue(), mode);
    }

    private List<MovieFrame> framesOf(DescentFrames descent, Alignment onto, Route.Step step, int number) {
        List<double[]> path = descent.frames();
        List<MovieFrame> frames = new ArrayList<>();
        for (int i = 1; i < path.size(); i++) {
            StationaryStructure landmark = null;
            if (i == descent.saddleFrame()) {
                landmark = landscape.saddle(step.saddle().id());
            } else if (i == path.size() - 1) {
                landmark = landscape.minimum(step.to().id());
            }
            frames.add(frame(onto.apply(path.get(i)), number, landmark));
        }
        return frames;
    }

    private @Nullable Alignment join(double[] minimum, double[] descentEnd) {
        return identity.align(
                minimum, descentEnd, JOIN_TOLERANCE * model.scale().length());
    }

    private MovieFrame frame(double[] coordinates, int step, @Nullable StationaryStructure landmark) {
        double energy = surface.energyAndGradient(coordinates, new double[coordinates.length]);
        return new MovieFrame(landscape, coordinates, energy, step, landmark);
    }
}
