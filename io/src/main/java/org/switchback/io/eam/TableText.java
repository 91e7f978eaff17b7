package org.switchback.io.eam;

import java.util.List;
import java.util.regex.Pattern;
import org.switchback.BadInputException;

/** The lines and numbers of a table, read in order. Every failure names the line. */
final class TableText {
    /** Fortran's D exponents too. Java alone would also take hexadecimal numbers and suffixes. */
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eEdD][+-]?\\d+)?");

    private static final Pattern SPACE = Pattern.compile("\\s+");
    private static final int LONGEST_QUOTE = 30;

    private final List<String> lines;
    private int line;
    private String[] words = {};
    private int word;

    TableText(String text) {
        lines = text.lines().toList();
    }

    /** The words on a line, counted from 1, without any comment. */
    String[] wordsOn(int number) {
        String text = number <= lines.size() ? lines.get(number - 1) : "";
        String bare = (text.indexOf('#') < 0 ? text : text.substring(0, text.indexOf('#'))).strip();
        return bare.isEmpty() ? new String[0] : SPACE.split(bare, -1);
    }

    void skipTo(int number) {
        line = number - 1;
        word = words.length;
    }

    int line() {
        return line;
    }

    static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    /** Whether no word is left. */
    boolean hasEnded() {
        while (word == words.length && line < lines.size()) {
            words = wordsOn(++line);
            word = 0;
        }
        return word == words.length;
    }

    /** The next line that holds anything. As in LAMMPS, what is left of the present one is passed over. */
    String[] nextLine(String what) {
        word = words.length;
        if (hasEnded()) {
            throw failure("the table ends before " + what);
        }
        word = words.length;
        return words;
    }

    /** Whether another line holds anything. */
    boolean hasMoreLines() {
        word = words.length;
        return !hasEnded();
    }

    /** The values of one function. They may begin where those before ended. */
    double[] values(int count, String what) {
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            if (hasEnded()) {
                throw failure("the table ends after " + i + " of the " + count + " values of " + what);
            }
            values[i] = number(words[word++], "a value of " + what);
        }
        return values;
    }

    double number(String text, String what) {
        double value =
                isNumber(text) ? Double.parseDouble(text.replace('d', 'e').replace('D', 'e')) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw unexpected(what, text);
        }
        return value;
    }

    BadInputException unexpected(String what, String found) {
        String quote =
                found.substring(0, Math.min(found.length(), LONGEST_QUOTE)).replaceAll("[^ -~]", "?");
        return failure("expected " + what + ", found '" + quote + "'");
    }

    BadInputException failure(String cause) {
        return new BadInputException("line " + Math.max(1, line) + ": " + cause);
    }
}
