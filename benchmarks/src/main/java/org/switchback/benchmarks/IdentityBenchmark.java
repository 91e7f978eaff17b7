package org.switchback.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.DoubleStream;
import javax.vecmath.AxisAngle4d;
import javax.vecmath.Matrix3d;
import javax.vecmath.Point3d;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.switchback.explore.PointGroup;
import org.switchback.geometry.Alignment;
import org.switchback.geometry.Identity;
import org.switchback.plugin.identity.Identities;
import org.switchback.potential.ClusterModel;

/** Matching two moved, turned, renumbered, rounded and half the time mirrored copies, and naming a point group. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up method.
public class IdentityBenchmark {
    /** Enough that the processor cannot learn the branches of one pair. */
    private static final int COPIES = 256;

    private static final double TOLERANCE = 1e-3;

    /** Random clusters without symmetry, but for 147: the Mackay icosahedron, whose moments give no axes. */
    @Param({"13", "38", "147"})
    int atoms;

    private final double[][] copies = new double[COPIES][];
    private Identity identity;
    private int latest;

    @Setup
    public void prepare() {
        ClusterModel model = Clusters.lennardJones(atoms);
        identity = Identities.of(model, false, null);
        List<Point3d> structure = atoms == 147 ? mackayIcosahedron(3) : points(Clusters.random(model, 1));
        Random random = new Random(1);
        for (int copy = 0; copy < COPIES; copy++) {
            copies[copy] = scramble(structure, random);
        }
        for (int copy = 0; copy < COPIES; copy++) {
            if (!same() || align() == null) {
                throw new IllegalStateException("two copies did not match");
            }
        }
    }

    @Benchmark
    public boolean same() {
        return identity.same(copies[latest], nextCopy(), TOLERANCE);
    }

    @Benchmark
    public @Nullable Alignment align() {
        return identity.align(copies[latest], nextCopy(), TOLERANCE);
    }

    @Benchmark
    public PointGroup pointGroup() {
        return identity.pointGroup(nextCopy());
    }

    private double[] nextCopy() {
        latest = (latest + 1) % COPIES;
        return copies[latest];
    }

    private static List<Point3d> points(double[] coordinates) {
        List<Point3d> points = new ArrayList<>();
        for (int i = 0; i < coordinates.length; i += 3) {
            points.add(new Point3d(coordinates[i], coordinates[i + 1], coordinates[i + 2]));
        }
        return points;
    }

    /** Shell k holds the sums of k vertices, repeats allowed, that are neighbours on the innermost shell. */
    private static List<Point3d> mackayIcosahedron(int shells) {
        double[] corners = new double[36];
        for (int vertex = 0; vertex < 12; vertex++) {
            corners[3 * vertex + (vertex + 1) % 3] = vertex % 2 == 0 ? 0.56 : -0.56;
            corners[3 * vertex + (vertex + 2) % 3] = (vertex < 6 ? 0.56 : -0.56) * (1 + Math.sqrt(5)) / 2;
        }
        List<Point3d> sites = new ArrayList<>();
        addSums(new Point3d(), points(corners), shells, sites);
        return sites;
    }

    private static void addSums(Point3d sum, List<Point3d> vertices, int terms, List<Point3d> sites) {
        if (sites.stream().noneMatch(site -> site.distance(sum) < TOLERANCE)) {
            sites.add(sum);
        }
        for (Point3d vertex : terms == 0 ? List.<Point3d>of() : vertices) {
            Point3d next = new Point3d(sum);
            next.add(vertex);
            List<Point3d> neighbours = vertices.stream()
                    .filter(other -> other.distance(vertex) < 1.5)
                    .toList();
            addSums(next, neighbours, terms - 1, sites);
        }
    }

    private static double[] scramble(List<Point3d> structure, Random random) {
        Matrix3d motion = new Matrix3d();
        motion.set(new AxisAngle4d(
                random.nextGaussian(), random.nextGaussian(), random.nextGaussian(), random.nextDouble(2 * Math.PI)));
        motion.mul(random.nextBoolean() ? 1 : -1);
        double shift = random.nextGaussian();
        List<Point3d> moved =
                new ArrayList<>(structure.stream().map(Point3d::new).toList());
        moved.forEach(motion::transform);
        Collections.shuffle(moved, random);
        return moved.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.x, point.y, point.z))
                .map(coordinate -> Math.rint(1e4 * (coordinate + shift)) / 1e4)
                .toArray();
    }
}
