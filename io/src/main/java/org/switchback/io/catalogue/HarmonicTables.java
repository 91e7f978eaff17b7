package org.switchback.io.catalogue;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.BitSet;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.switchback.explore.Catalogue;
import org.switchback.explore.Entry;

/**
 * The products of frequencies that have been worked out so far. Each can be had again from its structure, so a row that
 * fails its checksum is passed over, and replaced when next needed.
 */
final class HarmonicTables {
    private static final int SINCE_VERSION = 2;
    private static final int BATCH_ROWS = 1024;

    private final String table;
    private final String entryTable;
    private final List<? extends Entry> entries;

    private HarmonicTables(String table, String entryTable, List<? extends Entry> entries) {
        this.table = table;
        this.entryTable = entryTable;
        this.entries = entries;
    }

    private static List<HarmonicTables> of(Catalogue catalogue) {
        return List.of(
                new HarmonicTables("minimum_harmonics", "minima", catalogue.minima()),
                new HarmonicTables("saddle_harmonics", "saddles", catalogue.saddles()));
    }

    /** Hands the stored values to the catalogue's points. */
    static void read(Connection connection, Catalogue catalogue) throws SQLException {
        if (Schema.version(connection) >= SINCE_VERSION) {
            for (HarmonicTables kind : of(catalogue)) {
                kind.visit(connection, (entry, value) -> entry.point().rememberLogProduct(value));
            }
        }
    }

    /** Adds the values that the file lacks, inside the caller's transaction, and returns how many there were. */
    static int write(Connection connection, Catalogue catalogue) throws SQLException {
        int added = 0;
        for (HarmonicTables kind : of(catalogue)) {
            added += kind.addMissing(connection);
        }
        return added;
    }

    private void visit(Connection connection, ObjDoubleConsumer<Entry> visitor) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery("SELECT id, checksum, log_product FROM " + table
                        + " WHERE id BETWEEN 1 AND " + entries.size())) {
            while (rows.next()) {
                Entry entry = entries.get(rows.getInt(1) - 1);
                double value = rows.getDouble(3);
                if (rows.getLong(2) == checksum(entry, value)) {
                    visitor.accept(entry, value);
                }
            }
        }
    }

    private int addMissing(Connection connection) throws SQLException {
        BitSet stored = new BitSet();
        visit(connection, (entry, value) -> stored.set(entry.id()));
        int added = 0;
        // The energy is matched because another run may have replaced the file since it was read.
        try (PreparedStatement row = connection.prepareStatement("REPLACE INTO " + table
                + " (id, checksum, log_product) SELECT id, ?, ? FROM " + entryTable + " WHERE id = ? AND energy = ?")) {
            for (Entry entry : entries) {
                double value = entry.point().knownLogProduct();
                if (!Double.isNaN(value) && !stored.get(entry.id())) {
                    row.setLong(1, checksum(entry, value));
                    row.setDouble(2, value);
                    row.setInt(3, entry.id());
                    row.setDouble(4, entry.energy());
                    row.addBatch();
                    if (++added % BATCH_ROWS == 0) {
                        row.executeBatch();
                    }
                }
            }
            row.executeBatch();
        }
        return added;
    }

    private static long checksum(Entry entry, double logProduct) {
        return Blobs.checksum(entry.energy(), Blobs.ofDoubles(new double[] {logProduct}), Blobs.EMPTY);
    }
}
