package org.switchback.plugin.identity;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.switchback.geometry.Identity;
import org.switchback.plugin.structure.Containers;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.LennardJones;

/** A structure for tests, built by construction or read from a clean XYZ file. */
public final class Specimen {
    public final List<String> labels;
    public final double[] points;
    public final int dimension;

    public Specimen(List<String> labels, double[] points, int dimension) {
        this.labels = labels;
        this.points = points;
        this.dimension = dimension;
    }

    public static Specimen argon(int dimension, double... points) {
        return new Specimen(Collections.nCopies(points.length / 3, "Ar"), points, dimension);
    }

    /** The same positions, with every {@code stride}th atom of a second species. */
    public Specimen doped(int stride) {
        return new Specimen(
                IntStream.range(0, atoms())
                        .mapToObj(atom -> atom % stride == 0 ? "Xe" : "Ar")
                        .toList(),
                points,
                dimension);
    }

    /** A centred icosahedron: the cyclic permutations of (0, ±1, ±φ). */
    public static Specimen icosahedron() {
        double[] points = new double[39];
        for (int vertex = 0; vertex < 12; vertex++) {
            points[3 * vertex + (vertex + 1) % 3] = 0.57 * (vertex % 2 == 0 ? 1 : -1);
            points[3 * vertex + (vertex + 2) % 3] = 0.57 * (vertex < 6 ? 1 : -1) * (1 + Math.sqrt(5)) / 2;
        }
        return argon(3, points);
    }

    public static Specimen grid(int columns, int rows, int layers, int dimension) {
        double[] points = new double[3 * columns * rows * layers];
        for (int atom = 0; atom < points.length / 3; atom++) {
            int row = atom / columns % rows;
            int layer = atom / columns / rows;
            points[3 * atom] = 1.12 * (atom % columns);
            points[3 * atom + 1] = 1.12 * row;
            points[3 * atom + 2] = 1.12 * layer;
        }
        return argon(dimension, points);
    }

    public static Specimen ring(int atoms, int dimension) {
        double[] points = new double[3 * atoms];
        double radius = 0.56 / Math.sin(Math.PI / atoms);
        for (int atom = 0; atom < atoms; atom++) {
            points[3 * atom] = radius * Math.cos(2 * Math.PI * atom / atoms);
            points[3 * atom + 1] = radius * Math.sin(2 * Math.PI * atom / atoms);
        }
        return argon(dimension, points);
    }

    public static List<Specimen> read(Path file) throws IOException {
        List<String> lines = Files.readAllLines(file);
        List<Specimen> frames = new ArrayList<>();
        for (int line = 0; line < lines.size(); ) {
            double[] points = new double[3 * Integer.parseInt(lines.get(line).trim())];
            for (int i = 0; i < points.length; i++) {
                points[i] =
                        Double.parseDouble(lines.get(line + 2 + i / 3).trim().split("\\s+", -1)[1 + i % 3]);
            }
            frames.add(argon(3, points));
            line += 2 + points.length / 3;
        }
        return frames;
    }

    public int atoms() {
        return labels.size();
    }

    public IAtomContainer container() {
        return container(points);
    }

    /** These atoms at other positions. */
    public IAtomContainer container(double[] positions) {
        return Containers.of(SilentChemObjectBuilder.getInstance(), labels, positions);
    }

    public Identity identity(boolean keepMirrorImages) {
        return Identities.of(new ClusterModel(new LennardJones(), labels, dimension), keepMirrorImages, null);
    }
}
