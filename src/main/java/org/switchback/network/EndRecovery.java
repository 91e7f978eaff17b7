package org.switchback.network;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.switchback.explore.Catalogue;
import org.switchback.explore.Closeness;
import org.switchback.explore.SaddleEnds;
import org.switchback.explore.SaddleEntry;
import org.switchback.explore.StationaryPoint;
import org.switchback.potential.ClusterModel;
import org.switchback.refine.Minimiser;
import org.switchback.refine.Refiner;

/** Works out how a saddle's minima lie on it, for a catalogue that was stored without that. */
public final class EndRecovery {
    /**
     * Another machine or release may have sent a path that passes near a fork down its other branch. That one is sought
     * by relaxing points of today's path, shaken a little more each time.
     */
    private static final int MAX_ATTEMPTS = 1000;

    /** In bond lengths, for each coordinate. */
    private static final double LAST_SHAKE = 0.15;

    private static final int MAX_STEPS = 2000;

    private EndRecovery() {}

    /** The ends that are known, or else found now and remembered. Null if no descent leads to the catalogued minima. */
    public static @Nullable SaddleEnds endsOf(Catalogue catalogue, SaddleEntry saddle) {
        if (saddle.knownEnds() != null) {
            return saddle.knownEnds();
        }
        StationaryPoint minimumA = catalogue.minimum(saddle.minimumA()).point();
        StationaryPoint minimumB = catalogue.minimum(saddle.minimumB()).point();
        double[] endA = end(catalogue, saddle, -1, minimumA);
        double[] endB = endA == null ? null : end(catalogue, saddle, 1, minimumB);
        if (endA != null && endB != null) {
            saddle.rememberEnds(SaddleEnds.fit(catalogue, endA, minimumA, endB, minimumB));
        }
        return saddle.knownEnds();
    }

    private static double @Nullable [] end(Catalogue catalogue, SaddleEntry saddle, int side, StationaryPoint minimum) {
        ClusterModel model = catalogue.model();
        StationaryPoint top = saddle.point();
        List<double[]> path = Refiner.descentPath(model, top.coordinates(), top.mode(), top.eigenvalue(), side);
        double tolerance = Closeness.certified(model).distance();
        Minimiser minimiser = new Minimiser(model.newSurface(), model);
        Random random = new Random(saddle.id());
        double[] end = path.get(path.size() - 1);
        for (int attempt = 0; !catalogue.identity().same(minimum.coordinates(), end, tolerance); attempt++) {
            if (attempt == MAX_ATTEMPTS) {
                return null;
            }
            double shake = LAST_SHAKE * model.scale().length() * attempt / MAX_ATTEMPTS;
            minimiser.start(shaken(model, path.get(1 + random.nextInt(path.size() - 1)), shake, random));
            minimiser.runTo(model.precision().polishedGradient(), MAX_STEPS);
            end = minimiser.position();
        }
        return end;
    }

    private static double[] shaken(ClusterModel model, double[] position, double shake, Random random) {
        double[] shaken = new double[position.length];
        Arrays.setAll(shaken, i -> i % 3 < model.dimension() ? position[i] + shake * random.nextGaussian() : 0);
        return shaken;
    }
}
