package org.switchback.potential;

import static org.switchback.numeric.Lanes.SPECIES;
import static org.switchback.numeric.Lanes.WIDTH;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import org.switchback.numeric.Lanes;

/**
 * All pairs for the Vector API, each once, with nothing gathered or scattered. Entry f of a table joins atom f mod N to
 * atom (f − 1) mod (N + 1), where atom N is a dummy far away. The first ⌈N²/2⌉ entries then hold every pair. Read in
 * rows of N, a table has each atom's pairs as first atom in one column; read in rows of N + 1, those as second atom.
 * So a block of atoms sits in the lanes, and walks down the rows both ways.
 *
 * <p>A block that is written spills over the end of its row. Blocks are written from last to first, which mends that.
 */
final class WoundPairs implements Pairs {
    /** So far that even a term in 1/r is lost in rounding, and so near that no product overflows. */
    private static final double FAR_AWAY = 1e30;

    private final int atoms;
    private final int count;
    private final int rows;
    private final int capacity;
    private final int lastBlock;

    // Each ring holds all atoms twice, then the dummy, then all atoms again, so that partners lie side by side.
    private final double[][] positions;
    private final double[][] directions;
    private final double[] values;
    private final double[][] sums;

    WoundPairs(int atoms) {
        this.atoms = atoms;
        count = (atoms * atoms + 1) / 2;
        rows = (atoms + 1) / 2;
        capacity = rows * (atoms + 1) + 2 * WIDTH;
        lastBlock = Lanes.padded(atoms) - WIDTH;
        values = new double[3 * atoms + 1 + WIDTH];
        positions = new double[3][values.length];
        directions = new double[3][values.length];
        sums = new double[3][Lanes.padded(atoms)];
        positions[0][2 * atoms] = FAR_AWAY;
    }

    /** A ring must be long enough to fill a vector from any of its atoms on. */
    static boolean suits(int atoms) {
        return atoms >= WIDTH;
    }

    /** How many entries a table has, the dummy's included. */
    int count() {
        return count;
    }

    @Override
    public int first(int pair) {
        return pair % atoms;
    }

    @Override
    public int second(int pair) {
        int atom = (pair + atoms) % (atoms + 1);
        return atom == atoms ? -1 : atom;
    }

    @Override
    public void measure(double[] position, PairTerms terms) {
        terms.reserve(capacity);
        terms.count = count;
        wind(position, positions);
        for (int block = lastBlock; block >= 0; block -= WIDTH) {
            measureBlock(block, terms.separations);
        }
        Arrays.fill(terms.separations, count, Lanes.padded(count), FAR_AWAY);
    }

    @Override
    public void stretch(double[] direction, double[] stretches) {
        wind(direction, directions);
        for (int block = lastBlock; block >= 0; block -= WIDTH) {
            stretchBlock(block, stretches);
        }
        Arrays.fill(stretches, count, capacity, 0);
    }

    @Override
    public void collect(double[] toFirst, double[] toSecond, double[] result) {
        for (int block = 0; block < atoms; block += WIDTH) {
            collectBlock(block, toFirst, toSecond);
        }
        System.arraycopy(sums[0], 0, result, 0, atoms);
    }

    @Override
    public void spread(double[] base, double[] ofAtoms, double[] toFirst, double[] toSecond, double[] result) {
        System.arraycopy(ofAtoms, 0, values, 0, atoms);
        repeat(values);
        spreadInOrder(base, toFirst, toSecond, result);
        // Sums by column read past the count.
        Arrays.fill(result, count, Lanes.padded(count), 0);
    }

    @Override
    public void pull(double[] weights, double[] result) {
        Arrays.fill(result, 0);
        addDifferences(positions, weights, result);
    }

    @Override
    public void addDrag(double[] weights, double[] result) {
        addDifferences(directions, weights, result);
    }

    private void addDifferences(double[][] rings, double[] weights, double[] result) {
        for (int block = 0; block < atoms; block += WIDTH) {
            pullBlock(block, rings[0], rings[1], rings[2], weights);
        }
        double[] x = sums[0];
        double[] y = sums[1];
        double[] z = sums[2];
        for (int atom = 0; atom < atoms; atom++) {
            result[3 * atom] += x[atom];
            result[3 * atom + 1] += y[atom];
            result[3 * atom + 2] += z[atom];
        }
    }

    private void wind(double[] vector, double[][] rings) {
        double[] x = rings[0];
        double[] y = rings[1];
        double[] z = rings[2];
        for (int atom = 0; atom < atoms; atom++) {
            x[atom] = vector[3 * atom];
            y[atom] = vector[3 * atom + 1];
            z[atom] = vector[3 * atom + 2];
        }
        for (double[] ring : rings) {
            repeat(ring);
        }
    }

    private void repeat(double[] ring) {
        System.arraycopy(ring, 0, ring, atoms, atoms);
        System.arraycopy(ring, 0, ring, 2 * atoms + 1, atoms);
    }

    private void measureBlock(int block, double[] distances) {
        double[] x = positions[0];
        double[] y = positions[1];
        double[] z = positions[2];
        DoubleVector ownX = DoubleVector.fromArray(SPECIES, x, block);
        DoubleVector ownY = DoubleVector.fromArray(SPECIES, y, block);
        DoubleVector ownZ = DoubleVector.fromArray(SPECIES, z, block);
        for (int row = 0; row < rows; row++) {
            int second = 2 * atoms + block - row;
            DoubleVector dx = ownX.sub(DoubleVector.fromArray(SPECIES, x, second));
            DoubleVector dy = ownY.sub(DoubleVector.fromArray(SPECIES, y, second));
            DoubleVector dz = ownZ.sub(DoubleVector.fromArray(SPECIES, z, second));
            dx.fma(dx, dy.fma(dy, dz.mul(dz))).sqrt().intoArray(distances, row * atoms + block);
        }
    }

    private void stretchBlock(int block, double[] stretches) {
        double[] x = positions[0];
        double[] y = positions[1];
        double[] z = positions[2];
        double[] u = directions[0];
        double[] v = directions[1];
        double[] w = directions[2];
        DoubleVector ownX = DoubleVector.fromArray(SPECIES, x, block);
        DoubleVector ownY = DoubleVector.fromArray(SPECIES, y, block);
        DoubleVector ownZ = DoubleVector.fromArray(SPECIES, z, block);
        DoubleVector ownU = DoubleVector.fromArray(SPECIES, u, block);
        DoubleVector ownV = DoubleVector.fromArray(SPECIES, v, block);
        DoubleVector ownW = DoubleVector.fromArray(SPECIES, w, block);
        for (int row = 0; row < rows; row++) {
            int second = 2 * atoms + block - row;
            DoubleVector dx = ownX.sub(DoubleVector.fromArray(SPECIES, x, second));
            DoubleVector dy = ownY.sub(DoubleVector.fromArray(SPECIES, y, second));
            DoubleVector dz = ownZ.sub(DoubleVector.fromArray(SPECIES, z, second));
            DoubleVector du = ownU.sub(DoubleVector.fromArray(SPECIES, u, second));
            DoubleVector dv = ownV.sub(DoubleVector.fromArray(SPECIES, v, second));
            DoubleVector dw = ownW.sub(DoubleVector.fromArray(SPECIES, w, second));
            dx.fma(du, dy.fma(dv, dz.mul(dw))).intoArray(stretches, row * atoms + block);
        }
    }

    private void collectBlock(int block, double[] toFirst, double[] toSecond) {
        DoubleVector sum = DoubleVector.zero(SPECIES);
        for (int row = 0; row < rows; row++) {
            int pair = row * atoms + block;
            sum = sum.add(DoubleVector.fromArray(SPECIES, toFirst, pair)
                    .add(DoubleVector.fromArray(SPECIES, toSecond, pair + row + 1)));
        }
        sum.intoArray(sums[0], block);
    }

    /** Four tables are too many to walk down by columns, once they outgrow the first cache. */
    private void spreadInOrder(double[] base, double[] toFirst, double[] toSecond, double[] result) {
        int first = 0;
        int second = 2 * atoms;
        for (int pair = 0; pair < count; pair += WIDTH) {
            DoubleVector sum = DoubleVector.fromArray(SPECIES, values, first)
                    .fma(DoubleVector.fromArray(SPECIES, toFirst, pair), DoubleVector.fromArray(SPECIES, base, pair));
            DoubleVector.fromArray(SPECIES, values, second)
                    .fma(DoubleVector.fromArray(SPECIES, toSecond, pair), sum)
                    .intoArray(result, pair);
            first += first + WIDTH < atoms ? WIDTH : WIDTH - atoms;
            second += second + WIDTH <= 2 * atoms ? WIDTH : WIDTH - atoms - 1;
        }
    }

    private void pullBlock(int block, double[] x, double[] y, double[] z, double[] weights) {
        DoubleVector ownX = DoubleVector.fromArray(SPECIES, x, block);
        DoubleVector ownY = DoubleVector.fromArray(SPECIES, y, block);
        DoubleVector ownZ = DoubleVector.fromArray(SPECIES, z, block);
        DoubleVector sumX = DoubleVector.zero(SPECIES);
        DoubleVector sumY = sumX;
        DoubleVector sumZ = sumX;
        for (int row = 0; row < rows; row++) {
            int pair = row * atoms + block;
            int second = 2 * atoms + block - row;
            int first = block + row + 1;
            DoubleVector asFirst = DoubleVector.fromArray(SPECIES, weights, pair);
            DoubleVector asSecond = DoubleVector.fromArray(SPECIES, weights, pair + row + 1);
            sumX = asFirst.fma(ownX.sub(DoubleVector.fromArray(SPECIES, x, second)), sumX);
            sumY = asFirst.fma(ownY.sub(DoubleVector.fromArray(SPECIES, y, second)), sumY);
            sumZ = asFirst.fma(ownZ.sub(DoubleVector.fromArray(SPECIES, z, second)), sumZ);
            sumX = asSecond.fma(ownX.sub(DoubleVector.fromArray(SPECIES, x, first)), sumX);
            sumY = asSecond.fma(ownY.sub(DoubleVector.fromArray(SPECIES, y, first)), sumY);
            sumZ = asSecond.fma(ownZ.sub(DoubleVector.fromArray(SPECIES, z, first)), sumZ);
        }
        sumX.intoArray(sums[0], block);
        sumY.intoArray(sums[1], block);
        sumZ.intoArray(sums[2], block);
    }
}
