package org.switchback.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.switchback.io.catalogue.CatalogueWriter;
import org.switchback.io.catalogue.StoredRun;
import org.switchback.io.export.Movies;
import org.switchback.io.view.Views;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.kinetics.Pathway;
import org.switchback.plugin.kinetics.Pathways;
import org.switchback.plugin.run.LandscapeData;

/** What a run leaves beside its catalogue once it stands still. */
final class Results {
    static final String ROUTE = "route.xyz";

    private Results() {}

    static Landscape write(StoredRun run, Path directory, DirectoryClaim claim) throws IOException {
        claim.removeAbandonedDrafts();
        Views.write(run, directory);
        keepHarmonics(claim, run.data());
        Landscape landscape = Landscape.of(run.data());
        if (!landscape.routeEnds().isEmpty()) {
            Optional<Pathway> route = Pathways.of(landscape).route();
            if (route.isPresent()) {
                Movies.write(route.get(), directory.resolve(ROUTE), run.outputUnit());
            } else {
                // It would show the route between two earlier ends.
                Files.deleteIfExists(directory.resolve(ROUTE));
            }
        }
        return landscape;
    }

    /** False if the file does not take them, which costs only time later. */
    static boolean keepHarmonics(DirectoryClaim claim, LandscapeData data) {
        try {
            CatalogueWriter.addHarmonics(claim.directory(), data.catalogue());
            return true;
        } catch (IOException unavailable) {
            return false;
        }
    }
}
