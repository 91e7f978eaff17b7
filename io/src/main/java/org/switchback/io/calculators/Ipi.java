package org.switchback.io.calculators;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/**
 * The words of the i-PI protocol, whose numbers are native-endian and in atomic units. A call is STATUS, INIT, POSDATA,
 * STATUS and GETFORCE, written at once; its answer is NEEDINIT, HAVEDATA and FORCEREADY. In its first call a worker
 * sends the first two as soon as it is set up.
 *
 * <p>i-PI leaves two strings free. That of INIT holds the charge, the multiplicity (each or {@code -}) and the atomic
 * numbers, separated by spaces. That of FORCEREADY holds the calculator's own seconds, and then {@link #FAILED} or
 * {@link #REFUSED} with the reason if there is no energy.
 */
final class Ipi {
    /** In Å and in eV, by CODATA 2014 as in ASE. The Python client has the same. */
    static final double BOHR = 0.5291772105638411;

    static final double HARTREE = 27.211386024367243;

    static final int HEADER = 12;

    /** The bytes of a cell, of its inverse, or of a virial. */
    static final int MATRIX = 9 * Double.BYTES;

    /** This structure has no energy, but the next may. */
    static final String FAILED = "failed";

    /** The calculator cannot be set up, so no structure has. */
    static final String REFUSED = "refused";

    /** The exit code of a worker that finds its program missing. */
    static final int MISSING = 69;

    private Ipi() {}

    static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.nativeOrder());
    }

    static ByteBuffer putHeader(ByteBuffer to, String word) {
        for (int i = 0; i < HEADER; i++) {
            to.put((byte) (i < word.length() ? word.charAt(i) : ' '));
        }
        return to;
    }

    static String header(ByteBuffer from) {
        return text(from, HEADER).strip();
    }

    static ByteBuffer skip(ByteBuffer buffer, int bytes) {
        return buffer.position(buffer.position() + bytes);
    }

    static String text(ByteBuffer from, int length) {
        byte[] bytes = new byte[length];
        from.get(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }
}
