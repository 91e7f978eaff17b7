package org.switchback.refine;

import static org.switchback.numeric.Lanes.SPECIES;
import static org.switchback.numeric.Lanes.WIDTH;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import org.ejml.data.DMatrixRMaj;
import org.switchback.numeric.Emulation;
import org.switchback.numeric.Lanes;

/**
 * The factorisation A = UᵀU on the Vector API, in tiles of four rows by one vector. EJML's scalar one would take as
 * long as all the gradients of a search together.
 *
 * <p>U is kept in narrow upright strips, so that a tile's sum over the rows above it reads memory in order. The strips
 * are finished a band at a time, which keeps a large cluster's work in the cache.
 */
final class VectorCholesky implements Cholesky {
    private static final int PANEL = 4;

    /** The columns of a strip: whole vectors and whole panels. */
    private static final int STRIP = Lanes.padded(PANEL);

    /** The columns of a band, which at 1,000 atoms fill under a megabyte. */
    private static final int BAND = Lanes.padded(32);

    private final int size;

    /** The size in whole strips. The extra rows and columns are those of the identity. */
    private final int padded;

    /** Where row 0 begins in a strip; the lifts lie before it. */
    private final int origin;

    /** Each reaches down to the diagonal. Left of the diagonal it holds nothing of use. */
    private final double[][] strips;

    /** For each row of U, its part of the panel's diagonal block, with the pivot inverted. */
    private final double[] corners;

    VectorCholesky(int size, int maxLifts) {
        this.size = size;
        this.strips = new double[(size + STRIP - 1) / STRIP][];
        this.padded = strips.length * STRIP;
        this.origin = maxLifts * STRIP;
        this.corners = new double[padded * PANEL];
        Arrays.setAll(strips, strip -> new double[origin + (strip + 1) * STRIP * STRIP]);
    }

    @Override
    public boolean exists(DMatrixRMaj matrix, double[][] lifts, int count) {
        for (int left = 0; left < padded; left += BAND) {
            int right = Math.min(left + BAND, padded);
            for (int column = left; column < right; column += STRIP) {
                load(matrix, lifts, count, column);
            }
            for (int top = 0; top < right; top += PANEL) {
                int first = Math.max(left, top / WIDTH * WIDTH);
                for (int column = first; column < right; column += WIDTH) {
                    update(top, column, 0, count * STRIP, 1);
                    update(top, column, origin, origin + top * STRIP, -1);
                }
                if (top >= left && !factoriseCorner(top)) {
                    return false;
                }
                for (int column = first; column < right; column += WIDTH) {
                    divideByCorner(top, column);
                }
            }
        }
        return true;
    }

    @Override
    public double logDeterminant() {
        double sum = 0;
        for (int row = 0; row < size; row++) {
            sum -= 2 * Math.log(corners[row * PANEL + row % PANEL]);
        }
        return sum;
    }

    private void load(DMatrixRMaj matrix, double[][] lifts, int count, int left) {
        double[] strip = strips[left / STRIP];
        int columns = Math.min(STRIP, size - left);
        if (columns < STRIP) {
            Arrays.fill(strip, 0);
            for (int extra = columns; extra < STRIP; extra++) {
                strip[origin + (left + extra) * STRIP + extra] = 1;
            }
        }
        for (int k = 0; k < count; k++) {
            System.arraycopy(lifts[k], left, strip, k * STRIP, columns);
        }
        for (int row = 0; row < left + columns; row++) {
            System.arraycopy(matrix.data, row * size + left, strip, origin + row * STRIP, columns);
        }
    }

    private void update(int top, int column, int from, int to, double sign) {
        if (Emulation.isOn()) {
            for (int lane = 0; lane < WIDTH; lane++) {
                addProductsInLane(top, column + lane, from, to, sign);
            }
        } else {
            addProducts(top, column, from, to, sign);
        }
    }

    /** One lane of {@link #addProducts}, to the bit. */
    private void addProductsInLane(int top, int column, int from, int to, double sign) {
        double[] factors = strips[top / STRIP];
        double[] strip = strips[column / STRIP];
        int factor = top % STRIP;
        int lane = column % STRIP;
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        for (int start = from; start < to; start += STRIP) {
            double earlier = strip[start + lane];
            first = Math.fma(earlier, factors[start + factor], first);
            second = Math.fma(earlier, factors[start + factor + 1], second);
            third = Math.fma(earlier, factors[start + factor + 2], third);
            fourth = Math.fma(earlier, factors[start + factor + 3], fourth);
        }
        int tile = origin + top * STRIP + lane;
        strip[tile] += sign * first;
        strip[tile + STRIP] += sign * second;
        strip[tile + 2 * STRIP] += sign * third;
        strip[tile + 3 * STRIP] += sign * fourth;
    }

    /** Adds sign · Σ u[row] u[column] to a tile, over the rows u in a range of offsets. */
    private void addProducts(int top, int column, int from, int to, double sign) {
        double[] factors = strips[top / STRIP];
        double[] strip = strips[column / STRIP];
        int factor = top % STRIP;
        int lane = column % STRIP;
        DoubleVector first = DoubleVector.zero(SPECIES);
        DoubleVector second = first;
        DoubleVector third = first;
        DoubleVector fourth = first;
        for (int start = from; start < to; start += STRIP) {
            DoubleVector earlier = DoubleVector.fromArray(SPECIES, strip, start + lane);
            first = earlier.fma(DoubleVector.broadcast(SPECIES, factors[start + factor]), first);
            second = earlier.fma(DoubleVector.broadcast(SPECIES, factors[start + factor + 1]), second);
            third = earlier.fma(DoubleVector.broadcast(SPECIES, factors[start + factor + 2]), third);
            fourth = earlier.fma(DoubleVector.broadcast(SPECIES, factors[start + factor + 3]), fourth);
        }
        DoubleVector signs = DoubleVector.broadcast(SPECIES, sign);
        int tile = origin + top * STRIP + lane;
        first.fma(signs, DoubleVector.fromArray(SPECIES, strip, tile)).intoArray(strip, tile);
        tile += STRIP;
        second.fma(signs, DoubleVector.fromArray(SPECIES, strip, tile)).intoArray(strip, tile);
        tile += STRIP;
        third.fma(signs, DoubleVector.fromArray(SPECIES, strip, tile)).intoArray(strip, tile);
        tile += STRIP;
        fourth.fma(signs, DoubleVector.fromArray(SPECIES, strip, tile)).intoArray(strip, tile);
    }

    /** Factorises a panel's diagonal block into {@link #corners}; false if a pivot is not positive. */
    private boolean factoriseCorner(int top) {
        double[] strip = strips[top / STRIP];
        int corner = top * PANEL;
        for (int row = 0; row < PANEL; row++) {
            int pivot = corner + row * PANEL + row;
            for (int column = row; column < PANEL; column++) {
                double rest = strip[origin + (top + row) * STRIP + top % STRIP + column];
                for (int above = corner; above < corner + row * PANEL; above += PANEL) {
                    rest -= corners[above + row] * corners[above + column];
                }
                if (column > row) {
                    corners[pivot + column - row] = rest * corners[pivot];
                } else if (rest > 0 && Double.isFinite(rest)) {
                    corners[pivot] = 1 / Math.sqrt(rest);
                } else {
                    return false;
                }
            }
        }
        return true;
    }

    /** Finishes a tile, by forward substitution with its panel's corner. */
    private void divideByCorner(int top, int column) {
        double[] strip = strips[column / STRIP];
        int tile = origin + top * STRIP + column % STRIP;
        for (int row = 0; row < PANEL; row++) {
            if (Emulation.isOn()) {
                finishRowByLanes(strip, tile, top * PANEL, row);
            } else {
                finishRow(strip, tile, top * PANEL, row);
            }
        }
    }

    /** {@link #finishRow}, to the bit. */
    private void finishRowByLanes(double[] strip, int tile, int corner, int row) {
        for (int lane = tile; lane < tile + WIDTH; lane++) {
            double rest = strip[lane + row * STRIP];
            for (int above = 0; above < row; above++) {
                rest = Math.fma(strip[lane + above * STRIP], -corners[corner + above * PANEL + row], rest);
            }
            strip[lane + row * STRIP] = rest * corners[corner + row * PANEL + row];
        }
    }

    private void finishRow(double[] strip, int tile, int corner, int row) {
        DoubleVector rest = DoubleVector.fromArray(SPECIES, strip, tile + row * STRIP);
        for (int above = 0; above < row; above++) {
            rest = DoubleVector.fromArray(SPECIES, strip, tile + above * STRIP)
                    .fma(DoubleVector.broadcast(SPECIES, -corners[corner + above * PANEL + row]), rest);
        }
        rest.mul(DoubleVector.broadcast(SPECIES, corners[corner + row * PANEL + row]))
                .intoArray(strip, tile + row * STRIP);
    }
}
