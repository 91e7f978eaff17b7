package org.switchback.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;

/** A point group about the origin, as the operations that its generators make. */
public final class SymmetryGroup {
    /** That of Ih. */
    public static final int LARGEST_ORDER = 120;

    /** Dense packings have no higher axes. */
    private static final int HIGHEST_AXIS = 6;

    private static final Operation HORIZONTAL_MIRROR = Operation.mirror(0, 0, 1);
    private static final Operation VERTICAL_MIRROR = Operation.mirror(0, 1, 0);
    private static final Operation DIAGONAL_MIRROR = Operation.mirror(1, -1, 0);

    /** Cn and Cnv, which keep the plane z = 0. */
    public static final List<SymmetryGroup> PLANAR = IntStream.rangeClosed(1, HIGHEST_AXIS)
            .mapToObj(fold -> Operation.turn(fold, 0, 0, 1))
            .flatMap(turn -> Stream.of(new SymmetryGroup(turn), new SymmetryGroup(turn, VERTICAL_MIRROR)))
            .toList();

    /** Cn, Cnv, Cnh, S2n, Dn, Dnh and Dnd; then T, Td, Th, O, Oh, I and Ih. */
    public static final List<SymmetryGroup> SPATIAL =
            Stream.concat(axial().stream(), polyhedral().stream()).toList();

    private final List<Operation> operations = new ArrayList<>();

    private SymmetryGroup(Operation... generators) {
        operations.add(Operation.IDENTITY);
        for (int known = 0; known < operations.size(); known++) {
            for (Operation generator : generators) {
                Operation product = operations.get(known).then(generator);
                if (operations.stream().noneMatch(product::isSameAs)) {
                    operations.add(product);
                }
            }
        }
    }

    public static SymmetryGroup draw(int dimension, UniformRandomProvider random) {
        List<SymmetryGroup> family = dimension == 2 ? PLANAR : SPATIAL;
        return family.get(random.nextInt(family.size()));
    }

    public int order() {
        return operations.size();
    }

    /** Writes the image of {@code point} under one operation as point number {@code slot} of {@code images}. */
    public void apply(int operation, double[] point, double[] images, int slot) {
        operations.get(operation).apply(point, 0, images, slot);
    }

    private static List<SymmetryGroup> axial() {
        List<SymmetryGroup> groups = new ArrayList<>();
        Operation flip = Operation.turn(2, 1, 0, 0);
        for (int fold = 2; fold <= HIGHEST_AXIS; fold++) {
            Operation turn = Operation.turn(fold, 0, 0, 1);
            Operation improper = Operation.turn(2 * fold, 0, 0, 1).then(HORIZONTAL_MIRROR);
            groups.add(new SymmetryGroup(turn));
            groups.add(new SymmetryGroup(turn, VERTICAL_MIRROR));
            groups.add(new SymmetryGroup(turn, HORIZONTAL_MIRROR));
            groups.add(new SymmetryGroup(improper));
            groups.add(new SymmetryGroup(turn, flip));
            groups.add(new SymmetryGroup(turn, flip, HORIZONTAL_MIRROR));
            groups.add(new SymmetryGroup(improper, flip));
        }
        return groups;
    }

    private static List<SymmetryGroup> polyhedral() {
        Operation twofold = Operation.turn(2, 0, 0, 1);
        Operation threefold = Operation.turn(3, 1, 1, 1);
        Operation fourfold = Operation.turn(4, 0, 0, 1);
        Operation fivefold = Operation.turn(5, 0, 1, (1 + Math.sqrt(5)) / 2);
        return List.of(
                new SymmetryGroup(threefold, twofold),
                new SymmetryGroup(threefold, twofold, DIAGONAL_MIRROR),
                new SymmetryGroup(threefold, twofold, Operation.INVERSION),
                new SymmetryGroup(threefold, fourfold),
                new SymmetryGroup(threefold, fourfold, Operation.INVERSION),
                new SymmetryGroup(threefold, fivefold),
                new SymmetryGroup(threefold, fivefold, Operation.INVERSION));
    }
}
