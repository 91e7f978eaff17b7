package org.switchback.io;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import java.util.zip.GZIPOutputStream;
import org.switchback.BadInputException;
import org.switchback.Internal;

/** Writes files so that a failure leaves what was there, and nothing is overwritten unasked. */
@Internal
public final class SafeFiles {
    private static final int BUFFER = 1 << 16;

    private SafeFiles() {}

    /** Fills a destination, which it need not flush or close. */
    @FunctionalInterface
    public interface Content<T> {
        void writeTo(T destination) throws IOException;
    }

    /**
     * Checks, before any work is done, that a file may be written.
     *
     * @throws BadInputException if it exists and {@code force} is false, or if it cannot be made
     */
    public static void requireWritable(Path file, boolean force) {
        if (StructureFiles.isStandardStream(file)) {
            throw new BadInputException("this output cannot go to stdout; give the name of a file, not -");
        }
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + " is a directory; give the name of a file");
        }
        if (Files.isRegularFile(file) && !force) {
            throw new BadInputException(file + " already exists; give --force to overwrite it");
        }
        Path folder = file.toAbsolutePath().getParent();
        while (folder != null && !Files.exists(folder)) {
            folder = folder.getParent();
        }
        if (folder != null && !Files.exists(file) && !(Files.isDirectory(folder) && Files.isWritable(folder))) {
            throw new BadInputException("cannot write " + file + ": " + folder + " is not a writable directory");
        }
    }

    /** Writes UTF-8 text as {@link #replaceBytes} does, in gzip if the name ends in {@code .gz}. */
    public static void replace(Path file, Content<Writer> content) throws IOException {
        replaceEncoded(file, stream -> {
            try (Writer text = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), BUFFER)) {
                content.writeTo(text);
            }
        });
    }

    /** As {@link #replace}, for text that is UTF-8 already. */
    public static void replaceEncoded(Path file, Content<OutputStream> content) throws IOException {
        replaceBytes(file, bytes -> {
            try (OutputStream stream = file.toString().endsWith(".gz") ? new GZIPOutputStream(bytes, BUFFER) : bytes) {
                content.writeTo(stream);
            }
        });
    }

    /** Writes beside the file and then renames, so the file is either whole or as it was. Makes missing folders. */
    public static void replaceBytes(Path file, Content<OutputStream> content) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            // A pipe or a device must be written to, not replaced.
            write(file, StandardOpenOption.WRITE, content);
            return;
        }
        Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        Path draft = target.resolveSibling(".switchback-" + UUID.randomUUID() + ".part");
        try {
            Path folder = target.getParent();
            if (folder != null && !Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            discardOnInterrupt(draft);
            write(draft, StandardOpenOption.CREATE_NEW, content);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (FileSystemException failure) {
            String reason = failure.getReason() != null
                    ? failure.getReason()
                    : failure.getClass().getSimpleName();
            throw new IOException("cannot write " + file + ": " + reason, failure);
        } finally {
            if (Files.exists(draft)) {
                Files.delete(draft);
            }
        }
    }

    private static void discardOnInterrupt(Path draft) {
        try {
            draft.toFile().deleteOnExit();
        } catch (IllegalStateException alreadyExiting) {
            // The write is part of the shutdown, and will tidy up after itself.
        }
    }

    private static void write(Path file, StandardOpenOption how, Content<OutputStream> content) throws IOException {
        try (OutputStream out =
                new BufferedOutputStream(Files.newOutputStream(file, how, StandardOpenOption.WRITE), BUFFER)) {
            content.writeTo(out);
        }
    }
}
