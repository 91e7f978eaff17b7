package org.switchback.io.text;

import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** From the bytes of a file to plain text. */
final class Encodings {
    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char DOS_END_OF_FILE = 0x1A;
    private static final char NO_BREAK_SPACE = 0xA0;
    private static final Pattern TERMINAL_COLOUR = Pattern.compile("\\e\\[[0-9;]*m");

    private Encodings() {}

    /**
     * By the byte-order mark, or by the zero bytes of ASCII in a wide encoding. Latin-1 here means bytes as they are.
     */
    static Charset charset(int signature) {
        if (signature == 0xFFFE0000 || (signature & 0x00FFFFFF) == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (signature >>> 16 == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (signature >>> 16 == 0xFFFE || (signature & 0x00FF00FF) == 0) {
            return StandardCharsets.UTF_16LE;
        }
        if (signature >>> 16 == 0xFEFF || (signature & 0xFF00FF00) == 0) {
            return StandardCharsets.UTF_16BE;
        }
        return StandardCharsets.ISO_8859_1;
    }

    /** Line by line, since a comment in Latin-1 may come anywhere in a stream. */
    static String decode(String bytes) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(StandardCharsets.ISO_8859_1.encode(bytes))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return bytes;
        }
    }

    /** Without the marks that editors, web pages and terminals leave in text. */
    static String plain(String line) {
        return TERMINAL_COLOUR
                .matcher(line)
                .replaceAll("")
                .replace(String.valueOf(BYTE_ORDER_MARK), "")
                .replace(DOS_END_OF_FILE, ' ')
                .replace(NO_BREAK_SPACE, ' ');
    }
}
