package org.switchback.explore.map;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.switchback.explore.Catalogue;
import org.switchback.geometry.Motifs;

/** Sorts minima into classes of like packing, numbered as they are met. Two minima of a class differ mostly in their surfaces. */
final class PackingClasses {
    /** Fcc and twin bonds are counted in steps of one for this many atoms. */
    private static final double ATOMS_PER_STEP = 12;

    private final Catalogue catalogue;
    private final Motifs motifs;
    private final int step;
    private final Map<List<Integer>, Integer> numbers = new HashMap<>();

    /** By id; 0 until it is asked for. */
    private int[] classes = {};

    PackingClasses(Catalogue catalogue) {
        this.catalogue = catalogue;
        this.motifs = new Motifs(catalogue.model().contacts());
        this.step = (int) Math.ceil(catalogue.model().atoms() / ATOMS_PER_STEP);
    }

    /** The number of a minimum's class. It depends on the order of the calls, so it may only be tested for equality. */
    int of(int id) {
        if (id >= classes.length) {
            classes = Arrays.copyOf(classes, 2 * id);
        }
        if (classes[id] == 0) {
            int[] census = motifs.census(catalogue.minimum(id).point().coordinates());
            List<Integer> key = List.of(census[0], census[1] / step, census[2] / step);
            classes[id] = numbers.computeIfAbsent(key, unseen -> numbers.size() + 1);
        }
        return classes[id];
    }
}
