package org.switchback.io.catalogue;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.switchback.explore.Entry;
import org.switchback.explore.SaddleEnds;
import org.switchback.explore.SaddleEntry;
import org.switchback.explore.StationaryPoint;
import org.switchback.io.catalogue.Checkpoint.Counts;

/**
 * Appends new entries and updates the counters of old ones, inside the caller's transaction. Structures have tables of
 * their own, so that a counter's update does not rewrite them. The statements end with the connection.
 */
final class EntryWriter {
    private static final String SHARED = "(id, energy, gradient_norm, point_group, symmetry_order, found_at, hits, ";

    /** Rows per call into SQLite: enough to hide the call's cost, few enough to hold their blobs. */
    private static final int BATCH_ROWS = 256;

    private final PreparedStatement addMinimum;
    private final PreparedStatement addSaddle;
    private final PreparedStatement addMinimumStructure;
    private final PreparedStatement addSaddleStructure;
    private final PreparedStatement addEnds;
    private final PreparedStatement countMinimum;
    private final PreparedStatement countSaddle;
    private final CalculatorTables calculated;
    private final Connection connection;

    EntryWriter(Connection connection) throws SQLException {
        this.connection = connection;
        calculated = new CalculatorTables(connection);
        addMinimum = connection.prepareStatement(
                "INSERT INTO minima " + SHARED + "legs, recent_yield) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)");
        addSaddle = connection.prepareStatement("INSERT INTO saddles " + SHARED
                + "minimum_a, minimum_b, eigenvalue) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)");
        addMinimumStructure = connection.prepareStatement(
                "INSERT INTO minimum_structures (id, checksum, coordinates) VALUES (?, ?, ?)");
        addSaddleStructure = connection.prepareStatement(
                "INSERT INTO saddle_structures (id, checksum, coordinates, mode) VALUES (?, ?, ?, ?)");
        addEnds = connection.prepareStatement("INSERT INTO saddle_ends (id, checksum, ends) VALUES (?, ?, ?)");
        countMinimum =
                connection.prepareStatement("UPDATE minima SET hits = ?2, legs = ?3, recent_yield = ?4 WHERE id = ?1");
        countSaddle = connection.prepareStatement("UPDATE saddles SET hits = ?2 WHERE id = ?1");
    }

    void write(List<Counts> changes) throws SQLException {
        int storedMinima = Integer.parseInt(Schema.firstValue(connection, "SELECT ifnull(max(id), 0) FROM minima"));
        int storedSaddles = Integer.parseInt(Schema.firstValue(connection, "SELECT ifnull(max(id), 0) FROM saddles"));
        // In order of id, each page of a table is visited once.
        List<Counts> ordered = new ArrayList<>(changes);
        ordered.sort(Comparator.comparingInt(counts -> counts.entry().id()));
        int rows = 0;
        for (Counts counts : ordered) {
            if (counts.entry() instanceof SaddleEntry saddle) {
                writeSaddle(saddle, counts, saddle.id() > storedSaddles);
            } else {
                writeMinimum(counts, counts.entry().id() > storedMinima);
            }
            if (++rows % BATCH_ROWS == 0) {
                flush();
            }
        }
        flush();
    }

    private void writeMinimum(Counts counts, boolean isNew) throws SQLException {
        if (isNew) {
            bindShared(addMinimum, counts);
            addMinimum.setLong(8, counts.legs());
            addMinimum.setDouble(9, counts.recentYield());
            addMinimum.addBatch();
            bindStructure(addMinimumStructure, counts.entry(), Blobs.EMPTY);
            addMinimumStructure.addBatch();
            calculated.add(counts.entry());
        } else {
            countMinimum.setInt(1, counts.entry().id());
            countMinimum.setLong(2, counts.hits());
            countMinimum.setLong(3, counts.legs());
            countMinimum.setDouble(4, counts.recentYield());
            countMinimum.addBatch();
        }
    }

    private void writeSaddle(SaddleEntry saddle, Counts counts, boolean isNew) throws SQLException {
        if (isNew) {
            bindShared(addSaddle, counts);
            addSaddle.setInt(8, saddle.minimumA());
            addSaddle.setInt(9, saddle.minimumB());
            addSaddle.setDouble(10, saddle.point().eigenvalue());
            addSaddle.addBatch();
            byte[] mode = Blobs.ofFloats(saddle.point().mode());
            bindStructure(addSaddleStructure, saddle, mode);
            addSaddleStructure.setBytes(4, mode);
            addSaddleStructure.addBatch();
            calculated.add(saddle);
            SaddleEnds ends = saddle.knownEnds();
            if (ends != null) {
                addEnds.setInt(1, saddle.id());
                addEnds.setLong(2, Blobs.checksum(saddle.energy(), ends.bytes(), Blobs.EMPTY));
                addEnds.setBytes(3, ends.bytes());
                addEnds.addBatch();
            }
        } else {
            countSaddle.setInt(1, saddle.id());
            countSaddle.setLong(2, counts.hits());
            countSaddle.addBatch();
        }
    }

    private static void bindShared(PreparedStatement row, Counts counts) throws SQLException {
        StationaryPoint point = counts.entry().point();
        row.setInt(1, counts.entry().id());
        row.setDouble(2, point.energy());
        row.setDouble(3, point.gradientNorm());
        row.setString(4, point.pointGroup().symbol());
        row.setInt(5, point.pointGroup().order());
        row.setLong(6, counts.entry().foundAt());
        row.setLong(7, counts.hits());
    }

    private static void bindStructure(PreparedStatement row, Entry entry, byte[] mode) throws SQLException {
        byte[] coordinates = Blobs.ofDoubles(entry.point().coordinates());
        row.setInt(1, entry.id());
        row.setLong(2, Blobs.checksum(entry.energy(), coordinates, mode));
        row.setBytes(3, coordinates);
    }

    private void flush() throws SQLException {
        for (PreparedStatement statement : List.of(
                countMinimum, countSaddle, addMinimum, addSaddle, addMinimumStructure, addSaddleStructure, addEnds)) {
            statement.executeBatch();
        }
    }
}
