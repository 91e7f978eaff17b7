package org.switchback.network;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.switchback.BadInputException;
import org.switchback.numeric.Simd;

/**
 * The end of a {@link GraphTransformation}, where nearly all nodes are linked: a triangular matrix, from which a panel
 * of nodes is removed at a time, so that each pass over it does much work.
 */
final class DenseCore {
    /** A panel's rows, over a block of columns, stay in the second-level cache. */
    static final int PANEL = 96;

    static final int BLOCK_COLUMNS = 512;

    /** Rows are padded to, and panels and bands begin at, a multiple of this. The padding is never used. */
    static final int ALIGNMENT = 16;

    /** A smaller core is done before the vector kernel would be compiled. */
    private static final int WORTH_VECTORS = 1000;

    /** The rows of one parallel task. */
    private static final int BAND = 128;

    private final Arithmetic arithmetic;

    /** Row i holds the fluxes to the nodes before i. */
    private final double[][] rows;

    private final double[] totals;
    private int size;

    /** Hears of each node as it goes, with its links to the nodes before it and their sum. */
    interface Removal {
        void removed(int node, double[] fluxes, double total);
    }

    DenseCore(int nodes, Arithmetic arithmetic) {
        long megabytes = ((long) Double.BYTES * nodes * nodes / 2) >> 20;
        if (megabytes > Runtime.getRuntime().maxMemory() >> 20) {
            throw new BadInputException("the network has a core of " + nodes + " closely linked minima, which needs "
                    + megabytes + " MB beside the catalogue; allow Java that much more with -Xmx in JAVA_OPTS");
        }
        this.arithmetic = arithmetic;
        rows = new double[nodes][];
        totals = new double[nodes];
    }

    /** The next node's row, for the caller to fill. */
    double[] addRow() {
        double[] row = new double[(size / ALIGNMENT + 1) * ALIGNMENT];
        Arrays.fill(row, arithmetic.zero());
        rows[size++] = row;
        return row;
    }

    /** Removes all nodes from the last down to 2, and returns the flux between 1 and 0. */
    double reduce(Removal removal) {
        boolean vectors = arithmetic == Arithmetic.PLAIN
                && size > WORTH_VECTORS
                && Simd.isAvailable()
                && VectorPanel.fitsAlignment();
        VectorPanel panel = vectors ? new VectorPanel(rows, totals) : null;
        int top = size;
        while (top > 2) {
            int bottom = Math.max(2, (top - 1) / PANEL * PANEL);
            for (int node = top - 1; node >= bottom; node--) {
                update(node, node + 1, top, 0, node);
                totals[node] = arithmetic.sum(rows[node], node);
                removal.removed(node, rows[node], totals[node]);
            }
            updateRest(bottom, top, bottom % ALIGNMENT == 0 ? panel : null);
            top = bottom;
        }
        return rows[1][0];
    }

    private void updateRest(int bottom, int top, @Nullable VectorPanel panel) {
        if (panel != null) {
            panel.load(bottom, top);
        }
        IntStream.rangeClosed(0, (bottom - 1) / BAND).parallel().forEach(band -> {
            int endRow = Math.min(bottom, (band + 1) * BAND);
            if (panel == null) {
                updateBand(band * BAND, endRow, bottom, top);
            } else {
                panel.updateBand(band * BAND, endRow);
            }
        });
    }

    private void updateBand(int firstRow, int endRow, int bottom, int top) {
        for (int left = 0; left < endRow; left += BLOCK_COLUMNS) {
            for (int row = Math.max(firstRow, left); row < endRow; row++) {
                update(row, bottom, top, left, Math.min(row, left + BLOCK_COLUMNS));
            }
        }
    }

    /** Adds, to a range of a row's columns, the detours through a range of removed nodes. */
    private void update(int row, int bottom, int top, int from, int to) {
        int via = bottom;
        if (arithmetic == Arithmetic.PLAIN) {
            for (; via + 4 <= top; via += 4) {
                addFour(row, via, from, to);
            }
        }
        for (; via < top; via++) {
            arithmetic.addScaled(rows[row], arithmetic.over(rows[via][row], totals[via]), rows[via], from, to);
        }
    }

    /** Four at once, in a form that the compiler vectorises, loads and stores the row a quarter as often. */
    private void addFour(int row, int via, int from, int to) {
        double[] target = rows[row];
        double[] first = rows[via];
        double[] second = rows[via + 1];
        double[] third = rows[via + 2];
        double[] fourth = rows[via + 3];
        double ofFirst = first[row] / totals[via];
        double ofSecond = second[row] / totals[via + 1];
        double ofThird = third[row] / totals[via + 2];
        double ofFourth = fourth[row] / totals[via + 3];
        for (int i = from; i < to; i++) {
            target[i] += ofFirst * first[i] + ofSecond * second[i] + ofThird * third[i] + ofFourth * fourth[i];
        }
    }
}
