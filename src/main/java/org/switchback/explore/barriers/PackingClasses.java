package org.switchback.explore.barriers;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.switchback.explore.Catalogue;
import org.switchback.geometry.Motifs;

/**
 * Sorts minima into classes of like packing, by their numbers of fivefold, fcc and twin bonds. Two minima of a class
 * differ mostly in their surfaces. Classes with one number of fivefold bonds are a family.
 */
final class PackingClasses {
    /** Fcc and twin bonds are counted in steps of one for this many atoms. */
    private static final double ATOMS_PER_STEP = 7;

    /** A class. */
    record Packing(int fivefold, int cubic, int twin) {
        /** In steps of the three counts. */
        int distanceTo(Packing other) {
            return Math.abs(fivefold - other.fivefold)
                    + 2 * (Math.abs(cubic - other.cubic) + Math.abs(twin - other.twin));
        }
    }

    private final Catalogue catalogue;
    private final Motifs motifs;
    private final int step;
    private final Map<Packing, Packing> known = new HashMap<>();

    /** By id; null until it is asked for. */
    private @Nullable Packing[] classes = {};

    PackingClasses(Catalogue catalogue) {
        this.catalogue = catalogue;
        this.motifs = new Motifs(catalogue.model().contacts());
        this.step = (int) Math.ceil(catalogue.model().atoms() / ATOMS_PER_STEP);
    }

    Packing of(int id) {
        if (id >= classes.length) {
            classes = Arrays.copyOf(classes, 2 * id);
        }
        Packing packing = classes[id];
        if (packing == null) {
            int[] census = motifs.census(catalogue.minimum(id).point().coordinates());
            packing = known.computeIfAbsent(new Packing(census[0], census[1] / step, census[2] / step), same -> same);
            classes[id] = packing;
        }
        return packing;
    }
}
