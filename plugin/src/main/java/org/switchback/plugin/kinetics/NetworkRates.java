package org.switchback.plugin.kinetics;

import java.util.List;
import org.switchback.explore.MinimumEntry;
import org.switchback.network.RateNetwork;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.Minimum;

/**
 * How fast one set of minima turns into another and back, over all known saddles, at one temperature. Within a set, a
 * passage starts from each minimum by its equilibrium weight. Immutable; see {@link Harmonics} for the units.
 */
public final class NetworkRates {
    private final Landscape landscape;
    private final List<MinimumEntry> from;
    private final List<MinimumEntry> to;
    private final int minima;
    private final int saddles;
    private final RateNetwork.Result result;
    private final double temperature;
    private final double seconds;

    NetworkRates(Landscape landscape, RateNetwork network, double temperature, double seconds) {
        this.landscape = landscape;
        this.from = network.from();
        this.to = network.to();
        this.minima = network.minima().size();
        this.saddles = network.saddles().size();
        this.result = network.at(temperature);
        this.temperature = temperature;
        this.seconds = seconds;
    }

    /** k<sub>B</sub>T in reduced units of energy. */
    public double temperature() {
        return temperature;
    }

    /**
     * The rates at which steps leave one set and go on to the other before they return. They take the minima in between
     * to hold no population, and obey detailed balance.
     */
    public Rates steadyState() {
        return new Rates(result.forwardSteadyState(), result.backwardSteadyState(), seconds);
    }

    /**
     * The reciprocals of the mean first-passage times, which count the time spent in between and so are never greater.
     */
    public Rates firstPassage() {
        return new Rates(result.forwardFirstPassage(), result.backwardFirstPassage(), seconds);
    }

    /** The route that carries most: the chain of saddles that alone would give the highest steady-state rate. */
    public Pathway route() {
        return new Pathway(landscape, result.route());
    }

    /** The steady-state rate of the {@link #route} alone, over that of the whole network. */
    public double routeShare() {
        return result.routeShare();
    }

    /** The members of the first set that known saddles connect to the second, by id. The others are left out. */
    public List<Minimum> from() {
        return from.stream().map(entry -> landscape.minimum(entry.id())).toList();
    }

    /** The members of the second set that known saddles connect to the first, by id. */
    public List<Minimum> to() {
        return to.stream().map(entry -> landscape.minimum(entry.id())).toList();
    }

    /** How many minima are connected to both sets, their own included. */
    public int connectedMinima() {
        return minima;
    }

    /** How many saddles join two different ones of those. */
    public int connectedSaddles() {
        return saddles;
    }
}
