package org.switchback.refine.frugal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.switchback.numeric.Arrow;
import org.switchback.refine.frugal.Spring.Kind;

/**
 * A guess at the Hessian from geometry alone, in the manner of Lindh and co-workers (1995): every distance, angle and
 * torsion is a spring that fades as its bonds stretch. So it needs no list of bonds, and serves across a reaction.
 */
final class SpringModel {
    /** In eV/Å²: a single bond, up to {@link #SHORT_BOND} Å long. Longer ones are softer by the square. */
    private static final double STRETCH = 34;

    private static final double SHORT_BOND = 1.35;

    /** A metal atom shares its electrons among all its neighbours, so each bond has this part of the stiffness. */
    private static final double METALLIC = 0.2;

    /** In eV/rad². */
    private static final double BEND = 3;

    private static final double TWIST = 0.08;
    private static final double PYRAMID = 0.8;

    /** A bond's strength falls as this power of its length, and is capped at about that of a triple bond. */
    private static final int FADING = 7;

    private static final double STRONGEST = 3.5;

    /** A hydrogen bond has this strength where it is twice as long as a covalent one. */
    private static final double HYDROGEN_BOND = 0.03;

    /** Weaker links make no angles, and springs under this stiffness are left out. */
    private static final double LINK = 0.06;

    private static final double NEGLIGIBLE = 0.004;

    /**
     * A hydrogen bond makes angles down to this strength, which it has at 2.3 Å. They hold most of a water cluster's
     * shape.
     */
    private static final double HYDROGEN_LINK = 0.009;

    /**
     * Strengths: the least that makes a pyramid, the most that stiffens an angle, and the most that stiffens a torsion.
     */
    private static final double HALF_BOND = 0.2;

    private static final double FIRMEST = 1.2;
    private static final double DOUBLE_BOND = 2.5;

    /** A straight angle bends more easily than others, by this factor. */
    private static final double STRAIGHT_SHARE = 0.5;

    /** Around an atom with more bonds than this, the distances alone hold the shape. */
    private static final double CROWDED = 4.8;

    /** The cosine of 155°, beyond which an angle counts as straight; under 25° it is left out. */
    private static final double STRAIGHT = -0.906;

    private final Chemistry chemistry;
    private final double[] position;
    private final double[][] strengths;
    private final int[][] links;
    private final List<Spring> springs = new ArrayList<>();

    private SpringModel(Chemistry chemistry, double[] position) {
        this.chemistry = chemistry;
        this.position = position;
        this.strengths = new double[chemistry.atoms()][chemistry.atoms()];
        this.links = new int[chemistry.atoms()][];
    }

    static List<Spring> at(Chemistry chemistry, double[] position) {
        SpringModel model = new SpringModel(chemistry, position);
        model.addDistances();
        for (int atom = 0; atom < chemistry.atoms(); atom++) {
            model.addAngles(atom);
            for (int other : model.links[atom]) {
                if (other < atom) {
                    model.addTorsions(atom, other);
                }
            }
        }
        return model.springs;
    }

    private void addDistances() {
        boolean[] protons = chemistry.protons(position);
        boolean[][] linked = new boolean[links.length][links.length];
        for (int first = 0; first < links.length; first++) {
            for (int second = 0; second < first; second++) {
                double stretch = chemistry.stretch(position, first, second);
                double strength = Math.min(STRONGEST, power(1 / stretch, FADING));
                linked[first][second] = strength > LINK;
                if ((protons[first] && chemistry.isPolar(second)) || (protons[second] && chemistry.isPolar(first))) {
                    strength = Math.max(strength, HYDROGEN_BOND * Math.min(STRONGEST, power(2 / stretch, FADING)));
                    linked[first][second] |= strength > HYDROGEN_LINK;
                }
                linked[second][first] = linked[first][second];
                boolean metallic = chemistry.isMetal(first) || chemistry.isMetal(second);
                strength *= metallic ? METALLIC : 1;
                strengths[first][second] = strength;
                strengths[second][first] = strength;
                double softening = power(Math.min(1, SHORT_BOND / chemistry.length(first, second)), 2);
                add(Kind.DISTANCE, STRETCH * softening * strength, first, second);
            }
        }
        for (int atom = 0; atom < links.length; atom++) {
            boolean[] row = linked[atom];
            int[] partners =
                    IntStream.range(0, row.length).filter(other -> row[other]).toArray();
            links[atom] = chemistry.isMetal(atom) && partners.length > CROWDED ? new int[0] : partners;
        }
    }

    private void addAngles(int centre) {
        int[] ends = links[centre];
        for (int i = 0; i < ends.length; i++) {
            for (int j = 0; j < i; j++) {
                double stiffness = BEND * grip(centre, ends[i]) * grip(centre, ends[j]);
                double cosine = cosine(ends[i], centre, ends[j]);
                if (cosine < STRAIGHT) {
                    for (Kind axis : List.of(Kind.STRAIGHT_X, Kind.STRAIGHT_Y, Kind.STRAIGHT_Z)) {
                        add(axis, STRAIGHT_SHARE * stiffness, ends[i], centre, ends[j]);
                    }
                } else if (cosine < -STRAIGHT) {
                    add(Kind.ANGLE, stiffness, ends[i], centre, ends[j]);
                }
            }
        }
        int[] bonded = Arrays.stream(ends)
                .filter(end -> strengths[centre][end] > HALF_BOND)
                .toArray();
        if (bonded.length == 3) {
            double grips = grip(centre, bonded[0]) * grip(centre, bonded[1]) * grip(centre, bonded[2]);
            add(Kind.PYRAMID, PYRAMID * grips, centre, bonded[0], bonded[1], bonded[2]);
        }
    }

    private void addTorsions(int near, int far) {
        // A double bond resists turning far more than its length alone would say.
        double axis = TWIST * power(Math.min(strengths[near][far], DOUBLE_BOND), strengths[near][far] > 1 ? 2 : 1);
        for (int first : links[near]) {
            double nearSine = first == far ? 0 : squaredSine(first, near, far);
            for (int last : links[far]) {
                if (nearSine > 0 && last != near && last != first) {
                    double stiffness =
                            axis * grip(near, first) * grip(far, last) * nearSine * squaredSine(near, far, last);
                    add(Kind.TORSION, stiffness, first, near, far, last);
                }
            }
        }
    }

    /** How firmly a bond holds its direction. */
    private double grip(int first, int second) {
        return Math.min(FIRMEST, strengths[first][second]);
    }

    /** Zero for an angle that is too straight to define a torsion. */
    private double squaredSine(int first, int centre, int last) {
        double cosine = cosine(first, centre, last);
        return Math.abs(cosine) > -STRAIGHT ? 0 : 1 - cosine * cosine;
    }

    private double cosine(int first, int centre, int last) {
        return Arrow.between(position, centre, first)
                .unit()
                .dot(Arrow.between(position, centre, last).unit());
    }

    private void add(Kind kind, double stiffness, int... atoms) {
        if (stiffness > NEGLIGIBLE) {
            springs.add(new Spring(kind, stiffness, atoms));
        }
    }

    private static double power(double base, int exponent) {
        double product = 1;
        for (int i = 0; i < exponent; i++) {
            product *= base;
        }
        return product;
    }
}
