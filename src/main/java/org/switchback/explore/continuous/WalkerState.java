package org.switchback.explore.continuous;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.switchback.process.Mode;

/**
 * All that a trajectory remembers: (X, V, I), since holding times have no memory. The arrays are never changed.
 *
 * @param directions V, and the second vector of a cut function; none before the first step, or for ISP
 * @param timeStep δ, or 0 before the first step
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record WalkerState(double[] position, double[][] directions, Mode mode, long steps, double timeStep)
        implements Serializable {

    /** A walker that is about to climb out of a minimum. */
    static WalkerState at(double[] minimum) {
        return new WalkerState(minimum, new double[0][], Mode.CLIMB, 0, 0);
    }

    int bytes() {
        return 2 + Double.BYTES * (2 + position.length * (1 + directions.length));
    }

    void write(ByteBuffer memory) {
        memory.put((byte) directions.length).put((byte) (mode == Mode.CLIMB ? 1 : 0));
        memory.putLong(steps).putDouble(timeStep);
        write(position, memory);
        for (double[] direction : directions) {
            write(direction, memory);
        }
    }

    private static void write(double[] vector, ByteBuffer memory) {
        for (double value : vector) {
            memory.putDouble(value);
        }
    }

    static WalkerState read(ByteBuffer memory, int size) {
        double[][] directions = new double[Byte.toUnsignedInt(memory.get())][];
        Mode mode = memory.get() == 1 ? Mode.CLIMB : Mode.DESCENT;
        long steps = memory.getLong();
        double timeStep = memory.getDouble();
        double[] position = vector(memory, size);
        Arrays.setAll(directions, rank -> vector(memory, size));
        return new WalkerState(position, directions, mode, steps, timeStep);
    }

    private static double[] vector(ByteBuffer memory, int size) {
        double[] vector = new double[size];
        Arrays.setAll(vector, i -> memory.getDouble());
        return vector;
    }
}
