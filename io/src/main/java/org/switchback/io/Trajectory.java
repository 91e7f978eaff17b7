package org.switchback.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.switchback.BadInputException;
import org.switchback.explore.SearchSettings;
import org.switchback.potential.ClusterModel;

/** Where to record the diffusion, and the steps between its frames if they are given. */
record Trajectory(Path file, @Nullable Integer stride) {
    private static final int USUAL_STRIDE = 10;

    /** All the files are open at once, and a process may commonly have 1,024. */
    private static final int MOST_WALKERS = 256;

    /** A name, and then its extension, with that of gzip if it has one. */
    private static final Pattern NAME = Pattern.compile("(?s)(.+?)((?:\\.[^.]+)?(?:\\.gz)?)$");

    int strideFor(ClusterModel model) {
        return Objects.requireNonNullElse(stride, model.usesCalculator() ? 1 : USUAL_STRIDE);
    }

    /** The file, and those of the further walkers of a continuous run. A pipe or a device takes all walkers. */
    List<Path> files(SearchSettings settings) {
        if (settings.continuous() == null || (Files.exists(file) && !Files.isRegularFile(file))) {
            return List.of(file);
        }
        if (settings.walkers() > MOST_WALKERS) {
            throw new BadInputException("a trajectory is a file for each walker, at most " + MOST_WALKERS + ", found "
                    + settings.walkers());
        }
        return IntStream.rangeClosed(1, settings.walkers())
                .mapToObj(this::ofWalker)
                .toList();
    }

    private Path ofWalker(int walker) {
        String name = String.valueOf(file.getFileName());
        return walker == 1 ? file : file.resolveSibling(NAME.matcher(name).replaceFirst("$1-walker" + walker + "$2"));
    }

    /** Refuses a file that could not be written, or is one of the run's own or its input. */
    void check(SearchSettings settings, List<Path> own, @Nullable Path input, boolean overwrite) throws IOException {
        for (Path each : files(settings)) {
            Path wanted = each.toAbsolutePath().normalize();
            if (own.stream()
                    .anyMatch(other -> other.toAbsolutePath().normalize().equals(wanted))) {
                throw new BadInputException(each + " is one of the run's own files; name another");
            }
            if (input != null && Files.exists(input) && Files.exists(each) && Files.isSameFile(input, each)) {
                throw new BadInputException(
                        "the trajectory would overwrite the input " + input + "; name another file");
            }
            StructureFiles.requireXyzName(each);
            SafeFiles.requireWritable(each, overwrite);
        }
    }
}
