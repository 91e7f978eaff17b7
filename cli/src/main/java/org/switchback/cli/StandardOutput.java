package org.switchback.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Stdout that remembers why a write failed. {@code System.out} would swallow it, and the run would look whole. */
final class StandardOutput extends PrintWriter {
    private final Watched bytes;

    private static final class Watched extends FilterOutputStream {
        private @Nullable IOException failure;

        Watched(OutputStream out) {
            super(out);
        }

        @Override
        public void write(byte[] data, int offset, int length) throws IOException {
            try {
                out.write(data, offset, length);
            } catch (IOException refusal) {
                failure = refusal;
                throw refusal;
            }
        }
    }

    StandardOutput() {
        this(new Watched(new FileOutputStream(FileDescriptor.out)));
    }

    private StandardOutput(Watched bytes) {
        super(new OutputStreamWriter(bytes, charset()), true);
        this.bytes = bytes;
    }

    /** A console's own encoding, where Java knows one. */
    private static Charset charset() {
        String console = System.getProperty("sun.stdout.encoding");
        return console != null && Charset.isSupported(console) ? Charset.forName(console) : Charset.defaultCharset();
    }

    /** Flushes, and raises any failure so far. */
    static void check(PrintWriter out) throws IOException {
        if (out.checkError()) {
            IOException cause = failureOf(out);
            throw new IOException(
                    "cannot write to stdout" + (cause == null ? "" : ": " + cause.getMessage()) + "; it is incomplete",
                    cause);
        }
    }

    private static @Nullable IOException failureOf(PrintWriter out) {
        return out instanceof StandardOutput own ? own.bytes.failure : null;
    }

    /** Whether this failure is only that the reader of a pipe has had enough, as {@code head} does. */
    static boolean isAbandoned(PrintWriter out, Throwable failure) {
        IOException refusal = failureOf(out);
        for (Throwable cause = failure; refusal != null && cause != null; cause = cause.getCause()) {
            if (cause.equals(refusal)) {
                String words = String.valueOf(refusal.getMessage());
                // Windows has wordings of its own, such as "The pipe is being closed".
                return words.contains("pipe") || words.equals(brokenPipe());
            }
        }
        return false;
    }

    /** Java gives no error number, only the system's words, which follow the locale. */
    private static String brokenPipe() {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return "";
        } catch (IOException broken) {
            return String.valueOf(broken.getMessage());
        }
    }

    /** For results that go nowhere else, so that the work ends with the first one that is lost. */
    static Writer strict(PrintWriter out) {
        return new FilterWriter(out) {
            @Override
            public void write(String text, int offset, int length) throws IOException {
                super.write(text, offset, length);
                check((PrintWriter) this.out);
            }
        };
    }
}
