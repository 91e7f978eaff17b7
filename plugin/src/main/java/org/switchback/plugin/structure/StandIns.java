package org.switchback.plugin.structure;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The key that says which placeholder each element symbol of a structure stands for, as in {@code Ar:LA Kr:LB}. */
public final class StandIns {
    public static final String KEY = "model_labels";

    private StandIns() {}

    /** The key's value, from the symbol under which each label is shown. Empty if all are shown as themselves. */
    public static String describe(Map<String, String> elements) {
        return new TreeMap<>(elements)
                .entrySet().stream()
                        .filter(entry -> !entry.getKey().equals(entry.getValue()))
                        .map(entry -> entry.getValue() + ":" + entry.getKey())
                        .collect(Collectors.joining(" "));
    }

    /** The label for each symbol that the key's value lists. */
    public static Map<String, String> parse(@Nullable String listed) {
        Map<String, String> labels = new HashMap<>();
        for (String entry : listed == null ? new String[0] : listed.split("\\s+", -1)) {
            int colon = entry.indexOf(':');
            if (colon > 0 && colon < entry.length() - 1) {
                labels.put(entry.substring(0, colon), entry.substring(colon + 1));
            }
        }
        return labels;
    }
}
