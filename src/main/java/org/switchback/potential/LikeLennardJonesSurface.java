package org.switchback.potential;

import static org.switchback.numeric.Lanes.SPECIES;

import jdk.incubator.vector.DoubleVector;
import org.switchback.numeric.Emulation;

/**
 * The vector kernels for one species. With q = (bond / r)², s = q³ and t = s − s², a pair has the energy −ε(t + s) and
 * the slope 12εt / r². That needs no tables and a sixth fewer multiplications than a mixture does.
 */
final class LikeLennardJonesSurface extends VectorLennardJonesSurface {
    private final double squaredBond;
    private final double depth;

    LikeLennardJonesSurface(PairCoefficients coefficients) {
        super(coefficients);
        double sixthOfBond = 2 * coefficients.repulsion[0][0] / coefficients.attraction[0][0];
        squaredBond = StrictMath.cbrt(sixthOfBond);
        depth = 0.5 * coefficients.attraction[0][0] / sixthOfBond;
    }

    @Override
    double energyFactor() {
        return -0.5 * depth;
    }

    @Override
    double slopeFactor() {
        return 12 * depth / squaredBond;
    }

    @Override
    void fillGradients() {
        if (Emulation.isOn()) {
            EmulatedLennardJones.fillGradients(this, squaredBond);
        } else {
            super.fillGradients();
        }
    }

    @Override
    void fillProducts() {
        if (Emulation.isOn()) {
            EmulatedLennardJones.fillProducts(this, squaredBond);
        } else {
            super.fillProducts();
        }
    }

    /** Sums t + s and t q d, for the separations d. */
    @Override
    void gradientOfBlock(int block) {
        double[] x = positions.x;
        double[] y = positions.y;
        double[] z = positions.z;
        DoubleVector ownX = DoubleVector.fromArray(SPECIES, x, block);
        DoubleVector ownY = DoubleVector.fromArray(SPECIES, y, block);
        DoubleVector ownZ = DoubleVector.fromArray(SPECIES, z, block);
        DoubleVector bond = DoubleVector.broadcast(SPECIES, squaredBond);
        DoubleVector sumX = DoubleVector.zero(SPECIES);
        DoubleVector sumY = sumX;
        DoubleVector sumZ = sumX;
        DoubleVector energy = sumX;
        for (int j = 0; j < atoms; j++) {
            DoubleVector dx = ownX.sub(DoubleVector.broadcast(SPECIES, x[j]));
            DoubleVector dy = ownY.sub(DoubleVector.broadcast(SPECIES, y[j]));
            DoubleVector dz = ownZ.sub(DoubleVector.broadcast(SPECIES, z[j]));
            DoubleVector self = DoubleVector.fromArray(SPECIES, selfPair, padded + block - j);
            DoubleVector square = bond.div(dx.fma(dx, dy.fma(dy, dz.fma(dz, self))));
            DoubleVector sixth = square.mul(square).mul(square);
            DoubleVector net = sixth.sub(sixth.mul(sixth));
            DoubleVector slope = net.mul(square);
            energy = energy.add(net.add(sixth));
            sumX = slope.fma(dx, sumX);
            sumY = slope.fma(dy, sumY);
            sumZ = slope.fma(dz, sumZ);
        }
        sumX.intoArray(gradients.x, block);
        sumY.intoArray(gradients.y, block);
        sumZ.intoArray(gradients.z, block);
        energy.intoArray(energies, block);
    }

    /** A pair's block is t q I + (14 s − 8) s q d dᵀ / r². */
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
        DoubleVector bond = DoubleVector.broadcast(SPECIES, squaredBond);
        DoubleVector push = DoubleVector.broadcast(SPECIES, 14 / squaredBond);
        DoubleVector pull = DoubleVector.broadcast(SPECIES, -8 / squaredBond);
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
            DoubleVector square = bond.div(dx.fma(dx, dy.fma(dy, dz.fma(dz, self))));
            DoubleVector fourth = square.mul(square);
            DoubleVector sixth = fourth.mul(square);
            DoubleVector slope = square.sub(fourth.mul(fourth)).mul(sixth);
            DoubleVector stretch = dx.fma(du, dy.fma(dv, dz.mul(dw)));
            DoubleVector bend = sixth.fma(push, pull).mul(sixth).mul(fourth.mul(stretch));
            sumX = slope.fma(du, bend.fma(dx, sumX));
            sumY = slope.fma(dv, bend.fma(dy, sumY));
            sumZ = slope.fma(dw, bend.fma(dz, sumZ));
        }
        sumX.intoArray(products.x, block);
        sumY.intoArray(products.y, block);
        sumZ.intoArray(products.z, block);
    }
}
