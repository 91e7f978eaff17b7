package org.switchback.explore;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.switchback.BadInputException;
import org.switchback.Internal;
import org.switchback.explore.connect.ConnectStrategy;
import org.switchback.explore.continuous.ContinuousStrategy;
import org.switchback.explore.lowest.LowestStrategy;
import org.switchback.explore.map.BottomFirstStrategy;
import org.switchback.explore.map.MapStrategy;
import org.switchback.explore.molecules.FirstLeg;
import org.switchback.explore.molecules.HoppingStrategy;
import org.switchback.explore.molecules.NetworkStrategy;

/**
 * Runs rounds: the strategy plans legs, an executor runs them against the catalogue as it stood, and their findings are
 * merged in leg order. So a seed and an evaluation budget give one catalogue, wherever the legs run.
 */
@Internal
public final class Exploration {
    private final Catalogue catalogue;
    private final SearchSettings settings;
    private final RunState state;
    private final LegExecutor executor;
    private final RoundObserver observer;

    /** Grows the catalogue and the state in place; they are new for a new run, and restored for a resumed one. */
    public Exploration(
            Catalogue catalogue,
            SearchSettings settings,
            RunState state,
            LegExecutor executor,
            RoundObserver observer) {
        this.catalogue = catalogue;
        this.settings = settings;
        this.state = state;
        this.executor = executor;
        this.observer = observer;
    }

    /**
     * Explores until the budget is spent, and records why it stopped in the state.
     *
     * @param starts structures to relax and add first; with none and an empty catalogue, the start is random
     * @param cancelled polled from any thread
     */
    public StopReason run(List<double[]> starts, Budget budget, BooleanSupplier cancelled) {
        long began = System.nanoTime();
        double secondsBefore = state.seconds;
        double allowedNanos = 1e9 * budget.seconds();
        BooleanSupplier stop = () -> System.nanoTime() - began >= allowedNanos || cancelled.getAsBoolean();
        Long further = budget.evaluations();
        long spent = state.cost.evaluations - state.overspent;
        long limit = further == null ? Long.MAX_VALUE : spent + Math.min(further, Long.MAX_VALUE - spent);
        state.overspent = 0;
        state.stopReason = null;
        List<DiffusionFrame> frames = List.of();
        if (!starts.isEmpty() || catalogue.minima().isEmpty()) {
            relaxStarts(starts, stop);
        }
        Strategy strategy = newStrategy(budget);
        Learner learner = (leg, findings, newEntries) -> {
            // A leg that was skipped because the run is stopping has nothing to teach.
            if (findings.cost.evaluations > 0) {
                strategy.learn(leg, findings, newEntries);
            }
        };
        while (true) {
            state.seconds = secondsBefore + 1e-9 * (System.nanoTime() - began);
            state.achieved = strategy.achieved(catalogue);
            state.strategyMemory = strategy.memory();
            observer.roundEnded(frames);
            StopReason reason = reasonToStop(budget, limit, strategy, cancelled, stop);
            if (reason != null) {
                state.overspent = reason == StopReason.EVALUATION_LIMIT ? state.cost.evaluations - limit : 0;
                state.stopReason = reason;
                return reason;
            }
            // An evaluation budget promises one catalogue wherever the legs run. A clock promises none.
            state.wantedLegs = further == null ? executor.wantedLegs() : 0;
            frames = runRound(strategy.plan(Streams.ofRound(settings.seed(), state.rounds)), learner, stop);
        }
    }

    private Strategy newStrategy(Budget budget) {
        if (settings.continuous() != null) {
            return new ContinuousStrategy(catalogue, settings, state);
        }
        boolean calculator = catalogue.model().usesCalculator();
        return switch (settings.goal()) {
            case CATALOGUE ->
                calculator
                        ? new NetworkStrategy(catalogue, settings, state)
                        : new BottomFirstStrategy(catalogue, settings, state);
            case MAP -> new MapStrategy(catalogue, settings, state, state.strategyMemory);
            case CONNECT -> new ConnectStrategy(catalogue, settings, budget, state);
            case LOWEST ->
                calculator
                        ? new HoppingStrategy(HoppingStrategy.KEPT, catalogue, settings, state.strategyMemory)
                        : new LowestStrategy(catalogue, settings, budget, state);
        };
    }

    private void relaxStarts(List<double[]> starts, BooleanSupplier stop) {
        List<Leg> legs = new ArrayList<>();
        starts.forEach(start -> legs.add(startLeg(start)));
        if (legs.isEmpty()) {
            legs.add(startLeg(null));
        }
        // The first start is always finished, so that every run has a lowest minimum; so is the other end of a route.
        List<Integer> ids = new ArrayList<>(relax(legs.subList(0, 1), () -> false));
        if (legs.size() > 1) {
            ids.addAll(relax(legs.subList(1, legs.size()), state.routeEnds.contains(0) ? () -> false : stop));
        }
        state.startIds = ids.subList(0, starts.size());
        if (catalogue.minima().isEmpty()) {
            throw new BadInputException("no start relaxed into a certified minimum in one piece under the potential "
                    + catalogue.model().potential().name());
        }
        Iterator<Integer> next = ids.iterator();
        state.routeEnds =
                state.routeEnds.stream().map(id -> id == 0 ? next.next() : id).toList();
        if (state.routeEnds.contains(0)) {
            throw new BadInputException("structure " + (state.routeEnds.indexOf(0) + 1)
                    + " did not relax into a certified minimum in one piece");
        }
    }

    private Leg startLeg(double @Nullable [] start) {
        return catalogue.model().usesCalculator() ? new FirstLeg(start) : new StartLeg(start);
    }

    /** The id of each start's minimum, or 0 if it gave none. */
    private List<Integer> relax(List<Leg> starts, BooleanSupplier stop) {
        List<Integer> ids = new ArrayList<>();
        runRound(
                starts,
                (leg, findings, newEntries) -> ids.add(
                        findings.sightings.isEmpty()
                                ? 0
                                : Objects.requireNonNull(
                                                catalogue.entryOf((Sighting.OfMinimum) findings.sightings.get(0)))
                                        .id()),
                stop);
        return ids;
    }

    /** Sees each leg just after its sightings have been merged. */
    private interface Learner {
        void learn(Leg leg, Findings findings, int newEntries);
    }

    private @Nullable StopReason reasonToStop(
            Budget budget, long limit, Strategy strategy, BooleanSupplier cancelled, BooleanSupplier stop) {
        boolean anyWillDo = budget.firstRoute() && settings.goal() == Goal.CONNECT;
        if (state.achieved <= (anyWillDo ? Double.MAX_VALUE : budget.goodEnough())) {
            return StopReason.TARGET_REACHED;
        }
        if (stop.getAsBoolean()) {
            return cancelled.getAsBoolean() ? StopReason.CANCELLED : StopReason.TIME_LIMIT;
        }
        if (state.cost.evaluations >= limit) {
            return StopReason.EVALUATION_LIMIT;
        }
        if (!(budget.isOpen() && strategy.hasDriedUp())) {
            return null;
        }
        return Diagnosis.of(catalogue.model(), state).isEmpty() ? StopReason.CONVERGED : StopReason.STALLED;
    }

    private List<DiffusionFrame> runRound(List<Leg> legs, Learner learner, BooleanSupplier stop) {
        List<Findings> results = executor.run(legs, state.legs, catalogue, stop);
        List<DiffusionFrame> frames = new ArrayList<>();
        for (int i = 0; i < legs.size(); i++) {
            Findings findings = results.get(i);
            state.cost.add(findings.cost);
            int before = catalogue.minima().size() + catalogue.saddles().size();
            findings.sightings.forEach(this::merge);
            findings.frames.forEach(frame -> frames.add(frame.mergedInto(catalogue, state.diffusionTime)));
            state.diffusionTime += findings.diffusionTime;
            learner.learn(
                    legs.get(i),
                    findings,
                    catalogue.minima().size() + catalogue.saddles().size() - before);
        }
        state.legs += legs.size();
        state.rounds++;
        return frames;
    }

    private void merge(Sighting sighting) {
        if (sighting instanceof Sighting.OfMinimum minimum) {
            hit(minimum);
        } else if (sighting instanceof Sighting.KnownSaddle saddle) {
            catalogue.addHits(catalogue.saddle(saddle.id()), 1);
        } else if (sighting instanceof Sighting.NewSaddle saddle) {
            // An earlier leg of this round may have found it too.
            SaddleEntry entry = catalogue.findSaddle(saddle.point());
            if (entry == null) {
                entry = catalogue.addSaddle(
                        saddle.point(), state.cost.evaluations, hit(saddle.minimumA()), hit(saddle.minimumB()));
                entry.rememberPath(saddle.path());
                SaddleEnds ends = saddle.ends();
                entry.rememberEnds(
                        ends == null
                                ? null
                                : ends.refit(
                                        catalogue,
                                        saddle.minimumA().pointIn(catalogue),
                                        saddle.minimumB().pointIn(catalogue),
                                        entry));
            }
            catalogue.addHits(entry, 1);
        }
    }

    private MinimumEntry hit(Sighting.OfMinimum sighting) {
        MinimumEntry found = catalogue.entryOf(sighting);
        MinimumEntry entry =
                found != null ? found : catalogue.addMinimum(sighting.pointIn(catalogue), state.cost.evaluations);
        catalogue.addHits(entry, 1);
        return entry;
    }
}
