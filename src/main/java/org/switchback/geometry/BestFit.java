package org.switchback.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Lays one structure on an unlike one, over rotation, reflection and renumbering. The problem has many local optima, so
 * this tries every rotation that takes two anchor atoms to a similar pair, and refines the most promising. What the two
 * structures share is thereby kept in place. One instance serves one thread.
 */
public final class BestFit {
    /** Anchors are drawn this often, since some will be among the atoms that move. */
    private static final int ANCHOR_DRAWS = 4;

    /** How many rotations are refined. */
    private static final int REFINED = 8;

    /** In bond lengths: how unlike two pairs of anchors may be. It widens until some pair qualifies. */
    private static final double ANCHOR_SLACK = 0.25;

    /** At most this many rotations come from one draw, which bounds the time for a large cluster. */
    private static final int MAX_GUESSES = 400;

    /** In bond lengths: an atom further than this from every other has moved, and how far does not matter yet. */
    private static final double MOVED = 0.45;

    /** Fits whose RMS distances agree to this share are images of one another. */
    private static final double SAME_FIT = 1e-6;

    private final Shape from;
    private final Shape to;
    private final Overlay overlay;
    private final Frame fromFrame;
    private final Frame toFrame;
    private final double bond;
    private final boolean allowMirror;
    private final List<Guess> guesses = new ArrayList<>();

    /** The rotation that takes the atoms of two ranks in one shape towards those of two in the other. */
    private record Guess(int first, int second, int one, int other, boolean mirror, double misfit) {}

    public BestFit(Contacts contacts, boolean allowMirror) {
        this.from = new Shape(contacts.species());
        this.to = new Shape(contacts.species());
        this.overlay = new Overlay(from, to, contacts.dimension() == 2);
        this.fromFrame = new Frame(overlay.flat);
        this.toFrame = new Frame(overlay.flat);
        this.bond = contacts.typicalLength();
        this.allowMirror = allowMirror;
    }

    /** At least one way to lay the candidate on the reference; the closest comes first. */
    public List<Alignment> fits(double[] reference, double[] candidate, UniformRandomProvider random) {
        from.load(reference);
        to.load(candidate);
        guesses.clear();
        double slack = ANCHOR_SLACK * bond;
        for (int draw = 0; draw < ANCHOR_DRAWS || guesses.isEmpty(); draw++) {
            int first = random.nextInt(from.size());
            guessFrom(first, overlay.flat ? first : secondAnchor(first, random), slack);
            slack *= guesses.isEmpty() ? 2 : 1;
        }
        List<Alignment> fits = new ArrayList<>();
        for (Guess guess : guesses) {
            fromFrame.fromAtoms(from, guess.first, guess.second);
            toFrame.fromAtoms(to, guess.one, guess.other);
            overlay.settle(fromFrame, toFrame, guess.mirror);
            double rmsd = overlay.rmsd();
            if (fits.stream().noneMatch(fit -> Math.abs(fit.rmsd() - rmsd) <= SAME_FIT * rmsd)) {
                fits.add(Alignment.of(overlay));
            }
        }
        fits.sort(Comparator.comparingDouble(Alignment::rmsd));
        return fits;
    }

    /** Of a few random atoms, the one furthest from the line through the first, so that it fixes the rotation well. */
    private int secondAnchor(int first, UniformRandomProvider random) {
        double[] line = Arrays.copyOfRange(from.points, 3 * first, 3 * first + 3);
        int best = first;
        double furthest = 0;
        for (int rival = 0; rival < 3; rival++) {
            int rank = random.nextInt(from.size());
            double squared = 0;
            for (int axis = 0; axis < 3; axis++) {
                double across = Axes.cross(line, from.points, rank, axis);
                squared += across * across;
            }
            if (squared > furthest) {
                furthest = squared;
                best = rank;
            }
        }
        return best;
    }

    private void guessFrom(int first, int second, double slack) {
        fromFrame.fromAtoms(from, first, second);
        double span = from.distance(first, second);
        int left = MAX_GUESSES;
        for (int one = to.speciesStart[first]; one < to.speciesEnd[first]; one++) {
            for (int other = to.speciesStart[second]; other < to.speciesEnd[second]; other++) {
                if ((one == other) == (first == second)
                        && Math.abs(to.radii[one] - from.radii[first]) < slack
                        && Math.abs(to.radii[other] - from.radii[second]) < slack
                        && Math.abs(to.distance(one, other) - span) < slack
                        && left-- > 0) {
                    toFrame.fromAtoms(to, one, other);
                    offer(first, second, one, other, false);
                    if (allowMirror) {
                        offer(first, second, one, other, true);
                    }
                }
            }
        }
    }

    private void offer(int first, int second, int one, int other, boolean mirror) {
        double limit = guesses.size() < REFINED ? Double.POSITIVE_INFINITY : guesses.get(REFINED - 1).misfit;
        double misfit = overlay.roughMisfit(fromFrame, toFrame, mirror, MOVED * MOVED * bond * bond, limit);
        // A symmetric structure gives each guess many times over.
        if (misfit < limit
                && guesses.stream().noneMatch(guess -> Math.abs(guess.misfit - misfit) <= SAME_FIT * misfit)) {
            guesses.add(new Guess(first, second, one, other, mirror, misfit));
            guesses.sort(Comparator.comparingDouble(Guess::misfit));
            if (guesses.size() > REFINED) {
                guesses.remove(REFINED);
            }
        }
    }
}
