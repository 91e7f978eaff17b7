package org.switchback.spark;

import java.util.Objects;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.JavaSerializer;
import org.jspecify.annotations.Nullable;
import org.switchback.cli.SearchCommand;
import org.switchback.cli.Switchback;
import org.switchback.explore.LegContext;
import org.switchback.explore.LegExecutor;
import picocli.CommandLine;
import picocli.CommandLine.ParseResult;

/** The main class for {@code spark-submit}: the {@code explore} command, with its legs as Spark tasks. */
public final class SparkExplore {
    private static final String LOOPBACK = "127.0.0.1";

    private final RoundCosts costs = new RoundCosts();
    private @Nullable JavaSparkContext spark;

    private SparkExplore() {}

    /** Takes the arguments of {@code switchback explore}, or the word {@code connect} and those of that command. */
    public static void main(String[] arguments) {
        System.exit(new SparkExplore().run(arguments));
    }

    private int run(String[] arguments) {
        CommandLine line = Switchback.commandLine();
        boolean connecting = arguments.length > 0 && arguments[0].equals("connect");
        CommandLine explore = Objects.requireNonNull(line.getSubcommands().get(connecting ? "connect" : "explore"));
        explore.<SearchCommand>getCommand().runLegsOn(this::start);
        try {
            int exitCode =
                    line.execute(Stream.concat(connecting ? Stream.empty() : Stream.of("explore"), Stream.of(arguments))
                            .toArray(String[]::new));
            if (spark != null && exitCode == 0 && !explore.getParseResult().hasMatchedOption("--quiet")) {
                line.getErr().println(costs.describe());
                ParseResult flags = explore.getParseResult();
                if (flags.hasMatchedOption("--max-evaluations") && !flags.hasMatchedOption("--round-size")) {
                    line.getErr()
                            .println("With --max-evaluations the rounds are those of threads, for the same catalogue.");
                    line.getErr().println("For many cores, give --time in its place, or a --round-size.");
                }
            }
            return exitCode;
        } finally {
            if (spark != null) {
                spark.close();
            }
        }
    }

    private LegExecutor start(LegContext context) {
        JavaSparkContext started = new JavaSparkContext(configured(new SparkConf()));
        spark = started;
        return new SparkLegExecutor(started, context, costs);
    }

    static SparkConf configured(SparkConf configuration) {
        configuration.setIfMissing("spark.master", "local[*]").setIfMissing("spark.app.name", "switchback");
        // Kryo, which a cluster may have as its default, would skip the hooks that rebuild the legs' work space.
        configuration.set("spark.serializer", JavaSerializer.class.getName());
        // Coordinates do not compress, and a result that is not sent at once costs the driver a second trip.
        configuration.setIfMissing("spark.broadcast.compress", "false");
        if (!configuration.contains("spark.rpc.message.maxSize")) {
            configuration.setIfMissing("spark.task.maxDirectResultSize", "64m");
        }
        configuration.setIfMissing("spark.log.level", "ERROR").set("spark.ui.showConsoleProgress", "false");
        if (configuration.get("spark.master").startsWith("local")) {
            configuration
                    .set("spark.driver.host", LOOPBACK)
                    .set("spark.driver.bindAddress", LOOPBACK)
                    .set("spark.ui.enabled", "false");
        }
        return configuration;
    }
}
