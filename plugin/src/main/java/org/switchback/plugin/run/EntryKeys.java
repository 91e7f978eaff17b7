package org.switchback.plugin.run;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.switchback.explore.Entry;
import org.switchback.explore.SaddleEntry;
import org.switchback.geometry.Motifs;
import org.switchback.geometry.Packing;
import org.switchback.plugin.chemistry.Perception;
import org.switchback.plugin.chemistry.Transformation;
import org.switchback.potential.ClusterModel;

/**
 * What a CDK container and an XYZ frame both say of an entry, after its id and its energy. One instance serves one
 * thread.
 */
public final class EntryKeys {
    private final ClusterModel model;
    private final @Nullable Perception perception;
    private final @Nullable Motifs motifs;

    public EntryKeys(ClusterModel model) {
        this.model = model;
        this.perception = Perception.of(model);
        this.motifs = Perception.isMolecular(model) ? null : new Motifs(model.contacts());
    }

    public Map<String, Object> of(Entry entry) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("point_group", entry.point().pointGroup().symbol());
        keys.put("symmetry_order", entry.point().pointGroup().order());
        keys.put("hits", entry.hits());
        if (entry instanceof SaddleEntry saddle) {
            keys.put("minimum_a", saddle.minimumA());
            if (!saddle.leadsToFragments()) {
                keys.put("minimum_b", saddle.minimumB());
            }
            keys.put("eigenvalue", saddle.point().eigenvalue());
        }
        if (motifs != null) {
            Packing packing = motifs.packing(entry.point().coordinates());
            keys.put("motif", packing.motif().toString());
            keys.put("q4", Packing.rounded(packing.q4()));
            keys.put("q6", Packing.rounded(packing.q6()));
        }
        keys.putAll(chemical(entry));
        return keys;
    }

    /** Those that only a calculator's entries have. Empty texts are left out. */
    public Map<String, Object> chemical(Entry entry) {
        Map<String, Object> keys = new LinkedHashMap<>();
        if (perception == null) {
            return keys;
        }
        if (entry instanceof SaddleEntry saddle) {
            keys.put("fragments", saddle.leadsToFragments());
            Transformation change = Transformation.of(model, saddle);
            keys.putAll(change == null ? Map.of() : change.keys());
        } else {
            keys.put("smiles", perception.smiles(entry.point().coordinates()));
        }
        keys.values().removeIf(""::equals);
        return keys;
    }
}
