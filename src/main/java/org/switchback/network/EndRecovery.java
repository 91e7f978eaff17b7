package org.switchback.network;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.switchback.explore.Catalogue;
import org.switchback.explore.SaddleEnds;
import org.switchback.explore.SaddleEntry;
import org.switchback.explore.StationaryPoint;
import org.switchback.numeric.Vectors;
import org.switchback.potential.ClusterModel;
import org.switchback.refine.Refiner;

/** Works out how a saddle's minima lie on it, for a catalogue that was stored without that. */
public final class EndRecovery {
    /**
     * On another machine, rounding can send a knife-edge descent to another minimum than the catalogued one. It is then
     * redone, leaving the saddle in a slightly different direction each time.
     */
    private static final int MAX_ATTEMPTS = 40;

    private static final double TILT_PER_ATTEMPT = 0.025;

    private EndRecovery() {}

    /** The ends that are known, or else found now and remembered. Null if no descent leads to the catalogued minima. */
    public static @Nullable SaddleEnds endsOf(Catalogue catalogue, SaddleEntry saddle) {
        if (saddle.knownEnds() != null) {
            return saddle.knownEnds();
        }
        ClusterModel model = catalogue.model();
        Random random = new Random(saddle.id());
        for (int attempt = 0; attempt < MAX_ATTEMPTS && saddle.knownEnds() == null; attempt++) {
            double[] mode = tilted(model, saddle.point().mode(), TILT_PER_ATTEMPT * attempt, random);
            SaddleEnds ends = SaddleEnds.fit(
                    catalogue,
                    end(model, saddle.point(), mode, -1),
                    catalogue.minimum(saddle.minimumA()).point(),
                    end(model, saddle.point(), mode, 1),
                    catalogue.minimum(saddle.minimumB()).point());
            if (ends != null) {
                saddle.rememberEnds(ends);
            }
        }
        return saddle.knownEnds();
    }

    private static double[] end(ClusterModel model, StationaryPoint saddle, double[] mode, int side) {
        List<double[]> path = Refiner.descentPath(model, saddle.coordinates(), mode, saddle.eigenvalue(), side);
        return path.get(path.size() - 1);
    }

    /** The mode with a random vector of this length added. */
    private static double[] tilted(ClusterModel model, double[] mode, double tilt, Random random) {
        double[] noise = new double[model.size()];
        Arrays.setAll(noise, i -> i % 3 < model.dimension() ? random.nextGaussian() : 0);
        Vectors.addScaled(mode, tilt / Vectors.norm(noise), noise);
        return mode;
    }
}
