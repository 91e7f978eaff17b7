package org.switchback.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.switchback.Motif;
import org.switchback.explore.MinimumEntry;
import org.switchback.network.DisconnectivityTree.Node;

/**
 * Where the nodes of a disconnectivity graph stand, in columns and energies. The report's tree-layout.js follows the
 * same rules, because its controls lay the graph out anew.
 */
public final class TreeLayout {
    /** In columns for each root of a number of tips: the space that sets a group off from its neighbours. */
    private static final double GROUP_GAP = 0.45;

    /** The same beside a main funnel, as a share of all tips. */
    private static final double FUNNEL_GAP = 0.06;

    /** In levels: the longest slant of a branch. */
    private static final double LONGEST_SLANT = 3;

    /** In levels: the space that a branch keeps above those inside it. */
    private static final double CLEARANCE = 0.35;

    private final double spacing;
    private final List<MinimumEntry> rivals;
    private final Function<MinimumEntry, Motif> motifs;
    private final Map<Node, Place> places = new HashMap<>();
    private final List<Node> leaves = new ArrayList<>();

    private static final class Place {
        double column;
        double elbow;
        int first;
    }

    /** A node still to be placed, or else the gap that follows one. */
    private record Task(@Nullable Node node, double gap) {}

    /**
     * Lays out a tree.
     *
     * @param roots its roots from left to right
     * @param rivals the bottoms of the main funnels, but for the lowest minimum
     */
    public TreeLayout(
            DisconnectivityTree tree,
            List<Node> roots,
            List<MinimumEntry> rivals,
            Function<MinimumEntry, Motif> motifs) {
        this.spacing = tree.spacing();
        this.rivals = rivals;
        this.motifs = motifs;
        tree.nodes().forEach(node -> places.put(node, new Place()));
        placeTips(roots, tree.leaves());
        for (int i = tree.nodes().size() - 1; i >= 0; i--) {
            Node node = tree.nodes().get(i);
            place(node).elbow = node.energy();
            if (node.pass() != null) {
                placeFork(node);
                bendBranches(node, -1);
                bendBranches(node, 1);
            }
        }
    }

    /** From left to right. */
    public List<Node> leaves() {
        return Collections.unmodifiableList(leaves);
    }

    /** The leaves at or below a node. */
    public List<Node> leavesOf(Node node) {
        return leaves().subList(place(node).first, place(node).first + node.leaves());
    }

    /** Neighbouring tips are at least 1 apart. */
    public double column(Node node) {
        return place(node).column;
    }

    /** The energy down to which the branch to this node slants, before it drops straight. */
    public double elbow(Node node) {
        return place(node).elbow;
    }

    private Place place(Node node) {
        return Objects.requireNonNull(places.get(node));
    }

    private static boolean isTrunk(Node node) {
        return node.parent() != null && node.parent().deepest().equals(node.deepest());
    }

    private boolean isRival(Node node) {
        return rivals.contains(node.deepest()) && !isTrunk(node);
    }

    private double margin(Node node, int total) {
        if (isTrunk(node)) {
            boolean meetsRival =
                    Objects.requireNonNull(node.parent()).children().stream().anyMatch(this::isRival);
            return meetsRival ? FUNNEL_GAP * total : 0;
        }
        return isRival(node) ? FUNNEL_GAP * total : GROUP_GAP * Math.sqrt(node.leaves() - 1.0);
    }

    private void placeTips(List<Node> roots, int total) {
        Deque<Task> waiting = new ArrayDeque<>();
        roots.forEach(root -> waiting.addLast(new Task(root, margin(root, total))));
        double column = 0;
        while (!waiting.isEmpty()) {
            Task task = waiting.pop();
            column += task.gap();
            Node node = task.node();
            if (node == null) {
                continue;
            }
            place(node).first = leaves.size();
            waiting.push(new Task(null, task.gap()));
            if (node.pass() == null) {
                place(node).column = column++;
                leaves.add(node);
            } else {
                rowOf(node.children())
                        .descendingIterator()
                        .forEachRemaining(child -> waiting.push(new Task(child, margin(child, total))));
            }
        }
    }

    /** The deepest branch goes in the middle, and each next one on the lighter side. */
    private Deque<Node> rowOf(List<Node> branches) {
        Node rival = branches.stream().filter(this::isRival).findFirst().orElse(null);
        if (rival != null) {
            return rowBetween(branches, rival);
        }
        Deque<Node> row = new ArrayDeque<>(List.of(branches.get(0)));
        int lean = 0;
        for (Node branch : branches.subList(1, branches.size())) {
            if (lean < 0) {
                row.addFirst(branch);
                lean += branch.leaves();
            } else {
                row.addLast(branch);
                lean -= branch.leaves();
            }
        }
        return row;
    }

    /** Where two main funnels meet, they go outermost, so that the lesser branches fall steeply between them. */
    private Deque<Node> rowBetween(List<Node> branches, Node rival) {
        Motif own = motifs.apply(branches.get(0).deepest());
        Deque<Node> row = new ArrayDeque<>();
        for (Node branch : branches.subList(1, branches.size())) {
            if (branch.equals(rival)) {
                continue;
            }
            if (motifs.apply(branch.deepest()) == own) {
                row.addFirst(branch);
            } else {
                row.addLast(branch);
            }
        }
        row.addFirst(branches.get(0));
        row.addLast(rival);
        return row;
    }

    /** A fork stands above its deepest branch, or half-way from that to a rival funnel or a larger branch. */
    private void placeFork(Node fork) {
        Node other = fork.children().stream()
                .filter(this::isRival)
                .findFirst()
                .orElseGet(() -> Collections.max(fork.children(), Comparator.comparingInt(Node::leaves)));
        place(fork).column = (column(fork.children().get(0)) + column(other)) / 2;
    }

    /** Lets each branch on one side slant down as far as it can without touching those between it and its fork. */
    private void bendBranches(Node fork, int side) {
        double slope = Double.POSITIVE_INFINITY;
        double drop = LONGEST_SLANT * spacing;
        List<Node> outwards = fork.children().stream()
                .sorted(Comparator.comparingDouble(child -> side * column(child)))
                .toList();
        for (Node child : outwards) {
            double reach = side * (column(child) - column(fork));
            if (reach > 0) {
                drop = Math.min(Math.min(drop, Math.max(spacing, slope * reach)), fork.energy() - child.energy());
                place(child).elbow = fork.energy() - drop;
            }
            slope = Math.min(slope, slopeAbove(child, fork, side));
        }
    }

    /** The steepest line from a fork, in energy for each column, that clears all below one of its descendants. */
    private double slopeAbove(Node node, Node fork, int side) {
        double slope = Double.POSITIVE_INFINITY;
        if (fork.energy() - node.energy() < LONGEST_SLANT * spacing) {
            for (Node inner : node.children()) {
                double reach = side * (column(inner) - column(fork));
                if (reach > 0) {
                    slope = Math.min(slope, (fork.energy() - elbow(inner) - CLEARANCE * spacing) / reach);
                }
                slope = Math.min(slope, slopeAbove(inner, fork, side));
            }
        }
        return slope;
    }
}
