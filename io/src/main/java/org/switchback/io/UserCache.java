package org.switchback.io;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.switchback.Internal;

/** The directory in which the launcher lets the program keep what makes it start sooner. A library call has none. */
@Internal
public final class UserCache {
    /** How the launchers name a directory, so that nothing else is ever removed. */
    private static final String PREFIX = "startup-";

    private UserCache() {}

    /** It need not exist, nor be writable. */
    public static @Nullable Path directory() {
        String name = System.getProperty("switchback.cache");
        try {
            return name == null || !new File(name).getName().startsWith(PREFIX) ? null : Path.of(name);
        } catch (InvalidPathException unspellable) {
            return null;
        }
    }

    /** Removes the oldest of the directories of other builds and Javas. */
    public static void keepLatest(Path own, int count) {
        File[] all =
                own.toFile().getAbsoluteFile().getParentFile().listFiles((parent, name) -> name.startsWith(PREFIX));
        if (all != null) {
            Stream.of(all)
                    .sorted(Comparator.comparingLong(File::lastModified).reversed())
                    .skip(count)
                    .forEach(old -> {
                        empty(old);
                        discard(old);
                    });
        }
    }

    /** Removes the files in a directory, but follows no link to one. */
    private static void empty(File directory) {
        File[] files = Files.isSymbolicLink(directory.toPath()) ? null : directory.listFiles();
        if (files != null) {
            Stream.of(files).forEach(UserCache::discard);
        }
    }

    /** Removes a file if it can. A run that has it mapped is not disturbed. */
    public static void discard(File file) {
        try {
            if (File.separatorChar == '\\') {
                file.setWritable(true);
            }
            Files.deleteIfExists(file.toPath());
        } catch (IOException kept) {
            // It only takes up room.
        }
    }
}
