package org.switchback.network;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.switchback.Require;
import org.switchback.explore.Entry;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.RunState;
import org.switchback.explore.SearchSettings;
import org.switchback.network.HarmonicWeights.Weight;
import org.switchback.potential.ClusterModel;

/**
 * Equilibrium by harmonic superposition: the partition function is the sum of the minima's {@link HarmonicWeights}.
 * Reduced units, with Boltzmann's constant 1. Immutable.
 */
public final class Superposition {
    /** A result is trusted while the {@link Frontier} holds less of the population than this... */
    private static final double FRONTIER_POPULATION = 0.05;

    /** ...and leaving it out changes the heat capacity by less than this share. */
    private static final double FRONTIER_HEAT_CAPACITY = 0.02;

    /**
     * What is missing weighs more than the frontier. Beside far longer runs on 13 to 38 atoms, the heat capacity was 2
     * % out from as low as 0.87 of the temperature at which the frontier began to matter.
     */
    private static final double MARGIN = 0.8;

    /** The default range reaches a peak up to this many times the trusted temperature; those beyond are artefacts. */
    private static final double FAR_BEYOND_TRUST = 3;

    /** The scan for peaks and for the end of trust, in bond depths: from frozen to well past evaporation. */
    private static final double COLDEST = 1e-4;

    private static final double HOTTEST = 2;

    /** The ratio of neighbouring temperatures in the scan; a peak that steps over this is still a local maximum. */
    private static final double SCAN_RATIO = 1.03;

    /** In k_B above the vibrations' part: a lesser bump is no peak. */
    private static final double LEAST_PEAK = 0.01;

    /** A weight this far below the greatest, as a logarithm, adds nothing to a sum of millions. */
    private static final double NEGLIGIBLE = -60;

    /** In eV: 1000 K, about as hot as a molecule or a small cluster lasts. A calculator's peaks count up to here. */
    private static final double HOTTEST_REAL = 1000 * 8.617333262e-5;

    private static final int PEAK_BISECTIONS = 16;
    private static final int FEWEST_ROWS = 20;

    private final List<MinimumEntry> minima;
    private final double[] heights;
    private final double[] logFactors;
    private final int[] modes;
    private final BitSet frontier;
    private final double depth;
    private final boolean real;
    private final List<State> peaks = new ArrayList<>();
    private final double trustedBelow;

    /**
     * The whole at one temperature.
     *
     * @param energy the mean, with the vibrations' kinetic energy
     * @param heatCapacity in k_B, with the vibrations' kinetic part
     * @param frontierPopulation the share of the minima at the edge of what the run knows
     */
    public record State(double temperature, double energy, double heatCapacity, double frontierPopulation) {}

    /**
     * Takes one Hessian for each minimum that has not had one.
     *
     * @param limit how many of the lowest minima to use, which bounds the cost; {@link #trustedBelow} allows for it
     */
    public Superposition(HarmonicWeights harmonic, SearchSettings settings, RunState state, int limit) {
        List<MinimumEntry> all = Entry.byEnergy(harmonic.catalogue().minima());
        ClusterModel model = harmonic.catalogue().model();
        minima = all.subList(0, Math.min(all.size(), Math.max(2, limit)));
        List<Weight> weights = harmonic.of(minima);
        double lowest = minima.get(0).energy();
        heights = weights.stream().mapToDouble(each -> each.energy() - lowest).toArray();
        logFactors = weights.stream().mapToDouble(Weight::logFactor).toArray();
        modes = weights.stream().mapToInt(Weight::modes).toArray();
        frontier = Frontier.of(minima, minima.size() < all.size(), model, settings, state);
        depth = model.scale().depth();
        real = model.usesCalculator();
        trustedBelow = MARGIN * scan();
    }

    /** The minima that count, by rising energy. */
    public List<MinimumEntry> minima() {
        return minima;
    }

    /** The temperature up to which missing minima are unlikely to matter: zero for none, and infinite for all. */
    public double trustedBelow() {
        return trustedBelow;
    }

    /** The maxima of the heat capacity, by rising temperature. */
    public List<State> peaks() {
        return List.copyOf(peaks);
    }

    /** Round temperatures in equal steps to well past the last peak that matters, and the peaks; ascending. */
    public double[] temperatures(double unit) {
        double[] shown = IntStream.range(0, peaks.size())
                .filter(i -> i == 0 || peaks.get(i).temperature() < FAR_BEYOND_TRUST * trustedBelow)
                .mapToDouble(i -> peaks.get(i).temperature())
                .toArray();
        if (real) {
            DoubleStream round =
                    IntStream.rangeClosed(1, FEWEST_ROWS).mapToDouble(row -> row * HOTTEST_REAL / FEWEST_ROWS);
            return DoubleStream.concat(round, DoubleStream.of(shown)).sorted().toArray();
        }
        double end = shown.length == 0 ? depth / 4 : 1.5 * shown[shown.length - 1];
        double most = end / unit / FEWEST_ROWS;
        int decade = (int) Math.floor(Math.log10(most));
        double leading = most / Math.pow(10, decade);
        long step = leading >= 5 ? 5 : leading >= 2 ? 2 : 1;
        DoubleStream round = IntStream.rangeClosed(1, (int) Math.ceil(FEWEST_ROWS * leading / step))
                .mapToDouble(row -> BigDecimal.valueOf(row * step, -decade).doubleValue() * unit);
        return DoubleStream.concat(round, DoubleStream.of(shown)).sorted().toArray();
    }

    /** Throws {@link org.switchback.BadInputException} unless the temperature is positive and finite. */
    public State at(double temperature) {
        return new Sums(temperature).state();
    }

    /** The share of each of the {@link #minima}. */
    public double[] populations(double temperature) {
        double[] logs = logWeights(temperature);
        double total = Logarithms.sum(logs);
        return DoubleStream.of(logs).map(each -> Math.exp(each - total)).toArray();
    }

    private double[] logWeights(double temperature) {
        double perMode = 0.5 * Math.log(2 * Math.PI * Require.positive("the temperature", temperature));
        double[] logs = new double[heights.length];
        for (int i = 0; i < logs.length; i++) {
            logs[i] = logFactors[i] + (modes[i] - modes[0]) * perMode - heights[i] / temperature;
        }
        return logs;
    }

    /** Finds the peaks, and returns the last temperature before the first that leans on the frontier. */
    private double scan() {
        double trusted = Double.POSITIVE_INFINITY;
        double previous = 0;
        double before = Double.POSITIVE_INFINITY;
        boolean rising = false;
        for (double temperature = COLDEST * depth; temperature < HOTTEST * depth; temperature *= SCAN_RATIO) {
            Sums sums = new Sums(temperature);
            if (trusted == Double.POSITIVE_INFINITY && sums.leansOnFrontier()) {
                trusted = previous;
            }
            double excess = sums.all.variance();
            if (rising && excess < before && before > LEAST_PEAK && !(real && previous > HOTTEST_REAL)) {
                peaks.add(peakBetween(previous / SCAN_RATIO, temperature));
            }
            rising = excess > before;
            before = excess;
            previous = temperature;
        }
        return trusted;
    }

    private State peakBetween(double cold, double hot) {
        double low = cold;
        double high = hot;
        for (int i = 0; i < PEAK_BISECTIONS; i++) {
            double middle = 0.5 * (low + high);
            if (at(middle * (1 + 1e-6)).heatCapacity() > at(middle * (1 - 1e-6)).heatCapacity()) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return at(0.5 * (low + high));
    }

    /** The sums over the minima at one temperature, with the frontier and without. */
    private final class Sums {
        private final double temperature;
        private final Moments all = new Moments();
        private final Moments firm = new Moments();

        Sums(double temperature) {
            this.temperature = temperature;
            double[] logs = logWeights(temperature);
            double greatest = Logarithms.greatest(logs);
            for (int i = 0; i < logs.length; i++) {
                if (logs[i] - greatest > NEGLIGIBLE) {
                    double weight = Math.exp(logs[i] - greatest);
                    // A straight minimum has one more spring, which holds T/2; the kinetic energy is the same for all.
                    double level = heights[i] / temperature + 0.5 * (modes[i] - modes[0]);
                    all.add(weight, level, modes[i]);
                    if (!frontier.get(i)) {
                        firm.add(weight, level, modes[i]);
                    }
                }
            }
        }

        State state() {
            double springs = all.meanModes();
            double energy = minima.get(0).energy() + temperature * (all.mean() + modes[0]);
            return new State(temperature, energy, heatCapacity(all, springs), 1 - firm.weight() / all.weight());
        }

        boolean leansOnFrontier() {
            State state = state();
            double change = heatCapacity(firm, firm.meanModes()) / state.heatCapacity() - 1;
            return state.frontierPopulation() > FRONTIER_POPULATION || Math.abs(change) > FRONTIER_HEAT_CAPACITY;
        }

        private double heatCapacity(Moments moments, double springs) {
            return 0.5 * (springs + modes[0]) + moments.variance();
        }
    }
}
