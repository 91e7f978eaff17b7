package org.switchback.potential;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.switchback.BadInputException;

/**
 * The form that Gupta and Sutton–Chen share: a repulsion that decays, less a strength times the root of a density that
 * decays more slowly.
 *
 * @param species for each atom, its index in the other tables
 * @param strengths for each species
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record SecondMomentMetal(int[] species, Decay.Law law, Decay repulsion, Decay density, double[] strengths) {
    /** The kernel on the Vector API may be asked for only where that is available. */
    CurvedSurface surface(boolean vector) {
        int atoms = species.length;
        Embedding embedding = Embedding.squareRoot(
                Arrays.stream(species).mapToDouble(kind -> strengths[kind]).toArray());
        if (vector && WoundPairs.suits(atoms)) {
            WoundPairs pairs = new WoundPairs(atoms);
            return new EmbeddedAtomSurface(
                    atoms, pairs, new PairTerms(true), LaneMetalTerms.of(pairs, this), embedding);
        }
        Pairs pairs = new ListedPairs(atoms, Double.POSITIVE_INFINITY);
        return new EmbeddedAtomSurface(atoms, pairs, new PairTerms(true), new Plain(pairs, this), embedding);
    }

    /** The contact between the first and the last species. */
    Bond bond() {
        int last = strengths.length - 1;
        DoubleBinaryOperator root = (distance, neighbours) -> -Math.sqrt(neighbours * at(density, distance));
        return new MetalContact(
                        distance -> at(repulsion, distance),
                        (distance, neighbours) -> strengths[0] * root.applyAsDouble(distance, neighbours),
                        (distance, neighbours) -> strengths[last] * root.applyAsDouble(distance, neighbours))
                .bond()
                .orElseThrow(() -> new BadInputException("with these parameters the atoms do not bind, or collapse"));
    }

    private double at(Decay decay, double distance) {
        int last = strengths.length - 1;
        double abscissa = law == Decay.Law.EXPONENTIAL ? distance : StrictMath.log(distance);
        return StrictMath.exp(decay.levels()[0][last] - decay.rates()[0][last] * abscissa);
    }

    /** It keeps u′/r in place of the squared distances. */
    private static final class Plain implements Interaction {
        private final Pairs pairs;
        private final int[] species;
        private final boolean exponential;
        private final int kinds;
        private final Term[] repulsions;
        private final Term[] densities;

        private record Term(double level, double factor, double rate, int halves) {
            double at(boolean exponential, double square, double lean) {
                return exponential ? Math.exp(level - rate * square * lean) : factor * inversePower(lean, halves);
            }
        }

        Plain(Pairs pairs, SecondMomentMetal metal) {
            this.pairs = pairs;
            species = metal.species;
            exponential = metal.law == Decay.Law.EXPONENTIAL;
            kinds = metal.strengths.length;
            repulsions = terms(metal.repulsion);
            densities = terms(metal.density);
        }

        private Term[] terms(Decay decay) {
            Term[] terms = new Term[kinds * kinds];
            Arrays.setAll(terms, kind -> {
                double level = decay.levels()[kind / kinds][kind % kinds];
                double rate = decay.rates()[kind / kinds][kind % kinds];
                return new Term(level, StrictMath.exp(level), rate, (int) (2 * rate));
            });
            return terms;
        }

        @Override
        public double evaluate(PairTerms terms) {
            double energy = 0;
            for (int pair = 0; pair < terms.count; pair++) {
                int kind = kind(pair);
                double square = terms.separations[pair];
                double lean = 1 / (exponential ? Math.sqrt(square) : square);
                double repulsion = repulsions[kind].at(exponential, square, lean);
                double density = densities[kind].at(exponential, square, lean);
                energy += repulsion;
                terms.separations[pair] = lean;
                terms.slope[pair] = -repulsions[kind].rate * lean * repulsion;
                terms.toFirst.value[pair] = density;
                terms.toFirst.slope[pair] = -densities[kind].rate * lean * density;
            }
            return energy;
        }

        @Override
        public void curve(PairTerms terms) {
            for (int pair = 0; pair < terms.count; pair++) {
                int kind = kind(pair);
                double lean = terms.separations[pair];
                double fall = exponential ? lean : 2;
                terms.bend[pair] = -(repulsions[kind].rate + fall) * lean * terms.slope[pair];
                terms.toFirst.bend[pair] = -(densities[kind].rate + fall) * lean * terms.toFirst.slope[pair];
            }
        }

        private int kind(int pair) {
            return kinds == 1 ? 0 : species[pairs.first(pair)] * kinds + species[pairs.second(pair)];
        }

        /** r to the power −halves / 2, by repeated squaring. */
        private static double inversePower(double inverseSquare, int halves) {
            double result = 1;
            if ((halves & 3) != 0) {
                double inverse = Math.sqrt(inverseSquare);
                result = ((halves & 2) == 0 ? 1 : inverse) * ((halves & 1) == 0 ? 1 : Math.sqrt(inverse));
            }
            double factor = inverseSquare;
            for (int rest = halves >> 2; rest > 0; rest >>= 1) {
                if ((rest & 1) != 0) {
                    result *= factor;
                }
                factor *= factor;
            }
            return result;
        }
    }
}
