package org.switchback.potential;

import java.util.List;
import org.switchback.Internal;
import org.switchback.numeric.Geometry;

/** The energy of each kind of pair on its own, for a potential that proves to be a sum over pairs. For one thread. */
@Internal
public final class PairCurves {
    /** In bond depths per atom: far above rounding, far below any many-body term that matters. */
    private static final double PAIR_SUM_TOLERANCE = 1e-8;

    private final ClusterModel model;
    private final Surface[][] pairs;
    private final double[] position = new double[6];
    private final double[] gradient = new double[6];

    /** The energy at some distance, and its derivative by the distance. */
    public record Point(double energy, double slope) {}

    public PairCurves(ClusterModel model) {
        this.model = model;
        List<String> labels = model.labels().stream().distinct().sorted().toList();
        this.pairs = labels.stream()
                .map(first -> labels.stream()
                        .map(second -> model.potential().surface(List.of(first, second)))
                        .toArray(Surface[]::new))
                .toArray(Surface[][]::new);
    }

    /** Whether the sum over a structure's pairs is this energy. */
    public boolean addUpTo(double energy, double[] coordinates) {
        double sum = 0;
        for (int first = 0; first < model.atoms(); first++) {
            for (int second = 0; second < first; second++) {
                sum += at(first, second, Math.sqrt(Geometry.squaredDistance(coordinates, first, second)))
                        .energy();
            }
        }
        return Math.abs(sum - energy) < PAIR_SUM_TOLERANCE * model.scale().depth() * model.atoms();
    }

    /** For two atoms like these. */
    public Point at(int firstAtom, int secondAtom, double distance) {
        position[3] = distance;
        double energy =
                pairs[model.species(firstAtom)][model.species(secondAtom)].energyAndGradient(position, gradient);
        return new Point(energy, gradient[3]);
    }
}
