package org.switchback.io.catalogue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.switchback.BadInputException;
import org.switchback.plugin.run.LandscapeData;
import org.switchback.potential.Potential;

/**
 * Reads the catalogue of an output directory as of its last commit, so also during a run and after a kill. A file that
 * is missing, corrupt or of a newer format is a {@link BadInputException}.
 */
public final class CatalogueFile {
    public static final String NAME = "catalogue.sqlite";

    private CatalogueFile() {}

    /** Loads the slowest of the driver's classes ahead of their use. It touches no file. */
    public static void prepare() {
        Database.prepare();
    }

    /** Reads a catalogue, given its directory or the file itself. */
    public static LandscapeData read(Path directory) throws IOException {
        return load(directory, null).data();
    }

    /** Reads everything. The potential is for runs whose own is not registered as a service. */
    public static StoredRun load(Path directory, @Nullable Potential potential) throws IOException {
        return query(directory, connection -> readAll(connection, potential));
    }

    /** Reads all but the entries, and so takes no longer for a large run. */
    public static StoredRun loadSettings(Path directory, @Nullable Potential potential) throws IOException {
        return query(directory, connection -> RunTables.read(connection, potential));
    }

    /** As {@link #load}, but first checks the parts of the file that only a writer would touch. */
    public static StoredRun loadForWriting(Path directory, @Nullable Potential potential) throws IOException {
        return query(directory, connection -> {
            if (!Schema.firstValue(connection, "PRAGMA quick_check(1)").equals("ok")) {
                throw new DamageException("SQLite finds it malformed");
            }
            return readAll(connection, potential);
        });
    }

    /** Reads everything but the entries. */
    public static StoredRun loadHeader(Path directory, @Nullable Potential potential) throws IOException {
        return query(directory, connection -> RunTables.read(connection, potential));
    }

    /** The catalogue file of a directory, which must have one. */
    public static Path locate(Path directory) {
        Path file = directory.endsWith(NAME) && !Files.isDirectory(directory) ? directory : directory.resolve(NAME);
        if (!Files.isRegularFile(file)) {
            throw new BadInputException(
                    Files.exists(directory)
                            ? directory + " holds no " + NAME + "; give the output directory of a run"
                            : directory + ": no such directory");
        }
        return file;
    }

    private static StoredRun readAll(Connection connection, @Nullable Potential potential) throws SQLException {
        StoredRun run = RunTables.read(connection, potential);
        new EntryReader(run.data().catalogue()).read(connection);
        HarmonicTables.read(connection, run.data().catalogue());
        CalculatorTables.read(connection, run.data().catalogue());
        return run;
    }

    private static StoredRun query(Path directory, Query query) throws IOException {
        Path file = locate(directory);
        try (Connection connection = Database.open(file)) {
            // One transaction, so that all tables are seen as of one commit.
            connection.setAutoCommit(false);
            Schema.check(connection, file);
            try {
                return query.run(connection);
            } catch (BadInputException refusal) {
                throw new BadInputException(file + ": " + refusal.getMessage(), refusal);
            }
        } catch (DamageException damage) {
            throw new BadInputException(file + " is corrupt: " + damage.getMessage(), damage);
        } catch (SQLException failure) {
            if (Database.isDamage(failure)) {
                throw new BadInputException(file + " is corrupt: " + Database.cause(failure), failure);
            }
            throw new IOException("cannot read " + file + ": " + Database.cause(failure), failure);
        }
    }

    private interface Query {
        StoredRun run(Connection connection) throws SQLException;
    }
}
