package org.switchback.explore;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.switchback.Internal;
import org.switchback.geometry.Alignment;

/**
 * How a saddle's two minima lie on it: for each, the renumbering and the rotation that take the catalogued minimum to
 * the end of the descent. It is packed, since a catalogue may hold millions. Immutable.
 */
@Internal
public final class SaddleEnds implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int MATRIX_BYTES = 9 * Float.BYTES;

    /**
     * In bond lengths, as an RMS distance: a descent is left once it has plainly reached a minimum, well within this.
     */
    private static final double SAME_MINIMUM = 0.01;

    /** For end A and then B, little-endian: a 16-bit atom of the minimum for each of the saddle's, then the matrix. */
    private final byte[] packed;

    private SaddleEnds(byte[] packed) {
        this.packed = packed;
    }

    /** Lays each catalogued minimum on the end of its descent. Null if one is not the structure that lies there. */
    public static @Nullable SaddleEnds fit(
            Catalogue catalogue, double[] endA, StationaryPoint minimumA, double[] endB, StationaryPoint minimumB) {
        double tolerance = SAME_MINIMUM * catalogue.model().scale().length();
        Alignment ontoA = catalogue.identity().overlay(endA, minimumA.coordinates(), tolerance);
        Alignment ontoB = catalogue.identity().overlay(endB, minimumB.coordinates(), tolerance);
        return ontoA == null || ontoB == null ? null : of(ontoA, ontoB);
    }

    /** For a catalogue that holds the same two minima in other orientations. */
    public @Nullable SaddleEnds refit(
            Catalogue catalogue, StationaryPoint oldA, StationaryPoint oldB, SaddleEntry saddle) {
        StationaryPoint newA = catalogue.minimum(saddle.minimumA()).point();
        StationaryPoint newB = catalogue.minimum(saddle.minimumB()).point();
        return newA.equals(oldA) && newB.equals(oldB)
                ? this
                : fit(catalogue, end(-1).apply(oldA.coordinates()), newA, end(1).apply(oldB.coordinates()), newB);
    }

    private static SaddleEnds of(Alignment endA, Alignment endB) {
        ByteBuffer bytes = ByteBuffer.allocate(bytesFor(endA.atoms())).order(ByteOrder.LITTLE_ENDIAN);
        for (Alignment end : List.of(endA, endB)) {
            for (int atom = 0; atom < end.atoms(); atom++) {
                bytes.putShort((short) end.candidateAtom(atom));
            }
            for (double element : end.matrix()) {
                bytes.putFloat((float) element);
            }
        }
        return new SaddleEnds(bytes.array());
    }

    /** Takes over what {@link #bytes()} gave. */
    public static SaddleEnds ofBytes(byte[] packed) {
        return new SaddleEnds(packed);
    }

    public static int bytesFor(int atoms) {
        return 2 * (Short.BYTES * atoms + MATRIX_BYTES);
    }

    /** Not a copy. */
    public byte[] bytes() {
        return packed;
    }

    /** What lays minimum A (side −1) or minimum B (side +1) in the saddle's orientation and numbering. */
    public Alignment end(int side) {
        int half = packed.length / 2;
        ByteBuffer bytes = ByteBuffer.wrap(packed, side < 0 ? 0 : half, half).order(ByteOrder.LITTLE_ENDIAN);
        int[] partners = new int[(half - MATRIX_BYTES) / Short.BYTES];
        double[] matrix = new double[9];
        Arrays.setAll(partners, atom -> bytes.getShort());
        Arrays.setAll(matrix, element -> bytes.getFloat());
        return Alignment.aboutOrigin(partners, matrix);
    }

    /** Where the descent ends on one side of the saddle that these belong to. */
    public double[] position(Catalogue catalogue, SaddleEntry saddle, int side) {
        return end(side)
                .apply(catalogue
                        .minimum(side < 0 ? saddle.minimumA() : saddle.minimumB())
                        .point()
                        .coordinates());
    }
}
