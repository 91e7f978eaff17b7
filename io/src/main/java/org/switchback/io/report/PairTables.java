package org.switchback.io.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import org.switchback.explore.SaddleEntry;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.PairCurves;

/**
 * The energy of each kind of pair, as a table. If the potential is a sum over pairs, that is all the page needs to
 * follow any saddle's descent for itself. Whether it is such a sum is tested, so users' potentials qualify too.
 */
final class PairTables {
    /** Even steps in 1/r², which reach to infinity. Cubic interpolation is then good to about 1e-8 bond depths. */
    private static final int KNOTS = 768;

    /** In bond lengths; a descent never brings two atoms this close. */
    private static final double NEAREST = 0.6;

    /** The number of tables grows as the square of this. */
    private static final int MAX_SPECIES = 6;

    /** Dearer than this, a potential is no sum over pairs, and finding that out would take long. */
    private static final double DEAREST_PAIR_SECONDS = 1e-4;

    private final PairCurves curves;
    private final double spacing;

    private PairTables(ClusterModel model, List<Integer> specimens) {
        curves = new PairCurves(model);
        double shortest = specimens.stream()
                .flatMap(first -> specimens.stream().map(second -> model.bond(first, second)))
                .mapToDouble(bond -> bond.length())
                .min()
                .orElseThrow();
        spacing = 1 / (Math.pow(NEAREST * shortest, 2) * (KNOTS - 1));
    }

    /** Writes the field {@code pairs} if their sum gives the first saddle's energy, and says whether it did. */
    static boolean writeIfPairwise(
            ClusterModel model, List<Integer> specimens, List<SaddleEntry> saddles, JsonGenerator json)
            throws IOException {
        if (saddles.isEmpty()
                || model.usesCalculator()
                || specimens.size() > MAX_SPECIES
                || model.potential().secondsPerGradient(2) > DEAREST_PAIR_SECONDS) {
            return false;
        }
        PairTables tables;
        byte[][][] packed;
        try {
            tables = new PairTables(model, specimens);
            if (!tables.curves.addUpTo(
                    saddles.get(0).energy(), saddles.get(0).point().coordinates())) {
                return false;
            }
            packed = specimens.stream()
                    .map(first -> specimens.stream()
                            .map(second -> tables.tabulate(first, second))
                            .toArray(byte[][]::new))
                    .toArray(byte[][][]::new);
        } catch (RuntimeException refused) {
            // A user's potential need not accept a lone pair; its paths are stored instead.
            return false;
        }
        json.writeObjectFieldStart("pairs");
        json.writeNumberField("knots", KNOTS);
        json.writeNumberField("spacing", tables.spacing);
        json.writeArrayFieldStart("tables");
        for (byte[][] row : packed) {
            json.writeStartArray();
            for (byte[] table : row) {
                json.writeBinary(table);
            }
            json.writeEndArray();
        }
        json.writeEndArray();
        json.writeEndObject();
        return true;
    }

    /** The energy at each knot, and its slope per knot. The first knot is at infinity, where both are zero. */
    private byte[] tabulate(int firstAtom, int secondAtom) {
        byte[] packed = new byte[2 * KNOTS * Double.BYTES];
        ByteBuffer table = Columns.littleEndian(packed).putDouble(0).putDouble(0);
        for (int knot = 1; knot < KNOTS; knot++) {
            double distance = 1 / Math.sqrt(knot * spacing);
            PairCurves.Point point = curves.at(firstAtom, secondAtom, distance);
            table.putDouble(point.energy());
            table.putDouble(-0.5 * point.slope() * distance * distance * distance * spacing);
        }
        return packed;
    }
}
