package org.switchback.io.calculators;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.switchback.BadInputException;
import org.switchback.CalculatorException;
import org.switchback.potential.CalculatorUse;

/**
 * The workers of one program in this JVM. Each call borrows one, so there are never more than threads that call at
 * once. They end with a run, after a while without work, or with the JVM.
 */
final class WorkerPool {
    /** So many workers in a row are replaced, beyond one for each that was running. */
    private static final int REPLACEMENTS = 4;

    /** Outside a run, nothing says that the last call has been made. */
    private static final long IDLE_MILLIS = 30_000;

    private static final Map<Program, WorkerPool> POOLS = new ConcurrentHashMap<>();
    private static final Set<Worker> LIVING = ConcurrentHashMap.newKeySet();
    private static volatile boolean exiting;

    static {
        new Timer("switchback-idle-workers", true).schedule(new Sweep(), IDLE_MILLIS, IDLE_MILLIS);
        Runtime.getRuntime().addShutdownHook(new Thread(WorkerPool::endAll, "switchback-workers"));
    }

    private final Program program;
    private final HangLimit hangLimit;
    private final Runnable release = this::dismissIdle;
    private final Deque<Worker> idle = new ArrayDeque<>();
    private int lent;
    private boolean usedLately;

    /** The executable that was found to serve. */
    private volatile @Nullable String proven;

    private static final class Sweep extends TimerTask {
        @Override
        public void run() {
            POOLS.values().stream().filter(WorkerPool::hasRested).forEach(WorkerPool::dismissIdle);
        }
    }

    private WorkerPool(Program program) {
        this.program = program;
        this.hangLimit = new HangLimit(program);
    }

    static WorkerPool of(Program program) {
        return POOLS.computeIfAbsent(program, WorkerPool::new);
    }

    /**
     * Makes one call in atomic units, and returns the energy.
     *
     * @param timeout in seconds, or 0 to judge by the calls so far
     * @throws IllegalStateException if this structure got no answer
     * @throws CalculatorException if none will
     */
    double call(Request request, double[] position, double[] forces, double timeout, CalculatorUse use) {
        use.atEnd(release);
        ByteBuffer message = request.encode(position);
        int candidate = 0;
        boolean repeated = false;
        while (true) {
            requireWanted(use);
            Worker worker = borrow(candidate);
            boolean fresh = !worker.hasConnected();
            double limit = timeout > 0 ? timeout : hangLimit.seconds(request, position.length / 3, fresh);
            long began = System.nanoTime();
            BooleanSupplier giveUp = () -> worker.secondsWaited() > HangLimit.of(worker, limit) || isUnwanted(use);
            Answer answer;
            try {
                answer = worker.call(message.rewind(), forces, use::doSpareWork, giveUp);
            } catch (IOException | IllegalStateException broken) {
                IOException failure = broken instanceof IOException io ? io : new IOException(broken);
                boolean hung = failure instanceof Worker.GivenUp;
                String fate = worker.bury(failure);
                int others = forget(worker);
                if (worker.hasConnected()) {
                    use.called(0);
                }
                requireWanted(use);
                if (proven == null && !worker.hasConnected() && !hung) {
                    requireAnother(++candidate, worker, fate);
                    continue;
                }
                String loss = loss(worker, hung ? HangLimit.describe(HangLimit.of(worker, limit)) : fate, others, use);
                // A second try hides a stray death from the results. If it dies again, the structure is to blame.
                if (hung || repeated) {
                    throw new IllegalStateException(loss, failure);
                }
                repeated = true;
                continue;
            }
            giveBack(worker);
            return accept(answer, request, since(began), fresh, use);
        }
    }

    private double accept(Answer answer, Request request, double seconds, boolean fresh, CalculatorUse use) {
        if (answer.verdict().equals(Ipi.REFUSED)) {
            throw new CalculatorException(new BadInputException(answer.reason()));
        }
        use.called(answer.seconds());
        if (answer.verdict().equals(Ipi.FAILED)) {
            throw new IllegalStateException(answer.reason());
        }
        hangLimit.learn(request, seconds, fresh);
        return answer.energy();
    }

    private static double since(long nanoTime) {
        return 1e-9 * (System.nanoTime() - nanoTime);
    }

    private static boolean isUnwanted(CalculatorUse use) {
        return exiting || use.isAbandoned() || Thread.currentThread().isInterrupted();
    }

    private static void requireWanted(CalculatorUse use) {
        if (exiting) {
            // Anything milder would let a command go on, and write half a result.
            throw new CalculatorException("interrupted");
        }
        if (isUnwanted(use)) {
            throw use.cutShort();
        }
    }

    /** An executable that lacks the program gives way to the next. */
    private void requireAnother(int next, Worker failed, String fate) {
        boolean missing = failed.process().isMissing();
        if (next >= program.executables().size()) {
            String words = failed.process().lastWords();
            throw missing
                    ? new CalculatorException(new BadInputException(program.missing(words)))
                    : new CalculatorException(program.title() + " did not start: its worker " + fate + quote(words));
        }
    }

    /** Counts a lost worker, and gives the program up if that was one too many. */
    private String loss(Worker worker, String fate, int others, CalculatorUse use) {
        String story = fate + quote(worker.process().lastWords());
        int losses = use.lostWorker();
        if (losses > REPLACEMENTS + others) {
            throw new CalculatorException(String.format(
                    Locale.ROOT,
                    "%s has lost %d workers, and is given up; the last %s",
                    program.title(),
                    losses,
                    story));
        }
        return "its worker " + story;
    }

    private static String quote(String lastWords) {
        return lastWords.isEmpty() ? ", without a word" : ", with the words: " + lastWords;
    }

    private Worker borrow(int candidate) {
        synchronized (this) {
            usedLately = true;
            if (!idle.isEmpty()) {
                lent++;
                return idle.pop();
            }
        }
        Worker worker = start(candidate);
        LIVING.add(worker);
        synchronized (this) {
            lent++;
        }
        return worker;
    }

    private Worker start(int candidate) {
        if (!Files.isExecutable(Path.of("/bin/sh"))) {
            throw new CalculatorException(program.title() + " needs Linux or macOS; on Windows, use WSL");
        }
        String executable = proven;
        if (executable == null) {
            List<String> executables = program.executables();
            if (candidate >= executables.size()) {
                throw new CalculatorException(new BadInputException(program.missing("")));
            }
            executable = executables.get(candidate);
        }
        try {
            return new Worker(program, executable);
        } catch (IOException failure) {
            throw new CalculatorException("cannot start " + program.title() + " with its files in " + Host.temporary()
                    + " (" + failure + "); TMPDIR names another place");
        }
    }

    private synchronized void giveBack(Worker worker) {
        proven = worker.executable();
        lent--;
        idle.push(worker);
    }

    /** Returns how many others there are. */
    private synchronized int forget(Worker worker) {
        LIVING.remove(worker);
        return --lent + idle.size();
    }

    private synchronized boolean hasRested() {
        boolean rested = !usedLately && lent == 0;
        usedLately = false;
        return rested;
    }

    private void dismissIdle() {
        List<Worker> leaving;
        synchronized (this) {
            leaving = new ArrayList<>(idle);
            idle.clear();
        }
        leaving.forEach(Worker::dismiss);
        leaving.forEach(Worker::seeOff);
        leaving.forEach(LIVING::remove);
    }

    /** The keepers would do this a moment later, but a script may look at once. */
    private static void endAll() {
        exiting = true;
        POOLS.values().forEach(WorkerPool::dismissIdle);
        LIVING.forEach(Worker::kill);
    }
}
