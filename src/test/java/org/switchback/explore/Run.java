package org.switchback.explore;

import java.util.List;
import java.util.function.Consumer;
import org.switchback.geometry.Identity;
import org.switchback.potential.ClusterModel;

/** A run of the catalogue goal in the core alone. */
record Run(Catalogue catalogue, SearchSettings settings, RunState state) {
    static Run of(ClusterModel model, long seed, long evaluations, int threads) {
        return watched(model, seed, new Budget(null, evaluations, null), threads, run -> {});
    }

    /** The watcher sees the run after every round. */
    static Run watched(ClusterModel model, long seed, Budget budget, int threads, Consumer<Run> watcher) {
        Run run = new Run(
                new Catalogue(model, Identity.of(model.contacts())),
                SearchSettings.defaults(seed, Goal.CATALOGUE, SearchProcess.GSP),
                new RunState());
        LegContext context = new LegContext(model, run.catalogue.identity(), run.settings, 0);
        try (LegExecutor executor = new ThreadedExecutor(context, threads)) {
            new Exploration(run.catalogue, run.settings, run.state, executor, frames -> watcher.accept(run))
                    .run(List.of(), budget, () -> false);
        }
        return run;
    }

    List<Double> energies() {
        return catalogue.saddles().stream().map(Entry::energy).toList();
    }
}
