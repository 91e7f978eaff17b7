package org.switchback.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.switchback.explore.Catalogue;
import org.switchback.io.LandscapeDirectory;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.Minimum;
import org.switchback.plugin.kinetics.Harmonics;
import org.switchback.plugin.kinetics.NetworkRates;

/**
 * What {@code rates} spends between the two lowest minima of a stored run, stage by stage. The arguments are the
 * directory, which is not changed, and reduced temperatures.
 */
public final class Kinetics {
    private long wall = System.nanoTime();
    private long processor = processorTime();

    private Kinetics() {}

    public static void main(String[] arguments) throws IOException {
        if (arguments.length < 2) {
            System.err.println("give the directory of a run, and one or more reduced temperatures");
            System.exit(2);
        }
        Kinetics clock = new Kinetics();
        Landscape landscape = LandscapeDirectory.at(Path.of(arguments[0])).read();
        clock.report("reading " + landscape.minima().size() + " minima and "
                + landscape.saddles().size() + " saddles, with a heap of "
                + (Runtime.getRuntime().maxMemory() >> 20)
                + " MB");

        Catalogue catalogue = landscape.data().catalogue();
        Stream.concat(catalogue.minima().stream(), catalogue.saddles().stream())
                .forEach(entry -> entry.point().rememberLogProduct(Double.NaN));
        Harmonics harmonics = Harmonics.of(landscape);
        harmonics.weights().prepare(catalogue.minima());
        harmonics.weights().prepare(catalogue.saddles());
        clock.report("all Hessians");

        List<Minimum> minima = landscape.minima();
        for (String temperature : List.of(arguments).subList(1, arguments.length)) {
            NetworkRates rates = harmonics
                    .rates(minima.subList(0, 1), minima.subList(1, 2), Double.parseDouble(temperature))
                    .orElseThrow(() -> new IllegalStateException("the two lowest minima are not connected"));
            clock.report(String.format(
                    Locale.ROOT,
                    "T = %s: a rate of 1e%.1f through %d minima and %d saddles",
                    temperature,
                    rates.steadyState().logForward() / Math.log(10),
                    rates.connectedMinima(),
                    rates.connectedSaddles()));
        }
    }

    private static long processorTime() {
        return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime();
    }

    private void report(String stage) {
        long wallNow = System.nanoTime();
        long processorNow = processorTime();
        System.out.printf(
                Locale.ROOT,
                "%6.1f s, %6.1f s of processor: %s%n",
                1e-9 * (wallNow - wall),
                1e-9 * (processorNow - processor),
                stage);
        wall = wallNow;
        processor = processorNow;
    }
}
