package org.switchback.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.switchback.BadInputException;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.SaddleEntry;
import org.switchback.numeric.DisjointSets;

/**
 * The disconnectivity graph of Becker and Karplus, laid out. Energy is cut into levels at the multiples of a spacing.
 * Each leaf is a minimum, and branches meet at the first level below which saddles connect them. Minima that no known
 * saddles connect form separate trees, side by side.
 */
public final class DisconnectivityTree {
    /** Enough levels to tell funnels apart, few enough that branches fan out instead of forming a comb. */
    private static final int LEVELS_FOR_FEW = 24;

    /** A large tree's few high branches stretch its range, and must not squeeze the bottom into a few levels. */
    private static final int LEVELS_FOR_MANY = 60;

    private static final int MANY_LEAVES = 500;

    /** Energies are not known more finely than this. */
    private static final double FINEST_SPACING = 1e-9;

    private static final Comparator<Node> DEEPEST_FIRST = Comparator.comparingDouble(node -> node.deepest.energy());

    private final double spacing;
    private final List<Node> nodes = new ArrayList<>();
    private int leaves;

    /** A leaf, or a point where branches meet. */
    public static final class Node {
        private final MinimumEntry deepest;
        private final @Nullable SaddleEntry pass;
        private final int leaves;
        private final List<Node> children = new ArrayList<>(0);
        private @Nullable Node parent;
        private double energy;
        private int firstColumn;
        private int column;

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

        /** The horizontal place, from 0. Each leaf has its own, and a branch point stands above its deepest leaf. */
        public int column() {
            return column;
        }
    }

    /**
     * The tree of some minima. They may be connected through any others in the network.
     *
     * @param spacing the energy between levels, or null for a round number that suits these minima
     */
    public DisconnectivityTree(Network network, List<MinimumEntry> shown, @Nullable Double spacing) {
        if (spacing != null && !(spacing >= FINEST_SPACING && spacing <= 1 / FINEST_SPACING)) {
            throw new BadInputException("the spacing of levels must be positive, from 1e-9 to 1e9, found " + spacing);
        }
        List<Node> roots = join(network, shown);
        this.spacing = spacing != null ? spacing : suitableSpacing(network, roots, shown.size());
        for (Node node : nodes) {
            if (node.pass != null) {
                node.energy = Math.ceil(node.energy / this.spacing) * this.spacing;
            }
        }
        collapseLevels();
        layOut(roots);
    }

    /** Builds the exact binary trees, children before parents, and returns their tops. */
    private List<Node> join(Network network, List<MinimumEntry> shown) {
        @Nullable Node[] tops = new Node[network.idBound()];
        for (MinimumEntry minimum : shown) {
            Node leaf = new Node(minimum, null, 1);
            tops[minimum.id()] = leaf;
            nodes.add(leaf);
        }
        DisjointSets basins = new DisjointSets(network.idBound());
        for (SaddleEntry pass : network.passes()) {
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
        return new ArrayList<>(
                nodes.stream().filter(node -> node.parent == null).toList());
    }

    private double suitableSpacing(Network network, List<Node> roots, int shown) {
        double top = roots.stream().mapToDouble(root -> root.energy).max().orElse(0);
        double bottom = nodes.stream().mapToDouble(node -> node.energy).min().orElse(0);
        double range = top > bottom
                ? top - bottom
                : network.catalogue().model().scale().depth();
        return roundStep(range / (shown < MANY_LEAVES ? LEVELS_FOR_FEW : LEVELS_FOR_MANY));
    }

    /** The least number of the form 1, 2 or 5 times a power of ten that is no smaller than this one. */
    public static double roundStep(double least) {
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        double leading = least / decade;
        return decade * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10);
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

    private void layOut(List<Node> roots) {
        leaves = arrange(roots, 0);
        for (Node node : nodes) {
            arrange(node.children, node.firstColumn);
        }
        for (int i = nodes.size() - 1; i >= 0; i--) {
            Node node = nodes.get(i);
            node.column = node.children.isEmpty() ? node.firstColumn : node.children.get(0).column;
        }
    }

    /** Puts the deepest branch in the middle and each next one on the lighter side, so funnels look like funnels. */
    private static int arrange(List<Node> branches, int firstColumn) {
        branches.sort(DEEPEST_FIRST);
        Deque<Node> row = new ArrayDeque<>();
        int leanToLeft = 0;
        for (Node branch : branches) {
            if (row.isEmpty()) {
                row.add(branch);
            } else if (leanToLeft > 0 || (leanToLeft == 0 && firstColumn % 2 == 1)) {
                row.addLast(branch);
                leanToLeft -= branch.leaves;
            } else {
                row.addFirst(branch);
                leanToLeft += branch.leaves;
            }
        }
        int next = firstColumn;
        for (Node branch : row) {
            branch.firstColumn = next;
            next += branch.leaves;
        }
        return next;
    }

    /** Every node, each after its parent. */
    public List<Node> nodes() {
        return Collections.unmodifiableList(nodes);
    }

    /** The number of leaves, and so of columns. */
    public int leaves() {
        return leaves;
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
