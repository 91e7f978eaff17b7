package org.switchback.io.catalogue;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.switchback.explore.Catalogue;
import org.switchback.explore.Entry;
import org.switchback.explore.SaddleEntry;
import org.switchback.explore.SaddlePath;

/**
 * The Hessians and paths that a calculator gave, bit for bit. Nothing can work them out again without its program, so a
 * row that fails its checksum is damage. The statements end with the connection.
 */
final class CalculatorTables {
    private static final int SINCE_VERSION = 3;

    private final PreparedStatement addMinimumHessian;
    private final PreparedStatement addSaddleHessian;
    private final PreparedStatement addPath;

    CalculatorTables(Connection connection) throws SQLException {
        addMinimumHessian =
                connection.prepareStatement("INSERT INTO minimum_hessians (id, checksum, hessian) VALUES (?, ?, ?)");
        addSaddleHessian =
                connection.prepareStatement("INSERT INTO saddle_hessians (id, checksum, hessian) VALUES (?, ?, ?)");
        addPath = connection.prepareStatement(
                "INSERT INTO saddle_paths (id, checksum, fragments, path_a, path_b) VALUES (?, ?, ?, ?, ?)");
    }

    /** Writes what a new entry has, if anything. The rows are large, and so are not batched. */
    void add(Entry entry) throws SQLException {
        double[] hessian = entry.point().knownHessian();
        if (hessian != null) {
            PreparedStatement row = entry instanceof SaddleEntry ? addSaddleHessian : addMinimumHessian;
            byte[] blob = Blobs.ofDoubles(hessian);
            row.setInt(1, entry.id());
            row.setLong(2, Blobs.checksum(entry.energy(), blob, Blobs.EMPTY));
            row.setBytes(3, blob);
            row.executeUpdate();
        }
        SaddlePath path = entry instanceof SaddleEntry saddle ? saddle.knownPath() : null;
        if (path != null) {
            byte[] against = packed(path.against());
            byte[] along = packed(path.along());
            addPath.setInt(1, entry.id());
            addPath.setLong(2, checksum(entry, against, along, path.endsInFragments()));
            addPath.setBoolean(3, path.endsInFragments());
            addPath.setBytes(4, against);
            addPath.setBytes(5, along);
            addPath.executeUpdate();
        }
    }

    /** Hands the stored values to the catalogue's entries. */
    static void read(Connection connection, Catalogue catalogue) throws SQLException {
        if (Schema.version(connection) >= SINCE_VERSION) {
            int size = catalogue.model().size();
            readHessians(connection, "minimum", catalogue.minima(), size);
            readHessians(connection, "saddle", catalogue.saddles(), size);
            readPaths(connection, catalogue.saddles(), size);
        }
    }

    private static void readHessians(Connection connection, String kind, List<? extends Entry> entries, int size)
            throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery("SELECT id, checksum, hessian FROM " + kind
                        + "_hessians WHERE id BETWEEN 1 AND " + entries.size())) {
            while (rows.next()) {
                Entry entry = entries.get(rows.getInt(1) - 1);
                byte[] blob = Objects.requireNonNullElse(rows.getBytes(3), Blobs.EMPTY);
                if (blob.length != Double.BYTES * size * size
                        || rows.getLong(2) != Blobs.checksum(entry.energy(), blob, Blobs.EMPTY)) {
                    throw new DamageException(
                            "the Hessian of " + kind + " " + entry.id() + " does not match its checksum");
                }
                entry.point().rememberHessian(Blobs.doubles(blob));
            }
        }
    }

    private static void readPaths(Connection connection, List<SaddleEntry> saddles, int size) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(
                        "SELECT id, checksum, fragments, path_a, path_b FROM saddle_paths WHERE id BETWEEN 1 AND "
                                + saddles.size())) {
            while (rows.next()) {
                SaddleEntry saddle = saddles.get(rows.getInt(1) - 1);
                boolean fragments = rows.getBoolean(3);
                byte[] against = Objects.requireNonNullElse(rows.getBytes(4), Blobs.EMPTY);
                byte[] along = Objects.requireNonNullElse(rows.getBytes(5), Blobs.EMPTY);
                if (rows.getLong(2) != checksum(saddle, against, along, fragments)) {
                    throw new DamageException("the path of saddle " + saddle.id() + " does not match its checksum");
                }
                saddle.rememberPath(new SaddlePath(steps(against, size), steps(along, size), fragments));
            }
        }
    }

    private static long checksum(Entry saddle, byte[] against, byte[] along, boolean fragments) {
        byte[] marked = Arrays.copyOf(along, along.length + 1);
        marked[along.length] = (byte) (fragments ? 1 : 0);
        return Blobs.checksum(saddle.energy(), against, marked);
    }

    /** Each step's energy, and then its coordinates. */
    private static byte[] packed(List<SaddlePath.Step> steps) {
        return Blobs.ofDoubles(steps.stream()
                .flatMapToDouble(step ->
                        DoubleStream.concat(DoubleStream.of(step.energy()), DoubleStream.of(step.coordinates())))
                .toArray());
    }

    private static List<SaddlePath.Step> steps(byte[] packed, int size) {
        double[] values = Blobs.doubles(packed);
        return IntStream.range(0, values.length / (size + 1))
                .map(step -> step * (size + 1))
                .mapToObj(at -> new SaddlePath.Step(Arrays.copyOfRange(values, at + 1, at + 1 + size), values[at]))
                .toList();
    }
}
