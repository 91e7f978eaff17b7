package org.switchback.geometry;

import java.util.Arrays;

/**
 * Q4 and Q6 of Steinhardt, Nelson and Ronchetti (1983), over all bonds: Q² = 4π/(2l + 1) Σₘ |⟨Yₗₘ⟩|². For a unit
 * vector, Yₗₘ is proportional to (x + iy)ᵐ times the m-th derivative of the Legendre polynomial at z, so no angle is
 * needed. One instance serves one thread.
 */
final class BondOrder {
    private final double[] real = new double[7];
    private final double[] imaginary = new double[7];
    private final double[] fourth = new double[2 * 5];
    private final double[] sixth = new double[2 * 7];
    private int bonds;

    void measure(BondGraph graph, double[] position) {
        Arrays.fill(fourth, 0);
        Arrays.fill(sixth, 0);
        bonds = 0;
        for (int i = 0; i < graph.atoms; i++) {
            for (int j = graph.next(i, i + 1); j >= 0; j = graph.next(i, j + 1)) {
                double x = position[3 * j] - position[3 * i];
                double y = position[3 * j + 1] - position[3 * i + 1];
                double z = position[3 * j + 2] - position[3 * i + 2];
                double inverse = 1 / Math.sqrt(x * x + y * y + z * z);
                addBond(x * inverse, y * inverse, z * inverse);
            }
        }
    }

    private void addBond(double x, double y, double z) {
        bonds++;
        real[0] = 1;
        for (int m = 1; m < real.length; m++) {
            real[m] = real[m - 1] * x - imaginary[m - 1] * y;
            imaginary[m] = real[m - 1] * y + imaginary[m - 1] * x;
        }
        double zz = z * z;
        add(fourth, 0, ((35 * zz - 30) * zz + 3) / 8);
        add(fourth, 1, (35 * zz - 15) * z / 2);
        add(fourth, 2, (105 * zz - 15) / 2);
        add(fourth, 3, 105 * z);
        add(fourth, 4, 105);
        add(sixth, 0, (((231 * zz - 315) * zz + 105) * zz - 5) / 16);
        add(sixth, 1, ((693 * zz - 630) * zz + 105) * z / 8);
        add(sixth, 2, ((3465 * zz - 1890) * zz + 105) / 8);
        add(sixth, 3, (3465 * zz - 945) * z / 2);
        add(sixth, 4, (10395 * zz - 945) / 2);
        add(sixth, 5, 10395 * z);
        add(sixth, 6, 10395);
    }

    private void add(double[] sums, int m, double derivative) {
        sums[2 * m] += derivative * real[m];
        sums[2 * m + 1] += derivative * imaginary[m];
    }

    double q4() {
        return invariant(fourth, 4);
    }

    double q6() {
        return invariant(sixth, 6);
    }

    private double invariant(double[] sums, int l) {
        double total = sums[0] * sums[0];
        // (l − m)! / (l + m)!, twice for ±m.
        double weight = 2;
        for (int m = 1; m <= l; m++) {
            weight /= (l + m) * (l - m + 1);
            total += weight * (sums[2 * m] * sums[2 * m] + sums[2 * m + 1] * sums[2 * m + 1]);
        }
        return bonds == 0 ? 0 : Math.sqrt(total) / bonds;
    }
}
