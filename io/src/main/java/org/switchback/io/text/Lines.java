package org.switchback.io.text;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.switchback.BadInputException;

/** Numbered lines of bounded length, whatever the compression, encoding and line ends. */
public final class Lines implements Closeable {
    /** In characters: room for a comment that lists several numbers for each atom of a large frame. */
    public static final int MAX_LENGTH = 1_000_000;

    private static final int BUFFER = 1 << 14;
    private static final int SIGNATURE = 4;
    private static final int LONGEST_QUOTE = 60;

    private final Reader reader;
    private final String name;
    private final boolean undecoded;
    private final char[] buffer = new char[BUFFER];
    private final StringBuilder line = new StringBuilder();
    private int position;
    private int limit;
    private int pendingBlanks;
    private long number;
    private boolean terminated = true;
    private @Nullable String latest;
    private boolean repeat;
    private final Deque<String> ahead = new ArrayDeque<>();

    private Lines(Reader reader, String name, boolean undecoded) {
        this.reader = reader;
        this.name = name;
        this.undecoded = undecoded;
    }

    /** Lines of text that is already decoded. The name begins every message. */
    public static Lines of(Reader reader, String name) {
        return new Lines(reader, name, false);
    }

    /** Lines of UTF-8, UTF-16, UTF-32 or Latin-1, perhaps in gzip; the first bytes tell which. */
    public static Lines of(InputStream bytes, String name) throws IOException {
        try {
            PushbackInputStream input = new PushbackInputStream(bytes, SIGNATURE);
            int signature = peek(input);
            if (signature >>> 16 == 0x1F8B) {
                input = new PushbackInputStream(new GZIPInputStream(neverDry(input), BUFFER), SIGNATURE);
                signature = peek(input);
            }
            Charset charset = Encodings.charset(signature);
            return new Lines(new InputStreamReader(input, charset), name, charset.equals(StandardCharsets.ISO_8859_1));
        } catch (ZipException | EOFException failure) {
            throw new BadInputException(name + ": the gzip data is damaged or cut short", failure);
        }
    }

    /** Java's gzip looks for a further member only if bytes are available at once, and so loses them on a slow pipe. */
    private static InputStream neverDry(InputStream input) {
        return new PushbackInputStream(input) {
            @Override
            public int available() {
                return 1;
            }
        };
    }

    private static int peek(PushbackInputStream input) throws IOException {
        byte[] first = input.readNBytes(SIGNATURE);
        input.unread(first);
        return first.length < SIGNATURE ? -1 : ByteBuffer.wrap(first).getInt();
    }

    /** The next line without its end, or null after the last. */
    public @Nullable String next() throws IOException {
        if (repeat) {
            repeat = false;
        } else {
            number++;
            latest = ahead.isEmpty() ? read() : ahead.remove();
            number -= latest == null ? 1 : 0;
        }
        return latest;
    }

    /** The lines that {@link #next} will give, as far as there are so many. Not to be called after a put-back. */
    public List<String> peek(int count) throws IOException {
        long current = number;
        try {
            while (ahead.size() < count) {
                number = current + ahead.size() + 1;
                String coming = read();
                if (coming == null) {
                    break;
                }
                ahead.add(coming);
            }
        } finally {
            number = current;
        }
        return ahead.stream().limit(count).toList();
    }

    /** Makes {@link #next} give its last answer once more. */
    public void putBack() {
        repeat = true;
    }

    private @Nullable String read() throws IOException {
        if (pendingBlanks > 0) {
            pendingBlanks--;
            return "";
        }
        line.setLength(0);
        boolean ascii = true;
        while (fill()) {
            int start = position;
            for (; position < limit && buffer[position] != '\n' && buffer[position] != '\r'; position++) {
                ascii &= buffer[position] < 0x7F && buffer[position] >= ' ';
            }
            line.append(buffer, start, position - start);
            if (line.length() > MAX_LENGTH) {
                throw failure("the line is longer than the limit of " + MAX_LENGTH + " characters");
            }
            if (position < limit) {
                skipLineEnd();
                return ascii ? line.toString() : clean(line.toString());
            }
        }
        if (line.isEmpty()) {
            return null;
        }
        terminated = false;
        return clean(line.toString());
    }

    /** Any returns before a line feed are one line end, as a file converted twice has CR CR LF. */
    private void skipLineEnd() throws IOException {
        int returns = 0;
        for (; returns < MAX_LENGTH && fill() && buffer[position] == '\r'; position++) {
            returns++;
        }
        if (fill() && buffer[position] == '\n') {
            position++;
        } else {
            pendingBlanks = returns - 1;
        }
    }

    private boolean fill() throws IOException {
        if (position == limit) {
            try {
                position = 0;
                limit = Math.max(0, reader.read(buffer));
            } catch (ZipException | EOFException failure) {
                throw new BadInputException(
                        name + ", line " + number + ": the gzip data is damaged or cut short", failure);
            }
        }
        return position < limit;
    }

    private String clean(String raw) {
        if (raw.indexOf('\0') >= 0) {
            throw failure("found a zero byte; this is not a text file, or it is damaged");
        }
        return Encodings.plain(undecoded ? Encodings.decode(raw) : raw);
    }

    public String name() {
        return name;
    }

    /** Of the line last read, from 1. */
    public long number() {
        return number;
    }

    /** Whether the line last read had a line end. */
    public boolean terminated() {
        return terminated || !ahead.isEmpty();
    }

    /** A complaint about the line last read. */
    public BadInputException failure(String cause) {
        return failure(number, cause);
    }

    public BadInputException failure(long lineNumber, String cause) {
        return new BadInputException(name + ", line " + lineNumber + ": " + cause);
    }

    /** The place of a frame, for messages. */
    public String origin(long firstLine, long frame) {
        return name + ", line " + firstLine + " (frame " + frame + ")";
    }

    /** A file's text as it may safely stand in a message. */
    public static String quote(String text) {
        String plain = text.strip().replaceAll("[\\s\\p{Cc}\\p{Zl}\\p{Zp}]+", " ");
        return "'" + (plain.length() > LONGEST_QUOTE ? plain.substring(0, LONGEST_QUOTE) + "..." : plain) + "'";
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
