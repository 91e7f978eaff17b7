package org.switchback.io.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.switchback.explore.Catalogue;
import org.switchback.explore.SaddleEntry;
import org.switchback.explore.SaddlePath;
import org.switchback.network.DescentFrames;
import org.switchback.network.Network;
import org.switchback.network.Slope;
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
        Stream<SaddleEntry> ordered = Stream.concat(network.passes().stream().filter(shown::contains), saddles.stream())
                .distinct();
        double secondsPerPath = GRADIENTS_PER_PATH * model.potential().secondsPerGradient(model.atoms());
        List<SaddleEntry> chosen = model.usesCalculator()
                ? ordered.filter(saddle -> saddle.knownPath() != null).toList()
                : ordered.limit(MAX_WORK / (model.atoms() * model.atoms()))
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
            Film film = film(network.catalogue(), saddle);
            coordinates += film.frames().size() * model.size();
            json.writeObjectFieldStart(Integer.toString(saddle.id()));
            json.writeNumberField("saddleFrame", film.saddleFrame());
            columns.decimals("energies", film.energies(), Double::doubleValue, 6);
            columns.structures("coordinates", film.frames());
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private record Film(List<double[]> frames, List<Double> energies, int saddleFrame) {}

    private static Film film(Catalogue catalogue, SaddleEntry saddle) {
        ClusterModel model = catalogue.model();
        double spacing = FRAME_SPACING * model.scale().length();
        SaddlePath kept = saddle.knownPath();
        if (kept == null) {
            DescentFrames path = DescentFrames.of(model, saddle.point(), -1, spacing);
            return new Film(path.frames(), path.energies(model), path.saddleFrame());
        }
        Slope back = Slope.stored(catalogue, saddle, kept, -1, spacing);
        Slope onward = Slope.stored(catalogue, saddle, kept, 1, spacing);
        return new Film(
                joined(back.frames(), onward.frames()),
                joined(back.energies(), onward.energies()),
                back.frames().size() - 1);
    }

    /** Both begin at the saddle. */
    private static <T> List<T> joined(List<T> back, List<T> onward) {
        List<T> whole = new ArrayList<>(back);
        Collections.reverse(whole);
        whole.addAll(onward.subList(1, onward.size()));
        return whole;
    }
}
