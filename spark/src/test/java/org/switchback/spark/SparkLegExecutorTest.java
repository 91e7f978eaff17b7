package org.switchback.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.explore.Catalogue;
import org.switchback.explore.Entry;
import org.switchback.explore.Goal;
import org.switchback.explore.LegContext;
import org.switchback.explore.LegExecutor;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.PointGroup;
import org.switchback.explore.RunState;
import org.switchback.explore.StationaryPoint;
import org.switchback.io.LandscapeDirectory;
import org.switchback.io.StructureFiles;
import org.switchback.plugin.LandscapeExplorer;
import org.switchback.plugin.identity.Identities;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.LennardJones;
import org.switchback.spark.Segment.Size;
import org.switchback.spark.SegmentLog.Link;

/** Two executor JVMs on loopback. The build sets SPARK_HOME and SPARK_LOCAL_IP. */
class SparkLegExecutorTest {
    private static final long BUDGET = 1_000_000;

    @TempDir
    static Path folder;

    private static JavaSparkContext spark;
    private static String onThreads;

    @BeforeAll
    static void startTheCluster() throws Exception {
        onThreads = explore("threads", explorer());
        Files.writeString(Path.of(System.getenv("SPARK_HOME"), "RELEASE"), "");
        spark = new JavaSparkContext(SparkExplore.configured(new SparkConf()
                .setMaster("local-cluster[2,1,1024]")
                .set("spark.executor.extraClassPath", System.getProperty("java.class.path"))));
        long began = System.nanoTime();
        // The driver is listed too.
        while (spark.statusTracker().getExecutorInfos().length < 3) {
            assertThat(Duration.ofNanos(System.nanoTime() - began)).isLessThan(Duration.ofMinutes(3));
            Thread.sleep(100);
        }
    }

    @AfterAll
    static void stopTheCluster() {
        if (spark != null) {
            spark.close();
        }
    }

    private static LandscapeExplorer.Builder explorer() {
        return LandscapeExplorer.builder().seed(9).roundSize(256).maxEvaluations(BUDGET);
    }

    private static LandscapeExplorer.Builder onSpark() {
        return explorer().executor(context -> new SparkLegExecutor(spark, context, new RoundCosts()));
    }

    /** All structures, ids, ends and hits, as text. */
    private static String explore(String name, LandscapeExplorer.Builder explorer) throws IOException {
        Path run = folder.resolve(name);
        assertThat(LandscapeDirectory.at(run)
                        .exploreFormula(explorer.build(), "9")
                        .saddles())
                .hasSizeGreaterThan(100);
        StringBuilder views = new StringBuilder();
        for (String view : List.of("minima.csv", "saddles.csv", "minima.xyz", "saddles.xyz")) {
            views.append(Files.readString(run.resolve(view)));
        }
        return views.toString();
    }

    /** Only this JVM's own children. */
    private static List<ProcessHandle> executors() {
        return ProcessHandle.current()
                .children()
                .filter(child -> child.info().command().orElse("").endsWith("java"))
                .toList();
    }

    @Test
    void twoExecutorsGiveTheCatalogueThatThreadsDo() throws IOException {
        assertThat(executors()).hasSize(2);
        assertThat(explore("spark", onSpark())).isEqualTo(onThreads);
    }

    @Test
    void roundsOutgrowThoseOfThreadsUnlessAnEvaluationBudgetPromisesTheSameCatalogue() throws IOException {
        Function<LegContext, LegExecutor> executors = context -> new SparkLegExecutor(spark, context, new RoundCosts());
        LandscapeExplorer.Builder budgeted = LandscapeExplorer.builder().seed(9).maxEvaluations(30_000);
        List<Double> expected = budgeted.build().exploreFormula("9").saddles().stream()
                .map(saddle -> saddle.energy())
                .toList();
        assertThat(budgeted.executor(executors).build().exploreFormula("9").saddles())
                .extracting(saddle -> saddle.energy())
                .hasSizeGreaterThan(20)
                .isEqualTo(expected);
        AtomicLong evaluations = new AtomicLong();
        RunState state = LandscapeExplorer.builder()
                .seed(9)
                .executor(executors)
                .timeLimit(Duration.ofHours(1))
                .progress(progress -> evaluations.set(progress.evaluations()))
                .cancelWhen(() -> evaluations.get() > 150_000)
                .build()
                .exploreFormula("9")
                .data()
                .state();
        // On threads a round has 8 legs, or a hundredth of those before it.
        assertThat(state.legs / state.rounds).isGreaterThan(Math.max(8, state.legs / 100));
    }

    @Test
    void soTheyDoForAMapAndARoute() throws IOException {
        List<IAtomContainer> ends =
                StructureFiles.read(Path.of(System.getProperty("switchback.root"), "samples/lj38-ends.xyz"));
        List<List<Double>> energies = new ArrayList<>();
        for (LandscapeExplorer.Builder builder : List.of(explorer(), onSpark())) {
            builder.roundSize(16).maxEvaluations(60_000);
            energies.add(builder.build().connect(ends.get(0), ends.get(1)).saddles().stream()
                    .map(saddle -> saddle.energy())
                    .toList());
            energies.add(builder.goal(Goal.MAP).build().explore(ends).saddles().stream()
                    .map(saddle -> saddle.energy())
                    .toList());
        }
        assertThat(energies).allMatch(run -> run.size() > 10);
        assertThat(energies.subList(2, 4)).isEqualTo(energies.subList(0, 2));
    }

    @Test
    void soTheyDoForUnbrokenTrajectories() throws IOException {
        assertThat(explore(
                        "walk-spark", onSpark().continuous(true).roundSize(64).maxEvaluations(300_000)))
                .isEqualTo(explore(
                        "walk-threads",
                        explorer().continuous(true).roundSize(64).maxEvaluations(300_000)));
    }

    @Test
    void soTheyDoWhenOneIsKilledMidway() throws IOException {
        ProcessHandle victim = executors().get(0);
        AtomicBoolean doomed = new AtomicBoolean();

        String views = explore("killed", onSpark().progress(progress -> {
            if (progress.evaluations() > BUDGET / 3 && !doomed.getAndSet(true)) {
                // A moment later, so that it dies with a task of the next round in hand.
                CompletableFuture.delayedExecutor(20, TimeUnit.MILLISECONDS).execute(victim::destroyForcibly);
            }
        }));

        assertThat(victim.isAlive()).isFalse();
        assertThat(views).isEqualTo(onThreads);
    }

    @Test
    void aCurrentReplicaFetchesOneRoundAndANewOneAllFromFewSegments() {
        ClusterModel model = new ClusterModel(new LennardJones(), List.of("Ar", "Ar"), 3);
        Catalogue catalogue = new Catalogue(model, Identities.of(model, false, null));
        List<Link> links = new ArrayList<>();
        try (SegmentLog log = new SegmentLog(spark)) {
            for (int round = 0; round < 600; round++) {
                Size before = Size.of(catalogue);
                StationaryPoint point = StationaryPoint.minimum(round, 0, new double[6], new PointGroup("C1", 1));
                MinimumEntry minimum = round % 3 == 0 ? catalogue.addMinimum(point, 0) : catalogue.minimum(1);
                catalogue.addSaddle(point, 0, catalogue.minimum(1), minimum);
                links = log.publish(catalogue);
                assertThat(links.stream().filter(link -> !before.covers(link.to())))
                        .extracting(Link::from)
                        .containsExactly(before);
            }
            Catalogue replica = new Catalogue(model, catalogue.identity());
            links.forEach(link -> link.segment().value().extend(replica));

            assertThat(links).hasSizeLessThan(70).anyMatch(link -> link.tier() == 2);
            assertThat(replica.minima())
                    .extracting(Entry::energy)
                    .isEqualTo(catalogue.minima().stream().map(Entry::energy).toList());
            assertThat(replica.saddles().stream().map(saddle -> saddle.energy() + " " + saddle.minimumB()))
                    .isEqualTo(catalogue.saddles().stream()
                            .map(saddle -> saddle.energy() + " " + saddle.minimumB())
                            .toList());
        }
    }
}
