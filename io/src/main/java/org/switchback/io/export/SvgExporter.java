package org.switchback.io.export;

import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.switchback.BadInputException;
import org.switchback.explore.Entry;
import org.switchback.explore.MinimumEntry;
import org.switchback.network.DisconnectivityTree;
import org.switchback.network.DisconnectivityTree.Node;
import org.switchback.network.Funnels;
import org.switchback.network.Network;
import org.switchback.plugin.run.LandscapeData;

/** A figure for print: the disconnectivity graph or, where no saddles join the minima, a ranked gallery. */
final class SvgExporter implements Exporter.Text {
    /** A tree with fewer tips than this is a stray, unless it holds the bottom of a main funnel... */
    private static final int FEWEST_TIPS = 3;

    /** ...and so is one with less than this share of them. */
    private static final double LEAST_SHARE = 0.03;

    /** A landscape of so few minima has room for all. */
    private static final int NO_STRAYS = 10;

    /** A few more than the usual tips are shown whole. */
    private static final double SLACK = 1.2;

    @Override
    public Content content() {
        return Content.MINIMA;
    }

    @Override
    public Selection narrowed(Selection selection) {
        Network network = new Network(selection.catalogue());
        Funnels funnels = funnelsOf(selection, network);
        FigureStyle style = selection.style();
        List<MinimumEntry> tips = selection.minimumEntries();
        if (style.choosesTips() && network.passes().isEmpty()) {
            tips = tips.stream().limit(GalleryFigure.USUAL_PICTURES).toList();
        } else if (style.choosesTips() && tips.size() > SLACK * Funnels.USUAL_TIPS) {
            tips = Entry.byEnergy(funnels.usualTips());
        }
        tips = tips.stream().filter(tip -> tip.energy() <= style.ceiling()).toList();
        if (tips.isEmpty()) {
            throw new BadInputException("no minimum lies below the ceiling, " + style.ceiling() + " in reduced units");
        }
        if (!style.strays() && !network.passes().isEmpty()) {
            tips = withoutStrays(network, funnels, tips, style.ceiling());
        }
        return selection.withMinima(tips);
    }

    private static Funnels funnelsOf(Selection selection, Network network) {
        LandscapeData data = selection.landscape().data();
        return new Funnels(network, Funnels.endsOf(data.catalogue(), data.settings(), data.state()));
    }

    private static List<MinimumEntry> withoutStrays(
            Network network, Funnels funnels, List<MinimumEntry> tips, double ceiling) {
        DisconnectivityTree tree = new DisconnectivityTree(network, tips, ceiling, null, 1);
        Set<Node> kept = new HashSet<>(trees(network, funnels, tree));
        tree.nodes().forEach(node -> {
            if (kept.contains(node.parent())) {
                kept.add(node);
            }
        });
        return Entry.byEnergy(tree.nodes().stream()
                .filter(node -> node.pass() == null && kept.contains(node))
                .map(Node::deepest)
                .toList());
    }

    /** The roots that are no strays. */
    private static List<Node> trees(Network network, Funnels funnels, DisconnectivityTree tree) {
        double fewest = network.minima().size() <= NO_STRAYS ? 1 : Math.max(FEWEST_TIPS, LEAST_SHARE * tree.leaves());
        return tree.roots().stream()
                .filter(root -> root.leaves() >= fewest
                        || funnels.bottoms().contains(root.deepest())
                        || root.equals(tree.roots().get(0)))
                .toList();
    }

    @Override
    public void write(Selection selection, Writer out) throws IOException {
        Network network = new Network(selection.catalogue());
        Sheet sheet = new Sheet(selection);
        if (network.passes().isEmpty()) {
            Xml.write(out, new GalleryFigure(sheet, selection.minimumEntries())::draw);
            return;
        }
        Funnels funnels = funnelsOf(selection, network);
        DisconnectivityTree tree = new DisconnectivityTree(
                network,
                selection.minimumEntries(),
                selection.style().ceiling(),
                selection.levelSpacing(),
                sheet.scale());
        List<Node> treesFirst = Stream.concat(trees(network, funnels, tree).stream(), tree.roots().stream())
                .distinct()
                .toList();
        Xml.write(out, new TreeFigure(sheet, tree, treesFirst, funnels)::draw);
    }
}
