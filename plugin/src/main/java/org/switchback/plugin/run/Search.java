package org.switchback.plugin.run;

import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.commons.rng.simple.RandomSource;
import org.switchback.BadInputException;
import org.switchback.explore.Budget;
import org.switchback.explore.Catalogue;
import org.switchback.explore.Exploration;
import org.switchback.explore.LegContext;
import org.switchback.explore.LegExecutor;
import org.switchback.explore.RoundObserver;
import org.switchback.explore.SearchSettings;
import org.switchback.geometry.Renumbering;
import org.switchback.plugin.structure.Interpretation;
import org.switchback.plugin.units.ModelOptions;

/** The steps behind an explorer, apart, so that a run can be stored as it goes and taken up again. */
public final class Search {
    private final Choices choices;
    private final ModelOptions model;
    private final Budget budget;
    private final Function<LegContext, LegExecutor> executors;
    private final Consumer<LandscapeData> listener;
    private final BooleanSupplier cancelled;

    public Search(
            Choices choices,
            ModelOptions model,
            Budget budget,
            Function<LegContext, LegExecutor> executors,
            Consumer<LandscapeData> listener,
            BooleanSupplier cancelled) {
        this.choices = choices;
        this.model = model;
        this.budget = budget;
        this.executors = executors;
        this.listener = listener;
        this.cancelled = cancelled;
    }

    /** A fresh seed of 31 bits: short enough to retype, and exact in every JSON reader. */
    public static long pickSeed() {
        return RandomSource.createLong() & Integer.MAX_VALUE;
    }

    public ModelOptions model() {
        return model;
    }

    /** A new run of this cluster. */
    public LandscapeData begin(Interpretation cluster) {
        return LandscapeData.empty(cluster.model(), choices.forNewRun(), cluster.units());
    }

    /** A stored run, ready to go on. Throws {@link BadInputException} naming a choice that contradicts it. */
    public LandscapeData resume(LandscapeData stored) {
        Compatibility.complete(model, stored);
        SearchSettings settings = choices.forResumedRun(stored.settings());
        if (settings.goal() != stored.settings().goal()
                || settings.mapped() != stored.settings().mapped()) {
            stored.state().strategyMemory = new byte[0];
        }
        if (!Objects.equals(settings.maxEnergy(), stored.settings().maxEnergy())) {
            // What the legs learnt under another ceiling would make the run stop at once, or shun the wrong starts.
            stored.state().strategyMemory = new byte[0];
            stored.catalogue().minima().forEach(minimum -> stored.catalogue().setStartRecord(minimum, 0, 0));
        }
        return new LandscapeData(stored.catalogue(), settings, stored.state(), stored.units());
    }

    /** Structures for a stored run, read under its model. Throws {@link BadInputException} for another cluster. */
    public static List<double[]> structuresFor(
            LandscapeData stored, ModelOptions model, Function<ModelOptions, Interpretation> reading) {
        Interpretation cluster = reading.apply(Compatibility.complete(model, stored));
        Renumbering atoms = Compatibility.check(stored, cluster.model(), cluster.units());
        return cluster.frames().stream().map(atoms::apply).toList();
    }

    /** Further starts for a stored run. */
    public List<double[]> startsFor(LandscapeData stored, Function<ModelOptions, Interpretation> reading) {
        return structuresFor(stored, model, reading);
    }

    /** Grows the run in place until the budget is spent. A stride of 0 records no trajectory. */
    public void run(LandscapeData data, List<double[]> starts, int trajectoryStride, RoundObserver observer) {
        Choices.check(data.settings(), data.state());
        Catalogue catalogue = data.catalogue();
        Thread caller = Thread.currentThread();
        RoundObserver observers = frames -> {
            observer.roundEnded(frames);
            listener.accept(data);
        };
        try (LegExecutor executor = executors.apply(
                new LegContext(catalogue.model(), catalogue.identity(), data.settings(), trajectoryStride))) {
            new Exploration(catalogue, data.settings(), data.state(), executor, observers)
                    .run(starts, budget, () -> caller.isInterrupted() || cancelled.getAsBoolean());
        }
    }
}
