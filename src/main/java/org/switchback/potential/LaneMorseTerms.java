package org.switchback.potential;

import static org.switchback.numeric.Lanes.SPECIES;
import static org.switchback.numeric.Lanes.WIDTH;

import jdk.incubator.vector.DoubleVector;

/** Morse's radial function on the Vector API. */
final class LaneMorseTerms extends MorseTerms {
    private final LaneDecay decay;
    private final double[] squares = new double[WIDTH];

    private LaneMorseTerms(LaneDecay decay, double rho) {
        super(rho);
        this.decay = decay;
    }

    static Interaction of(WoundPairs pairs, int atoms, double rho) {
        Decay constants = new Decay(1);
        constants.set(0, 0, rho, rho);
        return new LaneMorseTerms(new LaneDecay(pairs, new int[atoms], constants), rho);
    }

    @Override
    public double evaluate(PairTerms terms) {

        double energy = -2 * decay.evaluate(terms.separations, terms.separations, terms.toFirst.slope, terms.slope);
        addRepulsion(terms.count, terms.toFirst.slope, terms.slope);
        return energy + LaneDecay.sum(squares);
    }

    /** Sums D², and turns the slopes of D into those of D (D − 2). */
    private void addRepulsion(int count, double[] decays, double[] slopes) {
        DoubleVector sum = DoubleVector.zero(SPECIES);
        for (int pair = 0; pair < count; pair += WIDTH) {
            DoubleVector value = DoubleVector.fromArray(SPECIES, decays, pair);
            sum = value.fma(value, sum);
            value.add(value)
                    .sub(2)
                    .mul(DoubleVector.fromArray(SPECIES, slopes, pair))
                    .intoArray(slopes, pair);
        }
        sum.intoArray(squares, 0);
    }
}
