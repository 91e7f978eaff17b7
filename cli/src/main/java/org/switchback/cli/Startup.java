package org.switchback.cli;

import java.time.Duration;
import org.switchback.io.catalogue.CatalogueFile;
import org.switchback.numeric.Emulation;
import org.switchback.numeric.Simd;
import org.switchback.potential.ClusterModel;

/** Sets a new JVM up for a job that may well be short. */
final class Startup {
    /** Once the process has used this much processor time, the vector kernels are worth compiling. */
    private static final Duration EMULATED = Duration.ofSeconds(4);

    /** A cluster that fills a single vector loses little to plain loops, which can see its search out. */
    private static final Duration EMULATED_IF_TINY = Duration.ofSeconds(15);

    /** Beside a calculator the kernels have so little to do that they take minutes to get compiled. */
    private static final Duration EMULATED_FOR_CALCULATOR = Duration.ofMinutes(5);

    private static final long POLL_MILLISECONDS = 1000;

    /** Evaluations times atoms squared that plain loops get through in the time that compiling would take. */
    private static final double BRIEF_WORK = 2e8;

    /** Up to this many atoms a search runs dry within seconds, and up to that many it may meet a target. */
    private static final int SOON_DRY = 8;

    private static final int SOON_ON_TARGET = 80;

    private static volatile Duration limit = EMULATED;

    private Startup() {}

    static void begin(String... arguments) {
        // CDK logs remarks on its own tables to stderr, where a failure must stand alone on one line.
        System.getProperties().putIfAbsent("cdk.logging.level", "fatal");
        // Picocli would look for Groovy, and load types that no flag has.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        Emulation.set(true);
        boolean searching = arguments.length > 0 && (arguments[0].equals("explore") || arguments[0].equals("connect"));
        Thread helper = new Thread(() -> prepare(searching), "switchback-startup");
        helper.setDaemon(true);
        helper.start();
    }

    /** A search that is bound to be long gets the vector kernels at once. */
    static void expect(SearchFlags search, ClusterModel model) {
        if (model.usesCalculator()) {
            limit = EMULATED_FOR_CALCULATOR;
            return;
        }
        int atoms = model.atoms();
        boolean brief = (search.targetEnergy != null && atoms <= SOON_ON_TARGET)
                || (search.maxEvaluations != null
                        ? (double) search.maxEvaluations * atoms * atoms <= BRIEF_WORK
                        : search.time == null && atoms <= SOON_DRY);
        if (!brief) {
            Emulation.set(false);
        } else if (atoms <= SOON_DRY) {
            limit = EMULATED_IF_TINY;
        }
    }

    /** Loads what will be needed on another core while the flags are parsed, and ends the emulation in time. */
    private static void prepare(boolean searching) {
        try {
            boolean vectors = Simd.isAvailable();
            if (searching) {
                CatalogueFile.prepare();
            }
            while (vectors && Emulation.isOn()) {
                Thread.sleep(POLL_MILLISECONDS);
                if (ProcessHandle.current()
                                .info()
                                .totalCpuDuration()
                                .orElse(limit)
                                .compareTo(limit)
                        >= 0) {
                    return;
                }
            }
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
        } finally {
            Emulation.set(false);
        }
    }
}
