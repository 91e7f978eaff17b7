package org.switchback.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.switchback.geometry.Operation;
import org.switchback.io.LandscapeDirectory;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.Minimum;
import org.switchback.plugin.Saddle;
import org.switchback.plugin.kinetics.Pathways;
import org.switchback.plugin.structure.Containers;
import org.switchback.plugin.units.LengthUnit;

/** The figures of docs/barriers.md. Every run goes through the launcher, as a user would type it. */
public final class Barriers {
    private static final Path ROOT = Path.of(System.getProperty("switchback.root", "."));
    private static final String LJ38 = ROOT.resolve("samples/lj38-ends.xyz").toString();
    private static final String LJ75 = ROOT.resolve("samples/lj75-ends.xyz").toString();
    private static final int SEEDS = Integer.getInteger("seeds", 10);
    private static final int PAIRS = 50;

    /** The highest saddles of the published routes, less the margin of a target. They serve only to stop at. */
    private static final String LJ38_ROUTE = "-169.710156";

    private static final String LJ75_ROUTE = "-388.803331";

    /** A minimum's level counts as right up to this far above the listed one. */
    private static final double LEVEL_MARGIN = 0.1;

    private final Path scratch;

    private Barriers(Path scratch) {
        this.scratch = scratch;
    }

    public static void main(String[] rows) throws IOException {
        Barriers runs = new Barriers(Files.createTempDirectory("switchback-benchmark"));
        try {
            Rows.run(
                    Map.of(
                            "map",
                                    () -> runs.map(
                                            "explore", "--atoms", "38", "--goal", "map", "--max-evaluations", "3e7"),
                            "minute",
                                    () -> runs.map(
                                            "explore",
                                            ROOT.resolve("samples/lj38.xyz").toString()),
                            "first38", () -> runs.connect(LJ38, "--first"),
                            "lowest38",
                                    () -> runs.connect(LJ38, "--target-energy", LJ38_ROUTE, "--max-evaluations", "1e7"),
                            "pairs", runs::pairs,
                            "first75", () -> runs.connect(LJ75, "--first"),
                            "lowest75", () -> runs.connect(LJ75, "--target-energy", LJ75_ROUTE, "--time", "10m")),
                    rows);
        } finally {
            StoredRuns.delete(runs.scratch);
        }
    }

    private Landscape run(long seed, String... words) throws IOException {
        Path output = scratch.resolve("run");
        List<String> command =
                new ArrayList<>(List.of(ROOT.resolve("switchback").toString()));
        command.addAll(List.of(words));
        command.addAll(List.of("--seed", Long.toString(seed), "--force", "-q", "-o", output.toString()));
        Process process = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException("failed: " + String.join(" ", command));
        }
        return LandscapeDirectory.at(output).read();
    }

    private void map(String... words) throws IOException {
        List<String> rows = Files.readAllLines(ROOT.resolve("benchmarks/lj38-bottom.tsv"));
        for (long seed = 1; seed <= SEEDS; seed++) {
            Landscape landscape = run(seed, words);
            Pathways pathways = Pathways.of(landscape);
            List<Minimum> global = withEnergy(landscape, rows.get(1)).toList();
            long right = rows.stream()
                    .skip(1)
                    .filter(row -> withEnergy(landscape, row)
                            .flatMap(minimum ->
                                    global.stream().flatMap(lowest -> pathways.between(minimum, lowest).stream()))
                            .anyMatch(route -> route.highestEnergy() <= cell(row, 1) + LEVEL_MARGIN))
                    .count();
            System.out.printf(
                    Locale.ROOT,
                    "seed %d: %d of %d, %d evaluations, %d s%n",
                    seed,
                    right,
                    rows.size() - 1,
                    landscape.progress().evaluations(),
                    landscape.progress().elapsed().toSeconds());
        }
    }

    private static Stream<Minimum> withEnergy(Landscape landscape, String row) {
        double energy = cell(row, 0);
        return landscape.minima().stream()
                .takeWhile(minimum -> minimum.energy() < energy + 1e-6)
                .filter(minimum -> minimum.energy() > energy - 1e-6);
    }

    private static double cell(String row, int column) {
        return Double.parseDouble(row.split("\t", -1)[column]);
    }

    private record Result(long evaluations, double seconds, double barrier) {
        static Result of(Landscape landscape) {
            return new Result(
                    landscape.progress().evaluations(),
                    landscape.data().state().seconds,
                    Pathways.of(landscape).route().orElseThrow().barrier());
        }
    }

    private void connect(String... words) throws IOException {
        List<Result> results = new ArrayList<>();
        for (long seed = 1; seed <= SEEDS; seed++) {
            results.add(Result.of(run(
                    seed, Stream.concat(Stream.of("connect"), Stream.of(words)).toArray(String[]::new))));
        }
        print(results);
    }

    private static void print(List<Result> results) {
        System.out.println("evaluations: " + Rows.spread(results, 0, Result::evaluations));
        System.out.println("seconds: " + Rows.spread(results, 1, Result::seconds));
        System.out.println("barrier: " + Rows.spread(results, 3, Result::barrier));
    }

    /** Two neighbours of a random minimum of a wide search, which no known saddle joins. */
    private void pairs() throws IOException {
        Landscape wide = Speed.wide().seed(7).maxEvaluations(2_000_000).build().exploreFormula("38");
        Map<Minimum, Set<Minimum>> neighbours = new LinkedHashMap<>();
        for (Saddle saddle : wide.saddles()) {
            neighbours
                    .computeIfAbsent(saddle.minimumA(), alone -> new LinkedHashSet<>())
                    .add(saddle.minimumB());
            neighbours
                    .computeIfAbsent(saddle.minimumB(), alone -> new LinkedHashSet<>())
                    .add(saddle.minimumA());
        }
        Random random = new Random(1);
        List<Result> results = new ArrayList<>();
        while (results.size() < PAIRS) {
            Minimum middle = wide.minima().get(random.nextInt(wide.minima().size()));
            List<Minimum> ends = new ArrayList<>(neighbours.getOrDefault(middle, Set.of()));
            Collections.shuffle(ends, random);
            if (ends.size() > 1
                    && !neighbours.getOrDefault(ends.get(0), Set.of()).contains(ends.get(1))) {
                Path file = Files.writeString(
                        scratch.resolve("pair.xyz"), scrambled(ends.get(0), random) + scrambled(ends.get(1), random));
                results.add(Result.of(run(results.size() + 1L, "connect", file.toString(), "--first")));
            }
        }
        print(results);
    }

    /** As XYZ: turned, mirrored and renumbered. */
    private static String scrambled(Minimum minimum, Random random) {
        double[] position = Containers.coordinates(minimum.structure(LengthUnit.REDUCED));
        Operation motion = Operation.turn(7, random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                .then(Operation.mirror(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()));
        List<String> rows = new ArrayList<>();
        for (int atom = 0; atom < position.length / 3; atom++) {
            motion.apply(position, atom, position, atom);
            rows.add(String.format(
                    Locale.ROOT,
                    "Ar %.10f %.10f %.10f\n",
                    position[3 * atom],
                    position[3 * atom + 1],
                    position[3 * atom + 2]));
        }
        Collections.shuffle(rows, random);
        return rows.size() + "\nlength_unit=reduced\n" + String.join("", rows);
    }
}
