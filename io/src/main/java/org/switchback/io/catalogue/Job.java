package org.switchback.io.catalogue;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.switchback.numeric.Simd;

/**
 * One unbroken piece of work, an exploration or a merge, that went into a catalogue. Catalogues that share one are not
 * independent.
 *
 * @param command the shell line that did it; empty for a library call
 * @param starts the digest of the given structures, once all of them have been relaxed
 */
public record Job(
        String uuid,
        long seed,
        String kernel,
        String command,
        @Nullable String starts) {
    public static Job begin(long seed, String command) {
        return new Job(UUID.randomUUID().toString(), seed, Simd.kernelName(), command, null);
    }

    public Job withStarts(String digest) {
        return new Job(uuid, seed, kernel, command, digest);
    }

    public static String digest(List<double[]> starts) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            starts.forEach(start -> digest.update(Blobs.ofDoubles(start)));
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every Java platform has SHA-256", impossible);
        }
    }
}
