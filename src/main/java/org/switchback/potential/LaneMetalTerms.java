package org.switchback.potential;

import static org.switchback.numeric.Lanes.SPECIES;
import static org.switchback.numeric.Lanes.WIDTH;

import jdk.incubator.vector.DoubleVector;

/** The radial functions of a {@link SecondMomentMetal} on the Vector API. It keeps r/u′ in place of the distances. */
class LaneMetalTerms implements Interaction {
    private final Decay.Law law;
    private final LaneDecay repulsion;
    private final LaneDecay density;

    private LaneMetalTerms(WoundPairs pairs, SecondMomentMetal metal) {
        law = metal.law();
        repulsion = new LaneDecay(pairs, metal.species(), metal.repulsion());
        density = new LaneDecay(pairs, metal.species(), metal.density());
    }

    static Interaction of(WoundPairs pairs, SecondMomentMetal metal) {
        return metal.law() == Decay.Law.POWER && metal.strengths().length == 1
                ? new WholePowers(pairs, metal)
                : new LaneMetalTerms(pairs, metal);
    }

    @Override
    public double evaluate(PairTerms terms) {
        double[] abscissas = law == Decay.Law.EXPONENTIAL ? terms.separations : terms.slope;
        if (law == Decay.Law.POWER) {
            LaneLogarithms.fill(terms.count, terms.separations, abscissas);
        }
        density.evaluate(abscissas, terms.separations, terms.toFirst.value, terms.toFirst.slope);
        return repulsion.evaluate(abscissas, terms.separations, terms.slope, terms.slope);
    }

    @Override
    public final void curve(PairTerms terms) {
        repulsion.curve(law, terms.separations, terms.slope, terms.bend);
        density.curve(law, terms.separations, terms.toFirst.slope, terms.toFirst.bend);
    }

    /** One element's exponents are whole numbers under 32, so a few products do the work of three series. */
    private static final class WholePowers extends LaneMetalTerms {
        private final int n;
        private final int m;
        private final double repulsionFactor;
        private final double densityFactor;
        private final double[] lanes = new double[WIDTH];

        WholePowers(WoundPairs pairs, SecondMomentMetal metal) {
            super(pairs, metal);
            n = (int) metal.repulsion().rates()[0][0];
            m = (int) metal.density().rates()[0][0];
            repulsionFactor = StrictMath.exp(metal.repulsion().levels()[0][0]);
            densityFactor = StrictMath.exp(metal.density().levels()[0][0]);
        }

        @Override
        public double evaluate(PairTerms terms) {
            invert(terms.count, terms.separations, terms.slope);
            raise(m, densityFactor, terms.count, terms.slope, terms.toFirst.value, terms.toFirst.slope);
            raise(n, repulsionFactor, terms.count, terms.slope, terms.slope, terms.slope);
            return LaneDecay.sum(lanes);
        }

        /** Also squares the distances. */
        private static void invert(int count, double[] distances, double[] inverses) {
            DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
            for (int pair = 0; pair < count; pair += WIDTH) {
                DoubleVector distance = DoubleVector.fromArray(SPECIES, distances, pair);
                one.div(distance).intoArray(inverses, pair);
                distance.mul(distance).intoArray(distances, pair);
            }
        }

        /** Each bit of the exponent picks a square or 1 by arithmetic, because a branch would box the vectors. */
        private void raise(
                int exponent, double factor, int count, double[] inverses, double[] values, double[] slopes) {
            DoubleVector with1 = DoubleVector.broadcast(SPECIES, factor * (exponent & 1));
            DoubleVector without1 = DoubleVector.broadcast(SPECIES, factor * (~exponent & 1));
            DoubleVector with2 = DoubleVector.broadcast(SPECIES, (double) ((exponent >> 1) & 1));
            DoubleVector without2 = DoubleVector.broadcast(SPECIES, (double) ((~exponent >> 1) & 1));
            DoubleVector with4 = DoubleVector.broadcast(SPECIES, (double) ((exponent >> 2) & 1));
            DoubleVector without4 = DoubleVector.broadcast(SPECIES, (double) ((~exponent >> 2) & 1));
            DoubleVector with8 = DoubleVector.broadcast(SPECIES, (double) ((exponent >> 3) & 1));
            DoubleVector without8 = DoubleVector.broadcast(SPECIES, (double) ((~exponent >> 3) & 1));
            DoubleVector with16 = DoubleVector.broadcast(SPECIES, (double) ((exponent >> 4) & 1));
            DoubleVector without16 = DoubleVector.broadcast(SPECIES, (double) ((~exponent >> 4) & 1));

            DoubleVector rate = DoubleVector.broadcast(SPECIES, (double) -exponent);
            DoubleVector sum = DoubleVector.zero(SPECIES);
            for (int pair = 0; pair < count; pair += WIDTH) {
                DoubleVector inverse = DoubleVector.fromArray(SPECIES, inverses, pair);
                DoubleVector second = inverse.mul(inverse);
                DoubleVector fourth = second.mul(second);
                DoubleVector eighth = fourth.mul(fourth);
                DoubleVector value = inverse.fma(with1, without1)
                        .mul(second.fma(with2, without2))
                        .mul(fourth.fma(with4, without4))
                        .mul(eighth.fma(with8, without8).mul(eighth.mul(eighth).fma(with16, without16)));
                sum = sum.add(value);
                value.intoArray(values, pair);
                value.mul(second.mul(rate)).intoArray(slopes, pair);
            }
            sum.intoArray(lanes, 0);
        }
    }
}
