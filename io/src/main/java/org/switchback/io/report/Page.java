package org.switchback.io.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts the page together from its resources and its data. */
final class Page {
    /** Joined into one module in this order; each may use at its top level what those before it declare. */
    private static final List<String> SCRIPTS = List.of(
            "dom",
            "catalogue",
            "units",
            "chemistry",
            "axes",
            "descent",
            "scene",
            "stages",
            "player",
            "viewer",
            "portrait",
            "colouring",
            "tree",
            "tree-layout",
            "graph-labels",
            "graph-drawing",
            "graph-view",
            "graph-controls",
            "save-figure",
            "graph",
            "gallery",
            "thermal",
            "routes",
            "tables",
            "run",
            "main");

    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

    private Page() {}

    static void write(String json, Writer out) throws IOException {
        StringBuilder script = new StringBuilder();
        for (String name : SCRIPTS) {
            script.append(required(name + ".js")).append('\n');
        }
        // In JSON a '<' can only be inside a string, where this escape keeps it from closing the script element.
        Map<String, String> parts = Map.of(
                "data", json.replace("<", "\\u003c"),
                "style", required("report.css") + required("plots.css") + required("narrow.css"),
                "library", optional("3dmol/build/3Dmol-min.js"),
                "script", script.toString());
        String template = required("report.html");
        Matcher slots = SLOT.matcher(template);
        int done = 0;
        while (slots.find()) {
            out.write(template, done, slots.start() - done);
            out.write(Objects.requireNonNull(parts.get(slots.group(1))));
            done = slots.end();
        }
        out.write(template, done, template.length() - done);
    }

    /** The licence of 3Dmol.js; empty in a build that was made without npm, and so without that library. */
    static String libraryLicence() throws IOException {
        return optional("3dmol/LICENSE");
    }

    private static String required(String name) throws IOException {
        String text = optional(name);
        if (text.isEmpty()) {
            throw new IOException("the report's resource " + name + " is missing from this build");
        }
        return text;
    }

    private static String optional(String name) throws IOException {
        try (InputStream stream = Page.class.getResourceAsStream(name)) {
            return stream == null ? "" : new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
