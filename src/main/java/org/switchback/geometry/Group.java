package org.switchback.geometry;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.switchback.explore.PointGroup;

/** A set of operations that is closed under composition, and its Schoenflies name. Immutable. */
final class Group {
    private final List<Permutation> generators;
    private final Set<Permutation> members;

    private Group(List<Permutation> generators, Set<Permutation> members) {
        this.generators = generators;
        this.members = members;
    }

    static Group trivial(int atoms) {
        return new Group(List.of(), Set.of(Permutation.identity(atoms)));
    }

    /** The group that this one and the operation generate, or null if that has a new member that is not allowed. */
    @Nullable
    Group with(Permutation operation, Collection<Permutation> allowed) {
        if (members.contains(operation)) {
            return this;
        }
        List<Permutation> moreGenerators = new ArrayList<>(generators);
        moreGenerators.add(operation);
        Set<Permutation> closure = new HashSet<>(members);
        List<Permutation> queue = new ArrayList<>(members);
        for (int next = 0; next < queue.size(); next++) {
            for (Permutation generator : moreGenerators) {
                Permutation product = queue.get(next).then(generator);
                if (closure.add(product)) {
                    if (!allowed.contains(product)) {
                        return null;
                    }
                    queue.add(product);
                }
            }
        }
        return new Group(moreGenerators, closure);
    }

    /**
     * Names the group from three counts: its rotations, their highest order and its mirror planes. Null if no point
     * group has them, which takes a tolerance so loose that the operations are hardly rigid motions.
     */
    @Nullable
    PointGroup name(Predicate<Permutation> isReflection) {
        int rotations = 0;
        int fold = 1;
        int planes = 0;
        for (Permutation member : members) {
            if (!member.isImproper()) {
                rotations++;
                fold = Math.max(fold, member.period());
            } else if (member.period() <= 2 && isReflection.test(member)) {
                planes++;
            }
        }
        String symbol = rotationGroup(rotations, fold);
        if (symbol != null && rotations < members.size()) {
            symbol = withImproperOperations(symbol, fold, planes);
        }
        return symbol == null ? null : new PointGroup(symbol.intern(), members.size());
    }

    private static @Nullable String rotationGroup(int rotations, int fold) {
        if (rotations == fold) {
            return "C" + fold;
        } else if (rotations == 2 * fold) {
            return "D" + fold;
        } else if (rotations == 12 && fold == 3) {
            return "T";
        } else if (rotations == 24 && fold == 4) {
            return "O";
        }
        return rotations == 60 && fold == 5 ? "I" : null;
    }

    private static @Nullable String withImproperOperations(String rotations, int fold, int planes) {
        if (fold == 1) {
            return planes == 1 ? "Cs" : "Ci";
        }
        String suffix = switch (rotations.charAt(0)) {
            case 'C' -> planes == 1 ? "h" : planes == fold ? "v" : null;
            case 'D' -> planes == fold + 1 ? "h" : planes == fold ? "d" : null;
            case 'T' -> planes == 3 ? "h" : planes == 6 ? "d" : null;
            default -> "h";
        };
        if (suffix != null) {
            return rotations + suffix;
        }
        return planes == 0 && rotations.startsWith("C") ? "S" + 2 * fold : null;
    }
}
