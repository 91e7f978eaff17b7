package org.switchback.potential;

import java.util.List;
import java.util.Map;

/** The Sutton–Chen constants of one element: the lattice constant a in Å, ε in eV, the exponents, and c. */
record SuttonChenElement(double a, double epsilon, double n, double m, double c) {
    /** The names of the parameters, in the order of {@link #values}. */
    static final List<String> NAMES = List.of("a", "epsilon", "n", "m", "c");

    /** Sutton and Chen's. */
    static final Map<String, SuttonChenElement> PUBLISHED = Map.of(
            "Ni", new SuttonChenElement(3.52, 1.5707e-2, 9, 6, 39.432),
            "Cu", new SuttonChenElement(3.61, 1.2382e-2, 9, 6, 39.432),
            "Rh", new SuttonChenElement(3.80, 4.9371e-3, 12, 6, 144.41),
            "Pd", new SuttonChenElement(3.89, 4.1790e-3, 12, 7, 108.27),
            "Ag", new SuttonChenElement(4.09, 2.5415e-3, 12, 6, 144.41),
            "Ir", new SuttonChenElement(3.84, 2.4489e-3, 14, 6, 334.94),
            "Pt", new SuttonChenElement(3.92, 1.9833e-2, 10, 8, 34.408),
            "Au", new SuttonChenElement(4.08, 1.2793e-2, 10, 8, 34.408),
            "Al", new SuttonChenElement(4.05, 3.3147e-2, 7, 6, 16.399));

    double[] values() {
        return new double[] {a, epsilon, n, m, c};
    }

    /** Atoms with these constants, mixed as Rafii-Tabar and Sutton do, Phil. Mag. Lett. 63, 217 (1991). */
    static SecondMomentMetal mix(List<SuttonChenElement> atoms) {
        List<SuttonChenElement> kinds = atoms.stream().distinct().toList();
        Decay repulsion = new Decay(kinds.size());
        Decay density = new Decay(kinds.size());
        for (int i = 0; i < kinds.size(); i++) {
            for (int j = 0; j < kinds.size(); j++) {
                SuttonChenElement first = kinds.get(i);
                SuttonChenElement second = kinds.get(j);
                double logLength = 0.5 * StrictMath.log(first.a * second.a);
                double n = 0.5 * (first.n + second.n);
                double m = 0.5 * (first.m + second.m);
                repulsion.set(i, j, 0.5 * StrictMath.log(first.epsilon * second.epsilon) + n * logLength, n);
                density.set(i, j, m * logLength, m);
            }
        }
        double[] strengths =
                kinds.stream().mapToDouble(kind -> kind.c * kind.epsilon).toArray();
        return new SecondMomentMetal(
                atoms.stream().mapToInt(kinds::indexOf).toArray(), Decay.Law.POWER, repulsion, density, strengths);
    }
}
