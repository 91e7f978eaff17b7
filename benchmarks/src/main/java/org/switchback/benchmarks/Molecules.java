package org.switchback.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.switchback.explore.Catalogue;
import org.switchback.explore.Entry;
import org.switchback.explore.Goal;
import org.switchback.io.Ase;
import org.switchback.io.StructureFiles;
import org.switchback.io.Xtb;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.LandscapeExplorer;
import org.switchback.plugin.analysis.RefinedStructure;
import org.switchback.plugin.analysis.StructureAnalyser;
import org.switchback.plugin.units.ModelOptions;

/**
 * The calls that xtb and ASE's EMT are sent before known points are found, for seeds 1 to 5, or {@code -Dseeds}. The
 * row {@code baker} takes {@code -Dbaker=FOLDER}: the starts that benchmarks/baker.tsv names. Its energies are those on
 * which Sella and ASE's dimer agree.
 */
public final class Molecules {
    private static final double HARTREE = 27.211386245988;

    /** In eV: the same stationary point, certified or converged to 0.01 eV/Å. */
    private static final double SAME = 1e-5;

    private static final double ROUGHLY_SAME = 1e-3;

    /** In calls: the first try, and the budget beyond which a run has a target to stop at and is tried only once. */
    private static final long SHORT = 700;

    private static final long LONG = 10_000;

    private static final int SEEDS = Integer.getInteger("seeds", 5);
    private static final ModelOptions XTB = ModelOptions.defaults().withPotential(new Xtb());

    private Molecules() {}

    public static void main(String[] names) throws IOException {
        Rows.run(
                Map.of(
                        "baker",
                        Molecules::baker,
                        "formaldehyde",
                        () -> callsToFind(
                                "C=O",
                                Goal.CATALOGUE,
                                3000,
                                -195.2593302,
                                -193.0151963,
                                -193.0969595,
                                -191.8959280,
                                -191.2710304,
                                -192.0924136),
                        "butane",
                        () -> callsToFind(
                                "CCCC",
                                Goal.CATALOGUE,
                                5000,
                                -371.8470665,
                                -371.8212069,
                                -371.7357441,
                                -371.6326171,
                                -371.7340206,
                                -371.7186093),
                        "water",
                        () -> callsToFind("O.O.O.O.O.O", Goal.LOWEST, 30_000, -829.8522206),
                        "copper",
                        Molecules::copper),
                names);
    }

    private static void baker() throws IOException {
        Path folder = Path.of(Objects.requireNonNull(System.getProperty("baker"), "give -Dbaker=FOLDER"));
        List<Long> calls = new ArrayList<>();
        List<String> missed = new ArrayList<>();
        List<String> lines = Files.readAllLines(Path.of("benchmarks/baker.tsv"));
        for (String line : lines.subList(1, lines.size())) {
            String[] row = line.split("\t", -1);
            ModelOptions options = ModelOptions.defaults()
                    .withPotential(
                            new Xtb().withCharge(Integer.parseInt(row[1])).withMultiplicity(Integer.parseInt(row[2])));
            RefinedStructure end = StructureAnalyser.defaults()
                    .withOptions(options)
                    .withTolerance(0.01)
                    .saddle(StructureFiles.read(folder.resolve(row[0]), options).get(0));
            calls.add(end.evaluations() - end.certificateEvaluations());
            double error = Objects.requireNonNull(end.inspection().energy()) - HARTREE * Double.parseDouble(row[3]);
            if (!end.converged() || Math.abs(error) > ROUGHLY_SAME) {
                missed.add(row[0]);
            }
        }
        Collections.sort(calls);
        System.out.println((calls.size() - missed.size()) + " of " + calls.size() + ", median "
                + calls.get(calls.size() / 2) + ", calls " + calls + ", missed " + missed);
    }

    private static void callsToFind(String smiles, Goal goal, long budget, double... energies) {
        report(
                budget,
                builder -> builder.model(XTB)
                        .goal(goal)
                        .targetEnergy(goal == Goal.LOWEST ? energies[0] : -Double.MAX_VALUE)
                        .build()
                        .exploreSmiles(smiles),
                catalogue -> Arrays.stream(energies)
                        .map(energy -> entries(catalogue)
                                .filter(entry -> goal == Goal.LOWEST
                                        ? entry.energy() < energy + SAME
                                        : Math.abs(entry.energy() - energy) < SAME)
                                .mapToDouble(Entry::foundAt)
                                .min()
                                .orElse(Double.POSITIVE_INFINITY))
                        .max()
                        .orElseThrow());
    }

    private static void copper() {
        ModelOptions emt = ModelOptions.defaults().withPotential(Ase.calculator("ase.calculators.emt:EMT"));
        report(
                6000,
                builder -> builder.model(emt).build().exploreFormula("Cu7"),
                catalogue ->
                        catalogue.minima().size() < 4 || catalogue.saddles().size() < 9
                                ? Double.POSITIVE_INFINITY
                                : Math.max(
                                        catalogue.minimum(4).foundAt(),
                                        catalogue.saddle(9).foundAt()));
    }

    private static Stream<Entry> entries(Catalogue catalogue) {
        return Stream.concat(catalogue.minima().stream(), catalogue.saddles().stream());
    }

    /** A seeded run is the beginning of any longer one, so a short one is tried first. */
    private static void report(
            long budget, Function<LandscapeExplorer.Builder, Landscape> run, ToDoubleFunction<Catalogue> cost) {
        List<Double> costs = new ArrayList<>();
        for (int seed = 1; seed <= SEEDS; seed++) {
            double calls = Double.POSITIVE_INFINITY;
            for (long allowed = budget > LONG ? budget : SHORT;
                    Double.isInfinite(calls) && allowed < 3 * budget;
                    allowed *= 3) {
                calls = cost.applyAsDouble(
                        run.apply(LandscapeExplorer.builder().seed(seed).maxEvaluations(Math.min(allowed, budget)))
                                .data()
                                .catalogue());
            }
            costs.add(calls);
        }
        System.out.println("calls " + Rows.spread(costs, 0, calls -> calls));
    }
}
