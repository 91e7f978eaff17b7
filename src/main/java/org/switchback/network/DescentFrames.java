package org.switchback.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.switchback.explore.StationaryPoint;
import org.switchback.numeric.Geometry;
import org.switchback.numeric.Vectors;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.Surface;
import org.switchback.refine.Refiner;

/**
 * Evenly spaced frames of one rearrangement, from minimum over saddle to minimum, in the saddle's orientation and
 * numbering.
 *
 * @param saddleFrame the place of the saddle itself among the frames
 */
public record DescentFrames(List<double[]> frames, int saddleFrame) {

    /**
     * Follows the descent on both sides.
     *
     * @param startingSide the side of the first frame: −1 against the mode, +1 along it
     * @param largestMove the farthest that any atom may move between frames
     */
    public static DescentFrames of(ClusterModel model, StationaryPoint saddle, int startingSide, double largestMove) {
        List<double[]> frames = resample(descend(model, saddle, startingSide), largestMove);
        Collections.reverse(frames);
        int saddleFrame = frames.size() - 1;
        List<double[]> onward = resample(descend(model, saddle, -startingSide), largestMove);
        frames.addAll(onward.subList(1, onward.size()));
        return new DescentFrames(frames, saddleFrame);
    }

    private static List<double[]> descend(ClusterModel model, StationaryPoint saddle, int side) {
        return Refiner.descentPath(model, saddle.coordinates(), saddle.mode(), saddle.eigenvalue(), side);
    }

    /** The energy of each frame. */
    public List<Double> energies(ClusterModel model) {
        Surface surface = model.newSurface();
        double[] gradient = new double[model.size()];
        return frames.stream()
                .map(frame -> surface.energyAndGradient(frame, gradient))
                .toList();
    }

    /** Points at equal distances along a path, with both its ends. A segment is as long as its largest atomic move. */
    public static List<double[]> resample(List<double[]> path, double largestMove) {
        return resample(path, path.get(0).length, largestMove);
    }

    /** The same for points that carry further numbers after so many coordinates. Those are interpolated too. */
    static List<double[]> resample(List<double[]> path, int size, double largestMove) {
        double[] distance = new double[path.size()];
        for (int i = 1; i < distance.length; i++) {
            double[] move = path.get(i).clone();
            Vectors.addScaled(move, -1, path.get(i - 1));
            distance[i] = distance[i - 1] + Geometry.largestMove(Arrays.copyOf(move, size));
        }
        double length = distance[distance.length - 1];
        int intervals = (int) Math.ceil(length / largestMove);
        List<double[]> frames = new ArrayList<>();
        frames.add(path.get(0));
        int after = 1;
        for (int frame = 1; frame < intervals; frame++) {
            double wanted = length * frame / intervals;
            while (distance[after] < wanted) {
                after++;
            }
            double share = (wanted - distance[after - 1]) / (distance[after] - distance[after - 1]);
            double[] between = path.get(after - 1).clone();
            Vectors.scale(between, 1 - share);
            Vectors.addScaled(between, share, path.get(after));
            frames.add(between);
        }
        frames.add(path.get(path.size() - 1));
        return frames;
    }
}
