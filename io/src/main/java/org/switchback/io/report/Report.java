package org.switchback.io.report;

import java.io.IOException;
import java.nio.file.Path;
import org.switchback.Internal;
import org.switchback.io.SafeFiles;
import org.switchback.plugin.Landscape;

/**
 * Writes a landscape as one HTML page that needs no network: a disconnectivity graph, a structure viewer, routes and
 * tables. Of a large landscape the page holds the lowest part, and says so.
 *
 * <pre>{@code
 * Report.write(landscape, Path.of("report.html"));
 * }</pre>
 */
public final class Report {
    private Report() {}

    /** Writes the page, replacing the file if it exists. */
    public static void write(Landscape landscape, Path file) throws IOException {
        write(landscape, file, "");
    }

    /** Writes or replaces the page, showing the shell lines that repeat the run; they may be empty. */
    @Internal
    public static void write(Landscape landscape, Path file, String command) throws IOException {
        String json = PageData.json(landscape, command);
        SafeFiles.replaceEncoded(file, out -> Page.write(json, out));
    }
}
