package org.switchback.io.text;

import java.util.ArrayList;
import java.util.List;

/** The fields of a row, and the numbers in them as Fortran, Mathematica and spreadsheets write them. */
public final class Fields {
    private static final char MINUS_SIGN = 0x2212;
    private static final char EN_DASH = 0x2013;

    private Fields() {}

    /** Splits at spaces, tabs and semicolons, and at commas where they cannot be decimal commas. Drops a # remark. */
    public static List<String> split(String row) {
        List<String> fields = split(row, false);
        if (row.indexOf(',') < 0) {
            return fields;
        }
        boolean commasSeparate = fields.size() < 3
                || fields.stream().limit(3).anyMatch(field -> field.endsWith(",") || field.startsWith(","));
        return commasSeparate ? split(row, true) : fields;
    }

    private static List<String> split(String row, boolean atCommas) {
        List<String> fields = new ArrayList<>();
        int position = 0;
        while (position < row.length() && row.charAt(position) != '#') {
            int start = position;
            int closing = row.charAt(start) == '"' ? row.indexOf('"', start + 1) : -1;
            if (closing > 0) {
                fields.add(row.substring(start + 1, closing).strip());
                position = closing + 1;
            } else if (separates(row.charAt(start), atCommas)) {
                position++;
            } else {
                while (position < row.length() && !separates(row.charAt(position), atCommas)) {
                    position++;
                }
                fields.add(row.substring(start, position));
            }
        }
        return fields;
    }

    private static boolean separates(char next, boolean atCommas) {
        return next <= ' ' || next == ';' || (atCommas && next == ',') || (next > '~' && Character.isSpaceChar(next));
    }

    public static boolean isInteger(String field) {
        return !field.isEmpty() && digitsEnd(field, signEnd(field, 0)) == field.length() && isNumber(field);
    }

    public static boolean isNumber(String field) {
        return !Double.isNaN(number(field));
    }

    /** NaN unless the whole field is one decimal number. Java's own parser would also take 1f, 0x1p3 and NaN. */
    public static double number(String field) {
        String text = field.replace(MINUS_SIGN, '-')
                .replace(EN_DASH, '-')
                .replace(',', '.')
                .replace("*^", "e")
                .replace('D', 'e')
                .replace('d', 'e')
                .replace('E', 'e');
        int start = signEnd(text, 0);
        int end = digitsEnd(text, start);
        int digits = end - start;
        if (text.startsWith(".", end)) {
            int point = end;
            end = digitsEnd(text, point + 1);
            digits += end - point - 1;
        }
        if (text.startsWith("e", end)) {
            int exponent = signEnd(text, end + 1);
            end = digitsEnd(text, exponent) > exponent ? digitsEnd(text, exponent) : -1;
        }
        return digits > 0 && end == text.length() ? Double.parseDouble(text) : Double.NaN;
    }

    /** How many characters follow the decimal mark, an exponent included. */
    public static int decimals(String field) {
        int mark = Math.max(field.indexOf('.'), field.indexOf(','));
        return mark < 0 ? 0 : field.length() - mark - 1;
    }

    private static int signEnd(String text, int start) {
        return text.startsWith("-", start) || text.startsWith("+", start) ? start + 1 : start;
    }

    private static int digitsEnd(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }
}
