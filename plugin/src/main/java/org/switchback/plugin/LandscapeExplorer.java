package org.switchback.plugin;

import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.BadInputException;
import org.switchback.Internal;
import org.switchback.Require;
import org.switchback.explore.Budget;
import org.switchback.explore.Goal;
import org.switchback.explore.LegContext;
import org.switchback.explore.LegExecutor;
import org.switchback.explore.SearchProcess;
import org.switchback.explore.ThreadedExecutor;
import org.switchback.geometry.SymmetryFinder;
import org.switchback.plugin.chemistry.SmilesStart;
import org.switchback.plugin.run.Choices;
import org.switchback.plugin.run.LandscapeData;
import org.switchback.plugin.run.Launch;
import org.switchback.plugin.run.Search;
import org.switchback.plugin.structure.Interpretation;
import org.switchback.plugin.units.ModelOptions;
import org.switchback.process.Cut;

/**
 * Finds the minima and transition states of an atomic cluster.
 *
 * <pre>{@code
 * Landscape landscape =
 *         LandscapeExplorer.builder().seed(42).timeLimit(Duration.ofSeconds(30)).build().explore(cluster);
 * IAtomContainer lowest = landscape.minima().get(0).structure();
 * IReactionSet steps = landscape.reactions();
 * }</pre>
 *
 * <p>With no limit on time or evaluations, a run ends when new finds have dried up, or after a minute. A seed and an
 * evaluation limit give one landscape on one machine, with any number of threads. An explorer is immutable and may be
 * used again, also by several threads at once. Interrupting the exploring thread cancels its run, which then returns
 * what it has and leaves the interrupt status set.
 */
public final class LandscapeExplorer {
    private final Search search;

    private LandscapeExplorer(Search search) {
        this.search = search;
    }

    /** A builder with every setting at its default. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Explores from one structure, which need not be a minimum and is left untouched.
     *
     * @throws BadInputException if it is no usable cluster, or its length unit is unclear
     */
    public Landscape explore(IAtomContainer cluster) {
        return explore(List.of(cluster));
    }

    /**
     * Explores from several structures of one composition, which are left untouched.
     *
     * @throws BadInputException if there are none, one is no usable cluster, or they differ in composition
     */
    public Landscape explore(List<IAtomContainer> starts) {
        return explore(Interpretation.of(starts, search.model()));
    }

    /**
     * Explores from a random structure.
     *
     * @param formula a number of argon atoms, such as {@code 13}, or a formula, such as {@code Ar10Xe3}
     * @throws BadInputException if that is no cluster with a known potential
     */
    public Landscape exploreFormula(String formula) {
        return explore(Interpretation.ofFormula(formula, search.model()));
    }

    /**
     * Explores from a molecule, or from several in contact, which is built with its hydrogens and stereochemistry. The
     * text gives the charge.
     *
     * @param smiles such as {@code CCCC}, {@code O.O.O} or {@code C[C@H](N)C(=O)[O-]}
     * @throws BadInputException if it is no SMILES, or the model names no calculator
     */
    public Landscape exploreSmiles(String smiles) {
        return explore(SmilesStart.of(smiles, search.model()).under(search.model()));
    }

    /**
     * Looks for a route between the minima that two structures relax to, and then for lower ones. The structures may be
     * in any orientation and atom order. {@code Pathways.of(landscape).route()} gives the result.
     *
     * @throws BadInputException if one is no usable cluster, or they differ in composition
     */
    public Landscape connect(IAtomContainer from, IAtomContainer to) {
        Launch launch = search.beginRoute(Interpretation.of(List.of(from, to), search.model()));
        search.run(launch.data(), launch.starts(), 0, frames -> {});
        return Landscape.of(launch.data());
    }

    private Landscape explore(Interpretation cluster) {
        LandscapeData data = search.begin(cluster);
        search.run(data, cluster.frames(), 0, frames -> {});
        return Landscape.of(data);
    }

    @Internal
    public Search search() {
        return search;
    }

    /** Collects the settings. Numbers are in reduced units; one out of range is a {@link BadInputException} at once. */
    public static final class Builder {
        /** A round's legs and their findings are all held at once. */
        private static final int MAX_ROUND_SIZE = 1_000_000;

        /** Every round weighs the barriers between all of them. */
        private static final int MAX_LOWEST = 100_000;

        private @Nullable Long seed;
        private @Nullable Goal goal;
        private @Nullable SearchProcess process;
        private @Nullable Cut cut;
        private @Nullable Double cutThreshold;
        private @Nullable Double temperature;
        private @Nullable Double switchRate;
        private @Nullable Double maxEnergy;
        private @Nullable Boolean keepMirrorImages;
        private @Nullable Double symmetryTolerance;
        private @Nullable Integer roundSize;
        private @Nullable Integer lowest;
        private @Nullable Boolean keepBonds;
        private @Nullable Boolean continuous;
        private @Nullable Double relaxationTime;
        private @Nullable Double directionTemperature;
        private @Nullable Duration timeLimit;
        private @Nullable Long maxEvaluations;
        private @Nullable Double targetEnergy;
        private boolean firstRoute;
        private ModelOptions model = ModelOptions.defaults();
        private Function<LegContext, LegExecutor> executors =
                context -> new ThreadedExecutor(context, Runtime.getRuntime().availableProcessors());
        private ProgressListener listener = progress -> {};
        private BooleanSupplier cancelled = () -> false;

        private Builder() {}

        /** Fixes all random numbers. By default each run picks a seed, which {@link Progress#seed()} reports. */
        public Builder seed(long value) {
            seed = value;
            return this;
        }

        /** The threads that run legs; by default one for each processor. They do not affect the result. */
        public Builder threads(int count) {
            require(count >= 1, "the number of threads must be at least 1", count);
            return executor(context -> new ThreadedExecutor(context, count));
        }

        /** Ends the run after this much wall-clock time. */
        public Builder timeLimit(Duration limit) {
            require(!limit.isNegative() && !limit.isZero(), "the time limit must be positive", limit.toSeconds() + "s");
            timeLimit = limit;
            return this;
        }

        /** Ends the run with the round in which it reaches this many gradients and Hessian-vector products. */
        public Builder maxEvaluations(long count) {
            require(count >= 1, "the evaluation limit must be at least 1", count);
            maxEvaluations = count;
            return this;
        }

        /**
         * Ends the run at the first minimum, or when connecting the first route, no more than 0.001 above this energy.
         */
        public Builder targetEnergy(double energy) {
            targetEnergy = Require.finite("the target energy", energy);
            return this;
        }

        /** Whether connecting ends at the first route; by default it goes on to look for lower ones. */
        public Builder firstRoute(boolean enough) {
            firstRoute = enough;
            return this;
        }

        /** What to spend the budget on; by default {@link Goal#CATALOGUE}. */
        public Builder goal(Goal value) {
            goal = value;
            return this;
        }

        /**
         * How many of the lowest minima a map joins; by default 100. With 0, {@link Goal#CATALOGUE} searches widely
         * from the start, however large the landscape.
         */
        public Builder lowest(int count) {
            require(
                    count >= 0 && count <= MAX_LOWEST,
                    "the number of minima to map must be at most " + MAX_LOWEST + ", and not negative",
                    count);
            lowest = count;
            return this;
        }

        /** How a leg leaves its minimum; by default {@link SearchProcess#GSP}. */
        public Builder process(SearchProcess value) {
            process = value;
            return this;
        }

        /**
         * Whether to run the paper's method as written, in place of short legs: a few trajectories that are never
         * restarted, with a copy refined at each switch. There are as many as the {@link #roundSize}, by default 8.
         */
        public Builder continuous(boolean unbroken) {
            continuous = unbroken;
            return this;
        }

        /** The time η in which V follows the softest direction in a {@link #continuous} run; by default 1. */
        public Builder relaxationTime(double time) {
            relaxationTime = Require.positive("the relaxation time", time);
            return this;
        }

        /** The noise ε′ on V in a {@link #continuous} run; by default the search chooses. */
        public Builder directionTemperature(double value) {
            directionTemperature = Require.notNegative("the direction temperature", value);
            return this;
        }

        /** The cut function of the climbing drift; by default {@link Cut#F0}, which is none. */
        public Builder cut(Cut value) {
            cut = value;
            return this;
        }

        /** The eigenvalue gap r* below which the cut function acts; by default the search chooses. */
        public Builder cutThreshold(double gap) {
            cutThreshold = Require.positive("the cut threshold", gap);
            return this;
        }

        /** The noise ε of the diffusion; by default the search chooses. */
        public Builder temperature(double value) {
            temperature = Require.notNegative("the temperature", value);
            return this;
        }

        /** The rate ν of switching between descent and climbing; by default the search chooses. */
        public Builder switchRate(double rate) {
            switchRate = Require.positive("the switch rate", rate);
            return this;
        }

        /** Keeps no saddle above this energy and starts from no minimum above it; by default there is no ceiling. */
        public Builder maxEnergy(double energy) {
            maxEnergy = Require.finite("the energy ceiling", energy);
            return this;
        }

        /** Whether the two hands of a chiral structure are two entries; by default they are one. */
        public Builder keepMirrorImages(boolean keep) {
            keepMirrorImages = keep;
            return this;
        }

        /**
         * Whether to search only conformers, and keep no step that makes or breaks a covalent bond; by default bonds
         * may change. It needs a calculator, such as xtb.
         */
        public Builder keepBonds(boolean keep) {
            keepBonds = keep;
            return this;
        }

        /** The furthest that a symmetry operation may leave an atom from a like one; by default 0.002 bond lengths. */
        public Builder symmetryTolerance(double distance) {
            symmetryTolerance = SymmetryFinder.checkTolerance(distance);
            return this;
        }

        /** The legs in a round; by default the search chooses. Larger rounds keep more cores busy but learn later. */
        public Builder roundSize(int legs) {
            require(legs >= 1 && legs <= MAX_ROUND_SIZE, "the round size must be 1 to " + MAX_ROUND_SIZE, legs);
            roundSize = legs;
            return this;
        }

        /** The potential, the dimension and the units; by default they are taken from the structure. */
        public Builder model(ModelOptions options) {
            model = options;
            return this;
        }

        /** Reports after every round. */
        public Builder progress(ProgressListener value) {
            listener = value;
            return this;
        }

        /** Ends the run, with what it has, once this is true. It is polled often and from any thread. */
        public Builder cancelWhen(BooleanSupplier condition) {
            cancelled = condition;
            return this;
        }

        /** Runs the legs elsewhere than on threads. */
        @Internal
        public Builder executor(Function<LegContext, LegExecutor> factory) {
            executors = factory;
            return this;
        }

        /** An explorer with these settings, which later changes to the builder do not reach. */
        public LandscapeExplorer build() {
            Choices choices = new Choices(
                    seed,
                    goal,
                    process,
                    cut,
                    cutThreshold,
                    temperature,
                    switchRate,
                    maxEnergy,
                    keepMirrorImages,
                    symmetryTolerance,
                    roundSize,
                    lowest,
                    keepBonds,
                    continuous,
                    relaxationTime,
                    directionTemperature);
            Budget budget = new Budget(timeLimit, maxEvaluations, targetEnergy, firstRoute);
            ProgressListener chosen = listener;
            return new LandscapeExplorer(new Search(
                    choices, model, budget, executors, data -> chosen.update(new Progress(data)), cancelled));
        }

        private static void require(boolean holds, String rule, Object found) {
            if (!holds) {
                throw new BadInputException(rule + ", found " + found);
            }
        }
    }
}
