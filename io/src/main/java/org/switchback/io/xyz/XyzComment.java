package org.switchback.io.xyz;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.switchback.io.text.Fields;
import org.switchback.plugin.structure.StandIns;

/** The key=value pairs of a comment line. Prose among them is passed over, since a plain comment may hold anything. */
final class XyzComment {
    static final String PROPERTIES = "Properties";
    static final String TITLE = "comment";

    private static final Pattern KEY = Pattern.compile("[A-Za-z_][A-Za-z0-9_.-]*");
    private static final Set<String> TRUE = Set.of("T", "true", "True", "TRUE");
    private static final Set<String> FALSE = Set.of("F", "false", "False", "FALSE");

    /** ASE reads T as true even in quotes, but reads text marked thus as text. The point group T needs it. */
    private static final String AS_TEXT = "_JSON \"";

    private final String line;
    private int position;

    private XyzComment(String line) {
        this.line = line;
    }

    /** Values are strings, or booleans for the format's spellings of true and false. */
    static Map<String, Object> parse(String line) {
        Map<String, Object> pairs = new LinkedHashMap<>();
        XyzComment scanner = new XyzComment(line);
        while (scanner.skipSpace()) {
            String key = scanner.word(true);
            if (scanner.skipSpace() && line.charAt(scanner.position) == '=') {
                scanner.position++;
                int start = scanner.position;
                String value = scanner.skipSpace() ? scanner.word(false) : "";
                if (isSpace(line.charAt(Math.min(start, line.length() - 1))) && isPair(value)) {
                    // In "a= b=1" the first value is empty.
                    scanner.position = start;
                } else if (isKey(key)) {
                    pairs.put(key, typed(value));
                }
            }
        }
        return pairs;
    }

    private static boolean isPair(String word) {
        return word.indexOf('=') > 0 && isKey(word.substring(0, word.indexOf('=')));
    }

    private static Object typed(String value) {
        if (isTruthValue(value)) {
            return TRUE.contains(value);
        }
        boolean marked = value.length() > AS_TEXT.length() && value.startsWith(AS_TEXT) && value.endsWith("\"");
        String inner = marked ? value.substring(AS_TEXT.length(), value.length() - 1) : "";
        return isTruthValue(inner) ? inner : value;
    }

    private static boolean isTruthValue(String word) {
        return TRUE.contains(word) || FALSE.contains(word);
    }

    /** An array in brackets, of one or two dimensions, in the older form "1 2 3" that is still one when quoted. */
    private static String flattened(String bracketed) {
        String spaced = bracketed.replaceAll("[\\[\\],\\s]+", " ").strip();
        boolean isArray = Stream.of(spaced.split(" ")).allMatch(item -> Fields.isNumber(item) || isTruthValue(item));
        return isArray ? spaced : bracketed;
    }

    /** Text pasted from a web page has no-break spaces, which Java does not count as white space. */
    private static boolean isSpace(char character) {
        return Character.isWhitespace(character) || Character.isSpaceChar(character);
    }

    private boolean skipSpace() {
        while (position < line.length() && isSpace(line.charAt(position))) {
            position++;
        }
        return position < line.length();
    }

    private String word(boolean key) {
        int opening = (key ? "\"" : "\"'[{").indexOf(line.charAt(position));
        if (opening >= 0) {
            char closing = "\"']}".charAt(opening);
            return closing == ']' ? flattened(enclosed(closing)) : enclosed(closing);
        }
        int start = position;
        while (position < line.length() && !isSpace(line.charAt(position)) && !(key && line.charAt(position) == '=')) {
            position++;
        }
        int end = position;
        while (end > start && (line.charAt(end - 1) == ',' || line.charAt(end - 1) == ';')) {
            end--;
        }
        return line.substring(start, end);
    }

    private String enclosed(char closing) {
        StringBuilder text = new StringBuilder();
        int depth = 1;
        for (position++; position < line.length(); position++) {
            char next = line.charAt(position);
            depth += next == closing ? -1 : closing == ']' && next == '[' ? 1 : 0;
            if (depth == 0) {
                position++;
                break;
            }
            if (next == '\\' && position + 1 < line.length()) {
                position++;
                next = line.charAt(position) == 'n' ? '\n' : line.charAt(position);
            }
            text.append(next);
        }
        return text.toString();
    }

    static boolean declaresColumns(String line) {
        String properties = find(parse(line), PROPERTIES);
        return properties != null && properties.contains(":R:3");
    }

    static boolean isKey(String key) {
        return KEY.matcher(key).matches();
    }

    /** Whether a key describes the rows or holds the title, and so is not a property of the structure. */
    static boolean isStructural(String key) {
        return key.equalsIgnoreCase(PROPERTIES) || key.equalsIgnoreCase(StandIns.KEY) || key.equalsIgnoreCase(TITLE);
    }

    /** A value as text, whatever the case of its key. */
    static @Nullable String find(Map<String, Object> pairs, String key) {
        for (Map.Entry<String, Object> pair : pairs.entrySet()) {
            if (pair.getKey().equalsIgnoreCase(key)) {
                return pair.getValue().toString();
            }
        }
        return null;
    }

    /** Appends a space and one pair. Text is quoted so that it can neither end the line nor pose as another key. */
    static void append(StringBuilder line, String key, Object value) {
        if (value instanceof CharSequence text && text.isEmpty()) {
            // The format has no empty text, and ASE would take the next pair for the value.
            return;
        }
        line.append(' ').append(key).append('=');
        if (value instanceof Boolean truth) {
            line.append(truth ? 'T' : 'F');
        } else if (value instanceof Number) {
            line.append(value);
        } else {
            String text = value.toString();
            appendText(line, isTruthValue(text) ? AS_TEXT + text + '"' : text);
        }
    }

    private static void appendText(StringBuilder line, String text) {
        if (text.chars().allMatch(c -> Character.isLetterOrDigit(c) || "_.+-:".indexOf(c) >= 0)) {
            line.append(text);
            return;
        }
        line.append('"');
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (next == '"' || next == '\\') {
                line.append('\\');
            }
            line.append(Character.isISOControl(next) || isSpace(next) ? ' ' : next);
        }
        line.append('"');
    }
}
