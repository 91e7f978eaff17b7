package org.switchback.plugin.run;

import java.time.Duration;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.switchback.BadInputException;
import org.switchback.CalculatorException;
import org.switchback.explore.Catalogue;
import org.switchback.explore.Findings;
import org.switchback.explore.Leg;
import org.switchback.explore.LegExecutor;
import org.switchback.potential.CalculatorUse;
import org.switchback.refine.Rejection;

/**
 * Runs legs that wait for a calculator. A stop then reaches into calls that take minutes, a calculator that is given up
 * ends the run with its last round merged, and the workers end with the run.
 */
final class CalculatorWatch implements LegExecutor {
    private final LegExecutor executor;
    private final CalculatorUse use;
    private final BooleanSupplier cancelled;
    private volatile BooleanSupplier roundStop = () -> false;

    /**
     * @param time the limit that the user set. Unlike the default minute, it holds while the first start relaxes too
     */
    CalculatorWatch(LegExecutor executor, CalculatorUse use, @Nullable Duration time, BooleanSupplier cancelled) {
        this.executor = executor;
        this.use = use;
        this.cancelled = cancelled;
        long began = System.nanoTime();
        use.begin(() -> roundStop.getAsBoolean()
                || cancelled.getAsBoolean()
                || (time != null && Duration.ofNanos(System.nanoTime() - began).compareTo(time) >= 0));
    }

    /**
     * Runs a search, which is given its executor and the request to cancel.
     *
     * @throws CalculatorException if the calculator was given up, or the stop came before the starts had relaxed
     */
    void oversee(LandscapeData data, BiConsumer<LegExecutor, BooleanSupplier> search) {
        try {
            search.accept(this, () -> cancelled.getAsBoolean() || use.failure() != null);
        } catch (BadInputException noStart) {
            if (use.failure() == null) {
                throw use.isAbandoned()
                        ? new CalculatorException("the run was stopped before its start had relaxed, so nothing was"
                                + " stored; it needs more time")
                        : noStart;
            }
        }
        CalculatorException failure = use.failure();
        if (failure != null) {
            data.state().stopReason = null;
            throw failure;
        }
    }

    @Override
    public List<Findings> run(List<Leg> legs, long firstNumber, Catalogue known, BooleanSupplier stop) {
        roundStop = stop;
        List<Findings> results = executor.run(legs, firstNumber, known, stop);
        // A leg cannot tell a call that was cut short from one that failed.
        long cutShort = use.drainCutShort();
        for (int i = results.size() - 1; i >= 0 && cutShort > 0; i--) {
            long blameless = Math.min(cutShort, results.get(i).cost.rejections(Rejection.POTENTIAL_FAILED));
            results.get(i).cost.reject(Rejection.POTENTIAL_FAILED, -blameless);
            cutShort -= blameless;
        }
        return results;
    }

    @Override
    public void close() {
        use.end();
    }
}
