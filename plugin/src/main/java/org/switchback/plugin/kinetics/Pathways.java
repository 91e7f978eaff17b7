package org.switchback.plugin.kinetics;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.switchback.BadInputException;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.SaddleEntry;
import org.switchback.network.Network;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.Minimum;
import org.switchback.plugin.Saddle;

/**
 * Finds routes between the minima of a landscape. Many threads may share one.
 *
 * <pre>{@code
 * Pathway pathway = Pathways.of(landscape).between(landscape.minimum(7), landscape.lowest()).orElseThrow();
 * System.out.println(pathway.steps().size() + " steps, barrier " + pathway.barrier());
 * List<IAtomContainer> movie = pathway.frames().map(MovieFrame::structure).toList();
 * }</pre>
 */
public final class Pathways {
    private final Landscape landscape;
    private final Network network;

    private Pathways(Landscape landscape) {
        this.landscape = landscape;
        this.network = landscape.network();
    }

    /** The routes of a landscape, whose network is prepared the first time. */
    public static Pathways of(Landscape landscape) {
        return new Pathways(landscape);
    }

    /**
     * The route whose highest saddle is lowest and, of those, one with the fewest steps. It is empty if the saddles
     * found do not connect the two minima.
     *
     * @throws BadInputException if a minimum belongs to another landscape
     */
    public Optional<Pathway> between(Minimum from, Minimum to) {
        return network.route((MinimumEntry) Entries.of(landscape, from), (MinimumEntry) Entries.of(landscape, to))
                .map(route -> new Pathway(landscape, route));
    }

    /**
     * The route between the {@link Landscape#routeEnds()} of a run that was to connect them; empty if it found none.
     */
    public Optional<Pathway> route() {
        List<Minimum> ends = landscape.routeEnds();
        return ends.isEmpty() ? Optional.empty() : between(ends.get(0), ends.get(1));
    }

    /**
     * The movie of one saddle, from minimum A to side B, in the manner of {@link Pathway#frames()} but with the atoms
     * numbered as in the saddle. It also serves for saddles that are on no route: those that lead to fragments, or back
     * to the same minimum.
     *
     * @throws BadInputException if the saddle belongs to another landscape
     */
    public Stream<MovieFrame> framesOver(Saddle saddle) {
        return new Movie(landscape).over((SaddleEntry) Entries.of(landscape, saddle));
    }
}
