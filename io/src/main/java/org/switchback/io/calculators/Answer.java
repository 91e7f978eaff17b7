package org.switchback.io.calculators;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * A worker's answer to one call.
 *
 * @param energy in hartree
 * @param verdict empty, {@link Ipi#FAILED} or {@link Ipi#REFUSED}
 */
record Answer(double energy, double seconds, String verdict, String reason) {
    /** In bytes. Workers cut their reasons well short of it. */
    private static final int LONGEST_TEXT = 8192;

    /** Room for any answer about so many coordinates. */
    static ByteBuffer buffer(int size) {
        return Ipi.buffer(bytesBeforeText(size) + LONGEST_TEXT);
    }

    private static int bytesBeforeText(int size) {
        return 3 * Ipi.HEADER + Double.BYTES * (1 + size) + Ipi.MATRIX + 2 * Integer.BYTES;
    }

    /** Reads what has arrived and fills in the forces, or returns null if more is to come. */
    static @Nullable Answer decode(ByteBuffer in, double[] forces) throws IOException {
        int fixed = bytesBeforeText(forces.length);
        if (in.position() < fixed) {
            return null;
        }
        int length = in.getInt(fixed - Integer.BYTES);
        require(length >= 0 && length <= LONGEST_TEXT);
        if (in.position() < fixed + length) {
            return null;
        }
        in.flip();
        require(Ipi.header(in).equals("NEEDINIT")
                && Ipi.header(in).equals("HAVEDATA")
                && Ipi.header(in).equals("FORCEREADY"));
        double energy = in.getDouble();
        require(3 * in.getInt() == forces.length);
        for (int i = 0; i < forces.length; i++) {
            forces[i] = in.getDouble();
        }
        String[] words = Ipi.text(in.position(fixed), length).split(" ", 3);
        try {
            double seconds = Double.parseDouble(words[0]);
            return words.length < 3
                    ? new Answer(energy, seconds, "", "")
                    : new Answer(energy, seconds, words[1], LastWords.oneLine(words[2]));
        } catch (NumberFormatException garbled) {
            throw new IOException("its answer gives no time", garbled);
        }
    }

    private static void require(boolean sound) throws IOException {
        if (!sound) {
            throw new IOException("its answer is not i-PI");
        }
    }
}
