package org.switchback.io.catalogue;

import java.net.URI;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteJDBCLoader;
import org.sqlite.SQLiteOpenMode;

/**
 * Opens catalogue files. They keep SQLite's rollback journal: its write-ahead log needs memory shared between all
 * readers and the writer, which a login node and a compute node do not have.
 */
final class Database {
    /** Long enough for another process to read or commit a catalogue of millions. */
    static final int PATIENCE_MILLISECONDS = 120_000;

    private static final String LOGGER = "org.sqlite";

    private static boolean loaded;

    private Database() {}

    /** Opens an existing file. Even a reader asks for write access, to undo a commit that a kill cut short. */
    static Connection open(Path file) throws SQLException {
        loadDriver();
        return configuration().createConnection(address(file.toAbsolutePath().toUri()));
    }

    static void prepare() {
        Logger.getLogger(LOGGER);
        configuration();
    }

    private static SQLiteConfig configuration() {
        SQLiteConfig config = new SQLiteConfig();
        config.resetOpenMode(SQLiteOpenMode.CREATE);
        config.setBusyTimeout(PATIENCE_MILLISECONDS);
        config.setGetGeneratedKeys(false);
        return config;
    }

    /** The driver unpacks a native library into the temporary directory, and logs stack traces if it cannot. */
    private static synchronized void loadDriver() throws SQLException {
        if (loaded) {
            return;
        }
        Logger log = Logger.getLogger(LOGGER);
        Level level = log.getLevel();
        log.setLevel(Level.OFF);
        try {
            NativeLibrary.offer();
            SQLiteJDBCLoader.initialize();
            loaded = true;
        } catch (Exception failure) {
            String property = System.getProperty("org.sqlite.tmpdir") != null ? "org.sqlite.tmpdir" : "java.io.tmpdir";
            throw new SQLException("SQLite's library cannot be unpacked and run in the temporary directory "
                    + System.getProperty(property) + ", which may be missing, full, read-only or noexec; name another"
                    + " with JAVA_OPTS=-D" + property + "=DIR");
        } finally {
            log.setLevel(level);
        }
    }

    /**
     * A URI, because the driver would take a question mark in a plain path for the start of options. Java makes the
     * server of a Windows share the URI's authority, which SQLite refuses, so it goes back into the path.
     */
    static String address(URI file) {
        String server = file.getRawAuthority() == null ? "" : "//" + file.getRawAuthority();
        return "jdbc:sqlite:file://" + server + file.getRawPath();
    }

    /** Whether the failure lies in the file's content, not in the disk or the locks. */
    static boolean isDamage(SQLException failure) {
        return switch (code(failure)) {
            case SQLITE_CORRUPT, SQLITE_NOTADB, SQLITE_ERROR -> true;
            default -> false;
        };
    }

    static String cause(SQLException failure) {
        return switch (code(failure)) {
            case SQLITE_FULL -> "the disk is full";
            case SQLITE_IOERR -> "the disk failed, or a quota or file size limit is reached";
            case SQLITE_BUSY -> "another program keeps it locked";
            case SQLITE_READONLY, SQLITE_CANTOPEN, SQLITE_PERM -> "access to it or its directory is denied";
            case SQLITE_NOTADB -> "it is not an SQLite file";
            case SQLITE_CORRUPT -> "SQLite finds it malformed";
            default -> failure.getMessage() + (failure.getCause() == null ? "" : ": " + failure.getCause());
        };
    }

    private static SQLiteErrorCode code(SQLException failure) {
        return SQLiteErrorCode.getErrorCode(failure.getErrorCode() & 0xff);
    }
}
