package org.switchback.plugin.run;

import java.util.LinkedHashMap;
import java.util.Map;
import org.switchback.explore.Entry;
import org.switchback.explore.SaddleEntry;
import org.switchback.geometry.Motifs;
import org.switchback.geometry.Packing;

/** What a CDK container and an XYZ frame both say of an entry, after its id and its energy. */
public final class EntryKeys {
    private EntryKeys() {}

    public static Map<String, Object> of(Entry entry, Motifs motifs) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("point_group", entry.point().pointGroup().symbol());
        keys.put("symmetry_order", entry.point().pointGroup().order());
        keys.put("hits", entry.hits());
        if (entry instanceof SaddleEntry saddle) {
            keys.put("minimum_a", saddle.minimumA());
            keys.put("minimum_b", saddle.minimumB());
            keys.put("eigenvalue", saddle.point().eigenvalue());
        }
        Packing packing = motifs.packing(entry.point().coordinates());
        keys.put("motif", packing.motif().toString());
        keys.put("q4", Packing.rounded(packing.q4()));
        keys.put("q6", Packing.rounded(packing.q6()));
        return keys;
    }
}
