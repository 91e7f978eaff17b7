package org.switchback.plugin.structure;

import java.util.Map;
import java.util.TreeMap;

/** How a calculator is named among a potential's text parameters, and on the command line. */
public final class CalculatorKeys {
    public static final String CALCULATOR = "calculator";

    /** Begins the name of each keyword argument. */
    public static final String ARGUMENT = "argument:";

    private CalculatorKeys() {}

    /** Says that a file's calculator is not run, and gives the flags that allow it. */
    public static String refusal(String whose, String potential, Map<String, String> texts) {
        StringBuilder flags = new StringBuilder("--potential ").append(quote(potential));
        if (texts.containsKey(CALCULATOR)) {
            flags.append(" --calculator ").append(quote(texts.get(CALCULATOR)));
        }
        new TreeMap<>(texts).forEach((key, text) -> {
            if (key.startsWith(ARGUMENT)) {
                flags.append(" --calculator-argument ").append(quote(key.substring(ARGUMENT.length()) + "=" + text));
            } else if (!key.equals(CALCULATOR)) {
                flags.append(" --text-parameter ").append(quote(key + "=" + text));
            }
        });
        return whose + " energies come from a program, which no file may start; to run it, give " + flags;
    }

    /** One word for a shell, which shows all that it holds. The text may be a stranger's. */
    public static String quote(String text) {
        if (text.matches("[A-Za-z0-9_.:/=+,@%-]+")) {
            return text;
        }
        if (text.codePoints().noneMatch(CalculatorKeys::isHidden)) {
            return "'" + text.replace("'", "'\\''") + "'";
        }
        StringBuilder escaped = new StringBuilder("$'");
        text.codePoints()
                .forEach(point -> escaped.append(
                        isHidden(point) || point == '\'' || point == '\\'
                                ? String.format(point < 0x80 ? "\\x%02x" : "\\U%08x", point)
                                : Character.toString(point)));
        return escaped.append('\'').toString();
    }

    private static boolean isHidden(int point) {
        return Character.isISOControl(point)
                || Character.getType(point) == Character.FORMAT
                || (Character.isWhitespace(point) && point != ' ');
    }
}
