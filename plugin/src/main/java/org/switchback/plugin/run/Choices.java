package org.switchback.plugin.run;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.switchback.BadInputException;
import org.switchback.explore.Goal;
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
        @Nullable Integer roundSize) {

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
                roundSize);
    }

    /** Only the goal and the energy ceiling may change. */
    SearchSettings forResumedRun(SearchSettings stored) {
        keep(
                "mirror rule",
                Compatibility.mirrorRule(stored.keepMirrorImages()),
                keepMirrorImages == null ? null : Compatibility.mirrorRule(keepMirrorImages));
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
                maxEnergy != null ? maxEnergy : stored.maxEnergy());
    }

    static SearchSettings redirected(SearchSettings stored, Goal goal, @Nullable Double maxEnergy) {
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
                stored.roundSize());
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
