package org.switchback.explore.molecules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.switchback.numeric.Arrow;
import org.switchback.refine.frugal.Chemistry;

/** Jumps from a minimum to another basin, by geometry alone. */
final class Hops {
    /** In Å beyond a bond's length: atoms that are not bonded should come no nearer than in a hydrogen bond. */
    private static final double CLASH = 0.8;

    /** In the same: where a molecule that moves elsewhere is put down. */
    private static final double DOCK = 1.1;

    /** A jump that leaves atoms too near is drawn again, at most this often. */
    private static final int DRAWS = 30;

    /** Beside moves that keep the bonds, this share of the single ones changes some. */
    private static final double REACTIVE_SHARE = 0.15;

    /** The share of a molecule's moves that take it elsewhere; the others only turn it. */
    private static final double ELSEWHERE_SHARE = 0.4;

    /** In bond lengths: the most that a shake moves an atom. */
    private static final double SHAKE = 0.4;

    /** The atom to move is the loosest of so many, and its place the best of so many. */
    private static final int RIVAL_ATOMS = 3;

    private static final int RIVAL_PLACES = 20;

    private final Skeleton skeleton;
    private final Chemistry chemistry;
    private final UniformRandomProvider random;
    private final int[][] neighbours;
    private final List<Rotor> rotors = new ArrayList<>();

    /** The atoms on the far side of a bond that is in no ring. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Rotor(int near, int far, int[] atoms) {}

    Hops(Skeleton skeleton, UniformRandomProvider random) {
        this.skeleton = skeleton;
        this.chemistry = skeleton.chemistry;
        this.random = random;
        this.neighbours = skeleton.neighbours;
        for (int near = 0; near < neighbours.length; near++) {
            for (int far : neighbours[near]) {
                if (far < near && canTurn(near) && canTurn(far)) {
                    addRotor(near, far);
                }
            }
        }
    }

    /** Turning three hydrogens leads back to the same minimum. */
    private boolean canTurn(int atom) {
        return neighbours[atom].length > 1
                && Arrays.stream(neighbours[atom]).filter(chemistry::isHydrogen).count() != 3;
    }

    private void addRotor(int near, int far) {
        List<Integer> side = new ArrayList<>(List.of(far));
        for (int head = 0; head < side.size(); head++) {
            for (int next : neighbours[side.get(head)]) {
                if (!side.contains(next) && !(head == 0 && next == near)) {
                    side.add(next);
                }
            }
        }
        if (!side.contains(near)) {
            rotors.add(new Rotor(
                    near, far, side.stream().mapToInt(Integer::intValue).toArray()));
        }
    }

    /** A new structure, after so many moves. */
    double[] jump(int moves, boolean keepBonds) {
        boolean hasSoft = skeleton.isAggregate() || !rotors.isEmpty();
        boolean covalent = skeleton.molecules.size() < skeleton.atoms();
        if ((!hasSoft && keepBonds && covalent) || (!hasSoft && random.nextInt(3) == 0)) {
            return shaken(skeleton.position);
        }
        double[] position = skeleton.position;
        for (int move = 0; move < moves; move++) {
            if (!hasSoft || (!keepBonds && moves == 1 && random.nextDouble() < REACTIVE_SHARE)) {
                position = withAtomMoved(position);
            } else if (skeleton.isAggregate() && (rotors.isEmpty() || random.nextBoolean())) {
                position = withMoleculeMoved(position, random.nextDouble() < ELSEWHERE_SHARE);
            } else {
                position = twisted(position);
            }
        }
        return position;
    }

    private double[] twisted(double[] from) {
        Rotor rotor = rotors.get(random.nextInt(rotors.size()));
        Arrow axis = Arrow.between(from, rotor.near(), rotor.far()).unit();
        return leastCrowded(rotor.atoms(), () -> turned(from, rotor.atoms(), Arrow.of(from, rotor.far()), axis));
    }

    private double[] withMoleculeMoved(double[] from, boolean elsewhere) {
        int[] molecule = skeleton.molecules.get(random.nextInt(skeleton.molecules.size()));
        int pivot = Arrays.stream(molecule)
                .boxed()
                .max(Comparator.comparingInt(atom -> neighbours[atom].length))
                .orElseThrow();
        return leastCrowded(molecule, () -> {
            double[] position = turned(from, molecule, Arrow.of(from, pivot), Heading.randomAxis(random));
            return elsewhere || molecule.length == 1 ? docked(position, molecule, DOCK) : position;
        });
    }

    /**
     * An atom with few bonds is the likeliest to be better off elsewhere, and a metal atom wants many partners there.
     */
    private double[] withAtomMoved(double[] from) {
        int atom = random.ints(RIVAL_ATOMS, 0, neighbours.length)
                .boxed()
                .min(Comparator.comparingInt(rival -> neighbours[rival].length))
                .orElseThrow();
        return Stream.generate(() -> docked(from.clone(), new int[] {atom}, 0))
                .limit(chemistry.isMetal(atom) ? RIVAL_PLACES : 1)
                .max(Comparator.comparingDouble(position -> appeal(position, atom)))
                .orElseThrow();
    }

    /** How closely an atom is surrounded; nothing for the place that it came from. */
    private double appeal(double[] position, int atom) {
        double sum = 0;
        for (int other = 0; other < neighbours.length; other++) {
            sum += other == atom ? 0 : StrictMath.pow(chemistry.stretch(position, atom, other), -6);
        }
        double moved = Arrow.of(position, atom)
                .plus(-1, Arrow.of(skeleton.position, atom))
                .length();
        return moved < chemistry.length(atom, atom) / 2 ? 0 : sum;
    }

    private double[] shaken(double[] from) {
        double[] position = from.clone();
        for (int atom = 0; atom < neighbours.length; atom++) {
            double reach = SHAKE * chemistry.length(atom, atom) * random.nextDouble(0.5, 1);
            Arrow.of(from, atom).plus(reach, Heading.randomAxis(random)).store(position, atom);
        }
        return position;
    }

    private double[] turned(double[] from, int[] atoms, Arrow pivot, Arrow axis) {
        double angle = random.nextDouble(Math.PI / 3, 5 * Math.PI / 3);
        double[] position = from.clone();
        for (int atom : atoms) {
            pivot.plus(1, Arrow.of(from, atom).plus(-1, pivot).turned(axis, angle))
                    .store(position, atom);
        }
        return position;
    }

    /** Brings some atoms in from afar, on a random line through another atom, until they first come within a gap. */
    private double[] docked(double[] position, int[] atoms, double gap) {
        int[] others = IntStream.range(0, neighbours.length)
                .filter(atom -> Arrays.stream(atoms).noneMatch(moved -> moved == atom))
                .toArray();
        Arrow line = Heading.randomAxis(random);
        Arrow shift = Arrow.between(position, atoms[0], others[random.nextInt(others.length)]);
        double out = 0;
        for (int atom : atoms) {
            for (int other : others) {
                Arrow apart = Arrow.between(position, atom, other).plus(-1, shift);
                double reach = chemistry.length(atom, other) + gap;
                double depth = reach * reach - apart.across(line).dot(apart.across(line));
                out = depth > 0 ? Math.max(out, apart.dot(line) + Math.sqrt(depth)) : out;
            }
        }
        for (int atom : atoms) {
            Arrow.of(position, atom).plus(1, shift).plus(out, line).store(position, atom);
        }
        return position;
    }

    private double[] leastCrowded(int[] moved, Supplier<double[]> draw) {
        double[] best = draw.get();
        for (int draws = 1; draws < DRAWS && room(best, moved) < CLASH; draws++) {
            double[] rival = draw.get();
            best = room(rival, moved) > room(best, moved) ? rival : best;
        }
        return best;
    }

    /** The least gap between two atoms that a move has brought nearer, by more than rounding. */
    private double room(double[] position, int[] moved) {
        double least = Double.POSITIVE_INFINITY;
        for (int atom : moved) {
            for (int other = 0; other < neighbours.length; other++) {
                double gap = chemistry.gap(position, atom, other);
                least = gap < skeleton.gap(atom, other) - 1e-6 ? Math.min(least, gap) : least;
            }
        }
        return least;
    }
}
