package org.switchback.benchmarks;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Locale;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.io.Xtb;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.LandscapeExplorer;
import org.switchback.plugin.Progress;
import org.switchback.plugin.structure.Containers;
import org.switchback.plugin.units.ModelOptions;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.Surface;

/**
 * What a search on one thread spends beside xtb's own time. The arguments are a SMILES and a number of calls.
 * Processor time is given too, because on a busy machine the wall clock mostly measures the wait for a core.
 */
public final class CalculatorOverhead {
    private static final int TRIPS = 300;

    private static Duration workerTime = Duration.ZERO;

    private CalculatorOverhead() {}

    public static void main(String[] arguments) {
        if (arguments.length != 2) {
            System.err.println("give a SMILES and a number of calls");
            System.exit(2);
        }

        LandscapeExplorer explorer = LandscapeExplorer.builder()
                .model(ModelOptions.defaults().withPotential(new Xtb()))
                .seed(1)
                .threads(1)
                .maxEvaluations(Long.parseLong(arguments[1]))
                .progress(progress -> workerTime = ProcessHandle.current()
                        .descendants()
                        .map(process -> process.info().totalCpuDuration().orElse(Duration.ZERO))
                        .reduce(Duration.ZERO, Duration::plus))
                .build();
        long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        Landscape found = explorer.exploreSmiles(arguments[0]);
        Progress end = found.progress();
        double searching = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before;
        double own = end.calculatorTime().toNanos();
        System.out.printf(
                Locale.ROOT,
                "%d calls of %.2f ms%nwall clock: %.1f %% beside xtb's own%n"
                        + "processor: the searching thread %.1f %% of the worker's %.2f ms a call%n",
                end.calculatorCalls(),
                1e-6 * own / end.calculatorCalls(),
                100 * (end.elapsed().toNanos() / own - 1),
                100 * searching / workerTime.toNanos(),
                1e-6 * workerTime.toNanos() / end.calculatorCalls());
        roundTrips(found.minima().get(0).structure());
    }

    /** The same without a search: what the protocol and the socket cost. */
    private static void roundTrips(IAtomContainer molecule) {
        ClusterModel model = new ClusterModel(new Xtb(), Containers.labels(molecule), 3);
        Surface surface = model.newSurface();
        double[] position = Containers.coordinates(molecule);
        double[] gradient = new double[position.length];
        surface.energyAndGradient(position, gradient);
        long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        for (int call = 0; call < TRIPS; call++) {
            surface.energyAndGradient(position, gradient);
        }
        long spent = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before;
        System.out.printf(Locale.ROOT, "of which the round trip: %.2f ms%n", 1e-6 * spent / TRIPS);
    }
}
