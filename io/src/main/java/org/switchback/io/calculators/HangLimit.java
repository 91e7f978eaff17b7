package org.switchback.io.calculators;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;

/** How long a call may take before its worker counts as hung. No one figure suits both EMT and DFT, so it is learnt. */
final class HangLimit {
    /** In seconds: more than a loaded machine stalls for. */
    private static final double LEAST = 60;

    /** A field that will not converge runs to its cap on iterations, some tens of times the usual number. */
    private static final double SLOWER = 100;

    /** A start loads libraries and models, from a cache that may have gone cold. */
    private static final double SLOWER_START = 10;

    /** In seconds: what a start may take, however quick the calls are meant to be. */
    private static final double LEAST_START = 120;

    private final Program program;
    private final Map<Request, Double> slowest = new HashMap<>();
    private double slowestStart;

    HangLimit(Program program) {
        this.program = program;
    }

    /** @param fresh whether the worker has yet to start */
    synchronized double seconds(Request request, int atoms, boolean fresh) {
        Double known = slowest.get(request);
        return known == null
                ? program.firstCallSeconds(atoms)
                : Math.max(LEAST, SLOWER * known + (fresh ? SLOWER_START * slowestStart : 0));
    }

    /** Notes how long an answer took. A worker's first says little of the calls that follow. */
    synchronized void learn(Request request, double seconds, boolean fresh) {
        if (fresh) {
            slowestStart = Math.max(slowestStart, seconds);
        } else {
            slowest.merge(request, seconds, Math::max);
        }
    }

    /** The limit for this worker as it now stands. */
    static double of(Worker worker, double limit) {
        return worker.isReady() ? limit : Math.max(limit, LEAST_START);
    }

    static String describe(double limit) {
        String seconds =
                new BigDecimal(limit, new MathContext(3)).stripTrailingZeros().toPlainString();
        return "gave no answer in " + seconds + " s (--calculator-timeout allows more)";
    }
}
