package org.switchback.io;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.switchback.BadInputException;
import org.switchback.io.catalogue.CatalogueFile;
import org.switchback.io.catalogue.CatalogueWriter;

/** The right to write to an output directory. The operating system takes it back if the process dies. */
final class DirectoryClaim implements AutoCloseable {
    /** Not the catalogue itself, because closing any descriptor of a file drops all of a process's locks on it. */
    static final String LOCK = ".switchback.lock";

    /** For the same reason, a second claim in this process must fail before it opens the lock. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private static final Duration ABANDONED_AFTER = Duration.ofMinutes(10);

    private final Path directory;
    private final FileChannel lock;
    private final boolean made;

    private DirectoryClaim(Path directory, FileChannel lock, boolean made) {
        this.directory = directory;
        this.lock = lock;
        this.made = made;
    }

    /**
     * Claims a directory, which is made if need be.
     *
     * @param mayHoldFiles false to refuse a directory with anything in it
     * @param justMade whether the caller made it, so that it too should go if nothing comes of the run
     */
    static DirectoryClaim take(Path directory, boolean mayHoldFiles, boolean justMade) throws IOException {
        boolean exists = Files.exists(directory, LinkOption.NOFOLLOW_LINKS);
        if (exists && !Files.isDirectory(directory)) {
            throw new BadInputException(directory + " exists and is not a directory");
        }
        try {
            Files.createDirectories(directory);
            // Someone else's directory is refused before a lock file is left in it.
            if (!mayHoldFiles && !isUnused(directory) && !Files.exists(directory.resolve(LOCK))) {
                throw refusal(directory);
            }
            DirectoryClaim claim = lock(directory, justMade || !exists);
            if (!mayHoldFiles && !isUnused(directory)) {
                claim.close();
                throw refusal(directory);
            }
            return claim;
        } catch (FileSystemException failure) {
            throw cannotWrite(directory, failure);
        }
    }

    static BadInputException cannotWrite(Path directory, FileSystemException failure) {
        String reason = failure.getReason() != null ? failure.getReason() : "access denied, or not a directory";
        return new BadInputException("cannot write to " + directory + ": " + reason, failure);
    }

    private static DirectoryClaim lock(Path directory, boolean made) throws IOException {
        Path real = directory.toRealPath();
        if (HELD.add(real)) {
            FileChannel channel = null;
            boolean locked = false;
            try {
                channel = FileChannel.open(real.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                locked = channel.tryLock() != null;
                if (locked) {
                    return new DirectoryClaim(real, channel, made);
                }
            } catch (OverlappingFileLockException heldHere) {
                // By code in this process that HELD does not know, such as another class loader's copy of this class.
            } finally {
                if (!locked) {
                    release(real, channel);
                }
            }
        }
        throw new BadInputException(
                directory + " is in use by another run that is still going; wait for it or choose another directory");
    }

    private static void release(Path real, @Nullable FileChannel channel) throws IOException {
        try {
            if (channel != null) {
                channel.close();
            }
        } finally {
            HELD.remove(real);
        }
    }

    private static BadInputException refusal(Path directory) {
        return new BadInputException(
                Files.exists(directory.resolve(CatalogueFile.NAME))
                        ? directory + " already holds a run; choose another directory, "
                                + "go on with explore --resume, or replace it with --force"
                        : directory + " is not empty; choose another directory, or write into it with --force");
    }

    private static boolean isUnused(Path directory) throws IOException {
        try (Stream<Path> files = Files.list(directory)) {
            return files.allMatch(file -> file.endsWith(LOCK) || file.endsWith(CatalogueWriter.DRAFT));
        }
    }

    Path directory() {
        return directory;
    }

    /** Clears the half-written views of killed runs, which can be large. A fresh draft may be a report being made. */
    void removeAbandonedDrafts() throws IOException {
        long cutoff = System.currentTimeMillis() - ABANDONED_AFTER.toMillis();
        try (DirectoryStream<Path> drafts = Files.newDirectoryStream(directory, ".switchback-*.part")) {
            for (Path draft : drafts) {
                long modified = draft.toFile().lastModified();
                if (modified > 0 && modified < cutoff) {
                    Files.deleteIfExists(draft);
                }
            }
        }
    }

    /** Gives up the claim, and takes away a directory that was made for nothing. */
    @Override
    public void close() throws IOException {
        try {
            if (made && isUnused(directory)) {
                Files.deleteIfExists(directory.resolve(LOCK));
                Files.deleteIfExists(directory);
            }
        } finally {
            release(directory, lock);
        }
    }
}
