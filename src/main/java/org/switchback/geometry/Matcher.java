package org.switchback.geometry;

import org.jspecify.annotations.Nullable;

/**
 * Compares structures of one formula, cheapest test first. Every yes rests on an explicit pairing and rotation; every
 * no rests on an invariant or on the anchor search. Reusable, and for one thread.
 */
final class Matcher {
    /**
     * A contact graph costs as much as a whole leg of a search, or some hundreds of wrong anchor guesses. So where only
     * the verdict is wanted, which is on the search's hot path, this many guesses come first.
     */
    private static final int QUICK_GUESSES = 100;

    private final Shape reference;
    private final Shape candidate;
    private final Contacts contacts;
    private final PairingSearch pairings;
    private final Overlay overlay;
    private final AxesSearch axes;
    private final AnchorSearch anchors;

    Matcher(Contacts contacts, PairingSearch pairings) {
        int[] species = contacts.species();
        this.pairings = pairings;
        this.contacts = contacts;
        reference = new Shape(species);
        candidate = new Shape(species);
        overlay = new Overlay(reference, candidate, contacts.dimension() == 2);
        axes = new AxesSearch(overlay);
        anchors = new AnchorSearch(overlay);
    }

    boolean same(double[] first, double[] second, double tolerance, boolean allowMirror) {
        reference.load(first);
        candidate.load(second);
        return match(tolerance, allowMirror, QUICK_GUESSES);
    }

    private boolean match(double tolerance, boolean allowMirror, int guesses) {
        if (reference.surelyDiffers(candidate, tolerance)) {
            return false;
        }
        Tolerances tolerances = Tolerances.ofRmsd(tolerance, reference.size(), contacts.typicalLength());
        boolean proposed = axes.applies(tolerances)
                ? axes.find(tolerances, allowMirror)
                : anchors.guess(tolerances, allowMirror, guesses)
                        || pairings.find(reference, candidate, overlay, contacts, tolerances, allowMirror);
        return proposed || anchors.find(tolerances, allowMirror, () -> true);
    }

    /** Mirrors the second structure only if turning it is not enough. */
    @Nullable
    Alignment align(double[] first, double[] second, double tolerance, boolean allowMirror) {
        reference.load(first);
        candidate.load(second);
        if (!match(tolerance, allowMirror, 0)) {
            return null;
        }
        Alignment found = latestAlignment();
        return found.mirrored() && match(tolerance, false, 0) ? latestAlignment() : found;
    }

    Alignment latestAlignment() {
        overlay.refit();
        return Alignment.of(overlay);
    }
}
