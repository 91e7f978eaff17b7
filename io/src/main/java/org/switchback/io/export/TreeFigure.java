package org.switchback.io.export;

import static org.switchback.io.export.Sheet.number;
import static org.switchback.io.export.Sheet.point;

import java.util.Comparator;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.switchback.explore.MinimumEntry;
import org.switchback.io.export.TipLabels.Tip;
import org.switchback.network.DisconnectivityTree;
import org.switchback.network.DisconnectivityTree.Node;
import org.switchback.network.Funnels;
import org.switchback.network.TreeLayout;

/** Draws a disconnectivity graph. Lengths are in points. */
final class TreeFigure {
    private static final double HEIGHT = 320;
    private static final double AXIS = 42;
    private static final double LEFT = AXIS + 8;
    private static final double RIGHT = Sheet.WIDTH - 6;
    private static final double BOTTOM = HEIGHT - TipLabels.ROOM;
    private static final double TICK = 3;
    private static final int MOST_TICKS = 10;
    private static final double FONT = 8;

    /** In levels: the dotted stub above a tree, which says that nothing is known there. */
    private static final double STUB = 0.6;

    /** Printers lose lines thinner than the first; the second suits a sparse graph. */
    private static final double THINNEST = 0.25;

    private static final double THICKEST = 0.8;

    /** What the trunk of a main funnel gains in width. */
    private static final double TRUNK = 0.7;

    private final Sheet sheet;
    private final DisconnectivityTree tree;
    private final Funnels funnels;
    private final List<MinimumEntry> bottoms;
    private final TreeLayout layout;
    private final double lowest;
    private final double highest;
    private final double firstColumn;
    private final double pitch;
    private double top;

    /** The roots go from left to right. */
    TreeFigure(Sheet sheet, DisconnectivityTree tree, List<Node> roots, Funnels funnels) {
        this.sheet = sheet;
        this.tree = tree;
        this.funnels = funnels;
        bottoms = funnels.bottoms();
        layout = new TreeLayout(
                tree,
                roots,
                bottoms.subList(1, bottoms.size()),
                minimum -> sheet.packing(minimum).motif());
        lowest = tree.roots().get(0).deepest().energy();
        highest = tree.highestEnergy() + STUB * tree.spacing();
        firstColumn = layout.column(layout.leaves().get(0)) - 1;
        pitch = (RIGHT - LEFT) / (layout.column(layout.leaves().get(tree.leaves() - 1)) + 1 - firstColumn);
    }

    void draw(Xml xml) throws XMLStreamException {
        String spacing = number(sheet.scale() * tree.spacing(), 6) + " " + sheet.unit();
        sheet.open(xml, HEIGHT, "Disconnectivity graph of " + tree.leaves() + " minima, levels " + spacing + " apart");
        BranchColours colours = new BranchColours(sheet, layout);
        top = colours.drawLegend(xml, LEFT) + 6;
        drawAxis(xml);
        drawBranches(xml, colours);
        List<Tip> tips = layout.leaves().stream()
                .sorted(Comparator.comparingDouble(Node::energy))
                .map(leaf -> new Tip(leaf.deepest(), x(leaf), y(leaf.energy())))
                .toList();
        new TipLabels(sheet, tips, AXIS + 1, HEIGHT).draw(xml, funnels);
    }

    private void drawAxis(Xml xml) throws XMLStreamException {
        double scale = sheet.scale();
        double step = DisconnectivityTree.roundStep(scale * (highest - lowest) / MOST_TICKS, 1, 2, 5);
        int decimals = (int) Math.max(0, Math.ceil(-Math.log10(step) - 1e-9));
        // Down to the tick below the lowest minimum, so that it too can be read off.
        long first = (long) Math.floor(scale * lowest / step);
        double foot = y(first * step / scale);
        StringBuilder lines =
                new StringBuilder("M" + point(AXIS, top) + "V" + number(Math.min(foot, HEIGHT - FONT), 2));
        xml.open("g", "font-size", FONT, "text-anchor", "end");
        for (long tick = foot > HEIGHT - FONT ? first + 1 : first; tick * step <= scale * highest; tick++) {
            double y = y(tick * step / scale);
            lines.append('M').append(point(AXIS, y)).append('h').append(-TICK);
            xml.text(
                    "text", Sheet.signed(tick * step, decimals), "x", AXIS - TICK - 1, "y", number(y + 0.35 * FONT, 2));
        }
        String turn = "translate(" + point(FONT - 1, (top + BOTTOM) / 2) + ") rotate(-90)";
        xml.text("text", "Energy / " + sheet.unit(), "text-anchor", "middle", "transform", turn);
        xml.close();
        xml.empty("path", "d", lines, "fill", "none", "stroke", "black", "stroke-width", 0.6);
    }

    /** A branch slants away from its fork, then drops straight. Each is an element, so that it can be restyled. */
    private void drawBranches(Xml xml, BranchColours colours) throws XMLStreamException {
        double thinnest = Math.min(THICKEST, Math.max(THINNEST, pitch / 4));
        xml.open("g", "fill", "none", "stroke-linecap", "round", "stroke-linejoin", "round");
        for (Node node : tree.nodes()) {
            Node parent = node.parent();
            String start = parent == null
                    ? point(x(node), y(node.energy() + STUB * tree.spacing()))
                    : point(x(parent), y(parent.energy())) + "L" + point(x(node), y(layout.elbow(node)));
            String id = node.pass() == null
                    ? "minimum-" + node.deepest().id()
                    : "saddle-" + node.pass().id();
            double boldness = bottoms.contains(node.deepest()) ? 1 : Math.min(0.7, Math.log10(node.leaves()) / 3);
            xml.empty(
                    "path",
                    "id",
                    id,
                    "d",
                    "M" + start + "V" + number(y(node.energy()), 2),
                    "stroke",
                    colours.of(node),
                    "stroke-width",
                    number(thinnest + (parent == null ? 0 : TRUNK * boldness), 2),
                    "stroke-dasharray",
                    parent == null ? "0.6 1.4" : "none");
        }
        xml.close();
    }

    private double x(Node node) {
        return LEFT + pitch * (layout.column(node) - firstColumn);
    }

    private double y(double energy) {
        return top + (BOTTOM - top) * (highest - energy) / (highest - lowest);
    }
}
