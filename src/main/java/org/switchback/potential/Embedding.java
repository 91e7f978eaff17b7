package org.switchback.potential;

/** The energy F(ρ) of each atom in the density that the others give it. */
interface Embedding {
    /** Sets F′ and F″ for each atom, and returns the sum of F. */
    double embed(double[] densities, double[] slopes, double[] bends);

    /** F = −strength √ρ, with a strength for each atom. */
    static Embedding squareRoot(double[] strengths) {
        // Far below any density that matters. It keeps the derivatives of a lone atom finite.
        double background = 1e-100;
        return (densities, slopes, bends) -> {
            double energy = 0;
            for (int atom = 0; atom < strengths.length; atom++) {
                double density = densities[atom] + background;
                double value = -strengths[atom] * Math.sqrt(density);
                double halfInverse = 0.5 / density;
                slopes[atom] = value * halfInverse;
                bends[atom] = -slopes[atom] * halfInverse;
                energy += value;
            }
            return energy;
        };
    }
}
