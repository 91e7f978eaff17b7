package org.switchback.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.switchback.io.Eam;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.LandscapeExplorer;
import org.switchback.plugin.units.ModelOptions;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.Gupta;
import org.switchback.potential.Morse;
import org.switchback.potential.Potential;
import org.switchback.potential.ScalarKernels;
import org.switchback.potential.Surface;
import org.switchback.potential.SuttonChen;

/** The speeds in docs/metals.md. All are times of the processor, so that other work on the machine matters little. */
public final class MetalSpeed {
    private static final Path TABLES = Path.of("/usr/share/lammps/potentials");

    /** In ns: the compiler's time, and then the length of each batch. The best batch counts. */
    private static final long WARM_UP = 1_000_000_000;

    private static final long BATCH = 20_000_000;
    private static final int BATCHES = 12;

    /** Rivals take so many turns, since a shared machine's speed drifts within seconds. */
    private static final int TURNS = 4;

    private interface Timing {
        double microseconds() throws IOException;
    }

    private MetalSpeed() {}

    public static void main(String[] names) throws IOException {
        Rows.run(Map.of("kernels", MetalSpeed::kernels, "lammps", MetalSpeed::lammps, "runs", MetalSpeed::runs), names);
    }

    private static long now() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }

    private static double microseconds(Surface surface, double[] position) {
        double[] gradient = new double[position.length];
        double best = Double.POSITIVE_INFINITY;
        for (int batch = 0; batch <= BATCHES; batch++) {
            long began = now();
            long calls = 0;
            for (; now() - began < (batch == 0 ? WARM_UP : BATCH); calls += 100) {
                for (int call = 0; call < 100; call++) {
                    surface.energyAndGradient(position, gradient);
                }
            }
            best = Math.min(best, 1e-3 * (now() - began) / calls);
        }
        return best;
    }

    private static double[] bestInTurns(Timing... rivals) throws IOException {
        double[] best = new double[rivals.length];
        Arrays.fill(best, Double.POSITIVE_INFINITY);
        for (int turn = 0; turn < TURNS; turn++) {
            for (int rival = 0; rival < rivals.length; rival++) {
                best[rival] = Math.min(best[rival], rivals[rival].microseconds());
            }
        }
        return best;
    }

    private static void kernels() throws IOException {
        List<String> labels = Collections.nCopies(38, "Cu");
        for (Potential potential : List.of(new Morse(), new SuttonChen(), new Gupta())) {
            ClusterModel model = new ClusterModel(potential, labels, 3);
            double[] position = Clusters.random(model, 1);
            double[] times = bestInTurns(
                    () -> microseconds(ScalarKernels.of(potential, labels), position),
                    () -> microseconds(model.newSurface(), position));
            System.out.printf(
                    Locale.ROOT,
                    "%s, N = 38: scalar %.2f us, vector %.2f us, %.1f times%n",
                    potential.name(),
                    times[0],
                    times[1],
                    times[0] / times[1]);
        }
    }

    private static void lammps() throws IOException {
        for (int shells : new int[] {2, 4}) {
            double[] position = cuboctahedron(shells);
            List<String> labels = Collections.nCopies(position.length / 3, "Cu");
            for (String name : List.of("Cu_u3.eam", "Cu_mishin1.eam.alloy")) {
                Path table = TABLES.resolve(name);
                String style = name.endsWith(".eam") ? "eam" : "eam/alloy";
                int steps = 60_000 / labels.size();
                double[] times = bestInTurns(
                        () -> microseconds(new Gupta().surface(labels), position),
                        () -> microseconds(Eam.read(table).surface(labels), position),
                        () -> 1e6 * Lammps.secondsPerStep(style, table, 2, position, steps, BATCHES),
                        () -> 1e6 * Lammps.secondsPerStep(style, table, 0.3, position, steps, BATCHES));
                System.out.printf(
                        Locale.ROOT,
                        "N = %d, %s: gupta %.1f us, eam %.1f us, LAMMPS %.1f us with its default skin, %.1f with 0.3%n",
                        labels.size(),
                        name,
                        times[0],
                        times[1],
                        times[2],
                        times[3]);
            }
        }
    }

    /** A piece of copper, each atom a little off its site so that no two distances are equal. */
    private static double[] cuboctahedron(int shells) {
        Random random = new Random(1);
        DoubleStream.Builder position = DoubleStream.builder();
        for (int x = -shells; x <= shells; x++) {
            for (int y = -shells; y <= shells; y++) {
                for (int z = -shells; z <= shells; z++) {
                    if ((x + y + z) % 2 == 0 && Math.abs(x) + Math.abs(y) + Math.abs(z) <= 2 * shells) {
                        IntStream.of(x, y, z).forEach(site -> position.add(1.78 * site + 0.05 * random.nextGaussian()));
                    }
                }
            }
        }
        return position.build().toArray();
    }

    private static void runs() {
        Map<String, String> formulas = new LinkedHashMap<>();
        formulas.put("lj", "38");
        formulas.put("morse", "38");
        formulas.put("sutton-chen", "38");
        formulas.put("gupta", "Cu38");
        Map<String, Double> best = new HashMap<>();
        // The first lap warms the compiler.
        for (int lap = 0; lap < 3; lap++) {
            formulas.forEach((name, formula) -> best.merge(name, perEvaluation(name, formula), Math::min));
        }
        formulas.forEach((name, formula) -> System.out.printf(
                Locale.ROOT,
                "%s: %.2f us an evaluation, %.2f times lj%n",
                name,
                best.get(name),
                best.getOrDefault(name, 0.0) / best.getOrDefault("lj", 0.0)));
    }

    private static double perEvaluation(String potential, String formula) {
        double began = Rows.processorSeconds();
        Landscape run = LandscapeExplorer.builder()
                .model(ModelOptions.defaults().withPotential(potential))
                .seed(1)
                .threads(1)
                .maxEvaluations(1_000_000)
                .build()
                .exploreFormula(formula);
        return 1e6 * (Rows.processorSeconds() - began) / run.progress().evaluations();
    }
}
