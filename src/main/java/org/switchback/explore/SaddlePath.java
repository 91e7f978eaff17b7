package org.switchback.explore;

import java.io.Serializable;
import java.util.List;
import org.switchback.Internal;

/**
 * The two descents from a saddle, in its orientation and numbering, as a catalogue keeps them for a calculator. Each
 * begins with the first step off the saddle and closes with its end. Immutable: arrays are shared and never changed.
 *
 * @param against the descent against the unstable mode, to minimum A
 * @param along the descent along it, to minimum B
 * @param endsInFragments whether the second one leads to separate pieces, and is cut off where they have parted. There
 *     is then no minimum B, and the entry names minimum A twice, so that no route or rate passes through it
 */
@Internal
public record SaddlePath(List<Step> against, List<Step> along, boolean endsInFragments) implements Serializable {
    /** One structure on the way. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Step(double[] coordinates, double energy) implements Serializable {}

    /** The descent against the mode (side −1) or along it (side +1). */
    public List<Step> side(int side) {
        return side < 0 ? against : along;
    }

    /** The last structure of one side. */
    public double[] end(int side) {
        return side(side).get(side(side).size() - 1).coordinates();
    }
}
