package org.switchback.potential;

/**
 * Morse's radial function, D (D − 2) with D = e<sup>ρ(1−r)</sup>. It keeps r in place of the squared distances, and D
 * in the table of density slopes, for which it has no other use.
 */
class MorseTerms implements Interaction {
    final double rho;

    MorseTerms(double rho) {
        this.rho = rho;
    }

    /** The kernel on the Vector API may be asked for only where that is available. */
    static CurvedSurface surface(int atoms, double rho, boolean vector) {
        if (vector && WoundPairs.suits(atoms)) {
            WoundPairs pairs = new WoundPairs(atoms);
            return new PairSumSurface(atoms, pairs, new PairTerms(true), LaneMorseTerms.of(pairs, atoms, rho));
        }
        Pairs pairs = new ListedPairs(atoms, Double.POSITIVE_INFINITY);
        return new PairSumSurface(atoms, pairs, new PairTerms(true), new MorseTerms(rho));
    }

    @Override
    public double evaluate(PairTerms terms) {
        double energy = 0;
        for (int pair = 0; pair < terms.count; pair++) {
            double distance = Math.sqrt(terms.separations[pair]);
            double decay = Math.exp(rho * (1 - distance));
            energy += decay * (decay - 2);
            terms.separations[pair] = distance;
            terms.toFirst.slope[pair] = decay;
            terms.slope[pair] = 2 * rho * decay * (1 - decay) / distance;
        }
        return energy;
    }

    @Override
    public final void curve(PairTerms terms) {
        double[] distances = terms.separations;
        double[] decays = terms.toFirst.slope;
        double[] slopes = terms.slope;
        double[] bends = terms.bend;
        double stiffness = 2 * rho * rho;
        for (int pair = 0, count = terms.count; pair < count; pair++) {
            double decay = decays[pair];
            bends[pair] = (stiffness * decay * (2 * decay - 1) - slopes[pair]) / (distances[pair] * distances[pair]);
        }
    }
}
