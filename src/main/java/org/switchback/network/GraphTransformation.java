package org.switchback.network;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Removes the nodes of a network in equilibrium one by one, until only 0 and 1 are left, and keeps exactly the flux
 * between those two and the mean time to reach either (Trygubenko and Wales's graph transformation).
 *
 * <p>Detailed balance lets one number stand for both directions of a link: its equilibrium flux c. Removing x, whose
 * links sum to d, adds c(i,x) c(x,j) / d to the link from i to j, and hands each neighbour i the share c(i,x) / d of
 * its weight. Nothing is ever subtracted, so no digits are lost however rare the passage.
 *
 * <p>Nodes with the fewest links go first. What is left grows dense, and is finished as a {@link DenseCore}.
 */
final class GraphTransformation {
    private static final int ENDS = 2;

    /** A matrix is the quicker once each node is linked to one in so many. Logarithms gain less from it. */
    private static final int DENSE_PLAIN = 24;

    private static final int DENSE_LOGARITHMIC = 4;

    /** A sweep that removes less than one node in so many raises the number of links that the next may take. */
    private static final int SLOW_SWEEP = 1000;

    private final Arithmetic arithmetic;
    private final Neighbourhood[] links;
    private final double[] weights;
    private final double[] starts;
    private final int[] neighbours;
    private final double[] fluxes;
    private double logTime = Logarithms.ZERO;

    /**
     * What is left, as logarithms.
     *
     * @param flux that of passages from one end to the other
     * @param timeToZero the mean first-passage times to node 0, summed with the weights of the starts
     * @param weightAtZero of all nodes, each by its chance to reach node 0 before node 1
     */
    record Reduced(double flux, double timeToZero, double weightAtZero) {}

    GraphTransformation(int nodes, Arithmetic arithmetic) {
        this.arithmetic = arithmetic;
        links = new Neighbourhood[nodes];
        Arrays.setAll(links, node -> new Neighbourhood());
        weights = new double[nodes];
        starts = new double[nodes];
        Arrays.fill(weights, arithmetic.zero());
        Arrays.fill(starts, arithmetic.zero());
        neighbours = new int[nodes];
        fluxes = new double[nodes];
    }

    /** Adds to a node's equilibrium weight, and if passages start there, to its weight as a start. */
    void addWeight(int node, double logWeight, boolean isStart) {
        double weight = arithmetic.ofLogarithm(logWeight);
        weights[node] = arithmetic.plus(weights[node], weight);
        if (isStart) {
            starts[node] = arithmetic.plus(starts[node], weight);
        }
    }

    /** Adds to the flux between two nodes. A step from a node to itself changes nothing. */
    void addLink(int first, int second, double logFlux) {
        if (first != second) {
            double flux = arithmetic.ofLogarithm(logFlux);
            links[first].add(second, flux, arithmetic);
            links[second].add(first, flux, arithmetic);
        }
    }

    /** Uses up the network, in which every node must have a way to node 0. */
    Reduced reduce() {
        int[] core = thin();
        DenseCore dense = new DenseCore(core.length, arithmetic);
        int[] placeOf = new int[links.length];
        for (int place = 0; place < core.length; place++) {
            placeOf[core[place]] = place;
        }
        for (int place = 0; place < core.length; place++) {
            int count = take(core[place]);
            double[] row = dense.addRow();
            for (int k = 0; k < count; k++) {
                if (placeOf[neighbours[k]] < place) {
                    row[placeOf[neighbours[k]]] = fluxes[k];
                }
            }
        }
        double flux = dense.reduce((place, row, total) -> handOver(core[place], core, row, place, total));
        double weightAtZero = arithmetic.logarithm(weights[0]);
        spendTime(1, flux);
        return new Reduced(arithmetic.logarithm(flux), logTime, weightAtZero);
    }

    /** Removes nodes for as long as the network stays sparse, and returns the rest in order. */
    private int[] thin() {
        int[] left = IntStream.range(0, links.length).toArray();
        int count = left.length;
        int dense = arithmetic == Arithmetic.PLAIN ? DENSE_PLAIN : DENSE_LOGARITHMIC;
        int mostLinks = 2;
        while (mostLinks < count / dense) {
            int kept = ENDS;
            for (int i = ENDS; i < count; i++) {
                if (links[left[i]].size() <= mostLinks) {
                    remove(left[i]);
                } else {
                    left[kept++] = left[i];
                }
            }
            if (count - kept <= count / SLOW_SWEEP) {
                mostLinks += 1 + mostLinks / 16;
            }
            count = kept;
        }
        return Arrays.copyOf(left, count);
    }

    private void remove(int node) {
        int count = take(node);
        double total = arithmetic.sum(fluxes, count);
        for (int i = 0; i < count; i++) {
            Neighbourhood neighbour = links[neighbours[i]];
            neighbour.remove(node);
            double share = arithmetic.over(fluxes[i], total);
            for (int j = 0; j < count; j++) {
                if (j != i) {
                    neighbour.add(neighbours[j], arithmetic.times(share, fluxes[j]), arithmetic);
                }
            }
        }
        handOver(node, neighbours, fluxes, count, total);
    }

    /** Moves a node's links into the work arrays, and returns how many it has. */
    private int take(int node) {
        int count = links[node].size();
        links[node].copyTo(neighbours, fluxes);
        links[node] = new Neighbourhood();
        return count;
    }

    private void handOver(int node, int[] heirs, double[] linkFluxes, int count, double total) {
        spendTime(node, total);
        for (int i = 0; i < count; i++) {
            double share = arithmetic.over(linkFluxes[i], total);
            weights[heirs[i]] = arithmetic.plus(weights[heirs[i]], arithmetic.times(share, weights[node]));
            starts[heirs[i]] = arithmetic.plus(starts[heirs[i]], arithmetic.times(share, starts[node]));
        }
    }

    /**
     * Whatever starts at a node waits there for its weight over its flux, before it goes on as its neighbours' start.
     */
    private void spendTime(int node, double total) {
        double waiting = arithmetic.logarithm(weights[node]) - arithmetic.logarithm(total);
        logTime = Logarithms.add(logTime, arithmetic.logarithm(starts[node]) + waiting);
    }
}
