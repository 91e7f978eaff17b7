package org.switchback.io.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.switchback.explore.SaddleEntry;
import org.switchback.network.DescentFrames;
import org.switchback.network.Network;
import org.switchback.potential.ClusterModel;

/** The frames of as many rearrangements as are quick to make, for a potential that the page cannot evaluate. */
final class StoredPaths {
    /** Saddles times atoms squared: about a second of descents with a built-in potential. */
    private static final int MAX_WORK = 150_000;

    /** The gradients of one saddle's two descents, roughly. */
    private static final int GRADIENTS_PER_PATH = 1_000;

    /** Only a costly potential gets this far. */
    private static final Duration MAX_TIME = Duration.ofSeconds(5);

    /** About 2 MB in the page. */
    private static final int MAX_COORDINATES = 400_000;

    /** In bond lengths. The page interpolates between frames, so they can be coarse. */
    private static final double FRAME_SPACING = 0.06;

    private StoredPaths() {}

    /** Writes the field {@code paths}. The forks of the graph come first, then the other saddles, lowest first. */
    static void write(Network network, List<SaddleEntry> saddles, JsonGenerator json) throws IOException {
        ClusterModel model = network.catalogue().model();
        Set<SaddleEntry> shown = new HashSet<>(saddles);
        double secondsPerPath = GRADIENTS_PER_PATH * model.potential().secondsPerGradient(model.atoms());
        List<SaddleEntry> chosen = Stream.concat(network.passes().stream().filter(shown::contains), saddles.stream())
                .distinct()
                .limit(MAX_WORK / (model.atoms() * model.atoms()))
                .limit((long) (MAX_TIME.toSeconds() / secondsPerPath))
                .toList();
        Columns columns = new Columns(json);

        long start = System.nanoTime();
        int coordinates = 0;
        json.writeObjectFieldStart("paths");
        for (SaddleEntry saddle : chosen) {
            if (coordinates > MAX_COORDINATES || System.nanoTime() - start > MAX_TIME.toNanos()) {
                break;
            }
            DescentFrames path = DescentFrames.of(
                    model, saddle.point(), -1, FRAME_SPACING * model.scale().length());
            coordinates += path.frames().size() * model.size();
            json.writeObjectFieldStart(Integer.toString(saddle.id()));
            json.writeNumberField("saddleFrame", path.saddleFrame());
            columns.decimals("energies", path.energies(model), Double::doubleValue, 6);
            columns.structures("coordinates", path.frames());
            json.writeEndObject();
        }
        json.writeEndObject();
    }
}
