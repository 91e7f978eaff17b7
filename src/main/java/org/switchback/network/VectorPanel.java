package org.switchback.network;

import static org.switchback.numeric.Lanes.SPECIES;
import static org.switchback.numeric.Lanes.WIDTH;

import jdk.incubator.vector.DoubleVector;

/**
 * The detours through a panel of a {@link DenseCore}, on the Vector API, in tiles of four rows by two vectors. Load
 * this class only where the API is available.
 */
final class VectorPanel {
    private static final int TILE_ROWS = 4;
    private static final int STRIP = 2 * WIDTH;

    private final double[][] rows;
    private final double[] totals;

    /** The panel's rows, cut into upright strips so that a tile reads memory in order. */
    private final double[][] strips;

    private int bottom;
    private int depth;

    /** The rows must be padded to {@link DenseCore#ALIGNMENT}. */
    VectorPanel(double[][] rows, double[] totals) {
        this.rows = rows;
        this.totals = totals;
        this.strips = new double[rows.length / STRIP][DenseCore.PANEL * STRIP];
    }

    static boolean fitsAlignment() {
        return DenseCore.ALIGNMENT % STRIP == 0;
    }

    /** Takes the finished rows from {@code bottom}, which is aligned, up to {@code top}. */
    void load(int bottom, int top) {
        this.bottom = bottom;
        this.depth = top - bottom;
        for (int k = 0; k < depth; k++) {
            for (int strip = 0; strip < bottom / STRIP; strip++) {
                System.arraycopy(rows[bottom + k], strip * STRIP, strips[strip], k * STRIP, STRIP);
            }
        }
    }

    /** Updates an aligned range of rows. Several threads may, for different ranges. */
    void updateBand(int firstRow, int endRow) {
        double[][] shares = new double[(endRow - firstRow) / TILE_ROWS][depth * TILE_ROWS];
        for (int k = 0; k < depth; k++) {
            for (int row = firstRow; row < endRow; row++) {
                shares[(row - firstRow) / TILE_ROWS][k * TILE_ROWS + row % TILE_ROWS] =
                        rows[bottom + k][row] / totals[bottom + k];
            }
        }
        for (int left = 0; left < endRow; left += DenseCore.BLOCK_COLUMNS) {
            for (int row = firstRow; row < endRow; row += TILE_ROWS) {
                int right = Math.min(row + TILE_ROWS, left + DenseCore.BLOCK_COLUMNS);
                for (int column = left; column < right; column += STRIP) {
                    addTile(row, column, shares[(row - firstRow) / TILE_ROWS], strips[column / STRIP]);
                }
            }
        }
    }

    private void addTile(int row, int column, double[] shares, double[] strip) {
        DoubleVector firstLeft = DoubleVector.fromArray(SPECIES, rows[row], column);
        DoubleVector firstRight = DoubleVector.fromArray(SPECIES, rows[row], column + WIDTH);
        DoubleVector secondLeft = DoubleVector.fromArray(SPECIES, rows[row + 1], column);
        DoubleVector secondRight = DoubleVector.fromArray(SPECIES, rows[row + 1], column + WIDTH);
        DoubleVector thirdLeft = DoubleVector.fromArray(SPECIES, rows[row + 2], column);
        DoubleVector thirdRight = DoubleVector.fromArray(SPECIES, rows[row + 2], column + WIDTH);
        DoubleVector fourthLeft = DoubleVector.fromArray(SPECIES, rows[row + 3], column);
        DoubleVector fourthRight = DoubleVector.fromArray(SPECIES, rows[row + 3], column + WIDTH);
        for (int k = 0; k < depth; k++) {
            DoubleVector left = DoubleVector.fromArray(SPECIES, strip, k * STRIP);
            DoubleVector right = DoubleVector.fromArray(SPECIES, strip, k * STRIP + WIDTH);
            DoubleVector share = DoubleVector.broadcast(SPECIES, shares[k * TILE_ROWS]);
            firstLeft = left.fma(share, firstLeft);
            firstRight = right.fma(share, firstRight);
            share = DoubleVector.broadcast(SPECIES, shares[k * TILE_ROWS + 1]);
            secondLeft = left.fma(share, secondLeft);
            secondRight = right.fma(share, secondRight);
            share = DoubleVector.broadcast(SPECIES, shares[k * TILE_ROWS + 2]);
            thirdLeft = left.fma(share, thirdLeft);
            thirdRight = right.fma(share, thirdRight);
            share = DoubleVector.broadcast(SPECIES, shares[k * TILE_ROWS + 3]);
            fourthLeft = left.fma(share, fourthLeft);
            fourthRight = right.fma(share, fourthRight);
        }
        firstLeft.intoArray(rows[row], column);
        firstRight.intoArray(rows[row], column + WIDTH);
        secondLeft.intoArray(rows[row + 1], column);
        secondRight.intoArray(rows[row + 1], column + WIDTH);
        thirdLeft.intoArray(rows[row + 2], column);
        thirdRight.intoArray(rows[row + 2], column + WIDTH);
        fourthLeft.intoArray(rows[row + 3], column);
        fourthRight.intoArray(rows[row + 3], column + WIDTH);
    }
}
