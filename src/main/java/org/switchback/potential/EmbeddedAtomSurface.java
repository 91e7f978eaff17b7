package org.switchback.potential;

import java.util.Arrays;

/**
 * A sum over pairs, plus each atom's energy F(ρ) in the density of the others. To first order that is one more pair
 * term, weighted by F′. The Hessian has a further term F″ ∇ρ ∇ρᵀ for each atom.
 */
final class EmbeddedAtomSurface extends PairSumSurface {
    /** So many atoms' terms are added to a row of the Hessian in one pass. */
    private static final int BATCH = 4;

    private final Embedding embedding;
    private final PairTerms.Density toFirst;
    private final PairTerms.Density toSecond;

    // For each atom: ρ or its change along a direction, F′ and F″.
    private final double[] densities;
    private final double[] embeddingSlopes;
    private final double[] embeddingBends;

    private double[] netBends = {};
    private double[] firstChanges = {};
    private double[] secondChanges = {};
    private double[][] densityGradients = {};

    EmbeddedAtomSurface(int atoms, Pairs pairs, PairTerms terms, Interaction interaction, Embedding embedding) {
        super(atoms, pairs, terms, interaction);
        this.embedding = embedding;
        toFirst = terms.toFirst;
        toSecond = terms.toSecond;
        densities = new double[atoms];
        embeddingSlopes = new double[atoms];
        embeddingBends = new double[(atoms + BATCH - 1) / BATCH * BATCH];
    }

    @Override
    double measure(double[] position) {
        double energy = super.measure(position);
        pairs.collect(toFirst.value, toSecond.value, densities);
        energy += embedding.embed(densities, embeddingSlopes, embeddingBends);
        pairs.spread(terms.slope, embeddingSlopes, toFirst.slope, toSecond.slope, slopes());
        return energy;
    }

    @Override
    void curve() {
        super.curve();
        netBends = sized(netBends);
        firstChanges = sized(firstChanges);
        secondChanges = toSecond == toFirst ? firstChanges : sized(secondChanges);
        pairs.spread(terms.bend, embeddingSlopes, toFirst.bend, toSecond.bend, netBends);
    }

    /** They take the place of the spent densities, so that a large cluster's tables stay in the cache. */
    @Override
    double[] slopes() {
        return toFirst.value;
    }

    @Override
    double[] bends() {
        return netBends;
    }

    @Override
    double[] weighStretches() {
        multiply(toFirst.slope, stretches, firstChanges);
        if (toSecond != toFirst) {
            multiply(toSecond.slope, stretches, secondChanges);
        }
        pairs.collect(firstChanges, secondChanges, densities);
        for (int atom = 0; atom < densities.length; atom++) {
            densities[atom] *= embeddingBends[atom];
        }
        pairs.spread(super.weighStretches(), densities, toFirst.slope, toSecond.slope, firstChanges);
        return firstChanges;
    }

    @Override
    public void hessian(double[] position, double[] hessian) {
        super.hessian(position, hessian);
        findDensityGradients(position);
        int size = size();
        double[] sum = densityGradients[embeddingBends.length];
        for (int row = 0; row < size; row++) {
            Arrays.fill(sum, 0);
            for (int atom = 0; atom < embeddingBends.length; atom += BATCH) {
                addBatch(atom, row, sum);
            }
            for (int column = 0; column <= row; column++) {
                hessian[row * size + column] += sum[column];
                hessian[column * size + row] = hessian[row * size + column];
            }
        }
    }

    private void addBatch(int atom, int row, double[] sum) {
        double[] first = densityGradients[atom];
        double[] second = densityGradients[atom + 1];
        double[] third = densityGradients[atom + 2];
        double[] fourth = densityGradients[atom + 3];
        double ofFirst = embeddingBends[atom] * first[row];
        double ofSecond = embeddingBends[atom + 1] * second[row];
        double ofThird = embeddingBends[atom + 2] * third[row];
        double ofFourth = embeddingBends[atom + 3] * fourth[row];
        for (int column = 0; column <= row; column++) {
            sum[column] += (ofFirst * first[column] + ofSecond * second[column])
                    + (ofThird * third[column] + ofFourth * fourth[column]);
        }
    }

    /** One row for each atom. The rows that fill the last batch stay zero, and one more is for sums. */
    private void findDensityGradients(double[] position) {
        if (densityGradients.length == 0) {
            densityGradients = new double[embeddingBends.length + 1][size()];
        }
        for (double[] gradient : densityGradients) {
            Arrays.fill(gradient, 0);
        }
        for (int pair = 0; pair < terms.count; pair++) {
            int first = pairs.first(pair);
            int second = pairs.second(pair);
            for (int axis = 0; second >= 0 && axis < 3; axis++) {
                double apart = position[3 * first + axis] - position[3 * second + axis];
                densityGradients[first][3 * first + axis] += toFirst.slope[pair] * apart;
                densityGradients[first][3 * second + axis] -= toFirst.slope[pair] * apart;
                densityGradients[second][3 * first + axis] += toSecond.slope[pair] * apart;
                densityGradients[second][3 * second + axis] -= toSecond.slope[pair] * apart;
            }
        }
    }
}
