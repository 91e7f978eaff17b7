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
    private Results() {}

    /** @param staleRoute whether the directory holds the movie of a run that this one replaces */
    static Landscape write(StoredRun run, Path directory, DirectoryClaim claim, boolean staleRoute) throws IOException {
        claim.removeAbandonedDrafts();
        Landscape landscape = Landscape.of(run.data());
        Views.write(run, landscape, directory);
        keepHarmonics(claim, run.data());
        Optional<Pathway> route = landscape.routeEnds().isEmpty()
                ? Optional.empty()
                : Pathways.of(landscape).route();
        if (route.isPresent()) {
            Movies.write(route.get(), directory.resolve(RouteFile.NAME), run.outputUnit());
        } else if (staleRoute || RouteFile.isWrittenBy(run)) {
            Files.deleteIfExists(directory.resolve(RouteFile.NAME));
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
