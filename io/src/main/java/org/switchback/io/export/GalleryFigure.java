package org.switchback.io.export;

import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.switchback.Motif;
import org.switchback.explore.MinimumEntry;
import org.switchback.io.plot.Palette;

/** Draws minima as pictures, from the lowest up. A graph of unconnected minima would feign a funnel. In points. */
final class GalleryFigure {
    static final int USUAL_PICTURES = 12;

    private static final int COLUMNS = 4;
    private static final double CELL = Sheet.WIDTH / COLUMNS;
    private static final double RADIUS = 23;
    private static final double LINE = 8.5;
    private static final double ROW = 2 * RADIUS + 4 * LINE + 2;

    private final Sheet sheet;
    private final List<MinimumEntry> minima;

    GalleryFigure(Sheet sheet, List<MinimumEntry> minima) {
        this.sheet = sheet;
        this.minima = minima;
    }

    void draw(Xml xml) throws XMLStreamException {
        int rows = (minima.size() + COLUMNS - 1) / COLUMNS;
        sheet.open(xml, ROW * rows, minima.size() + " minima by rising energy; no known saddles join them");
        for (int rank = 0; rank < minima.size(); rank++) {
            int row = rank / COLUMNS;
            drawCell(xml, rank, CELL * (rank % COLUMNS + 0.5), ROW * row + 3);
        }
    }

    private void drawCell(Xml xml, int rank, double x, double top) throws XMLStreamException {
        MinimumEntry minimum = minima.get(rank);
        double above = sheet.scale() * (minimum.energy() - minima.get(0).energy());
        String energy = rank == 0 ? Sheet.signed(sheet.scale() * minimum.energy(), 4) : "+" + Sheet.number(above, 4);
        double line = top + 2 * RADIUS + LINE;
        xml.open("g", "id", "minimum-" + minimum.id(), "text-anchor", "middle");
        sheet.drawPortrait(xml, minimum, x, top + RADIUS, RADIUS);
        xml.text("text", energy + " " + sheet.unit(), "x", x, "y", line, "font-weight", "bold");
        sheet.drawName(xml, minimum, x, line + LINE, false);
        Motif motif = sheet.packing(minimum).motif();
        if (motif != Motif.OTHER) {
            String colour = sheet.colouring() == Export.Colouring.NONE ? "black" : Palette.of(motif);
            xml.text("text", motif, "x", x, "y", line + 2 * LINE, "fill", colour);
        }
        xml.close();
    }
}
