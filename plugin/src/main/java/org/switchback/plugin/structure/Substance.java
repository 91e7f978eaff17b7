package org.switchback.plugin.structure;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The built-in constants of one element.
 *
 * @param angstroms its reduced unit of length
 * @param electronVolts its reduced unit of energy
 * @param parameters what its potential needs besides
 */
record Substance(String symbol, double angstroms, double electronVolts, Map<String, Double> parameters) {
    private static final double EV_PER_KELVIN = 8.617333262e-5;
    private static final double EV_PER_KCAL_PER_MOLE = 4184 / 96485.33212;

    /** Rowley, Nicholson and Parsonage's values, as SklogWiki's page on argon lists them. */
    static final Substance ARGON = gas("Ar", 3.405, 119.8 * EV_PER_KELVIN);

    /** In the order in which they serve as a mixture's reference. All but argon are OPLS-AA's, from Tinker's file. */
    static final List<Substance> NOBLE_GASES = List.of(
            ARGON,
            gas("He", 2.556, 0.020 * EV_PER_KCAL_PER_MOLE),
            gas("Ne", 2.780, 0.069 * EV_PER_KCAL_PER_MOLE),
            gas("Kr", 3.624, 0.317 * EV_PER_KCAL_PER_MOLE),
            gas("Xe", 3.935, 0.433 * EV_PER_KCAL_PER_MOLE));

    /** Sutton and Chen's lattice constant, ε, n, m and c. */
    static final List<Substance> METALS = List.of(
            metal("Ni", 3.52, 1.5707e-2, 9, 6, 39.432),
            metal("Cu", 3.61, 1.2382e-2, 9, 6, 39.432),
            metal("Rh", 3.80, 4.9371e-3, 12, 6, 144.41),
            metal("Pd", 3.89, 4.1790e-3, 12, 7, 108.27),
            metal("Ag", 4.09, 2.5415e-3, 12, 6, 144.41),
            metal("Ir", 3.84, 2.4489e-3, 14, 6, 334.94),
            metal("Pt", 3.92, 1.9833e-2, 10, 8, 34.408),
            metal("Au", 4.08, 1.2793e-2, 10, 8, 34.408),
            metal("Al", 4.05, 3.3147e-2, 7, 6, 16.399));

    private static Substance gas(String symbol, double sigma, double epsilon) {
        return new Substance(symbol, sigma, epsilon, Map.of());
    }

    private static Substance metal(String symbol, double lattice, double epsilon, double n, double m, double c) {
        return new Substance(symbol, lattice, epsilon, Map.of("n", n, "m", m, "c", c));
    }

    static @Nullable Substance find(List<Substance> table, String symbol) {
        return table.stream()
                .filter(entry -> entry.symbol.equals(symbol))
                .findFirst()
                .orElse(null);
    }

    /** The gas whose σ and ε are the reduced units of a cluster of these species. */
    static Substance referenceGas(List<String> species) {
        if (species.stream().anyMatch(label -> find(NOBLE_GASES, label) == null)) {
            return ARGON;
        }
        return NOBLE_GASES.stream()
                .filter(gas -> species.contains(gas.symbol))
                .findFirst()
                .orElse(ARGON);
    }
}
