package org.switchback.network;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.switchback.explore.Catalogue;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.PointGroup;
import org.switchback.explore.SaddleEntry;
import org.switchback.explore.StationaryPoint;
import org.switchback.geometry.Identity;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.Potentials;

/** Catalogues that have only energies and connections, and their properties by brute force. */
final class Graphs {
    static final PointGroup C1 = new PointGroup("C1", 1);

    private Graphs() {}

    static Catalogue empty(int dimension) {
        ClusterModel model = new ClusterModel(Potentials.named("lj", Map.of()), List.of("Ar", "Ar"), dimension);
        return new Catalogue(model, Identity.of(model.contacts()));
    }

    static MinimumEntry addMinimum(Catalogue catalogue, double energy) {
        return catalogue.addMinimum(point(energy), 0);
    }

    static void addSaddle(Catalogue catalogue, double energy, int first, int second) {
        StationaryPoint saddle = point(energy).asSaddle(-1, new double[6]);
        saddle.rememberLogProduct(0);
        catalogue.addSaddle(saddle, 0, catalogue.minimum(first), catalogue.minimum(second));
    }

    private static StationaryPoint point(double energy) {
        StationaryPoint point = StationaryPoint.minimum(energy, 0, new double[6], C1);
        point.rememberLogProduct(0);
        return point;
    }

    /** Every product of frequencies is 1 until a test gives a point another. */
    static HarmonicWeights weights(Catalogue catalogue) {
        return new HarmonicWeights(catalogue, new double[] {1, 1}, false);
    }

    /** The whole LJ8 network, from a search that shares no code with this project. */
    static Catalogue lj8() throws IOException {
        Catalogue catalogue = empty(3);
        List<String> lines = Files.readAllLines(
                Path.of(System.getProperty("switchback.root"), "plugin/src/test/resources/reference/lj8-3d.tsv"));
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split("\t", -1);
            double energy = Double.parseDouble(cells[2]);
            if (cells[0].equals("minimum")) {
                addMinimum(catalogue, energy);
            } else {
                addSaddle(catalogue, energy, Integer.parseInt(cells[3]), Integer.parseInt(cells[4]));
            }
        }
        return catalogue;
    }

    /** Often in several parts, with loops, parallel saddles and tied energies. */
    static Catalogue random(long seed) {
        Random random = new Random(seed);
        Catalogue catalogue = empty(3);
        int minima = 1 + random.nextInt(14);
        for (int i = 0; i < minima; i++) {
            addMinimum(catalogue, -random.nextInt(40) / 8.0);
        }
        for (int i = random.nextInt(3 * minima); i > 0; i--) {
            addSaddle(
                    catalogue, 0.01 + random.nextInt(20) / 4.0, 1 + random.nextInt(minima), 1 + random.nextInt(minima));
        }
        return catalogue;
    }

    /**
     * The lowest possible highest saddle between each pair of ids, by Floyd and Warshall; infinite if there is none.
     */
    static double[][] ceilings(int minima, List<SaddleEntry> saddles) {
        double[][] best = unconnected(minima);
        for (SaddleEntry saddle : saddles) {
            int a = saddle.minimumA();
            int b = saddle.minimumB();
            best[a][b] = Math.min(best[a][b], saddle.energy());
            best[b][a] = best[a][b];
        }
        close(best, Math::max);
        return best;
    }

    /** The fewest steps between each pair of ids over saddles no higher than this. */
    static double[][] stepsBelow(Catalogue catalogue, double ceiling) {
        double[][] best = unconnected(catalogue.minima().size());
        for (SaddleEntry saddle : catalogue.saddles()) {
            if (saddle.energy() <= ceiling) {
                best[saddle.minimumA()][saddle.minimumB()] = 1;
                best[saddle.minimumB()][saddle.minimumA()] = 1;
            }
        }
        close(best, Double::sum);
        return best;
    }

    private static double[][] unconnected(int minima) {
        double[][] table = new double[minima + 1][minima + 1];
        Arrays.stream(table).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
        return table;
    }

    private static void close(double[][] best, DoubleBinaryOperator chain) {
        for (int via = 1; via < best.length; via++) {
            for (int a = 1; a < best.length; a++) {
                for (int b = 1; b < best.length; b++) {
                    best[a][b] = Math.min(best[a][b], chain.applyAsDouble(best[a][via], best[via][b]));
                }
            }
        }
    }
}
