package org.switchback.cli;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.switchback.explore.SearchProcess;
import org.switchback.plugin.LandscapeExplorer;
import org.switchback.plugin.units.UnitSystem;
import org.switchback.process.Cut;
import picocli.CommandLine.Option;

/** The budget and the settings of a search. None has a default here, so that a resumed run can keep its own. */
final class SearchFlags {
    @Option(
            names = "--time",
            paramLabel = "TIME",
            converter = DurationConverter.class,
            description =
                    "Run for this long: 30s, 5m, 1.5h or 01:30:00. It turns off stopping by itself (default: stop when new finds dry up, or after a minute).")
    @Nullable
    Duration time;

    @Option(
            names = "--max-evaluations",
            paramLabel = "COUNT",
            converter = CountConverter.class,
            description =
                    "Run for this many gradients and Hessian-vector products, such as 1e7. It turns off stopping by itself too. With --seed, the result is repeatable.")
    @Nullable
    Long maxEvaluations;

    @Option(
            names = "--target-energy",
            paramLabel = "ENERGY",
            converter = Quantity.Converter.class,
            description = "Stop at the first minimum, or for connect the first route, within 0.001 (reduced) of this"
                    + " energy, or below it. Reduced, or as in -41eV.")
    @Nullable
    Quantity targetEnergy;

    @Option(
            names = "--seed",
            paramLabel = "SEED",
            description = "Seed of all random numbers (default: picked, and printed).")
    @Nullable
    Long seed;

    @Option(names = "--threads", paramLabel = "COUNT", description = "Threads to search on (default: all processors).")
    @Nullable
    Integer threads;

    @Option(
            names = "--max-energy",
            paramLabel = "ENERGY",
            converter = Quantity.Converter.class,
            description = "Keep no saddle, and start from no minimum, above this energy: reduced, or as in -41eV"
                    + " (default: none).")
    @Nullable
    Quantity maxEnergy;

    @Option(names = "--keep-mirror-images", description = "Count the two hands of a chiral structure as two.")
    @Nullable
    Boolean keepMirrorImages;

    @Option(
            names = "--keep-bonds",
            description = "Search conformers only: keep every covalent bond and configuration. Needs a calculator.")
    @Nullable
    Boolean keepBonds;

    @Option(
            names = "--process",
            paramLabel = "gsp|isp|langevin|kick",
            description = "How a leg leaves its minimum: the gentle or the idealised switched process, Langevin"
                    + " dynamics, or a random kick (default: gsp).")
    @Nullable
    SearchProcess process;

    @Option(
            names = "--temperature",
            paramLabel = "EPSILON",
            converter = Quantity.Converter.class,
            description = "Noise of the diffusion: reduced, or as in 300K (default: the search chooses).")
    @Nullable
    Quantity temperature;

    @Option(
            names = "--switch-rate",
            paramLabel = "NU",
            description = "Rate of switching between descent and climbing (default: the search chooses).")
    @Nullable
    Double switchRate;

    @Option(
            names = "--cut",
            paramLabel = "f0|f1|f2",
            description = "Cut function of the climbing drift: none, a step or a ramp (default: f0).")
    @Nullable
    Cut cut;

    @Option(
            names = "--cut-threshold",
            paramLabel = "GAP",
            description = "Eigenvalue gap below which the cut acts (default: the search chooses).")
    @Nullable
    Double cutThreshold;

    @Option(
            names = "--round-size",
            paramLabel = "LEGS",
            description =
                    "Legs in a round; raise it for many cores (default: the search chooses, and on Spark without --max-evaluations it suits the cores).")
    @Nullable
    Integer roundSize;

    LandscapeExplorer.Builder builder() {
        LandscapeExplorer.Builder builder = LandscapeExplorer.builder();
        Optional.ofNullable(time).ifPresent(builder::timeLimit);
        Optional.ofNullable(maxEvaluations).ifPresent(builder::maxEvaluations);

        Optional.ofNullable(seed).ifPresent(builder::seed);
        Optional.ofNullable(threads).ifPresent(builder::threads);

        Optional.ofNullable(keepMirrorImages).ifPresent(builder::keepMirrorImages);
        Optional.ofNullable(keepBonds).ifPresent(builder::keepBonds);
        Optional.ofNullable(process).ifPresent(builder::process);

        Optional.ofNullable(switchRate).ifPresent(builder::switchRate);
        Optional.ofNullable(cut).ifPresent(builder::cut);
        Optional.ofNullable(cutThreshold).ifPresent(builder::cutThreshold);
        Optional.ofNullable(roundSize).ifPresent(builder::roundSize);
        return builder;
    }

    /** The settings that have to wait for the model's units. */
    void addQuantities(LandscapeExplorer.Builder builder, UnitSystem units) {
        Optional.ofNullable(targetEnergy).ifPresent(typed -> builder.targetEnergy(typed.reduced(units)));
        Optional.ofNullable(maxEnergy).ifPresent(typed -> builder.maxEnergy(typed.reduced(units)));
        Optional.ofNullable(temperature).ifPresent(typed -> builder.temperature(typed.reduced(units)));
    }

    void raise(Doubts doubts, double lowestEnergy) {
        doubts.energy("--target-energy", targetEnergy, lowestEnergy);
        doubts.energy("--max-energy", maxEnergy, lowestEnergy);
        doubts.temperature(temperature);
    }
}
