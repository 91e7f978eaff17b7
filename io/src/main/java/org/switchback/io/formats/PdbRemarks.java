package org.switchback.io.formats;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The keys that carry a model, as PDB remarks: {@code REMARK 999 key=value}, continued after a plus sign. */
public final class PdbRemarks {
    private static final String START = "REMARK 999 ";
    private static final String MORE = START + "+";
    private static final String KEYS = "length_unit|model_\\w+";

    /** What is left of 80 columns. */
    private static final int ROOM = 80 - MORE.length();

    private final Map<String, String> keys = new LinkedHashMap<>();
    private @Nullable String latest;

    PdbRemarks() {}

    /** The lines for those of these properties that belong to the model. */
    public static List<String> of(Map<String, String> properties) {
        List<String> remarks = new ArrayList<>();
        properties.forEach((key, value) -> {
            String text = key.matches(KEYS)
                    ? key + "=" + value.replaceAll("\\p{Cc}", " ").strip()
                    : "";
            for (int start = 0, end; start < text.length(); start = end) {
                end = Math.min(text.length(), start + ROOM);
                // A space at the end of a line would be lost among the padding.
                while (end > start + 1 && text.charAt(end - 1) == ' ') {
                    end--;
                }
                remarks.add((start == 0 ? START : MORE) + text.substring(start, end));
            }
        });
        return remarks;
    }

    void read(String line) {
        String text = line.stripTrailing();
        int equals = text.indexOf('=');
        if (text.startsWith(MORE) && latest != null) {
            keys.merge(latest, text.substring(MORE.length()), String::concat);
        } else if (text.startsWith(START)
                && equals > 0
                && text.substring(START.length(), equals).matches(KEYS)) {
            latest = text.substring(START.length(), equals);
            keys.put(latest, text.substring(equals + 1));
        } else {
            latest = null;
        }
    }

    Map<String, String> keys() {
        return keys;
    }
}
