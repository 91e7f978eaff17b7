package org.switchback.potential;

import static org.switchback.numeric.Lanes.WIDTH;

import java.util.Arrays;
import org.switchback.numeric.Lanes;
import org.switchback.numeric.Vectors;

/**
 * Lennard-Jones on the Vector API. A block of atoms sits in the lanes and meets every partner in turn, so each pair is
 * visited twice but nothing is scattered.
 *
 * <p>Each method that touches vectors has one loop and calls no helper with them: Java 17 boxes vectors that cross a
 * nested loop or a call that it does not inline.
 */
abstract class VectorLennardJonesSurface implements CurvedSurface {
    /** Padding lanes sit far from every atom, so that they stay finite. Their results are never used. */
    private static final double FAR_AWAY = 1e6;

    final int atoms;
    final int padded;
    final AtomLanes positions;
    final AtomLanes directions;
    final AtomLanes gradients;
    final AtomLanes products;
    final double[] energies;

    /** Added to r²: infinite for an atom and itself, so that the term vanishes without a mask, and zero elsewhere. */
    final double[] selfPair;

    /** One for each atom and zero for the padding. */
    private final double[] realAtoms;

    private final ScalarLennardJonesSurface scalar;

    VectorLennardJonesSurface(PairCoefficients coefficients) {
        atoms = coefficients.atoms;
        padded = Lanes.padded(atoms);
        scalar = new ScalarLennardJonesSurface(coefficients);
        positions = new AtomLanes(atoms, FAR_AWAY);
        directions = new AtomLanes(atoms, 0);
        gradients = new AtomLanes(atoms, 0);
        products = new AtomLanes(atoms, 0);
        energies = new double[padded];
        realAtoms = new double[padded];
        Arrays.fill(realAtoms, 0, atoms, 1);
        selfPair = new double[2 * padded];
        selfPair[padded] = Double.POSITIVE_INFINITY;
    }

    static CurvedSurface of(PairCoefficients coefficients) {
        return coefficients.repulsion.length == 1
                ? new LikeLennardJonesSurface(coefficients)
                : new MixedLennardJonesSurface(coefficients);
    }

    /** Fills one block of {@link #energies} and {@link #gradients}, short of the factors below. */
    abstract void gradientOfBlock(int block);

    /** Fills one block of {@link #products}, short of {@link #slopeFactor}. */
    abstract void productOfBlock(int block);

    void fillGradients() {
        for (int block = 0; block < padded; block += WIDTH) {
            gradientOfBlock(block);
        }
    }

    void fillProducts() {
        for (int block = 0; block < padded; block += WIDTH) {
            productOfBlock(block);
        }
    }

    abstract double energyFactor();

    abstract double slopeFactor();

    @Override
    public int size() {
        return 3 * atoms;
    }

    @Override
    public double energyAndGradient(double[] position, double[] gradient) {
        positions.read(position);
        fillGradients();
        gradients.write(gradient, slopeFactor());
        return energyFactor() * Vectors.dot(energies, realAtoms);
    }

    @Override
    public void hessianTimes(double[] position, double[] direction, double[] product) {
        positions.read(position);
        directions.read(direction);
        fillProducts();
        products.write(product, slopeFactor());
    }

    @Override
    public void hessian(double[] position, double[] hessian) {
        scalar.hessian(position, hessian);
    }
}
