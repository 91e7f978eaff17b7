package org.switchback.explore;

import org.jspecify.annotations.Nullable;
import org.switchback.Internal;

/** A catalogued saddle, with the minima at the two ends of its steepest-descent path. */
@Internal
public final class SaddleEntry extends Entry {
    private static final long serialVersionUID = 1L;

    private final int minimumA;
    private final int minimumB;
    private volatile @Nullable SaddleEnds ends;
    private volatile @Nullable SaddlePath path;

    SaddleEntry(int id, StationaryPoint point, long foundAt, int minimumA, int minimumB) {
        super(id, point, foundAt);
        this.minimumA = minimumA;
        this.minimumB = minimumB;
    }

    /** The id of the minimum reached by descending against the unstable mode. */
    public int minimumA() {
        return minimumA;
    }

    /** The id of the minimum reached by descending along the unstable mode; it may equal the other. */
    public int minimumB() {
        return minimumB;
    }

    /** How the two minima lie on this saddle; null if that has not been worked out, as in a catalogue of format 1. */
    public @Nullable SaddleEnds knownEnds() {
        return ends;
    }

    public void rememberEnds(@Nullable SaddleEnds found) {
        ends = found;
    }

    /** The descents as they were walked; null unless a calculator gave the energies. */
    public @Nullable SaddlePath knownPath() {
        return path;
    }

    public void rememberPath(@Nullable SaddlePath walked) {
        path = walked;
    }

    /** Whether side B is no minimum, but {@linkplain SaddlePath#endsInFragments separate pieces}. */
    public boolean leadsToFragments() {
        SaddlePath walked = path;
        return walked != null && walked.endsInFragments();
    }
}
