package org.switchback.plugin.run;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.switchback.BadInputException;
import org.switchback.explore.Continuous;
import org.switchback.explore.Goal;
import org.switchback.explore.RunState;
import org.switchback.explore.SearchProcess;
import org.switchback.explore.SearchSettings;
import org.switchback.process.Cut;

/** The search settings that a caller has named. Null ones take the default in a new run, the stored value in an old. */
public record Choices(
        @Nullable Long seed,
        @Nullable Goal goal,
        @Nullable SearchProcess process,
        @Nullable Cut cut,
        @Nullable Double cutThreshold,
        @Nullable Double temperature,
        @Nullable Double switchRate,
        @Nullable Double maxEnergy,
        @Nullable Boolean keepMirrorImages,
        @Nullable Double symmetryTolerance,
        @Nullable Integer roundSize,
        @Nullable Integer lowest,
        @Nullable Boolean keepBonds,
        @Nullable Boolean continuous,
        @Nullable Double relaxationTime,
        @Nullable Double directionTemperature) {

    /** Refuses a goal that the rest leaves nothing to do for. */
    static void check(SearchSettings settings, RunState state) {
        if (settings.goal() == Goal.CONNECT && state.routeEnds.isEmpty()) {
            throw new BadInputException(
                    "the goal connect needs two ends; give them to connect, or explore with catalogue, map or lowest");
        }
        if (settings.goal() == Goal.MAP && settings.mapped() == 0) {
            throw new BadInputException("a map needs at least 1 of the lowest minima, found 0");
        }
    }

    SearchSettings forNewRun() {
        long chosen = seed != null ? seed : Search.pickSeed();
        SearchSettings defaults = SearchSettings.defaults(chosen, Goal.CATALOGUE, SearchProcess.GSP);
        SearchProcess chosenProcess = Objects.requireNonNullElse(process, defaults.process());
        Goal chosenGoal = Objects.requireNonNullElse(goal, defaults.goal());
        return new SearchSettings(
                chosen,
                chosenGoal,
                chosenProcess,
                Objects.requireNonNullElse(cut, defaults.cut()),
                cutThreshold,
                temperature,
                switchRate,
                maxEnergy,
                Objects.requireNonNullElse(keepMirrorImages, defaults.keepMirrorImages()),
                symmetryTolerance,
                roundSize,
                lowest,
                Objects.requireNonNullElse(keepBonds, defaults.keepBonds()),
                trajectories(null, chosenGoal, chosenProcess));
    }

    /** Only the goal, the size of the map, the energy ceiling and whether trajectories are unbroken may change. */
    SearchSettings forResumedRun(SearchSettings stored) {
        keep(
                "mirror rule",
                Compatibility.mirrorRule(stored.keepMirrorImages()),
                keepMirrorImages == null ? null : Compatibility.mirrorRule(keepMirrorImages));
        keep("bond rule", bondRule(stored.keepBonds()), keepBonds == null ? null : bondRule(keepBonds));
        keep("seed", stored.seed(), seed);
        keep("process", stored.process(), process);
        keep("cut", stored.cut(), cut);
        keep("cut threshold", stored.cutThreshold(), cutThreshold);
        keep("temperature", stored.temperature(), temperature);
        keep("switch rate", stored.switchRate(), switchRate);
        keep("symmetry tolerance", stored.symmetryTolerance(), symmetryTolerance);
        keep("round size", stored.roundSize(), roundSize);
        Goal chosenGoal =
                Objects.requireNonNullElse(goal, Boolean.TRUE.equals(continuous) ? Goal.CATALOGUE : stored.goal());
        return changed(
                stored,
                chosenGoal,
                maxEnergy != null ? maxEnergy : stored.maxEnergy(),
                lowest != null ? lowest : stored.lowest(),
                stored.keepBonds(),
                trajectories(stored.continuous(), chosenGoal, stored.process()));
    }

    /**
     * The settings of unbroken trajectories, if the run is to have them. A stored run's go on until another goal is
     * set.
     */
    private @Nullable Continuous trajectories(
            @Nullable Continuous stored, Goal chosenGoal, SearchProcess chosenProcess) {
        boolean turnsDirection = relaxationTime != null || directionTemperature != null;
        if (!(continuous != null ? continuous : stored != null && chosenGoal == Goal.CATALOGUE)) {
            refuseIf(turnsDirection, "a relaxation time or a direction temperature needs a continuous run");
            return null;
        }
        refuseIf(chosenGoal != Goal.CATALOGUE, "a continuous run has the goal catalogue, found " + shown(chosenGoal));
        refuseIf(lowest != null && lowest > 0, "a continuous run maps no lowest minima, found " + lowest);
        refuseIf(
                chosenProcess != SearchProcess.GSP && chosenProcess != SearchProcess.ISP,
                "a continuous run needs a process that switches, gsp or isp, found " + shown(chosenProcess));
        refuseIf(
                turnsDirection && chosenProcess == SearchProcess.ISP,
                "a relaxation time or a direction temperature needs the process gsp, found isp");
        if (stored == null) {
            return new Continuous(relaxationTime, directionTemperature);
        }
        keep("relaxation time", stored.relaxationTime(), relaxationTime);
        keep("direction temperature", stored.directionTemperature(), directionTemperature);
        return stored;
    }

    private static void refuseIf(boolean wrong, String message) {
        if (wrong) {
            throw new BadInputException(message);
        }
    }

    static SearchSettings redirected(
            SearchSettings stored, Goal goal, @Nullable Double maxEnergy, @Nullable Integer lowest) {
        return changed(
                stored,
                goal,
                maxEnergy,
                lowest,
                stored.keepBonds(),
                goal == Goal.CATALOGUE ? stored.continuous() : null);
    }

    /** The first run's settings, with no limit that the other has gone beyond. */
    static SearchSettings joined(SearchSettings first, SearchSettings other) {
        Double ceiling = first.maxEnergy();
        Double otherCeiling = other.maxEnergy();
        Double higher = ceiling == null || otherCeiling == null ? null : Math.max(ceiling, otherCeiling);
        return changed(
                first,
                first.goal(),
                higher,
                first.lowest(),
                first.keepBonds() && other.keepBonds(),
                first.continuous());
    }

    private static SearchSettings changed(
            SearchSettings stored,
            Goal goal,
            @Nullable Double maxEnergy,
            @Nullable Integer lowest,
            boolean keepBonds,
            @Nullable Continuous continuous) {
        return new SearchSettings(
                stored.seed(),
                goal,
                stored.process(),
                stored.cut(),
                stored.cutThreshold(),
                stored.temperature(),
                stored.switchRate(),
                maxEnergy,
                stored.keepMirrorImages(),
                stored.symmetryTolerance(),
                stored.roundSize(),
                lowest,
                keepBonds,
                continuous);
    }

    private static String bondRule(boolean keepBonds) {
        return keepBonds ? "to keep all bonds" : "to let bonds change";
    }

    private static void keep(String name, @Nullable Object stored, @Nullable Object asked) {
        if (asked != null && !asked.equals(stored)) {
            throw new BadInputException(Compatibility.difference(name, shown(stored), shown(asked)));
        }
    }

    private static String shown(@Nullable Object value) {
        return value == null ? "automatic" : value.toString().toLowerCase(Locale.ROOT);
    }
}
