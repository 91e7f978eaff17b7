package org.switchback.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.switchback.BadInputException;
import org.switchback.explore.Catalogue;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.SaddleEnds;
import org.switchback.explore.SaddleEntry;
import org.switchback.explore.SaddlePath;
import org.switchback.explore.StationaryPoint;
import org.switchback.geometry.Alignment;
import org.switchback.numeric.Vectors;
import org.switchback.potential.ClusterModel;
import org.switchback.refine.Refiner;

/**
 * Evenly spaced frames from a saddle down to one of its ends, in the saddle's orientation and numbering.
 *
 * @param energies one for each frame
 */
public record Slope(List<double[]> frames, List<Double> energies) {
    private static final int CURVE_POINTS = 64;

    /** In bond lengths: a descent that ends nearer than this to the known end has retraced the catalogued one. */
    private static final double SAME_END = 0.05;

    /** In bond depths: a rise this small between two frames is not seen in an energy profile. */
    private static final double NO_RISE = 1e-6;

    /**
     * Takes the parabola that leaves the saddle along its mode and arrives at the end, at one evaluation a frame. Only
     * where the energy would rise on that curve, because the valley bends, is the descent followed again.
     *
     * @param largestMove the farthest that any atom may move between frames
     */
    public static Slope down(ClusterModel model, StationaryPoint saddle, int side, double[] end, double largestMove) {
        Slope curve = along(model, parabola(saddle, side, end), largestMove);
        double noise = NO_RISE * model.scale().depth() + 2 * model.precision().energyError();
        if (IntStream.range(1, curve.energies.size())
                .allMatch(i -> curve.energies.get(i) < curve.energies.get(i - 1) + noise)) {
            return curve;
        }
        List<double[]> descent =
                Refiner.descentPath(model, saddle.coordinates(), saddle.mode(), saddle.eigenvalue(), side);
        if (Vectors.distance(descent.get(descent.size() - 1), end)
                > SAME_END * model.scale().length()) {
            return curve;
        }
        descent.add(end);
        return along(model, descent, largestMove);
    }

    /**
     * Along the path that a catalogue keeps, at no evaluation. Energies between its steps are interpolated.
     *
     * @throws BadInputException if the path does not end at the catalogued minimum
     */
    public static Slope stored(Catalogue catalogue, SaddleEntry saddle, SaddlePath path, int side, double largestMove) {
        List<SaddlePath.Step> steps = new ArrayList<>(path.side(side));
        steps.add(0, new SaddlePath.Step(saddle.point().coordinates(), saddle.energy()));
        if (side < 0 || !path.endsInFragments()) {
            MinimumEntry minimum = catalogue.minimum(side < 0 ? saddle.minimumA() : saddle.minimumB());
            steps.add(new SaddlePath.Step(laidOn(path.end(side), minimum, catalogue, saddle, side), minimum.energy()));
        }
        int size = catalogue.model().size();
        List<double[]> points = new ArrayList<>();
        for (SaddlePath.Step step : steps) {
            double[] point = Arrays.copyOf(step.coordinates(), size + 1);
            point[size] = step.energy();
            points.add(point);
        }
        List<double[]> even = DescentFrames.resample(points, size, largestMove);
        return new Slope(
                even.stream().map(point -> Arrays.copyOf(point, size)).toList(),
                even.stream().map(point -> point[size]).toList());
    }

    /** The catalogued minimum itself in the place of a path's end, so that the steps of a route join exactly. */
    private static double[] laidOn(
            double[] end, MinimumEntry minimum, Catalogue catalogue, SaddleEntry saddle, int side) {
        double[] coordinates = minimum.point().coordinates();
        Alignment onto = catalogue
                .identity()
                .align(end, coordinates, SAME_END * catalogue.model().scale().length());
        if (onto != null) {
            return onto.apply(coordinates);
        }
        SaddleEnds ends = saddle.knownEnds();
        if (ends == null) {
            throw new BadInputException(
                    "the stored path of saddle " + saddle.id() + " does not end at minimum " + minimum.id());
        }
        return ends.position(catalogue, saddle, side);
    }

    private static List<double[]> parabola(StationaryPoint saddle, int side, double[] end) {
        double[] mode = saddle.mode();
        double[] rest = new double[end.length];
        Vectors.combine(1, end, -1, saddle.coordinates(), rest);
        double reach = side * Math.abs(Vectors.dot(rest, mode));
        Vectors.addScaled(rest, -reach, mode);
        List<double[]> points = new ArrayList<>();
        for (int point = 0; point <= CURVE_POINTS; point++) {
            double share = (double) point / CURVE_POINTS;
            double[] position = saddle.coordinates().clone();
            Vectors.addScaled(position, share * reach, mode);
            Vectors.addScaled(position, share * share, rest);
            points.add(position);
        }
        return points;
    }

    private static Slope along(ClusterModel model, List<double[]> path, double largestMove) {
        DescentFrames even = new DescentFrames(DescentFrames.resample(path, largestMove), 0);
        return new Slope(even.frames(), even.energies(model));
    }
}
