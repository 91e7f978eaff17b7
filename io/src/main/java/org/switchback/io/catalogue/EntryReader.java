package org.switchback.io.catalogue;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.switchback.explore.Catalogue;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.PointGroup;
import org.switchback.explore.SaddleEnds;
import org.switchback.explore.SaddleEntry;
import org.switchback.explore.StationaryPoint;

/** Fills an empty catalogue from the entry tables, bit for bit, and checks each row on the way. */
final class EntryReader {
    /** Columns 1 to 9 of both queries. */
    private static final String SHARED =
            "SELECT id, energy, gradient_norm, point_group, symmetry_order, found_at, hits, checksum, coordinates, ";

    private final Catalogue catalogue;

    /** A million entries have only a few point groups between them. */
    private final Map<PointGroup, PointGroup> pointGroups = new HashMap<>();

    EntryReader(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    void read(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            try (ResultSet rows = statement.executeQuery(
                    SHARED + "legs, recent_yield FROM minima LEFT JOIN minimum_structures USING (id) ORDER BY id")) {
                while (rows.next()) {
                    readMinimum(rows);
                }
            }
            try (ResultSet rows = statement.executeQuery(SHARED
                    + "minimum_a, minimum_b, eigenvalue, mode"
                    + " FROM saddles LEFT JOIN saddle_structures USING (id) ORDER BY id")) {
                while (rows.next()) {
                    readSaddle(rows);
                }
            }
        }
        if (catalogue.minima().isEmpty()) {
            throw new DamageException("it has no minimum");
        }
        if (!Schema.firstValue(connection, "SELECT count(*) FROM sqlite_master WHERE name = 'saddle_ends'")
                .equals("0")) {
            readEnds(connection);
        }
        catalogue.drainChanges();
    }

    /** Ends can be had again from their saddle, so a row that fails its checksum is passed over. */
    private void readEnds(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet rows =
                        statement.executeQuery("SELECT id, checksum, ends FROM saddle_ends WHERE id BETWEEN 1 AND "
                                + catalogue.saddles().size())) {
            while (rows.next()) {
                SaddleEntry saddle = catalogue.saddle(rows.getInt(1));
                byte[] ends = Objects.requireNonNullElse(rows.getBytes(3), Blobs.EMPTY);
                if (ends.length == SaddleEnds.bytesFor(catalogue.model().atoms())
                        && rows.getLong(2) == Blobs.checksum(saddle.energy(), ends, Blobs.EMPTY)) {
                    saddle.rememberEnds(SaddleEnds.ofBytes(ends));
                }
            }
        }
    }

    private void readMinimum(ResultSet row) throws SQLException {
        StationaryPoint point = point(row, "minimum", catalogue.minima().size() + 1, Blobs.EMPTY);
        MinimumEntry entry = catalogue.addMinimum(point, row.getLong(6));
        catalogue.addHits(entry, row.getLong(7));
        catalogue.setStartRecord(entry, row.getLong(10), row.getDouble(11));
    }

    private void readSaddle(ResultSet row) throws SQLException {
        byte[] mode = Objects.requireNonNullElse(row.getBytes(13), Blobs.EMPTY);
        StationaryPoint point = point(row, "saddle", catalogue.saddles().size() + 1, mode)
                .asSaddle(row.getDouble(12), Blobs.floats(mode));
        SaddleEntry entry = catalogue.addSaddle(point, row.getLong(6), end(row.getLong(10)), end(row.getLong(11)));
        catalogue.addHits(entry, row.getLong(7));
    }

    private MinimumEntry end(long id) {
        if (id < 1 || id > catalogue.minima().size()) {
            throw new DamageException("a saddle leads to the missing minimum " + id);
        }
        return catalogue.minimum((int) id);
    }

    private StationaryPoint point(ResultSet row, String kind, int id, byte[] mode) throws SQLException {
        if (row.getLong(1) != id) {
            throw new DamageException(kind + " " + id + " is missing");
        }
        double energy = row.getDouble(2);
        byte[] coordinates = Objects.requireNonNullElse(row.getBytes(9), Blobs.EMPTY);
        if (coordinates.length != Double.BYTES * catalogue.model().size()
                || row.getLong(8) != Blobs.checksum(energy, coordinates, mode)) {
            throw new DamageException(kind + " " + id + " does not match its checksum");
        }
        PointGroup group = new PointGroup(String.valueOf(row.getString(4)), row.getInt(5));
        return StationaryPoint.minimum(
                energy, row.getDouble(3), Blobs.doubles(coordinates), pointGroups.computeIfAbsent(group, same -> same));
    }
}
