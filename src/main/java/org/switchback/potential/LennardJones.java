package org.switchback.potential;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.switchback.BadInputException;
import org.switchback.Require;
import org.switchback.numeric.Simd;

/**
 * The Lennard-Jones potential with no cut-off: the sum over pairs of 4ε [(σ/r)¹² − (σ/r)⁶].
 *
 * <p>Every species has σ = ε = 1 unless the parameters {@code sigma:A} and {@code epsilon:A} say otherwise for the
 * label A. Unlike pairs follow the Lorentz–Berthelot rules (the mean of σ, the geometric mean of ε) unless
 * {@code sigma:A-B} or {@code epsilon:A-B} is given.
 */
public final class LennardJones implements Potential {
    private static final long serialVersionUID = 1L;
    private static final Pattern PARAMETER = Pattern.compile("(sigma|epsilon):[^-]+(-[^-]+)?");
    private static final double WELL_POSITION = StrictMath.pow(2, 1.0 / 6);

    private final SortedMap<String, Double> parameters;

    /** The potential with σ = ε = 1 for every pair. */
    public LennardJones() {
        this(new TreeMap<>());
    }

    private LennardJones(SortedMap<String, Double> parameters) {
        this.parameters = parameters;
    }

    @Override
    public String name() {
        return "lj";
    }

    @Override
    public CurvedSurface surface(List<String> labels) {
        PairCoefficients coefficients = new PairCoefficients(labels, this);
        return Simd.isAvailable()
                ? VectorLennardJonesSurface.of(coefficients)
                : new ScalarLennardJonesSurface(coefficients);
    }

    @Override
    public Bond bond(String first, String second) {
        double length = WELL_POSITION * sigma(first, second);
        double depth = epsilon(first, second);
        return new Bond(length, depth, 72 * depth / (length * length));
    }

    @Override
    public Map<String, Double> parameters() {
        return new TreeMap<>(parameters);
    }

    @Override
    public LennardJones withParameters(Map<String, Double> changes) {
        SortedMap<String, Double> changed = new TreeMap<>(parameters);
        changes.forEach((key, value) -> {
            if (!PARAMETER.matcher(key).matches()) {
                throw new BadInputException(
                        "potential lj takes sigma:A, epsilon:A, sigma:A-B and epsilon:A-B, not '" + key + "'");
            }
            changed.remove(key.replaceFirst(":(.+)-(.+)", ":$2-$1"));
            changed.put(key, Require.positive(key, value));
        });
        return new LennardJones(changed);
    }

    @Override
    public Set<String> elements() {
        return NobleGas.SYMBOLS;
    }

    /** Gives each noble gas of a mixture its σ and ε, in units of the first of Ar, He, Ne, Kr and Xe that is there. */
    @Override
    public LennardJones forSpecies(List<String> species) {
        NobleGas reference = NobleGas.referenceFor(species);
        SortedMap<String, Double> completed = new TreeMap<>(parameters);
        for (NobleGas gas : NobleGas.values()) {
            if (species.contains(gas.symbol) && gas != reference) {
                completed.putIfAbsent("sigma:" + gas.symbol, gas.angstroms / reference.angstroms);
                completed.putIfAbsent("epsilon:" + gas.symbol, gas.electronVolts / reference.electronVolts);
            }
        }
        return new LennardJones(completed);
    }

    @Override
    public OptionalDouble angstroms(List<String> species) {
        return OptionalDouble.of(NobleGas.referenceFor(species).angstroms);
    }

    @Override
    public OptionalDouble electronVolts(List<String> species) {
        return OptionalDouble.of(NobleGas.referenceFor(species).electronVolts);
    }

    @Override
    public boolean excludesMolecules() {
        return true;
    }

    double sigma(String first, String second) {
        return ofPair("sigma:", first, second, 0.5 * (ofSpecies("sigma:", first) + ofSpecies("sigma:", second)));
    }

    double epsilon(String first, String second) {
        double mixed = Math.sqrt(ofSpecies("epsilon:", first) * ofSpecies("epsilon:", second));
        return ofPair("epsilon:", first, second, mixed);
    }

    private double ofSpecies(String prefix, String label) {
        return ofPair(prefix, label, label, parameters.getOrDefault(prefix + label, 1.0));
    }

    private double ofPair(String prefix, String first, String second, double otherwise) {
        return parameters.getOrDefault(
                prefix + first + "-" + second, parameters.getOrDefault(prefix + second + "-" + first, otherwise));
    }
}
