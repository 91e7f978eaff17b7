package org.switchback.explore.lowest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.switchback.explore.Budget;
import org.switchback.explore.Catalogue;
import org.switchback.explore.DiffusionFrame;
import org.switchback.explore.Exploration;
import org.switchback.explore.Findings;
import org.switchback.explore.Goal;
import org.switchback.explore.Leg;
import org.switchback.explore.LegContext;
import org.switchback.explore.LegExecutor;
import org.switchback.explore.RunState;
import org.switchback.explore.SearchProcess;
import org.switchback.explore.SearchSettings;
import org.switchback.explore.StopReason;
import org.switchback.explore.ThreadedExecutor;
import org.switchback.geometry.Identity;
import org.switchback.numeric.Geometry;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.LennardJones;

/** A run of the lowest goal in the core alone. Each call makes its strategy anew, as a resumed run does. */
final class Run {

    final Catalogue catalogue;
    final RunState state = new RunState();
    final List<DiffusionFrame> frames = new ArrayList<>();
    private final SearchSettings settings;
    int threads = 1;
    int stride;
    int wantedLegs;

    Run(ClusterModel model, long seed) {
        this(model, SearchSettings.defaults(seed, Goal.LOWEST, SearchProcess.GSP));
    }

    Run(ClusterModel model, SearchSettings settings) {
        this.catalogue = new Catalogue(model, Identity.of(model.contacts()));
        this.settings = settings;
    }

    static ClusterModel lennardJones(int atoms, int dimension) {
        return new ClusterModel(new LennardJones(), Collections.nCopies(atoms, "Ar"), dimension);
    }

    static double[] distances(double[] points) {
        return IntStream.range(0, points.length / 3)
                .boxed()
                .flatMapToDouble(
                        i -> IntStream.range(0, i).mapToDouble(j -> Math.sqrt(Geometry.squaredDistance(points, i, j))))
                .sorted()
                .toArray();
    }

    StopReason until(Budget budget) {
        return until(budget, () -> false);
    }

    StopReason until(Budget budget, BooleanSupplier cancelled) {
        LegContext context = new LegContext(catalogue.model(), catalogue.identity(), settings, stride);
        try (LegExecutor executor = new Wanting(new ThreadedExecutor(context, threads), wantedLegs)) {
            return new Exploration(catalogue, settings, state, executor, frames::addAll)
                    .run(List.of(), budget, cancelled);
        }
    }

    /** Threads that ask for large rounds, as Spark does. */
    private record Wanting(LegExecutor threads, int wantedLegs) implements LegExecutor {
        @Override
        public List<Findings> run(List<Leg> legs, long firstNumber, Catalogue known, BooleanSupplier stop) {
            return threads.run(legs, firstNumber, known, stop);
        }

        @Override
        public void close() {
            threads.close();
        }
    }

    Run spend(long evaluations) {
        until(new Budget(null, evaluations, null));
        return this;
    }

    double lowest() {
        return catalogue.lowest().energy();
    }

    /** Everything that two equal runs must share, to the bit. */
    List<Object> fingerprint() {
        List<Object> parts = new ArrayList<>(List.of(state.cost.evaluations, Arrays.hashCode(state.strategyMemory)));
        catalogue
                .minima()
                .forEach(minimum -> parts.add(
                        List.of(Arrays.hashCode(minimum.point().coordinates()), minimum.hits(), minimum.foundAt())));
        return parts;
    }
}
