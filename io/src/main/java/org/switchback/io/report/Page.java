package org.switchback.io.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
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

    private static final List<String> STYLES = List.of("report", "plots", "narrow");

    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

    private Page() {}

    /** The resources are copied as bytes: decoding them would take a new JVM as long as a short search. */
    static void write(String json, OutputStream out) throws IOException {
        String template = new String(required("report.html"), StandardCharsets.UTF_8);
        Matcher slots = SLOT.matcher(template);
        int done = 0;
        while (slots.find()) {
            write(out, template.substring(done, slots.start()));
            fill(slots.group(1), json, out);
            done = slots.end();
        }
        write(out, template.substring(done));
    }

    private static void fill(String slot, String json, OutputStream out) throws IOException {
        switch (slot) {
            // In JSON a '<' can only be inside a string, where this escape keeps it from closing the script element.
            case "data" -> write(out, json.replace("<", "\\u003c"));
            case "library" -> out.write(optional("3dmol/build/3Dmol-min.js"));
            case "style" -> {
                for (String name : STYLES) {
                    out.write(required(name + ".css"));
                }
            }
            case "script" -> {
                for (String name : SCRIPTS) {
                    out.write(required(name + ".js"));
                    out.write('\n');
                }
            }
            default -> throw new IllegalStateException("the report has no part " + slot);
        }
    }

    private static void write(OutputStream out, String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }

    /** The licence of 3Dmol.js; empty in a build that was made without npm, and so without that library. */
    static String libraryLicence() throws IOException {
        return new String(optional("3dmol/LICENSE"), StandardCharsets.UTF_8);
    }

    private static byte[] required(String name) throws IOException {
        byte[] content = optional(name);
        if (content.length == 0) {
            throw new IOException("the report's resource " + name + " is missing from this build");
        }
        return content;
    }

    private static byte[] optional(String name) throws IOException {
        try (InputStream stream = Page.class.getResourceAsStream(name)) {
            return stream == null ? new byte[0] : stream.readAllBytes();
        }
    }
}
