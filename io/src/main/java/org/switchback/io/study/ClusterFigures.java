package org.switchback.io.study;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.switchback.io.plot.AtomsPanel;
import org.switchback.io.plot.Curves;
import org.switchback.io.plot.Figure;
import org.switchback.io.plot.Panel;
import org.switchback.io.xyz.XyzFrameWriter;
import org.switchback.plugin.structure.Interpretation;
import org.switchback.plugin.units.LengthUnit;
import org.switchback.plugin.units.ModelOptions;
import org.switchback.study.ClusterStudy;
import org.switchback.study.PlanarMinimum;
import org.switchback.study.Sampling;

/** Seven Lennard-Jones atoms in a plane: their minima, and the time to visit them all. */
final class ClusterFigures {
    private ClusterFigures() {}

    static void write(Folder folder, Sampling sampling) throws IOException {
        ClusterStudy study = new ClusterStudy(sampling);
        writeMinima(folder, study.minima());
        List<ClusterStudy.Row> rows = study.visitTimes();
        folder.table("lj7-visit-time", "process,temperature,switch_rate,time_limit," + Waits.COLUMNS, table -> {
            for (ClusterStudy.Row row : rows) {
                table.row(row.method(), row.temperature(), row.switchRate(), row.timeLimit(), Waits.cells(row.times()));
            }
        });
        folder.figure(
                "lj7-visit-time",
                () -> new Figure(
                        "Time to visit all minima of planar LJ7 (hollow: some trials ran out of time)",
                        400,
                        420,
                        rows.stream()
                                .filter(row -> row.method() == ClusterStudy.Method.LANGEVIN)
                                .map(langevin -> panel(langevin, rows))
                                .toList()));
    }

    private static void writeMinima(Folder folder, List<PlanarMinimum> minima) throws IOException {
        Interpretation argon =
                Interpretation.ofFormula("7", ModelOptions.defaults().withDimension(2));
        folder.table("lj7-minima", "minimum,energy,x,y", table -> {
            for (int rank = 0; rank < minima.size(); rank++) {
                double[] position = minima.get(rank).position();
                for (int i = 0; i < position.length; i += 3) {
                    table.row(rank + 1, minima.get(rank).energy(), position[i], position[i + 1]);
                }
            }
        });
        folder.text("lj7-minima.xyz", out -> {
            XyzFrameWriter frames = new XyzFrameWriter(out, argon.model(), argon.units(), LengthUnit.ANGSTROM);
            for (PlanarMinimum minimum : minima) {
                frames.energy(minimum.energy()).write(minimum.position());
            }
        });
        folder.figure(
                "lj7-minima",
                () -> new Figure(
                        "The minima of planar LJ7",
                        AtomsPanel.WIDTH,
                        AtomsPanel.HEIGHT,
                        minima.stream()
                                .map(minimum -> AtomsPanel.of(
                                        String.format(Locale.ROOT, "U = %.4f", minimum.energy()),
                                        minimum.position(),
                                        argon.model().scale().length()))
                                .toList()));
    }

    /** The switched processes at the temperature of one Langevin row. */
    private static Panel panel(ClusterStudy.Row langevin, List<ClusterStudy.Row> rows) {
        Curves curves = Curves.logarithmic(
                "ε = " + langevin.temperature(), "switch rate ν", "mean time", 3, langevin.timeLimit());
        List<Curves.Point> ideal = points(ClusterStudy.Method.ISP, langevin.temperature(), rows);
        return curves.baseline(
                        "Langevin",
                        Waits.point(ideal.get(0).x(), langevin.times()),
                        ideal.get(ideal.size() - 1).x())
                .curve("ISP", ideal)
                .curve("projected GSP", points(ClusterStudy.Method.PROJECTED_GSP, langevin.temperature(), rows))
                .panel();
    }

    private static List<Curves.Point> points(
            ClusterStudy.Method method, double temperature, List<ClusterStudy.Row> rows) {
        return rows.stream()
                .filter(row -> row.method() == method && row.temperature() == temperature)
                .map(row -> Waits.point(row.switchRate(), row.times()))
                .toList();
    }
}
