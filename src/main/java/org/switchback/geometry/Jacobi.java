package org.switchback.geometry;

import java.util.Arrays;

/**
 * Eigenvectors of a 3×3 or 4×4 symmetric matrix by Jacobi rotations, without allocation. They stay orthonormal when
 * eigenvalues coincide, as they do for every symmetric or linear structure.
 */
final class Jacobi {
    /** Convergence is quadratic and takes about five sweeps; the limit only stops a matrix that holds NaN. */
    private static final int MAX_SWEEPS = 30;

    /** Off-diagonal elements below this share of the matrix's size are rounding error. */
    private static final double NEGLIGIBLE = 1e-15;

    private final int size;
    private final double[] matrix;
    private final double[] vectors;
    private final int[] byValue;

    Jacobi(int size) {
        this.size = size;
        matrix = new double[size * size];
        vectors = new double[size * size];
        byValue = new int[size];
    }

    void set(int row, int column, double value) {
        matrix[row * size + column] = value;
        matrix[column * size + row] = value;
    }

    /** Diagonalises the matrix, all of which must be set again before the next call. */
    void solve() {
        Arrays.fill(vectors, 0);
        double scale = 0;
        for (int i = 0; i < size; i++) {
            vectors[i * size + i] = 1;
        }
        for (double element : matrix) {
            scale += Math.abs(element);
        }
        boolean turned = true;
        for (int sweep = 0; turned && sweep < MAX_SWEEPS; sweep++) {
            turned = false;
            for (int p = 0; p < size; p++) {
                for (int q = p + 1; q < size; q++) {
                    if (Math.abs(matrix[p * size + q]) > NEGLIGIBLE * scale) {
                        annihilate(p, q);
                        turned = true;
                    }
                }
            }
        }
        for (int i = 0; i < size; i++) {
            int slot = i;
            for (; slot > 0 && value(slot - 1) < matrix[i * size + i]; slot--) {
                byValue[slot] = byValue[slot - 1];
            }
            byValue[slot] = i;
        }
    }

    private void annihilate(int p, int q) {
        double coupling = matrix[p * size + q];
        double half = 0.5 * (matrix[q * size + q] - matrix[p * size + p]);
        double tangent = coupling / (half + Math.copySign(Math.sqrt(half * half + coupling * coupling), half));
        double cosine = 1 / Math.sqrt(1 + tangent * tangent);
        double sine = tangent * cosine;
        matrix[p * size + p] -= tangent * coupling;
        matrix[q * size + q] += tangent * coupling;
        set(p, q, 0);
        for (int k = 0; k < size; k++) {
            if (k != p && k != q) {
                double first = matrix[p * size + k];
                double second = matrix[q * size + k];
                set(p, k, cosine * first - sine * second);
                set(q, k, sine * first + cosine * second);
            }
            double first = vectors[p * size + k];
            double second = vectors[q * size + k];
            vectors[p * size + k] = cosine * first - sine * second;
            vectors[q * size + k] = sine * first + cosine * second;
        }
    }

    /** The eigenvalue of this rank, largest first. */
    double value(int rank) {
        return matrix[byValue[rank] * (size + 1)];
    }

    double component(int rank, int index) {
        return vectors[byValue[rank] * size + index];
    }
}
