package org.switchback.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.switchback.BadInputException;
import org.switchback.explore.Goal;
import org.switchback.io.catalogue.CatalogueFile;
import org.switchback.io.catalogue.StoredRun;
import org.switchback.potential.Potential;

/** The movie in a run's directory. It is the run's own only while the goal is to connect: users give that name too. */
final class RouteFile {
    static final String NAME = "route.xyz";

    private RouteFile() {}

    static boolean isWrittenBy(StoredRun run) {
        return run.data().settings().goal() == Goal.CONNECT;
    }

    /** Whether there is one that the run stored here wrote. In doubt it is the user's. */
    static boolean isOwnedIn(Path directory, @Nullable Potential potential) {
        try {
            return Files.exists(directory.resolve(NAME))
                    && isWrittenBy(CatalogueFile.loadSettings(directory, potential));
        } catch (IOException | BadInputException noReadableRun) {
            return false;
        }
    }

    static void requireAbsent(Path directory) {
        if (Files.exists(directory.resolve(NAME))) {
            throw new BadInputException(directory.resolve(NAME) + " exists; move it, or replace it with --force");
        }
    }
}
