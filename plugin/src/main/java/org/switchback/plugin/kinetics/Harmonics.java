package org.switchback.plugin.kinetics;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.openscience.cdk.config.Elements;
import org.openscience.cdk.config.Isotopes;
import org.openscience.cdk.interfaces.IElement;
import org.switchback.BadInputException;
import org.switchback.Internal;
import org.switchback.Require;
import org.switchback.explore.Entry;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.StationaryPoint;
import org.switchback.network.HarmonicPoint;
import org.switchback.network.HarmonicWeights;
import org.switchback.network.RateNetwork;
import org.switchback.network.Superposition;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.Minimum;
import org.switchback.plugin.Saddle;
import org.switchback.plugin.StationaryStructure;
import org.switchback.plugin.units.UnitSystem;

/**
 * Vibrations, classical transition-state rates and thermodynamics of a landscape, in the harmonic approximation. Many
 * threads may share one.
 *
 * <p>Atoms have the natural masses of their elements. The reduced unit of mass m is their mean, and the reduced unit of
 * time is σ √(m/ε).
 *
 * <pre>{@code
 * Harmonics harmonics = Harmonics.of(landscape);
 * double[] wavenumbers = harmonics.vibrations(landscape.lowest()).wavenumbers();
 * Rates rates = harmonics.rates(landscape.saddles().get(0), harmonics.reducedTemperature(30));
 * }</pre>
 */
public final class Harmonics {
    // The SI values; the dalton is CODATA 2018's.
    private static final double JOULES_PER_ELECTRON_VOLT = 1.602176634e-19;
    private static final double JOULES_PER_KELVIN = 1.380649e-23;
    private static final double KILOGRAMS_PER_DALTON = 1.66053906660e-27;
    private static final double METRES_PER_ANGSTROM = 1e-10;

    private final Landscape landscape;
    private final double[] masses;
    private final double joules;
    private final double seconds;
    private final HarmonicWeights weights;

    private Harmonics(Landscape landscape) {
        this.landscape = landscape;
        UnitSystem units = landscape.units();
        double[] daltons = landscape.model().labels().stream()
                .mapToDouble(label -> massOf(units.elementOf(label)))
                .toArray();
        double mean = Arrays.stream(daltons).average().orElseThrow();
        boolean alike = Arrays.stream(daltons).allMatch(mass -> mass == daltons[0]);
        masses = Arrays.stream(daltons).map(mass -> alike ? 1 : mass / mean).toArray();
        weights = new HarmonicWeights(
                landscape.data().catalogue(),
                masses,
                landscape.data().settings().keepMirrorImages());
        joules = units.electronVolts() * JOULES_PER_ELECTRON_VOLT;
        seconds = units.angstroms() * METRES_PER_ANGSTROM * Math.sqrt(mean * KILOGRAMS_PER_DALTON / joules);
    }

    /**
     * The harmonic view of a landscape. Nothing is diagonalised until it is asked for.
     *
     * @throws BadInputException if an element has no known mass
     */
    public static Harmonics of(Landscape landscape) {
        return new Harmonics(landscape);
    }

    /**
     * The normal modes from the Hessians that a calculator's catalogue keeps; empty where there is none, or no mass.
     */
    @Internal
    public static Function<Entry, Optional<Vibrations>> stored(Landscape landscape) {
        Harmonics harmonics;
        try {
            harmonics = of(landscape);
        } catch (BadInputException noMass) {
            return entry -> Optional.empty();
        }
        return entry -> entry.point().knownHessian() == null
                ? Optional.empty()
                : Optional.of(harmonics.vibrations(entry.point()));
    }

    private static double massOf(String symbol) {
        IElement element = Elements.ofString(symbol).toIElement();
        double mass;
        try {
            mass = Isotopes.getInstance().getNaturalMass(element);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        if (!(mass > 0)) {
            throw new BadInputException("frequencies need masses, and " + symbol + " has no natural mass");
        }
        return mass;
    }

    /**
     * The normal modes of a minimum or saddle. This takes time in proportion to N³.
     *
     * @throws BadInputException if the structure belongs to another landscape
     */
    public Vibrations vibrations(StationaryStructure structure) {
        return vibrations(Entries.of(landscape, structure).point());
    }

    private Vibrations vibrations(StationaryPoint point) {
        HarmonicPoint harmonic = new HarmonicPoint(landscape.data().catalogue(), point, masses);
        if (Double.isNaN(point.knownLogProduct())) {
            point.rememberLogProduct(harmonic.logProduct());
        }
        return new Vibrations(harmonic, seconds);
    }

    /**
     * The rate constants over a saddle in both directions. The one back from fragments is NaN: it is of the second
     * order.
     *
     * @param temperature k<sub>B</sub>T in reduced units of energy
     * @throws BadInputException unless the temperature is positive and the saddle is of this landscape
     */
    public Rates rates(Saddle saddle, double temperature) {
        Entry top = Entries.of(landscape, saddle);
        return new Rates(
                weights.logRate(Entries.of(landscape, saddle.minimumA()), top, temperature),
                saddle.leadsToFragments()
                        ? Double.NaN
                        : weights.logRate(Entries.of(landscape, saddle.minimumB()), top, temperature),
                seconds);
    }

    /**
     * The rate constants between two sets of minima through the whole network, by graph transformation. The first call
     * takes a Hessian for each connected minimum and saddle, which the landscape then remembers.
     *
     * @param temperature k<sub>B</sub>T in reduced units of energy
     * @return empty if no known saddles connect the sets
     * @throws BadInputException unless the temperature is positive, and the sets are of this landscape, not empty and
     *     have no minimum in common
     */
    public Optional<NetworkRates> rates(Collection<Minimum> from, Collection<Minimum> to, double temperature) {
        Require.positive("the temperature", temperature);
        return RateNetwork.between(weights, entries(from), entries(to))
                .map(network -> new NetworkRates(landscape, network, temperature, seconds));
    }

    private List<MinimumEntry> entries(Collection<Minimum> minima) {
        return minima.stream()
                .map(minimum -> (MinimumEntry) Entries.of(landscape, minimum))
                .toList();
    }

    /** Populations and heat capacity. This takes a Hessian for each minimum, which the landscape then remembers. */
    public Thermodynamics thermodynamics() {
        return new Thermodynamics(landscape, superposition(Integer.MAX_VALUE));
    }

    /** The length in seconds of the reduced unit of time. */
    public double secondsPerUnit() {
        return seconds;
    }

    /** The reduced temperature that this many kelvin stand for. */
    public double reducedTemperature(double kelvin) {
        return kelvin * JOULES_PER_KELVIN / joules;
    }

    /** The superposition of at most so many of the lowest minima, at one Hessian for each that has not had one. */
    @Internal
    public Superposition superposition(int limit) {
        return new Superposition(
                weights, landscape.data().settings(), landscape.data().state(), limit);
    }

    @Internal
    public HarmonicWeights weights() {
        return weights;
    }
}
