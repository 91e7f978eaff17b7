package org.switchback.potential;

import java.util.List;
import java.util.Map;

/** The Gupta constants of two atoms: A and ξ in eV, the exponents p and q, and r₀ in Å. */
record GuptaPair(double a, double xi, double p, double q, double r0) {
    /** The names of the parameters, in the order of {@link #values}. */
    static final List<String> NAMES = List.of("A", "xi", "p", "q", "r0");

    /**
     * By {@link #key}. For Cu, Pd, Pt, Au and the pairs, r₀ is the published one. For the rest it is the distance
     * between neighbours in the bulk metal, which for a pure cluster scales the lengths and leaves the energies as they
     * are.
     */
    static final Map<String, GuptaPair> PUBLISHED = Map.ofEntries(
            published("Ni", 0.0376, 1.07, 16.999, 1.189, 2.491),
            published("Cu", 0.0855, 1.224, 10.96, 2.278, 2.556),
            published("Rh", 0.0629, 1.66, 18.45, 1.867, 2.689),
            published("Pd", 0.1746, 1.718, 10.867, 3.742, 2.7485),
            published("Ag", 0.1028, 1.178, 10.928, 3.139, 2.889),
            published("Ir", 0.1156, 2.289, 16.98, 2.691, 2.715),
            published("Pt", 0.2975, 2.695, 10.612, 4.004, 2.775),
            published("Au", 0.2061, 1.79, 10.229, 4.036, 2.884),
            published("Al", 0.1221, 1.316, 8.612, 2.516, 2.864),
            published("Pb", 0.098, 0.914, 9.576, 3.648, 3.501),
            published("Co", 0.095, 1.488, 11.604, 2.286, 2.507),
            published("Zn", 0.1477, 0.89, 9.689, 4.602, 2.665),
            published("Au-Cu", 0.1539, 1.5605, 11.05, 3.0475, 2.556),
            published("Au-Pd", 0.19, 1.75, 10.54, 3.89, 2.816));

    private static Map.Entry<String, GuptaPair> published(
            String key, double a, double xi, double p, double q, double r0) {
        return Map.entry(key, new GuptaPair(a, xi, p, q, r0));
    }

    /** One symbol for like atoms, and otherwise both in alphabetical order. */
    static String key(String first, String second) {
        int order = first.compareTo(second);
        return order == 0 ? first : order < 0 ? first + "-" + second : second + "-" + first;
    }

    /** Who published the values of this key. */
    static String authors(String key) {
        return key.equals("Au-Pd") ? "Pittaway et al. (2009)" : "Cleri and Rosato (1993)";
    }

    double[] values() {
        return new double[] {a, xi, p, q, r0};
    }

    GuptaPair mixedWith(GuptaPair other) {
        return new GuptaPair(
                Math.sqrt(a * other.a),
                Math.sqrt(xi * other.xi),
                0.5 * (p + other.p),
                0.5 * (q + other.q),
                0.5 * (r0 + other.r0));
    }
}
