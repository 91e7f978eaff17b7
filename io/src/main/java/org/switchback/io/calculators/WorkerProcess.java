package org.switchback.io.calculators;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A worker's process with its scratch directory, under a shell that removes both when this JVM is gone. */
final class WorkerProcess {
    /** The search has a worker for each of its own threads, so more would only fight for the cores. */
    private static final List<String> THREAD_COUNTS = List.of(
            "OMP_NUM_THREADS",
            "OPENBLAS_NUM_THREADS",
            "MKL_NUM_THREADS",
            "BLIS_NUM_THREADS",
            "VECLIB_MAXIMUM_THREADS",
            "NUMEXPR_NUM_THREADS");

    /** A shell adds this to the number of the signal that ended a process. */
    private static final int SIGNALLED = 128;

    private static final int NOT_EXECUTABLE = 126;
    private static final int NOT_FOUND = 127;

    private static final long EXIT_MILLIS = 2000;

    private final List<Path> directories;
    private final Process keeper;
    private final LastWords words;

    /** Takes over the scratch directory and that of the socket, which are usually one. */
    WorkerProcess(ProcessBuilder worker, Path scratch, Path meeting) throws IOException {
        this.directories = List.of(scratch, meeting);
        // In sessions of their own, the keeper outlives a signal to our whole group, and can end the worker's children.
        String setsid =
                Host.onPath("setsid").stream().findFirst().map(Path::toString).orElse("");
        List<String> command = new ArrayList<>(setsid.isEmpty() ? List.of() : List.of(setsid));
        command.addAll(List.of("/bin/sh", Host.unpack("keeper.sh", scratch).toString()));
        command.addAll(List.of(scratch.toString(), meeting.toString(), setsid));
        command.addAll(worker.command());
        THREAD_COUNTS.forEach(name -> worker.environment().put(name, "1"));
        worker.environment().put("TMPDIR", scratch.toString());
        keeper = worker.command(command).redirectErrorStream(true).start();
        words = new LastWords(keeper.getInputStream());
    }

    boolean isAlive() {
        return keeper.isAlive();
    }

    /** Gives it this long to end by itself, and says whether it has. An interrupt is kept for the caller. */
    boolean awaitExit(long millis) {
        boolean interrupted = Thread.interrupted();
        try {
            return keeper.waitFor(millis, TimeUnit.MILLISECONDS);
        } catch (InterruptedException interrupt) {
            interrupted = true;
            return false;
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Ends it at once with all that it has started, and removes its files. */
    void kill() {
        List<ProcessHandle> family = keeper.isAlive() ? keeper.descendants().toList() : List.of();
        try {
            keeper.getOutputStream().close();
        } catch (IOException closed) {
            // It has ended already.
        }
        if (!awaitExit(EXIT_MILLIS)) {
            keeper.destroyForcibly();
        }
        // Launchers such as mpirun put their children in groups of their own.
        family.forEach(ProcessHandle::destroyForcibly);
        directories.forEach(Host::remove);
    }

    /** Whether it ended for want of its program, or the shell could not run it. */
    boolean isMissing() {
        return List.of(Ipi.MISSING, NOT_EXECUTABLE, NOT_FOUND).contains(exitCode());
    }

    private int exitCode() {
        return keeper.isAlive() ? -1 : keeper.exitValue();
    }

    /** How it ended, for a message. */
    String ending() {
        int code = exitCode();
        return code > SIGNALLED ? "died of signal " + (code - SIGNALLED) : "ended with exit code " + code;
    }

    String lastWords() {
        return words.text();
    }
}
