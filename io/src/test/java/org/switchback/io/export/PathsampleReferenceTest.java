package org.switchback.io.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.switchback.explore.Catalogue;
import org.switchback.explore.Goal;
import org.switchback.explore.SearchProcess;
import org.switchback.explore.SearchSettings;
import org.switchback.explore.StationaryPoint;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.run.LandscapeData;
import org.switchback.plugin.structure.Interpretation;
import org.switchback.plugin.units.ModelOptions;

/** From the bare coordinates of the Wales group's LJ38 example, the export must rebuild that database. */
class PathsampleReferenceTest {
    private static final Path REFERENCE =
            Path.of(System.getProperty("switchback.root"), "../shared/public/pathsample-lj38");
    private static final int SIZE = 3 * 38;

    @Test
    void energiesLogProductsOrdersAndMomentsMatch(@TempDir Path ours) throws IOException {
        assumeTrue(Files.isDirectory(REFERENCE), "needs ../shared");
        Interpretation cluster = Interpretation.ofFormula("38", ModelOptions.defaults());
        LandscapeData data = LandscapeData.empty(
                cluster.model(), SearchSettings.defaults(1, Goal.CATALOGUE, SearchProcess.GSP), cluster.units());
        Catalogue catalogue = data.catalogue();
        List<double[]> minima = table(REFERENCE.resolve("min.data"));
        List<double[]> saddles = table(REFERENCE.resolve("ts.data"));
        List<double[]> minimumPoints = points(REFERENCE.resolve("points.min"));
        List<double[]> saddlePoints = points(REFERENCE.resolve("points.ts"));
        for (int i = 0; i < minima.size(); i++) {
            catalogue.addMinimum(measure(catalogue, minimumPoints.get(i)), 0);
        }
        for (int i = 0; i < saddles.size(); i++) {
            double[] row = saddles.get(i);
            catalogue.addSaddle(
                    measure(catalogue, saddlePoints.get(i)), 0, catalogue.minimum((int) row[3]), catalogue.minimum((int)
                            row[4]));
        }

        Export.Written written = Export.of(Landscape.of(data)).write(ExportFormat.PATHSAMPLE, ours);

        assertThat(written).isEqualTo(new Export.Written(64, 70));
        compare(ours, "min", minima, minimumPoints);
        compare(ours, "ts", saddles, saddlePoints);
        assertThat(Files.readAllLines(ours.resolve("min.data"))).allMatch(line -> line.length() == 106);
        assertThat(Files.readAllLines(ours.resolve("ts.data"))).allMatch(line -> line.length() == 130);
    }

    private static void compare(Path ours, String kind, List<double[]> theirRows, List<double[]> theirPoints)
            throws IOException {
        List<double[]> rows = table(ours.resolve(kind + ".data"));
        List<double[]> ids = table(ours.resolve(kind + ".id"));
        List<double[]> minimumIds = table(ours.resolve("min.id"));
        List<double[]> points = points(ours.resolve("points." + kind));
        assertThat(rows).hasSameSizeAs(theirRows);
        for (int line = 0; line < rows.size(); line++) {
            int theirs = (int) ids.get(line)[0] - 1;
            double[] row = rows.get(line);
            for (int end = 3; end < row.length - 3; end++) {
                row[end] = minimumIds.get((int) row[end] - 1)[0];
            }
            assertThat(row).as("%s %d", kind, theirs + 1).containsExactly(theirRows.get(theirs), within(1e-6));
            assertThat(points.get(line)).isEqualTo(theirPoints.get(theirs));
        }
    }

    private static StationaryPoint measure(Catalogue catalogue, double[] coordinates) {
        double energy = catalogue.model().newSurface().energyAndGradient(coordinates, new double[SIZE]);
        return StationaryPoint.minimum(
                energy, 0, coordinates, catalogue.identity().pointGroup(coordinates));
    }

    private static List<double[]> table(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .map(line -> Arrays.stream(line.strip().split("\\s+"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    private static List<double[]> points(Path file) throws IOException {
        DoubleBuffer numbers = ByteBuffer.wrap(Files.readAllBytes(file))
                .order(ByteOrder.LITTLE_ENDIAN)
                .asDoubleBuffer();
        List<double[]> points = new ArrayList<>();
        while (numbers.hasRemaining()) {
            double[] point = new double[SIZE];
            numbers.get(point);
            points.add(point);
        }
        return points;
    }
}
