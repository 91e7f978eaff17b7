package org.switchback.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.switchback.BadInputException;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.SaddleEntry;
import org.switchback.numeric.DisjointSets;

/**
 * The disconnectivity graph of Becker and Karplus. Energy is cut into levels at the multiples of a spacing.
 * Each leaf is a minimum, and branches meet at the first level below which saddles connect them. Minima that no known
 * saddles connect form separate trees.
 */
public final class DisconnectivityTree {
    /** At most about as many as published graphs have. With more, branches run flat. */
    private static final int LEVELS = 14;

    /** Energies are not known more finely than this. */
    private static final double FINEST_SPACING = 1e-9;

    private static final Comparator<Node> DEEPEST_FIRST =
            Comparator.<Node>comparingDouble(node -> node.deepest.energy()).thenComparingInt(node -> node.deepest.id());

    private final double spacing;
    private final List<Node> nodes = new ArrayList<>();
    private final List<Node> roots;

    /** A leaf, or a point where branches meet. */
    public static final class Node {
        private final MinimumEntry deepest;
        private final @Nullable SaddleEntry pass;
        private final int leaves;
        private final List<Node> children = new ArrayList<>(0);
        private @Nullable Node parent;
        private double energy;

        private Node(MinimumEntry deepest, @Nullable SaddleEntry pass, int leaves) {
            this.deepest = deepest;
            this.pass = pass;
            this.leaves = leaves;
            this.energy = pass == null ? deepest.energy() : pass.energy();
        }

        /** A leaf's minimum, or the lowest one below a branch point. */
        public MinimumEntry deepest() {
            return deepest;
        }

        /** The highest saddle needed to join this branch point's branches; null for a leaf. */
        public @Nullable SaddleEntry pass() {
            return pass;
        }

        /** The number of leaves at or below this node. */
        public int leaves() {
            return leaves;
        }

        /** Null for the top of a tree. */
        public @Nullable Node parent() {
            return parent;
        }

        /** A leaf's energy, or a branch point's level. */
        public double energy() {
            return energy;
        }

        /** The branches, deepest first; none for a leaf. */
        public List<Node> children() {
            return Collections.unmodifiableList(children);
        }
    }

    /**
     * The tree of some minima. They may be connected through any others in the network.
     *
     * @param ceiling saddles above it connect nothing
     * @param spacing the energy between levels, or null for a round number that suits these minima
     * @param scale what turns an energy into the unit in which that number is to be round
     */
    public DisconnectivityTree(
            Network network, List<MinimumEntry> shown, double ceiling, @Nullable Double spacing, double scale) {
        if (spacing != null && !(spacing >= FINEST_SPACING && spacing <= 1 / FINEST_SPACING)) {
            throw new BadInputException("the spacing of levels must be positive, from 1e-9 to 1e9, found " + spacing);
        }
        roots = join(network, shown, ceiling);
        this.spacing = spacing != null ? spacing : roundStep(scale * range(network) / LEVELS, 1, 2, 2.5, 5) / scale;
        for (Node node : nodes) {
            if (node.pass != null) {
                node.energy = Math.ceil(node.energy / this.spacing) * this.spacing;
            }
        }
        collapseLevels();
        nodes.forEach(node -> node.children.sort(DEEPEST_FIRST));
    }

    /** Builds the exact binary trees, children before parents, and returns their tops. */
    private List<Node> join(Network network, List<MinimumEntry> shown, double ceiling) {
        @Nullable Node[] tops = new Node[network.idBound()];
        for (MinimumEntry minimum : shown) {
            Node leaf = new Node(minimum, null, 1);
            tops[minimum.id()] = leaf;
            nodes.add(leaf);
        }
        DisjointSets basins = new DisjointSets(network.idBound());
        for (SaddleEntry pass : network.passes()) {
            if (pass.energy() > ceiling) {
                break;
            }
            int keeper = basins.find(pass.minimumA());
            int other = basins.find(pass.minimumB());
            basins.join(keeper, other);
            Node first = tops[keeper];
            Node second = tops[other];
            if (first != null && second != null) {
                Node deeper = DEEPEST_FIRST.compare(first, second) <= 0 ? first : second;
                Node fork = new Node(deeper.deepest, pass, first.leaves + second.leaves);
                first.parent = fork;
                second.parent = fork;
                tops[keeper] = fork;
                nodes.add(fork);
            } else if (first == null) {
                tops[keeper] = second;
            }
        }
        return nodes.stream()
                .filter(node -> node.parent == null)
                .sorted(DEEPEST_FIRST)
                .toList();
    }

    private double range(Network network) {
        double top = roots.stream().mapToDouble(root -> root.energy).max().orElse(0);
        double bottom = nodes.stream().mapToDouble(node -> node.energy).min().orElse(0);
        return top > bottom ? top - bottom : network.catalogue().model().scale().depth();
    }

    /** The least of these rising factors, from 1, times a power of ten that is no smaller than a number. */
    public static double roundStep(double least, double... factors) {
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        return decade
                * Arrays.stream(factors)
                        .filter(factor -> factor * decade >= least)
                        .findFirst()
                        .orElse(10);
    }

    /** Dissolves each branch point into a parent on the same level, and leaves the nodes with parents first. */
    private void collapseLevels() {
        Collections.reverse(nodes);
        for (Node node : nodes) {
            if (node.parent != null && isDissolved(node.parent)) {
                node.parent = node.parent.parent;
            }
            if (node.parent != null && !isDissolved(node)) {
                node.parent.children.add(node);
            }
        }
        nodes.removeIf(DisconnectivityTree::isDissolved);
    }

    private static boolean isDissolved(Node node) {
        return node.pass != null && node.parent != null && node.parent.energy == node.energy;
    }

    /** The tops of the trees, deepest first. */
    public List<Node> roots() {
        return roots;
    }

    /** Every node, each after its parent. */
    public List<Node> nodes() {
        return Collections.unmodifiableList(nodes);
    }

    /** The number of minima. */
    public int leaves() {
        return roots.stream().mapToInt(Node::leaves).sum();
    }

    /** The energy of the highest node. */
    public double highestEnergy() {
        return nodes.stream().mapToDouble(Node::energy).max().orElse(Double.NEGATIVE_INFINITY);
    }

    /** The energy between levels. */
    public double spacing() {
        return spacing;
    }
}
