package org.switchback.potential;

import static org.switchback.numeric.Lanes.SPECIES;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import org.switchback.numeric.Vectors;

/** The vector kernels for several species, which read each pair's coefficients from tables. */
final class MixedLennardJonesSurface extends VectorLennardJonesSurface {
    /** Where each partner's row starts in the two tables, which hold twice the repulsion and the attraction. */
    private final int[] rowStart;

    private final double[] doubleRepulsion;
    private final double[] attraction;

    MixedLennardJonesSurface(PairCoefficients coefficients) {
        super(coefficients);
        rowStart =
                Arrays.stream(coefficients.species).map(kind -> kind * padded).toArray();
        doubleRepulsion = table(coefficients.repulsion, 2);
        attraction = table(coefficients.attraction, 1);
    }

    private double[] table(double[][] rows, double factor) {
        double[] table = new double[rows.length * padded];
        for (int kind = 0; kind < rows.length; kind++) {
            System.arraycopy(rows[kind], 0, table, kind * padded, atoms);
        }
        Vectors.scale(table, factor);
        return table;
    }

    /** Each pair's energy is doubled, and counted for both its atoms. */
    @Override
    double energyFactor() {
        return 0.25;
    }

    @Override
    double slopeFactor() {
        return 6;
    }

    @Override
    void gradientOfBlock(int block) {
        double[] x = positions.x;
        double[] y = positions.y;
        double[] z = positions.z;
        DoubleVector ownX = DoubleVector.fromArray(SPECIES, x, block);
        DoubleVector ownY = DoubleVector.fromArray(SPECIES, y, block);
        DoubleVector ownZ = DoubleVector.fromArray(SPECIES, z, block);
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
        DoubleVector sumX = DoubleVector.zero(SPECIES);
        DoubleVector sumY = sumX;
        DoubleVector sumZ = sumX;
        DoubleVector energy = sumX;
        for (int j = 0; j < atoms; j++) {
            DoubleVector dx = ownX.sub(DoubleVector.broadcast(SPECIES, x[j]));
            DoubleVector dy = ownY.sub(DoubleVector.broadcast(SPECIES, y[j]));
            DoubleVector dz = ownZ.sub(DoubleVector.broadcast(SPECIES, z[j]));
            DoubleVector self = DoubleVector.fromArray(SPECIES, selfPair, padded + block - j);
            DoubleVector inverseSquare = one.div(dx.fma(dx, dy.fma(dy, dz.fma(dz, self))));
            DoubleVector inverseSixth = inverseSquare.mul(inverseSquare).mul(inverseSquare);
            DoubleVector pull = DoubleVector.fromArray(SPECIES, attraction, rowStart[j] + block);
            DoubleVector net = pull.sub(DoubleVector.fromArray(SPECIES, doubleRepulsion, rowStart[j] + block)
                    .mul(inverseSixth));
            DoubleVector slope = net.mul(inverseSixth.mul(inverseSquare));
            energy = energy.sub(net.add(pull).mul(inverseSixth));
            sumX = slope.fma(dx, sumX);
            sumY = slope.fma(dy, sumY);
            sumZ = slope.fma(dz, sumZ);
        }
        sumX.intoArray(gradients.x, block);
        sumY.intoArray(gradients.y, block);
        sumZ.intoArray(gradients.z, block);
        energy.intoArray(energies, block);
    }

    @Override
    void productOfBlock(int block) {
        double[] x = positions.x;
        double[] y = positions.y;
        double[] z = positions.z;
        double[] u = directions.x;
        double[] v = directions.y;
        double[] w = directions.z;
        DoubleVector ownX = DoubleVector.fromArray(SPECIES, x, block);
        DoubleVector ownY = DoubleVector.fromArray(SPECIES, y, block);
        DoubleVector ownZ = DoubleVector.fromArray(SPECIES, z, block);
        DoubleVector ownU = DoubleVector.fromArray(SPECIES, u, block);
        DoubleVector ownV = DoubleVector.fromArray(SPECIES, v, block);
        DoubleVector ownW = DoubleVector.fromArray(SPECIES, w, block);
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
        DoubleVector fourteen = DoubleVector.broadcast(SPECIES, 14.0);
        DoubleVector minusEight = DoubleVector.broadcast(SPECIES, -8.0);
        DoubleVector sumX = DoubleVector.zero(SPECIES);
        DoubleVector sumY = sumX;
        DoubleVector sumZ = sumX;
        for (int j = 0; j < atoms; j++) {
            DoubleVector dx = ownX.sub(DoubleVector.broadcast(SPECIES, x[j]));
            DoubleVector dy = ownY.sub(DoubleVector.broadcast(SPECIES, y[j]));
            DoubleVector dz = ownZ.sub(DoubleVector.broadcast(SPECIES, z[j]));
            DoubleVector du = ownU.sub(DoubleVector.broadcast(SPECIES, u[j]));
            DoubleVector dv = ownV.sub(DoubleVector.broadcast(SPECIES, v[j]));
            DoubleVector dw = ownW.sub(DoubleVector.broadcast(SPECIES, w[j]));
            DoubleVector self = DoubleVector.fromArray(SPECIES, selfPair, padded + block - j);
            DoubleVector inverseSquare = one.div(dx.fma(dx, dy.fma(dy, dz.fma(dz, self))));
            DoubleVector inverseSixth = inverseSquare.mul(inverseSquare).mul(inverseSquare);
            DoubleVector inverseEighth = inverseSixth.mul(inverseSquare);
            DoubleVector pull = DoubleVector.fromArray(SPECIES, attraction, rowStart[j] + block);
            DoubleVector push = DoubleVector.fromArray(SPECIES, doubleRepulsion, rowStart[j] + block)
                    .mul(inverseSixth);
            DoubleVector slope = pull.sub(push).mul(inverseEighth);
            DoubleVector stretch = dx.fma(du, dy.fma(dv, dz.mul(dw))).mul(inverseSquare);
            DoubleVector bend = push.fma(fourteen, pull.mul(minusEight)).mul(inverseEighth.mul(stretch));
            sumX = sumX.add(slope.fma(du, bend.mul(dx)));
            sumY = sumY.add(slope.fma(dv, bend.mul(dy)));
            sumZ = sumZ.add(slope.fma(dw, bend.mul(dz)));
        }
        sumX.intoArray(products.x, block);
        sumY.intoArray(products.y, block);
        sumZ.intoArray(products.z, block);
    }
}
