package org.switchback.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.switchback.CalculatorException;
import org.switchback.explore.Catalogue;
import org.switchback.explore.Findings;
import org.switchback.explore.Leg;
import org.switchback.explore.LegContext;
import org.switchback.explore.LegExecutor;
import org.switchback.potential.CalculatorUse;
import org.switchback.spark.SegmentLog.Link;

/** Runs each round as one Spark job. A round that has begun is finished, unless it waits for a calculator. */
final class SparkLegExecutor implements LegExecutor {
    private static final long POLL_MILLIS = 100;

    /** On every core. Starting a job takes Spark some hundredths of a second, and a time limit waits for the round. */
    private static final double ROUND_SECONDS = 5;

    /** Legs times atoms: their finds fill about a quarter of the gigabyte that Spark lets a job return. */
    private static final int MOST_ATOMS = 3_000_000;

    private final UUID run = UUID.randomUUID();
    private final JavaSparkContext spark;
    private final LegContext context;
    private final SegmentLog log;
    private final RoundCosts costs;

    SparkLegExecutor(JavaSparkContext spark, LegContext context, RoundCosts costs) {
        this.spark = spark;
        this.context = context;
        this.log = new SegmentLog(spark);
        this.costs = costs;
    }

    @Override
    public List<Findings> run(List<Leg> legs, long firstNumber, Catalogue known, BooleanSupplier stop) {
        List<Link> links = log.publish(known);
        int count = Math.min(legs.size(), spark.defaultParallelism());
        List<LegTask> tasks = new ArrayList<>();
        for (int task = 0; task < count; task++) {
            List<Leg> share = new ArrayList<>();
            for (int i = task; i < legs.size(); i += count) {
                share.add(legs.get(i));
            }
            tasks.add(new LegTask(run, context, links, PackedLegs.pack(share), firstNumber + task, count));
        }
        long submitted = System.nanoTime();
        JavaRDD<LegTask.Result> job = spark.parallelize(tasks, count).map(LegTask::execute);
        List<LegTask.Result> results = context.model().usesCalculator() ? collectUnlessAbandoned(job) : job.collect();
        if (results == null) {
            return Stream.generate(Findings::new).limit(legs.size()).toList();
        }
        results.forEach(this::account);
        costs.add(
                legs.size(),
                submitted,
                System.nanoTime(),
                results.stream().mapToLong(LegTask.Result::nanoseconds).toArray());
        Findings[] findings = new Findings[legs.size()];
        IntStream.range(0, count).parallel().forEach(task -> {
            Parcel.Unpacker in = new Parcel.Unpacker(results.get(task).findings());
            for (int i = task; i < findings.length; i += count) {
                findings[i] = PackedFindings.unpack(in);
            }
        });
        return Arrays.asList(findings);
    }

    @Override
    public int wantedLegs() {
        return (int) Math.min(
                costs.legsIn(ROUND_SECONDS * spark.defaultParallelism()),
                (double) MOST_ATOMS / context.model().atoms());
    }

    /** Null if the run would wait no longer. The interrupt then ends the calls on the executors, and their workers. */
    private @Nullable List<LegTask.Result> collectUnlessAbandoned(JavaRDD<LegTask.Result> job) {
        spark.setInterruptOnCancel(true);
        JavaFutureAction<List<LegTask.Result>> running = job.collectAsync();
        try {
            while (!context.model().calculatorUse().isAbandoned()) {
                try {
                    return running.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException notYet) {
                    // Look again whether to wait.
                }
            }
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException failure) {
            throw new IllegalStateException(failure.getMessage(), failure);
        }
        running.cancel(true);
        return null;
    }

    private void account(LegTask.Result result) {
        CalculatorUse use = context.model().calculatorUse();
        use.add(result.calls());
        RuntimeException failure = result.failure();
        if (failure != null && !(failure instanceof CalculatorException lost && use.defer(lost))) {
            throw failure;
        }
    }

    @Override
    public void close() {
        log.close();
        Replica.forget(run);
    }
}
