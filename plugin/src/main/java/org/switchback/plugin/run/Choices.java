package org.switchback.plugin.run;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.switchback.BadInputException;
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
        @Nullable Boolean keepBonds) {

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
        return new SearchSettings(
                chosen,
                Objects.requireNonNullElse(goal, defaults.goal()),
                Objects.requireNonNullElse(process, defaults.process()),
                Objects.requireNonNullElse(cut, defaults.cut()),
                cutThreshold,
                temperature,
                switchRate,
                maxEnergy,
                Objects.requireNonNullElse(keepMirrorImages, defaults.keepMirrorImages()),
                symmetryTolerance,
                roundSize,
                lowest,
                Objects.requireNonNullElse(keepBonds, defaults.keepBonds()));
    }

    /** Only the goal, the size of the map and the energy ceiling may change. */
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
        return redirected(
                stored,
                Objects.requireNonNullElse(goal, stored.goal()),
                maxEnergy != null ? maxEnergy : stored.maxEnergy(),
                lowest != null ? lowest : stored.lowest());
    }

    static SearchSettings redirected(
            SearchSettings stored, Goal goal, @Nullable Double maxEnergy, @Nullable Integer lowest) {
        return changed(stored, goal, maxEnergy, lowest, stored.keepBonds());
    }

    /** The first run's settings, with no limit that the other has gone beyond. */
    static SearchSettings joined(SearchSettings first, SearchSettings other) {
        Double ceiling = first.maxEnergy();
        Double otherCeiling = other.maxEnergy();
        Double higher = ceiling == null || otherCeiling == null ? null : Math.max(ceiling, otherCeiling);
        return changed(first, first.goal(), higher, first.lowest(), first.keepBonds() && other.keepBonds());
    }

    private static SearchSettings changed(
            SearchSettings stored, Goal goal, @Nullable Double maxEnergy, @Nullable Integer lowest, boolean keepBonds) {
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
                keepBonds);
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
