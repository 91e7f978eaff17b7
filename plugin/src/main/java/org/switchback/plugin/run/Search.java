package org.switchback.plugin.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.commons.rng.simple.RandomSource;
import org.switchback.BadInputException;
import org.switchback.explore.Budget;
import org.switchback.explore.Catalogue;
import org.switchback.explore.Exploration;
import org.switchback.explore.Goal;
import org.switchback.explore.LegContext;
import org.switchback.explore.LegExecutor;
import org.switchback.explore.Lookup;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.RoundObserver;
import org.switchback.explore.SearchSettings;
import org.switchback.geometry.Renumbering;
import org.switchback.plugin.structure.ClusterSource;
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
        SearchSettings settings = choices.forNewRun();
        if (settings.keepBonds() && !cluster.model().usesCalculator()) {
            throw new BadInputException("--keep-bonds is for molecules, and potential "
                    + cluster.model().potential().name()
                    + " knows no bonds; name a calculator, such as --potential xtb, or leave it out");
        }
        return LandscapeData.empty(cluster.model(), settings, cluster.units());
    }

    /** A new run that is to join two structures. */
    public Launch beginRoute(Interpretation ends) {
        LandscapeData data = begin(ends);
        return new Launch(aimed(data, List.of(0, 0)), ends.frames());
    }

    /** A stored run that is to join two minima. Structures that it lacks become its starts. */
    public Launch resumeRoute(LandscapeData stored, RouteEnd from, RouteEnd to) {
        LandscapeData data = resume(stored);
        Catalogue catalogue = data.catalogue();
        List<Integer> ids = new ArrayList<>();
        List<double[]> starts = new ArrayList<>();
        for (RouteEnd end : List.of(from, to)) {
            if (end instanceof RouteEnd.Structure given) {
                double[] position = startsFor(data, ClusterSource.of(List.of(given.structure())))
                        .get(0);
                MinimumEntry known = new Lookup(catalogue).minimumBelow(position);
                ids.add(known == null ? 0 : known.id());
                if (known == null) {
                    starts.add(position);
                }
            } else if (end instanceof RouteEnd.Id named) {
                ids.add(checkedId("minimum", named.id(), catalogue.minima().size()));
            } else {
                ids.add(Objects.requireNonNull(catalogue.lowest()).id());
            }
        }
        return new Launch(aimed(data, ids), starts);
    }

    /** Returns the id if it is one of so many, and otherwise throws {@link BadInputException}. */
    public static int checkedId(String kind, int id, int count) {
        if (id < 1 || id > count) {
            throw new BadInputException("there is no " + kind + " " + id + " among the " + count + " found");
        }
        return id;
    }

    private static LandscapeData aimed(LandscapeData data, List<Integer> ends) {
        SearchSettings settings = data.settings();
        if (settings.goal() != Goal.CONNECT || !data.state().routeEnds.equals(ends)) {
            data.state().strategyMemory = new byte[0];
        }
        data.state().routeEnds = List.copyOf(ends);
        return new LandscapeData(
                data.catalogue(),
                Choices.redirected(settings, Goal.CONNECT, settings.maxEnergy(), settings.lowest()),
                data.state(),
                data.units());
    }

    /** A stored run, ready to go on. Throws {@link BadInputException} naming a choice that contradicts it. */
    public LandscapeData resume(LandscapeData stored) {
        Compatibility.complete(model, stored);
        SearchSettings settings = choices.forResumedRun(stored.settings());
        byte[] walkers = stored.state().strategyMemory;
        if (settings.goal() != stored.settings().goal()
                || settings.mapped() != stored.settings().mapped()) {
            stored.state().strategyMemory = new byte[0];
        }
        if (!Objects.equals(settings.maxEnergy(), stored.settings().maxEnergy())) {
            // What the legs learnt under another ceiling would make the run stop at once, or shun the wrong starts.
            stored.state().strategyMemory = new byte[0];
            stored.catalogue().minima().forEach(minimum -> stored.catalogue().setStartRecord(minimum, 0, 0));
        }
        if (settings.continuous() != null || stored.settings().continuous() != null) {
            // Nothing steers a trajectory, so it goes on under any ceiling.
            boolean same =
                    Objects.equals(settings.continuous(), stored.settings().continuous());
            stored.state().strategyMemory = same ? walkers : new byte[0];
        }
        return new LandscapeData(stored.catalogue(), settings, stored.state(), stored.units());
    }

    /** The options with a stored run's model filled in. Throws {@link BadInputException} if they contradict it. */
    public static ModelOptions optionsFor(LandscapeData stored, ModelOptions model) {
        return Compatibility.complete(model, stored);
    }

    /** Structures for a stored run, read under its model. Throws {@link BadInputException} for another cluster. */
    public static List<double[]> structuresFor(LandscapeData stored, ModelOptions model, ClusterSource source) {
        ModelOptions options = Compatibility.complete(model, stored);
        Interpretation cluster;
        try {
            cluster = source.under(options);
        } catch (BadInputException refusal) {
            // Advice on making the stored potential take other atoms would lead nowhere.
            Compatibility.requireAtoms(stored, source.labels().get());
            throw refusal;
        }
        Renumbering atoms = Compatibility.check(stored, cluster.model(), cluster.units());
        return cluster.frames().stream().map(atoms::apply).toList();
    }

    /** Further starts for a stored run. */
    public List<double[]> startsFor(LandscapeData stored, ClusterSource source) {
        return structuresFor(stored, model, source);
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
        BooleanSupplier cancel = () -> caller.isInterrupted() || cancelled.getAsBoolean();
        BiConsumer<LegExecutor, BooleanSupplier> search =
                (executor, stop) -> new Exploration(catalogue, data.settings(), data.state(), executor, observers)
                        .run(starts, budget, stop);
        try (LegExecutor executor = executors.apply(
                new LegContext(catalogue.model(), catalogue.identity(), data.settings(), trajectoryStride))) {
            if (catalogue.model().usesCalculator()) {
                try (CalculatorWatch watch =
                        new CalculatorWatch(executor, catalogue.model().calculatorUse(), budget.time(), cancel)) {
                    watch.oversee(data, search);
                }
            } else {
                search.accept(executor, cancel);
            }
        }
    }
}
