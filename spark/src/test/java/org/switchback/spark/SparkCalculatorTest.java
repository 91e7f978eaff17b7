package org.switchback.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.CalculatorException;
import org.switchback.io.Ase;
import org.switchback.io.StructureFiles;
import org.switchback.io.Xtb;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.LandscapeExplorer;
import org.switchback.plugin.units.ModelOptions;

/** xtb and ASE on two executor JVMs on loopback. The build sets SPARK_HOME and SPARK_LOCAL_IP. */
class SparkCalculatorTest {
    private static JavaSparkContext spark;

    @BeforeAll
    static void startTheCluster() throws IOException {
        Files.writeString(Path.of(System.getenv("SPARK_HOME"), "RELEASE"), "");
        spark = new JavaSparkContext(SparkExplore.configured(new SparkConf()
                .setMaster("local-cluster[2,1,1024]")
                .set("spark.executor.extraClassPath", System.getProperty("java.class.path"))));
    }

    /** Other tests count this JVM's children. */
    @AfterAll
    static void stopTheCluster() {
        if (spark != null) {
            spark.close();
            ProcessHandle.current()
                    .children()
                    .forEach(child ->
                            child.onExit().orTimeout(2, TimeUnit.MINUTES).join());
        }
    }

    private static LandscapeExplorer.Builder explorer() {
        return LandscapeExplorer.builder().seed(9);
    }

    private static LandscapeExplorer.Builder onSpark() {
        return explorer().executor(context -> new SparkLegExecutor(spark, context, new RoundCosts()));
    }

    /** Skipped without the program, except in CI. */
    private static void require(String file) {
        assumeTrue("true".equals(System.getenv("CI")) || Files.exists(Path.of(file)), "needs " + file);
    }

    private static List<ProcessHandle> workers() {
        return ProcessHandle.current()
                .descendants()
                .filter(process -> process.info().commandLine().orElse("").contains("switchback_client.py"))
                .toList();
    }

    @Test
    void executorsStartTheirOwnCalculatorsAndFindWhatThreadsDo() {
        require("/usr/bin/xtb");
        require("/usr/lib/python3/dist-packages/ase");
        List<IAtomContainer> hcn =
                StructureFiles.read(Path.of(System.getProperty("switchback.root"), "samples/hcn.xyz"));
        ModelOptions xtb = ModelOptions.defaults().withPotential(new Xtb());
        ModelOptions emt = ModelOptions.defaults().withPotential(Ase.calculator("ase.calculators.emt:EMT"));
        List<String> runs = new ArrayList<>();
        for (LandscapeExplorer.Builder builder : List.of(explorer(), onSpark())) {
            builder.roundSize(8).maxEvaluations(600);
            for (Landscape found : List.of(
                    builder.model(xtb).build().explore(hcn),
                    builder.model(emt).build().exploreFormula("Cu7"))) {
                assertThat(found.saddles()).isNotEmpty();
                runs.add(found.progress().calculatorCalls() + " calls for "
                        + found.saddles().stream()
                                .map(saddle -> saddle.energy())
                                .toList());
            }
        }
        assertThat(runs.get(0)).contains("-146.59790");
        assertThat(runs.subList(2, 4)).isEqualTo(runs.subList(0, 2));
    }

    @Test
    void aCalculatorThatDiesOrHangsOnAnExecutorEndsTheRunAsOnThreads() throws InterruptedException {
        require("/usr/lib/python3/dist-packages/ase");
        ModelOptions dying = ModelOptions.defaults().withPotential(Ase.calculator("sys:exit"));
        ModelOptions hanging = ModelOptions.defaults().withPotential(Ase.calculator("signal:pause"));

        assertThatThrownBy(() -> onSpark().model(dying).build().exploreFormula("Cu4"))
                .isInstanceOf(CalculatorException.class)
                .hasMessageContaining("given up");
        assertThatThrownBy(() -> onSpark()
                        .model(hanging)
                        .timeLimit(Duration.ofSeconds(2))
                        .build()
                        .exploreFormula("Cu4"))
                .isInstanceOf(CalculatorException.class)
                .hasMessageContaining("was stopped");
        long began = System.nanoTime();
        while (workers().stream()
                .anyMatch(worker -> worker.info().commandLine().orElse("").contains("signal:pause"))) {
            assertThat(Duration.ofNanos(System.nanoTime() - began)).isLessThan(Duration.ofMinutes(1));
            Thread.sleep(100);
        }
    }
}
