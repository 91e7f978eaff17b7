package org.switchback.io.catalogue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteJDBCLoader;
import org.sqlite.util.LibraryLoaderUtil;
import org.switchback.BadInputException;
import org.switchback.io.SafeFiles;
import org.switchback.io.UserCache;

/**
 * A copy of SQLite's native library in the user's cache. Without it the driver runs {@code uname} and unpacks a
 * megabyte at every start. The copy is named after the driver's version and its own checksum, so a stale or damaged one
 * is not used; and if it does not load, the driver goes its usual way.
 */
final class NativeLibrary {
    private static final String FOLDER_KEY = "org.sqlite.lib.path";
    private static final String NAME_KEY = "org.sqlite.lib.name";

    private NativeLibrary() {}

    /** Points the driver to the copy, which is made if need be. */
    static void offer() {
        Path cache = UserCache.directory();
        if (cache == null || System.getProperty(FOLDER_KEY) != null || System.getProperty(NAME_KEY) != null) {
            return;
        }
        try {
            String name = soundCopy(cache);
            System.setProperty(NAME_KEY, name != null ? name : copyInto(cache));
            System.setProperty(FOLDER_KEY, cache.toString());
        } catch (IOException | BadInputException unusable) {
            // The driver unpacks its own.
        }
    }

    private static @Nullable String soundCopy(Path cache) throws IOException {
        String[] names = cache.toFile().list();
        for (String name : names == null ? new String[0] : names) {
            if (name.startsWith(prefix()) && name.equals(nameOf(Files.readAllBytes(cache.resolve(name))))) {
                return name;
            }
        }
        return null;
    }

    private static String copyInto(Path cache) throws IOException {
        String resource = LibraryLoaderUtil.getNativeLibResourcePath() + "/" + LibraryLoaderUtil.getNativeLibName();
        try (InputStream packed = SQLiteJDBCLoader.class.getResourceAsStream(resource)) {
            if (packed == null) {
                throw new IOException("the driver has no " + resource);
            }
            byte[] content = packed.readAllBytes();
            SafeFiles.replaceBytes(cache.resolve(nameOf(content)), out -> out.write(content));
            return nameOf(content);
        }
    }

    private static String prefix() {
        return "sqlite-" + SQLiteJDBCLoader.getVersion() + "-";
    }

    private static String nameOf(byte[] content) {
        CRC32 checksum = new CRC32();
        checksum.update(content);
        return prefix() + checksum.getValue() + "-" + LibraryLoaderUtil.getNativeLibName();
    }
}
