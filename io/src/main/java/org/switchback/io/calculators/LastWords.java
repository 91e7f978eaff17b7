package org.switchback.io.calculators;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Reads all that a worker prints, so that it never blocks, and keeps the end. */
final class LastWords {
    private static final int KEPT_CHARACTERS = 4000;
    private static final int SHOWN_LINES = 6;
    private static final int SHOWN_CHARACTERS = 600;

    /** A process that escaped its worker could hold the pipe open for ever. */
    private static final long WAIT_MILLIS = 500;

    private final StringBuilder tail = new StringBuilder();
    private final Thread reader;

    LastWords(InputStream output) {
        reader = new Thread(() -> read(output), "switchback-worker-output");
        reader.setDaemon(true);
        reader.start();
    }

    private void read(InputStream output) {
        char[] chunk = new char[KEPT_CHARACTERS];
        try (Reader text = new InputStreamReader(output, StandardCharsets.UTF_8)) {
            for (int count = text.read(chunk); count >= 0; count = text.read(chunk)) {
                synchronized (tail) {
                    tail.append(chunk, 0, count).delete(0, Math.max(0, tail.length() - KEPT_CHARACTERS));
                }
            }
        } catch (IOException closed) {
            // The worker is gone, and has said all that it will.
        }
    }

    /** The last lines of a worker that has ended, as one; empty if it printed nothing. */
    String text() {
        try {
            reader.join(WAIT_MILLIS);
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
        }
        List<String> lines;
        synchronized (tail) {
            lines = tail.toString()
                    .lines()
                    .map(LastWords::oneLine)
                    .filter(line -> line.chars().anyMatch(Character::isLetterOrDigit))
                    .toList();
        }
        String last = String.join(" | ", lines.subList(Math.max(0, lines.size() - SHOWN_LINES), lines.size()));
        return last.length() <= SHOWN_CHARACTERS ? last : "..." + last.substring(last.length() - SHOWN_CHARACTERS);
    }

    /** Without what would move a terminal's cursor or change its colours. */
    static String oneLine(String text) {
        return text.replaceAll("\\e\\[[0-9;]*[A-Za-z]", "")
                .replaceAll("[\\s\\p{Cc}]+", " ")
                .strip();
    }
}
