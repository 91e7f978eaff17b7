package org.switchback.potential;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.switchback.BadInputException;
import org.switchback.Internal;
import org.switchback.numeric.Spline;

/**
 * An embedded-atom potential given by splines, in eV and Å. The tables are indexed as the elements are.
 *
 * @param embeddings each element's energy F(ρ)
 * @param densities [source][host]: what an atom gives to the density at another, by their distance
 * @param pairs the pair energy times the distance; symmetric
 */
@Internal
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record TabulatedMetal(
        List<String> elements, double cutoff, Spline[] embeddings, Spline[][] densities, Spline[][] pairs) {
    /** The labels must be among the elements. */
    public CurvedSurface surface(List<String> labels) {
        int[] species = labels.stream().mapToInt(elements::indexOf).toArray();
        Pairs listed = new ListedPairs(species.length, cutoff);
        PairTerms terms = new PairTerms(labels.stream().distinct().count() == 1);
        double[] energies = new double[species.length];
        Embedding embedding = (atAtoms, slopes, bends) -> {
            double energy = 0;
            for (int atom = 0; atom < species.length; atom++) {
                embeddings[species[atom]].evaluate(atAtoms[atom], energies, slopes, atom);
                bends[atom] = embeddings[species[atom]].secondDerivative(atAtoms[atom]);
                energy += energies[atom];
            }
            return energy;
        };
        return new EmbeddedAtomSurface(species.length, listed, terms, new Terms(this, listed, species), embedding);
    }

    /** Atoms that do not bind each other, as oxygen's in a metal, take the contact of the first element that does. */
    public Bond bond(String first, String second) {
        return contact(elements.indexOf(first), elements.indexOf(second))
                .or(() -> IntStream.range(0, elements.size())
                        .mapToObj(element -> contact(element, element))
                        .flatMap(Optional::stream)
                        .findFirst())
                .orElseThrow(() -> new BadInputException("the table binds no atoms; are its units eV and angstrom?"));
    }

    private Optional<Bond> contact(int first, int second) {
        return new MetalContact(
                        distance -> within(pairs[first][second], distance) / distance,
                        (distance, count) ->
                                embeddings[first].value(count * within(densities[second][first], distance)),
                        (distance, count) ->
                                embeddings[second].value(count * within(densities[first][second], distance)))
                .bond();
    }

    private double within(Spline function, double distance) {
        return distance < cutoff ? function.value(distance) : 0;
    }

    /** It keeps r in place of the squared distances. */
    private static final class Terms implements Interaction {
        private final TabulatedMetal metal;
        private final Pairs listed;
        private final int[] species;

        /** The energy of one pair, times its distance. */
        private final double[] scaled = new double[1];

        private final double[] scaledSlope = new double[1];

        Terms(TabulatedMetal metal, Pairs listed, int[] species) {
            this.metal = metal;
            this.listed = listed;
            this.species = species;
        }

        @Override
        public double evaluate(PairTerms terms) {
            double energy = 0;
            for (int pair = 0; pair < terms.count; pair++) {
                int first = species[listed.first(pair)];
                int second = species[listed.second(pair)];
                double distance = Math.sqrt(terms.separations[pair]);
                double inverse = 1 / distance;
                terms.separations[pair] = distance;
                metal.pairs[first][second].evaluate(distance, scaled, scaledSlope, 0);
                double value = scaled[0] * inverse;
                energy += value;
                terms.slope[pair] = (scaledSlope[0] - value) * inverse * inverse;
                metal.densities[second][first].evaluate(distance, terms.toFirst.value, terms.toFirst.slope, pair);
                terms.toFirst.slope[pair] *= inverse;
                if (terms.toSecond != terms.toFirst) {
                    metal.densities[first][second].evaluate(distance, terms.toSecond.value, terms.toSecond.slope, pair);
                    terms.toSecond.slope[pair] *= inverse;
                }
            }
            return energy;
        }

        @Override
        public void curve(PairTerms terms) {
            for (int pair = 0; pair < terms.count; pair++) {
                int first = species[listed.first(pair)];
                int second = species[listed.second(pair)];
                double distance = terms.separations[pair];
                double inverseSquare = 1 / (distance * distance);
                double ofPair = metal.pairs[first][second].secondDerivative(distance) * distance * inverseSquare;
                terms.bend[pair] = (ofPair - 3 * terms.slope[pair]) * inverseSquare;
                double toFirst = metal.densities[second][first].secondDerivative(distance);
                double toSecond = metal.densities[first][second].secondDerivative(distance);
                terms.toFirst.bend[pair] = (toFirst - terms.toFirst.slope[pair]) * inverseSquare;
                terms.toSecond.bend[pair] = (toSecond - terms.toSecond.slope[pair]) * inverseSquare;
            }
        }
    }
}
