package org.switchback.io.plot;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.TextAnchor;
import org.switchback.Motif;
import org.switchback.io.view.ThermoRows;
import org.switchback.io.view.ThermoRows.Row;
import org.switchback.io.view.ThermoRows.Share;
import org.switchback.plugin.chemistry.Perception;
import org.switchback.plugin.kinetics.Thermodynamics;
import org.switchback.plugin.units.UnitSystem;

/** The heat capacity, and the populations of motifs and minima, with the untrusted temperatures shaded. */
public final class ThermoFigure {
    /** About one to every other pixel. */
    private static final int SAMPLES = 240;

    private static final List<Color> COLOURS = List.of(
            new Color(0x0072B2),
            new Color(0xE69F00),
            new Color(0x009E73),
            new Color(0xCC79A7),
            new Color(0x777777),
            new Color(0xD55E00));
    private static final Color SHADE = new Color(0xEEEEEE);

    /** A lesser population would lie on the axis. */
    private static final double VISIBLE = 0.002;

    private static final float LINE_WIDTH = 2;

    private final Thermodynamics thermodynamics;
    private final double[] temperatures;
    private final boolean inKelvin;
    private final double unit;

    private ThermoFigure(Thermodynamics thermodynamics, double[] temperatures) {
        this.thermodynamics = thermodynamics;
        this.temperatures = temperatures;
        UnitSystem units = thermodynamics.landscape().units();
        inKelvin = units.leadsWithElectronVolts();
        unit = inKelvin ? units.fromKelvin(1) : 1;
    }

    /** Over the range of these temperatures; from zero if they are all one. */
    public static Figure of(Thermodynamics thermodynamics, double[] range) {
        double hot = Arrays.stream(range).max().orElseThrow();
        double least = Arrays.stream(range).min().orElseThrow();
        double cold = least < hot ? least : hot / SAMPLES;
        double[] samples = IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(i -> cold + (hot - cold) * i / SAMPLES)
                .toArray();
        return new ThermoFigure(thermodynamics, samples).draw();
    }

    private Figure draw() {
        ThermoRows table = new ThermoRows(thermodynamics, temperatures);
        List<Row> rows = table.rows();
        Panel heat = panel("Heat capacity", "C / kB");
        heat.line("with the kinetic part", curve(i -> rows.get(i).heatCapacity()), Panel.INK, LINE_WIDTH);

        Panel motifs = populationPanel("Motifs");
        List<Motif> all = List.of(Motif.values());
        for (Motif motif : all) {
            if (rows.stream().anyMatch(row -> row.population(motif) > VISIBLE)) {
                Color colour = COLOURS.get(all.indexOf(motif));
                motifs.line(motif.toString(), curve(i -> rows.get(i).population(motif)), colour, LINE_WIDTH);
            }
        }

        Panel minima = populationPanel("Leading minima, by id");
        List<Share> leaders = table.prominent().stream().limit(COLOURS.size()).toList();
        double[][] shares = Arrays.stream(temperatures)
                .mapToObj(thermodynamics::populations)
                .map(each -> leaders.stream()
                        .mapToDouble(leader -> each[leader.place()])
                        .toArray())
                .toArray(double[][]::new);
        IntStream.range(0, leaders.size())
                .forEach(k -> minima.line(
                        Integer.toString(leaders.get(k).id()), curve(i -> shares[i][k]), COLOURS.get(k), LINE_WIDTH));
        int count = thermodynamics.landscape().minima().size();
        String title = "Harmonic superposition of " + count + (count == 1 ? " minimum" : " minima");
        return Perception.isMolecular(thermodynamics.landscape().model())
                ? Figure.of(title, heat, minima)
                : Figure.of(title, heat, motifs, minima);
    }

    private Points curve(IntToDoubleFunction value) {
        Points points = new Points();
        for (int i = 0; i < temperatures.length; i++) {
            points.add(temperatures[i] / unit, value.applyAsDouble(i));
        }
        return points;
    }

    private Panel populationPanel(String title) {
        Panel panel = panel(title, "population");
        panel.plot.getRangeAxis().setRange(-0.02, 1.08);
        return panel;
    }

    private Panel panel(String title, String quantity) {
        Panel panel = new Panel(
                title,
                Panel.linearAxis(inKelvin ? "temperature / K" : "temperature, reduced"),
                Panel.linearAxis(quantity));
        double hot = temperatures[SAMPLES] / unit;
        panel.plot.getDomainAxis().setRange(temperatures[0] / unit, hot);
        panel.plot.getRangeAxis().setUpperMargin(0.08);
        panel.plot.getRangeAxis().setAutoRangeMinimumSize(0.1);
        double limit = thermodynamics.trustedBelow() / unit;
        if (limit < hot) {
            IntervalMarker shade = new IntervalMarker(limit, hot, SHADE);
            shade.setLabel("not trusted");
            shade.setLabelFont(Panel.font(12));
            shade.setLabelBackgroundColor(SHADE);
            shade.setLabelAnchor(RectangleAnchor.TOP_RIGHT);
            shade.setLabelTextAnchor(TextAnchor.TOP_RIGHT);
            panel.plot.addDomainMarker(shade, Layer.BACKGROUND);
        }
        return panel;
    }
}
