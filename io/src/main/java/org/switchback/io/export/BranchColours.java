package org.switchback.io.export;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.LongStream;
import javax.xml.stream.XMLStreamException;
import org.switchback.Motif;
import org.switchback.explore.MinimumEntry;
import org.switchback.io.export.Export.Colouring;
import org.switchback.io.plot.Palette;
import org.switchback.network.DisconnectivityTree.Node;
import org.switchback.network.TreeLayout;

/** The colours of a disconnectivity graph's branches, and their legend. Lengths are in points. */
final class BranchColours {
    private static final String MIXED = "#444444";
    private static final double ROW = 9;
    private static final double SWATCH = 8;
    private static final int RAMP_STEPS = 20;
    private static final double RAMP_STEP = 3;

    /** Of a fork with more tips, an even sample votes, or fine levels over a large tree would take quadratic time. */
    private static final int MOST_POLLED = 300;

    private final Sheet sheet;
    private final TreeLayout layout;
    private final List<Motif> motifs;
    private final Colouring colouring;
    private final DoubleSummaryStatistics range;

    BranchColours(Sheet sheet, TreeLayout layout) {
        this.sheet = sheet;
        this.layout = layout;
        motifs = layout.leaves().stream().map(this::motifOf).distinct().sorted().toList();
        boolean saysNothing = sheet.colouring() == Colouring.MOTIF && motifs.equals(List.of(Motif.OTHER));
        colouring = saysNothing ? Colouring.NONE : sheet.colouring();
        range = layout.leaves().stream()
                .map(Node::deepest)
                .mapToDouble(this::value)
                .summaryStatistics();
    }

    private Motif motifOf(Node node) {
        return sheet.packing(node.deepest()).motif();
    }

    private double value(MinimumEntry minimum) {
        return switch (colouring) {
            case Q4 -> sheet.packing(minimum).q4();
            case Q6 -> sheet.packing(minimum).q6();
            case SYMMETRY -> Math.log(minimum.point().pointGroup().order());
            case MOTIF, NONE -> 0;
        };
    }

    /** That of the lowest minimum below; for motifs, only if most of the others there share it. */
    String of(Node node) {
        if (colouring == Colouring.NONE) {
            return "black";
        }
        if (colouring != Colouring.MOTIF) {
            double span = range.getMax() - range.getMin();
            return Palette.along(span > 0 ? (value(node.deepest()) - range.getMin()) / span : 0);
        }
        Motif motif = motifOf(node);
        List<Node> below = layout.leavesOf(node);
        int polled = Math.min(below.size(), MOST_POLLED);
        long alike = LongStream.range(0, polled)
                .filter(i -> motifOf(below.get((int) (i * below.size() / polled))) == motif)
                .count();
        return 2 * alike > polled ? Palette.of(motif) : MIXED;
    }

    /** Draws the legend at the top of the sheet, and returns its height. */
    double drawLegend(Xml xml, double left) throws XMLStreamException {
        if (colouring == Colouring.NONE) {
            return 0;
        }
        xml.open("g", "id", "legend");
        double height = colouring == Colouring.MOTIF ? drawMotifs(xml, left) : drawRamp(xml, left);
        xml.close();
        return height;
    }

    private double drawMotifs(Xml xml, double left) throws XMLStreamException {
        double x = left;
        double y = ROW;
        for (Motif motif : motifs) {
            double width = SWATCH + 3 + Sheet.widthOf(motif.toString());
            if (x + width > Sheet.WIDTH) {
                x = left;
                y += ROW;
            }
            xml.empty(
                    "rect",
                    "x",
                    Sheet.number(x, 2),
                    "y",
                    y - 3,
                    "width",
                    SWATCH,
                    "height",
                    1.6,
                    "fill",
                    Palette.of(motif));
            xml.text("text", motif, "x", Sheet.number(x + SWATCH + 3, 2), "y", y);
            x += width + 3;
        }
        return y;
    }

    private double drawRamp(Xml xml, double left) throws XMLStreamException {
        String before =
                (colouring == Colouring.SYMMETRY ? "Symmetry order" : colouring.name()) + ": " + text(range.getMin());
        double start = Math.ceil(left + Sheet.widthOf(before));
        xml.text("text", before, "x", start - 3, "y", ROW, "text-anchor", "end");
        for (int step = 0; step < RAMP_STEPS; step++) {
            String colour = Palette.along(step / (RAMP_STEPS - 1.0));
            xml.empty(
                    "rect",
                    "x",
                    start + RAMP_STEP * step,
                    "y",
                    ROW - 5,
                    "width",
                    RAMP_STEP + 0.25,
                    "height",
                    5,
                    "fill",
                    colour);
        }
        xml.text("text", text(range.getMax()), "x", start + RAMP_STEP * RAMP_STEPS + 3, "y", ROW);
        return ROW;
    }

    private String text(double value) {
        return colouring == Colouring.SYMMETRY ? Sheet.number(Math.exp(value), 0) : Sheet.number(value, 2);
    }
}
