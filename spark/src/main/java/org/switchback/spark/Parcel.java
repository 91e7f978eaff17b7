package org.switchback.spark;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.switchback.explore.PointGroup;
import org.switchback.explore.SaddleEnds;
import org.switchback.explore.StationaryPoint;

/**
 * Data on its way between driver and executors. Java's serialisation takes a tenth as long over a leg's finds as the
 * leg did, and on the driver that time is serial. So the bulk travels as plain bytes, and only what is rare as objects.
 */
@SuppressWarnings("ArrayRecordComponent")
record Parcel(byte[] bytes, List<@Nullable Serializable> objects) implements Serializable {
    private static final ByteOrder ORDER = ByteOrder.LITTLE_ENDIAN;

    static final class Packer {
        private final List<@Nullable Serializable> objects = new ArrayList<>();
        private final Map<PointGroup, Integer> groups = new HashMap<>();
        private ByteBuffer buffer = ByteBuffer.allocate(1 << 12).order(ORDER);

        private ByteBuffer room(int count) {
            if (buffer.remaining() < count) {
                buffer = ByteBuffer.allocate(2 * buffer.position() + count)
                        .order(ORDER)
                        .put(buffer.flip());
            }
            return buffer;
        }

        void integer(int value) {
            room(Integer.BYTES).putInt(value);
        }

        void count(long value) {
            room(Long.BYTES).putLong(value);
        }

        void real(double value) {
            room(Double.BYTES).putDouble(value);
        }

        void object(@Nullable Serializable value) {
            integer(value == null ? -1 : objects.size());
            if (value != null) {
                objects.add(value);
            }
        }

        void ends(@Nullable SaddleEnds ends) {
            integer(ends == null ? 0 : ends.bytes().length);
            if (ends != null) {
                room(ends.bytes().length).put(ends.bytes());
            }
        }

        void point(StationaryPoint point) {
            real(point.energy());
            real(point.gradientNorm());
            double[] coordinates = point.coordinates();
            integer(coordinates.length);
            room(Double.BYTES * coordinates.length).asDoubleBuffer().put(coordinates);
            buffer.position(buffer.position() + Double.BYTES * coordinates.length);
            integer(groups.computeIfAbsent(point.pointGroup(), group -> {
                objects.add(group);
                return objects.size() - 1;
            }));
            double[] mode = point.mode();
            integer(mode.length);
            room(Float.BYTES * mode.length);
            for (double component : mode) {
                buffer.putFloat((float) component);
            }
            real(point.eigenvalue());
            real(point.knownLogProduct());
            object(point.knownHessian());
        }

        Parcel close() {
            return new Parcel(Arrays.copyOf(buffer.array(), buffer.position()), objects);
        }
    }

    /** Gives things back in the order in which they were packed. */
    static final class Unpacker {
        private final ByteBuffer buffer;
        private final List<@Nullable Serializable> objects;

        Unpacker(Parcel parcel) {
            buffer = ByteBuffer.wrap(parcel.bytes).order(ORDER);
            objects = parcel.objects;
        }

        int integer() {
            return buffer.getInt();
        }

        long count() {
            return buffer.getLong();
        }

        double real() {
            return buffer.getDouble();
        }

        <T> @Nullable T object(Class<T> type) {
            int index = integer();
            return index < 0 ? null : type.cast(objects.get(index));
        }

        @Nullable
        SaddleEnds ends() {
            byte[] packed = new byte[integer()];
            buffer.get(packed);
            return packed.length == 0 ? null : SaddleEnds.ofBytes(packed);
        }

        StationaryPoint point() {
            double energy = real();
            double gradientNorm = real();
            double[] coordinates = new double[integer()];
            buffer.asDoubleBuffer().get(coordinates);
            buffer.position(buffer.position() + Double.BYTES * coordinates.length);
            StationaryPoint point = StationaryPoint.minimum(
                    energy, gradientNorm, coordinates, Objects.requireNonNull(object(PointGroup.class)));
            double[] mode = new double[integer()];
            for (int i = 0; i < mode.length; i++) {
                mode[i] = buffer.getFloat();
            }
            double eigenvalue = real();
            point = mode.length == 0 ? point : point.asSaddle(eigenvalue, mode);
            point.rememberLogProduct(real());
            point.rememberHessian(object(double[].class));
            return point;
        }
    }
}
