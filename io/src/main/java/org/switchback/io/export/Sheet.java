package org.switchback.io.export;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import org.switchback.explore.MinimumEntry;
import org.switchback.geometry.Motifs;
import org.switchback.geometry.Packing;
import org.switchback.geometry.Viewpoint;
import org.switchback.io.plot.Palette;
import org.switchback.numeric.Geometry;
import org.switchback.plugin.chemistry.Perception;
import org.switchback.plugin.units.UnitSystem;
import org.switchback.potential.ClusterModel;

/** What the SVG figures share: a sheet one journal column wide, a unit, and minima as names and pictures. In points. */
final class Sheet {
    static final double WIDTH = 246;
    static final double SMALL_FONT = 6.5;

    /** A character's width in font sizes, on the safe side for Helvetica and what stands in for it. */
    private static final double CHARACTER = 0.62;

    /** In bond lengths: balls that all but touch. */
    private static final double BALL = 0.46;

    /** In characters: what fits a cell of the gallery. */
    private static final int LONGEST_SMILES = 13;

    private final ClusterModel model;
    private final Export.Colouring colouring;
    private final boolean electronVolts;
    private final double scale;
    private final List<String> colours;
    private final Motifs motifs;
    private final Map<Integer, String> smiles;
    private final Map<MinimumEntry, Packing> packings = new HashMap<>();

    private record Ball(double x, double y, double z, double radius, String colour) {}

    Sheet(Selection selection) {
        model = selection.landscape().model();
        UnitSystem units = selection.landscape().units();
        Boolean asked = selection.style().electronVolts();
        electronVolts = units.reducedIsElectronVolts() || (asked != null ? asked : units.leadsWithElectronVolts());
        scale = electronVolts ? units.electronVolts() : 1;
        colouring = selection.style().colouring();
        colours = Palette.ofSpecies(model.labels().stream()
                .distinct()
                .sorted()
                .map(units::elementOf)
                .toList());
        motifs = Perception.motifsOf(model);
        smiles = distinctSmiles(selection);
    }

    /**
     * The short SMILES of the minima, by id; none if all are conformers, which their point groups tell apart better.
     */
    private static Map<Integer, String> distinctSmiles(Selection selection) {
        Map<Integer, String> texts = new HashMap<>();
        if (Perception.isMolecular(selection.landscape().model())) {
            selection.minima().forEach(minimum -> minimum.smiles().ifPresent(text -> texts.put(minimum.id(), text)));
        }
        boolean conformers = Set.copyOf(texts.values()).size() < 2;
        texts.values().removeIf(text -> conformers || text.length() > LONGEST_SMILES);
        return texts;
    }

    /** What turns a reduced energy into the unit shown. */
    double scale() {
        return scale;
    }

    String unit() {
        return electronVolts ? "eV" : "ε";
    }

    Export.Colouring colouring() {
        return colouring;
    }

    Packing packing(MinimumEntry minimum) {
        return packings.computeIfAbsent(
                minimum, each -> motifs.packing(each.point().coordinates()));
    }

    void open(Xml xml, double height, String title) throws XMLStreamException {
        xml.open(
                "svg",
                "xmlns",
                "http://www.w3.org/2000/svg",
                "width",
                WIDTH + "pt",
                "height",
                height + "pt",
                "viewBox",
                "0 0 " + WIDTH + " " + height,
                "font-family",
                "Helvetica, Arial, sans-serif",
                "font-size",
                SMALL_FONT);
        xml.text("title", title);
        xml.open("radialGradient", "id", "shading", "cx", 0.36, "cy", 0.32, "r", 0.72);
        xml.empty("stop", "offset", 0, "stop-color", "white", "stop-opacity", 0.6);
        xml.empty("stop", "offset", 0.45, "stop-color", "white", "stop-opacity", 0);
        xml.empty("stop", "offset", 0.5, "stop-color", "black", "stop-opacity", 0);
        xml.empty("stop", "offset", 1, "stop-color", "black", "stop-opacity", 0.45);
        xml.close();
        xml.empty("rect", "width", WIDTH, "height", height, "fill", "white");
    }

    static double widthOf(String text) {
        return CHARACTER * SMALL_FONT * text.length();
    }

    double nameWidth(MinimumEntry minimum) {
        return widthOf("M" + minimum.id() + " "
                + smiles.getOrDefault(minimum.id(), minimum.point().pointGroup().symbol()));
    }

    /** The id, and the SMILES or else the point group, centred. */
    void drawName(Xml xml, MinimumEntry minimum, double x, double y, boolean bold) throws XMLStreamException {
        String symbol = minimum.point().pointGroup().symbol();
        xml.open(
                "text",
                "x",
                number(x, 2),
                "y",
                number(y, 2),
                "text-anchor",
                "middle",
                "font-weight",
                bold ? "bold" : "normal");
        xml.span("tspan", "M" + minimum.id() + " ");
        String molecule = smiles.get(minimum.id());
        if (molecule != null) {
            xml.span("tspan", molecule);
        } else {
            xml.span("tspan", symbol.substring(0, 1), "font-style", "italic");
            xml.span("tspan", symbol.substring(1).replace("inf", "∞"), "dy", 1.5, "font-size", 0.75 * SMALL_FONT);
        }
        xml.close();
    }

    /** The structure as shaded discs within a circle. */
    void drawPortrait(Xml xml, MinimumEntry minimum, double x, double y, double radius) throws XMLStreamException {
        double[] position = minimum.point().coordinates().clone();
        Geometry.centre(position);
        double[] rows = Viewpoint.of(position, model.dimension());
        List<Ball> balls = IntStream.range(0, model.atoms())
                .mapToObj(atom -> new Ball(
                        along(rows, 0, position, atom),
                        along(rows, 1, position, atom),
                        along(rows, 2, position, atom),
                        BALL * model.bond(atom, atom).length(),
                        colours.get(model.species(atom))))
                .sorted(Comparator.comparingDouble(Ball::z))
                .toList();
        double zoom = radius
                / balls.stream()
                        .mapToDouble(ball -> Math.hypot(ball.x, ball.y) + ball.radius)
                        .max()
                        .orElseThrow();
        xml.open("g", "id", "structure-" + minimum.id());
        for (Ball ball : balls) {
            String left = number(x + zoom * ball.x, 2);
            String top = number(y - zoom * ball.y, 2);
            for (String fill : List.of(ball.colour, "url(#shading)")) {
                xml.empty("circle", "cx", left, "cy", top, "r", number(zoom * ball.radius, 2), "fill", fill);
            }
        }
        xml.close();
    }

    private static double along(double[] rows, int row, double[] position, int atom) {
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            sum += rows[3 * row + axis] * position[3 * atom + axis];
        }
        return sum;
    }

    static String point(double x, double y) {
        return number(x, 2) + " " + number(y, 2);
    }

    static String number(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value);
    }

    /** With a true minus sign, for reading. */
    static String signed(double value, int decimals) {
        return number(value, decimals).replace('-', '−');
    }
}
