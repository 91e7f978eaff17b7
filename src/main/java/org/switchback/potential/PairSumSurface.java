package org.switchback.potential;

import java.util.Arrays;
import org.switchback.numeric.Vectors;

/** A sum of radial functions over pairs. Products at the position of the last gradient reuse its terms. */
class PairSumSurface implements CurvedSurface {
    final Pairs pairs;
    final PairTerms terms;

    /** A work table, which subclasses may use before {@link #weighStretches} returns. */
    double[] stretches = {};

    private final Interaction interaction;
    private final double[] measuredAt;
    private boolean curved;

    PairSumSurface(int atoms, Pairs pairs, PairTerms terms, Interaction interaction) {
        this.pairs = pairs;
        this.terms = terms;
        this.interaction = interaction;
        this.measuredAt = new double[3 * atoms];
        Arrays.fill(measuredAt, Double.NEGATIVE_INFINITY);
    }

    @Override
    public final int size() {
        return measuredAt.length;
    }

    @Override
    public final double energyAndGradient(double[] position, double[] gradient) {
        double energy = measure(position);
        pairs.pull(slopes(), gradient);
        return energy;
    }

    @Override
    public final void hessianTimes(double[] position, double[] direction, double[] product) {
        curveAt(position);
        pairs.stretch(direction, stretches);
        pairs.pull(weighStretches(), product);
        pairs.addDrag(slopes(), product);
    }

    @Override
    public final double energyGradientAndProduct(
            double[] position, double[] direction, double[] gradient, double[] product) {
        double energy = energyAndGradient(position, gradient);
        hessianTimes(position, direction, product);
        return energy;
    }

    @Override
    public void hessian(double[] position, double[] hessian) {
        curveAt(position);
        Arrays.fill(hessian, 0, size() * size(), 0);
        double[] slopes = slopes();
        double[] bends = bends();
        for (int pair = 0; pair < terms.count; pair++) {
            int second = pairs.second(pair);
            if (second >= 0) {
                PairBlocks.addBlock(position, pairs.first(pair), second, slopes[pair], bends[pair], hessian);
            }
        }
    }

    /** Works out all that a gradient needs, and returns the energy. */
    double measure(double[] position) {
        Vectors.copy(position, measuredAt);
        curved = false;
        pairs.measure(position, terms);
        return interaction.evaluate(terms);
    }

    /** Works out all that a product needs besides. */
    void curve() {
        terms.reserveBends();
        stretches = sized(stretches);
        interaction.curve(terms);
    }

    double[] slopes() {
        return terms.slope;
    }

    double[] bends() {
        return terms.bend;
    }

    /** How the slope of each pair changes along the direction. */
    double[] weighStretches() {
        multiply(bends(), stretches, stretches);
        return stretches;
    }

    final void multiply(double[] first, double[] second, double[] result) {
        for (int pair = 0, count = terms.count; pair < count; pair++) {
            result[pair] = first[pair] * second[pair];
        }
    }

    /** This work table, or a new one if the pairs have outgrown it. */
    final double[] sized(double[] table) {
        return table.length < terms.separations.length ? new double[terms.separations.length] : table;
    }

    private void curveAt(double[] position) {
        if (!Arrays.equals(position, measuredAt)) {
            measure(position);
        }
        if (!curved) {
            curve();
            curved = true;
        }
    }
}
