package org.switchback.io.catalogue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Objects;
import org.switchback.BadInputException;

/**
 * The tables and the two header fields that mark a file as a catalogue. docs/files.md describes them.
 *
 * <p>The script {@code version-N.sql} makes version N of the one before, and a new file runs them all. Only writers
 * migrate, so a reader asks for the {@link #version} before it looks for a later table.
 */
final class Schema {
    static final int VERSION = 3;

    /** "SWBK" in ASCII. */
    private static final int APPLICATION_ID = 0x5357424B;

    /** Four times SQLite's default: a page then holds a dozen saddles of 38 atoms, not two and a gap. */
    private static final int PAGE_BYTES = 16384;

    private Schema() {}

    static void create(Connection connection) throws SQLException, IOException {
        try (Statement statement = connection.createStatement()) {
            statement.executeUpdate("PRAGMA page_size = " + PAGE_BYTES);
            statement.executeUpdate("PRAGMA application_id = " + APPLICATION_ID);
        }
        migrate(connection);
    }

    /** Brings a file to the current version, inside the caller's transaction: one that fails leaves it as it was. */
    static void migrate(Connection connection) throws SQLException, IOException {
        for (int next = version(connection) + 1; next <= VERSION; next++) {
            try (InputStream script =
                            Objects.requireNonNull(Schema.class.getResourceAsStream("version-" + next + ".sql"));
                    Statement statement = connection.createStatement()) {
                statement.executeUpdate(new String(script.readAllBytes(), StandardCharsets.UTF_8));
                statement.executeUpdate("PRAGMA user_version = " + next);
            }
        }
    }

    static int version(Connection connection) throws SQLException {
        return Integer.parseInt(firstValue(connection, "PRAGMA user_version"));
    }

    /** Refuses other programs' databases and later formats. */
    static void check(Connection connection, Path file) throws SQLException {
        int version = version(connection);
        if (Integer.parseInt(firstValue(connection, "PRAGMA application_id")) != APPLICATION_ID || version < 1) {
            throw new BadInputException(file + " is corrupt or is not a Switchback catalogue");
        }
        if (version > VERSION) {
            throw new BadInputException(file + " has the newer format version " + version + "; this release reads "
                    + VERSION + ", so upgrade Switchback");
        }
    }

    static String firstValue(Connection connection, String query) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(query)) {
            row.next();
            return row.getString(1);
        }
    }
}
