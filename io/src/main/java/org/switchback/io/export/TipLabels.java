package org.switchback.io.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import javax.xml.stream.XMLStreamException;
import org.switchback.explore.MinimumEntry;
import org.switchback.network.Funnels;

/** Names the bottoms of a graph's funnels and pictures the main ones, where each fits whole. Lengths are in points. */
final class TipLabels {
    private static final double RADIUS = 14;
    private static final double GAP = 2;
    private static final double LINE = 9;

    /** What a label and a picture take below a tip. */
    static final double ROOM = GAP + LINE + 2 * RADIUS + 3;

    private static final int MOST_LABELS = 6;

    /** In a graph of no more tips than this, any of them may be named. */
    private static final int FEW_TIPS = 20;

    /** A basin's prominence, as a share of the greatest, from which it is worth a label. */
    private static final double WORTH_A_LABEL = 0.3;

    private final Sheet sheet;
    private final List<Tip> tips;
    private final double left;
    private final double bottom;
    private final List<Area> taken = new ArrayList<>();

    record Tip(MinimumEntry minimum, double x, double y) {}

    private record Area(double left, double top, double width, double height) {
        double middle() {
            return left + width / 2;
        }

        boolean overlaps(Area other) {
            return left < other.left + other.width
                    && other.left < left + width
                    && top < other.top + other.height
                    && other.top < top + height;
        }
    }

    /** The tips rise in energy. Nothing is drawn further left or lower than the two limits. */
    TipLabels(Sheet sheet, List<Tip> tips, double left, double bottom) {
        this.sheet = sheet;
        this.tips = tips;
        this.left = left;
        this.bottom = bottom;
    }

    void draw(Xml xml, Funnels funnels) throws XMLStreamException {
        List<MinimumEntry> main = funnels.bottoms();
        double greatest = tips.stream()
                .skip(1)
                .map(Tip::minimum)
                .mapToDouble(funnels::prominence)
                .max()
                .orElse(0);
        boolean few = tips.size() <= FEW_TIPS;
        List<Tip> candidates = tips.stream()
                .filter(tip ->
                        few || main.contains(tip.minimum) || funnels.prominence(tip.minimum) > WORTH_A_LABEL * greatest)
                .sorted(Comparator.comparingDouble(tip ->
                        main.contains(tip.minimum) ? Double.NEGATIVE_INFINITY : -funnels.prominence(tip.minimum)))
                .toList();
        xml.open("g", "id", "labels");
        int labelled = 0;
        for (int i = 0; i < candidates.size() && (few || labelled < MOST_LABELS); i++) {
            labelled += drawLabel(xml, candidates.get(i), main.contains(candidates.get(i).minimum)) ? 1 : 0;
        }
        xml.close();
    }

    /** A main bottom is named even if that takes a line down past its neighbours. */
    private boolean drawLabel(Xml xml, Tip tip, boolean isMain) throws XMLStreamException {
        Area area = DoubleStream.iterate(tip.y + GAP, top -> top < bottom, top -> top + GAP)
                .limit(isMain ? Long.MAX_VALUE : 1)
                .mapToObj(top -> areaUnder(tip.x, top, sheet.nameWidth(tip.minimum) + 2, LINE))
                .flatMap(Optional::stream)
                .findFirst()
                .orElse(null);
        if (area == null) {
            return false;
        }
        taken.add(area);
        if (area.top > tip.y + 2 * GAP) {
            String line = "M" + Sheet.point(tip.x, tip.y + GAP) + "V" + Sheet.number(area.top, 2);
            xml.empty("path", "d", line, "stroke", "black", "stroke-width", 0.3, "stroke-dasharray", "0.5 1");
        }
        sheet.drawName(xml, tip.minimum, area.middle(), area.top + Sheet.SMALL_FONT, isMain);
        Area frame = isMain
                ? areaUnder(area.middle(), area.top + LINE + 1, 2 * RADIUS, 2 * RADIUS)
                        .orElse(null)
                : null;
        if (frame != null) {
            taken.add(frame);
            sheet.drawPortrait(xml, tip.minimum, frame.middle(), frame.top + RADIUS, RADIUS);
        }
        return true;
    }

    /** A free area: centred if it can be, or else shifted to a side. */
    private Optional<Area> areaUnder(double x, double top, double width, double height) {
        return DoubleStream.of(0, -0.4, 0.4)
                .map(shift -> Math.max(left, Math.min(Sheet.WIDTH - width, x + (shift - 0.5) * width)))
                .mapToObj(start -> new Area(start, top, width, height))
                .filter(this::isFree)
                .findFirst();
    }

    private boolean isFree(Area area) {
        return area.top + area.height <= bottom
                && taken.stream().noneMatch(area::overlaps)
                && tips.stream()
                        .noneMatch(tip -> tip.x > area.left && tip.x < area.left + area.width && tip.y > area.top - 1);
    }
}
