package org.switchback.potential;

import java.util.Arrays;
import java.util.Collection;
import java.util.Set;
import java.util.stream.Collectors;
import org.switchback.Internal;

/** The Lennard-Jones constants of the noble gases, in the order in which they serve as a mixture's reference. */
@Internal
public enum NobleGas {
    /** Rowley, Nicholson and Parsonage's values, as SklogWiki's page on argon lists them. */
    ARGON("Ar", 3.405, 119.8 * Per.KELVIN),
    // These are OPLS-AA's, from Tinker's file.
    HELIUM("He", 2.556, 0.020 * Per.KCAL_PER_MOLE),
    NEON("Ne", 2.780, 0.069 * Per.KCAL_PER_MOLE),
    KRYPTON("Kr", 3.624, 0.317 * Per.KCAL_PER_MOLE),
    XENON("Xe", 3.935, 0.433 * Per.KCAL_PER_MOLE);

    public static final Set<String> SYMBOLS =
            Arrays.stream(values()).map(gas -> gas.symbol).collect(Collectors.toUnmodifiableSet());

    public final String symbol;

    /** σ. */
    public final double angstroms;

    /** ε. */
    public final double electronVolts;

    /** In eV. */
    private static final class Per {
        static final double KELVIN = 8.617333262e-5;
        static final double KCAL_PER_MOLE = 4184 / 96485.33212;
    }

    NobleGas(String symbol, double angstroms, double electronVolts) {
        this.symbol = symbol;
        this.angstroms = angstroms;
        this.electronVolts = electronVolts;
    }

    /** The gas whose σ and ε are the reduced units of a cluster of these species. */
    public static NobleGas referenceFor(Collection<String> species) {
        return Arrays.stream(values())
                .filter(gas -> SYMBOLS.containsAll(species) && species.contains(gas.symbol))
                .findFirst()
                .orElse(ARGON);
    }
}
