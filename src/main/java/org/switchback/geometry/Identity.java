package org.switchback.geometry;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.switchback.explore.PointGroup;

/** Identity and symmetry for the structures of one cluster model, in reduced units. Safe for many threads. */
public final class Identity implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Contacts contacts;
    private final PairingSearch pairings;
    private final boolean keepMirrorImages;
    private final double symmetryTolerance;
    private final transient ThreadLocal<Matcher> matchers;
    private final transient ThreadLocal<SymmetryFinder> finders;

    /**
     * Sets the rules.
     *
     * @param keepMirrorImages whether the two hands of a chiral structure differ; in two dimensions, hands are those
     *     that no turn within the plane exchanges
     * @param symmetryTolerance the furthest that a symmetry operation may leave an atom from a like one, or null for
     *     the default share of the model's bond length
     */
    // The work arrays have this model's size, and should be collected with it.
    @SuppressWarnings("ThreadLocalUsage")
    public Identity(
            Contacts contacts, boolean keepMirrorImages, @Nullable Double symmetryTolerance, PairingSearch pairings) {
        this.contacts = contacts;
        this.pairings = pairings;
        this.keepMirrorImages = keepMirrorImages;
        this.symmetryTolerance = symmetryTolerance == null
                ? SymmetryFinder.DEFAULT_TOLERANCE * contacts.typicalLength()
                : SymmetryFinder.checkTolerance(symmetryTolerance);
        matchers = ThreadLocal.withInitial(() -> new Matcher(contacts, pairings));
        finders = ThreadLocal.withInitial(() -> new SymmetryFinder(contacts.species()));
    }

    /** By geometry alone, with mirror images as one and the default symmetry tolerance. */
    public static Identity of(Contacts contacts) {
        return new Identity(contacts, false, null, PairingSearch.NONE);
    }

    /**
     * Whether moving, turning, renumbering like atoms and (if the rules allow it) mirroring brings the candidate within
     * {@code tolerance} of the known structure, as a root-mean-square distance per atom.
     */
    public boolean same(double[] known, double[] candidate, double tolerance) {
        return matchers.get().same(known, candidate, tolerance, !keepMirrorImages);
    }

    /** A motion that brings the candidate within this RMSD of the reference, or null if they are not the same. */
    public @Nullable Alignment align(double[] reference, double[] candidate, double tolerance) {
        return matchers.get().align(reference, candidate, tolerance, !keepMirrorImages);
    }

    /** As {@link #align}, but as quick as {@link #same}: it may mirror a structure that a rotation would do for. */
    public @Nullable Alignment overlay(double[] reference, double[] candidate, double tolerance) {
        return same(reference, candidate, tolerance) ? matchers.get().latestAlignment() : null;
    }

    /** The group in space, also for a two-dimensional cluster: a flat hexagon is D6h. */
    public PointGroup pointGroup(double[] coordinates) {
        return finders.get().find(coordinates, symmetryTolerance);
    }

    private Object readResolve() {
        return new Identity(contacts, keepMirrorImages, symmetryTolerance, pairings);
    }
}
