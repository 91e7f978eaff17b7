package org.switchback.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Keeps what a command says within the width of a common terminal. A pipe gets the same lines. */
final class Terminal {
    static final int COLUMNS = 80;

    /** From this many bytes on, the size of an output is worth a word. */
    private static final long LARGE = 10_000_000;

    /** Where a line may end, best first: after a sentence, a clause or any word. */
    private static final List<List<String>> BREAKS = List.of(List.of(". ", "; ", ": "), List.of(", "), List.of(" "));

    /** A line that ends at a clause may be this short. */
    private static final int SHORTEST = 24;

    private Terminal() {}

    /** Prints text over as many lines as it needs, each with the indent of the first. A word is never cut. */
    static void say(PrintWriter out, String text) {
        String rest = text.stripLeading();
        String indent = text.substring(0, text.length() - rest.length());
        int room = COLUMNS - indent.length();
        while (rest.length() > room) {
            int end = lineEnd(rest, room);
            if (end < 0) {
                break;
            }
            out.println(indent + rest.substring(0, end).stripTrailing());
            rest = rest.substring(end).stripLeading();
        }
        out.println(indent + rest);
    }

    /** The index of the space to break at; negative if there is none. */
    private static int lineEnd(String text, int room) {
        for (List<String> marks : BREAKS) {
            int end = -1;
            for (String mark : marks) {
                int start = text.lastIndexOf(mark, room + 1 - mark.length());
                end = start < 0 ? end : Math.max(end, start + mark.length() - 1);
            }
            if (end >= SHORTEST) {
                return end;
            }
        }
        int space = text.lastIndexOf(' ', room);
        return space >= 0 ? space : text.indexOf(' ');
    }

    /** Says "Wrote", then the words, then where to, on a line of its own if need be. */
    static void wrote(PrintWriter out, String words, Path target) {
        List<Path> files = List.of(target);
        if (Files.isDirectory(target)) {
            try (Stream<Path> content = Files.list(target)) {
                files = content.toList();
            } catch (IOException unreadable) {
                // Then the size goes unsaid.
            }
        }
        sayPlace(out, words.isEmpty() ? "Wrote" : "Wrote " + words + " to", target + size(files));
    }

    /** A path stays whole, spaces and all, so that it can be copied. */
    static void sayPlace(PrintWriter out, String words, String place) {
        out.println(words + (words.length() + 1 + place.length() <= COLUMNS ? " " : System.lineSeparator()) + place);
    }

    /** As in " (2.9 GB)", or nothing if the files are small. */
    static String size(List<Path> files) {
        long bytes = 0;
        for (Path file : files) {
            bytes += file.toFile().length();
        }
        if (bytes < LARGE) {
            return "";
        }
        long megabytes = Math.round(bytes / 1e6);
        return megabytes < 1000 ? " (" + megabytes + " MB)" : String.format(Locale.ROOT, " (%.1f GB)", bytes / 1e9);
    }
}
