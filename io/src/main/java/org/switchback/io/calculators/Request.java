package org.switchback.io.calculators;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/**
 * What a worker is told with every structure, since i-PI itself sends no species.
 *
 * @param system the text of INIT; see {@link Ipi}
 * @param box the edge of a cubic cell around the atoms in Å, or 0 for none
 */
public record Request(String system, double box) {
    /** The messages of one call, for positions in bohr. */
    ByteBuffer encode(double[] position) {
        byte[] text = system.getBytes(StandardCharsets.UTF_8);
        ByteBuffer out = Ipi.buffer(
                5 * Ipi.HEADER + 3 * Integer.BYTES + text.length + 2 * Ipi.MATRIX + Double.BYTES * position.length);
        Ipi.putHeader(out, "STATUS");
        Ipi.putHeader(out, "INIT").putInt(0).putInt(text.length).put(text);
        Ipi.putHeader(out, "POSDATA");
        putDiagonal(out, box / Ipi.BOHR);
        putDiagonal(out, box == 0 ? 0 : Ipi.BOHR / box);
        out.putInt(position.length / 3);
        for (double coordinate : position) {
            out.putDouble(coordinate);
        }
        Ipi.putHeader(out, "STATUS");
        return Ipi.putHeader(out, "GETFORCE").flip();
    }

    private static void putDiagonal(ByteBuffer out, double value) {
        for (int i = 0; i < 9; i++) {
            out.putDouble(i % 4 == 0 ? value : 0);
        }
    }
}
