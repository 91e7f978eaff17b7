package org.switchback.plugin.kinetics;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.switchback.Internal;
import org.switchback.Motif;
import org.switchback.geometry.Motifs;
import org.switchback.network.Superposition;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.chemistry.Perception;
import org.switchback.plugin.units.UnitSystem;

/**
 * A landscape's equilibrium by classical harmonic superposition. Temperatures are k<sub>B</sub>T in reduced units of
 * energy, and one that is not positive is a {@link org.switchback.BadInputException}. Many threads may share one.
 *
 * <pre>{@code
 * Harmonics harmonics = Harmonics.of(landscape);
 * Thermodynamics thermodynamics = harmonics.thermodynamics();
 * double temperature = harmonics.reducedTemperature(20);
 * if (temperature <= thermodynamics.trustedBelow()) {
 *     double icosahedral = thermodynamics.motifPopulations(temperature).get(Motif.ICOSAHEDRAL);
 * }
 * }</pre>
 */
public final class Thermodynamics {
    /** A minimum with less of the population is not worth finding the motif of: a million hold under 1e-12. */
    private static final double NEGLIGIBLE = 1e-18;

    private final Landscape landscape;
    private final Superposition superposition;
    private final Motifs classifier;
    private final @Nullable Motif[] motifs;

    Thermodynamics(Landscape landscape, Superposition superposition) {
        this.landscape = landscape;
        this.superposition = superposition;
        this.classifier = Perception.motifsOf(landscape.model());
        this.motifs = new Motif[superposition.minima().size()];
    }

    /** In k<sub>B</sub>, with the kinetic part of the vibrations: 3N − 6 when cold. */
    public double heatCapacity(double temperature) {
        return superposition.at(temperature).heatCapacity();
    }

    /** The mean energy in reduced units, with the kinetic energy of the vibrations. */
    public double energy(double temperature) {
        return superposition.at(temperature).energy();
    }

    /** The share of each minimum, in the order of {@link Landscape#minima()}. */
    public double[] populations(double temperature) {
        return superposition.populations(temperature);
    }

    /** The share of every motif, to within 1e-12. */
    public synchronized Map<Motif, Double> motifPopulations(double temperature) {
        double[] populations = populations(temperature);
        double[] sums = new double[Motif.values().length];
        List<Motif> all = List.of(Motif.values());
        for (int i = 0; i < populations.length; i++) {
            if (populations[i] > NEGLIGIBLE) {
                sums[all.indexOf(motifAt(i))] += populations[i];
            }
        }
        Map<Motif, Double> shares = new EnumMap<>(Motif.class);
        all.forEach(motif -> shares.put(motif, Math.min(1, sums[all.indexOf(motif)])));
        return Collections.unmodifiableMap(shares);
    }

    private Motif motifAt(int place) {
        Motif motif = motifs[place];
        if (motif == null) {
            motif = classifier.motif(superposition.minima().get(place).point().coordinates());
            motifs[place] = motif;
        }
        return motif;
    }

    /** The temperatures at which the heat capacity has a maximum, ascending. */
    public double[] peaks() {
        return superposition.peaks().stream()
                .mapToDouble(Superposition.State::temperature)
                .toArray();
    }

    /**
     * The temperature above which the results lean on minima at the edge of what the run has found, so that a longer
     * run would change them. It is zero if even the lowest is such, and infinite if none matters. It cannot know of a
     * funnel that the search never entered, and says nothing of anharmonicity.
     */
    public double trustedBelow() {
        return superposition.trustedBelow();
    }

    /**
     * Temperatures for a table, ascending: the peaks, and equal steps to well past the last. The steps are round
     * numbers of kelvin if the landscape's units lead with eV. With a calculator they run from 50 to 1000 K.
     */
    public double[] temperatures() {
        UnitSystem units = landscape.units();
        return superposition.temperatures(units.leadsWithElectronVolts() ? units.fromKelvin(1) : 1);
    }

    @Internal
    public Landscape landscape() {
        return landscape;
    }
}
