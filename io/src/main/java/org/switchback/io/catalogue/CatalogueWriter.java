package org.switchback.io.catalogue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.sqlite.BusyHandler;
import org.switchback.explore.Catalogue;
import org.switchback.plugin.run.LandscapeData;

/** Writes checkpoints, each as one transaction. The caller must be the directory's only writer. */
public final class CatalogueWriter {
    /** Where a new catalogue grows until it is whole; only a kill leaves this behind. */
    public static final String DRAFT = ".catalogue.draft";

    private static final int RETRY_MILLISECONDS = 10;

    /** For a write that only saves work later, and so is not worth holding up an answer for. */
    private static final int OPTIONAL_WAIT_MILLISECONDS = 1000;

    private CatalogueWriter() {}

    /**
     * Stores a whole run as a new catalogue, which appears complete or not at all.
     *
     * @param superseded the files of an earlier run, removed once the new one is safely written
     */
    public static void create(Path directory, StoredRun run, List<Path> superseded) throws IOException {
        create(directory, run.data(), Checkpoint.whole(run), superseded);
    }

    static void create(Path directory, LandscapeData data, Checkpoint whole, List<Path> superseded) throws IOException {
        Path file = directory.resolve(CatalogueFile.NAME);
        Path draft = directory.resolve(DRAFT);
        try {
            Files.deleteIfExists(draft);
            Files.createFile(draft);
            try (Connection connection = Database.open(draft)) {
                // A draft that fails is thrown away, so it needs no journal.
                execute(connection, "PRAGMA journal_mode = OFF");
                Schema.create(connection);
                execute(connection, "BEGIN");
                RunTables.writeModel(connection, data.catalogue().model(), data.units());
                write(connection, whole, 0);
                execute(connection, "COMMIT");
            }
            for (Path old : superseded) {
                Files.deleteIfExists(old);
            }
            Path journal = directory.resolve(CatalogueFile.NAME + "-journal");
            if (Files.exists(journal)) {
                // SQLite would play a killed run's journal back into the new file.
                Files.deleteIfExists(file);
                Files.delete(journal);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (SQLException failure) {
            throw new IOException("cannot write " + file + ": " + Database.cause(failure), failure);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /**
     * Adds a checkpoint to an existing catalogue. A reader makes it wait: for as long as it takes, since the search
     * goes on meanwhile, but only for a limited time once the run has ended.
     */
    static void commit(Path directory, Checkpoint changes, BooleanSupplier runEnded) throws IOException {
        Path file = directory.resolve(CatalogueFile.NAME);
        // Closing the connection undoes a transaction that failed.
        try (Connection connection = Database.open(file)) {
            BusyHandler.setHandler(connection, new Patience(runEnded));
            execute(connection, "BEGIN EXCLUSIVE");
            Schema.migrate(connection);
            write(connection, changes, changes.jobs().size() - 1);
            execute(connection, "COMMIT");
        } catch (SQLException failure) {
            throw new IOException(
                    "cannot write " + file + ": " + Database.cause(failure)
                            + "; it keeps all that was committed before, and --resume goes on from there",
                    failure);
        }
    }

    /**
     * Adds the harmonic data that a catalogue has gained since it was read. A file that gains nothing is not touched.
     *
     * @throws IOException at once if the file is read-only, and after a short wait if another program is reading it
     */
    public static void addHarmonics(Path directory, Catalogue catalogue) throws IOException {
        Path file = directory.resolve(CatalogueFile.NAME);
        try (Connection connection = Database.open(file)) {
            execute(connection, "PRAGMA busy_timeout = " + OPTIONAL_WAIT_MILLISECONDS);
            execute(connection, "BEGIN EXCLUSIVE");
            Schema.check(connection, file);
            Schema.migrate(connection);
            execute(connection, HarmonicTables.write(connection, catalogue) > 0 ? "COMMIT" : "ROLLBACK");
        } catch (SQLException failure) {
            throw new IOException("cannot write " + file + ": " + Database.cause(failure), failure);
        }
    }

    private static void write(Connection connection, Checkpoint checkpoint, int firstJob) throws SQLException {
        new EntryWriter(connection).write(checkpoint.entries());
        for (NamedValues table : checkpoint.tables()) {
            table.write(connection);
        }
        for (int i = firstJob; i < checkpoint.jobs().size(); i++) {
            RunTables.writeJob(connection, i + 1, checkpoint.jobs().get(i));
        }
    }

    private static void execute(Connection connection, String command) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(command);
        }
    }

    private static final class Patience extends BusyHandler {
        private final BooleanSupplier runEnded;
        private int waitedSinceEnd;

        Patience(BooleanSupplier runEnded) {
            this.runEnded = runEnded;
        }

        @Override
        protected int callback(int earlierCalls) {
            try {
                Thread.sleep(RETRY_MILLISECONDS);
            } catch (InterruptedException interruption) {
                Thread.currentThread().interrupt();
                return 0;
            }
            waitedSinceEnd += runEnded.getAsBoolean() ? RETRY_MILLISECONDS : 0;
            return waitedSinceEnd < Database.PATIENCE_MILLISECONDS ? 1 : 0;
        }
    }
}
