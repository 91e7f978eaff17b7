package org.switchback.explore.connect;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.switchback.explore.SaddleEntry;
import org.switchback.explore.Sighting;
import org.switchback.explore.Workbench;
import org.switchback.explore.saddles.Connector;
import org.switchback.geometry.Alignment;
import org.switchback.geometry.BestFit;
import org.switchback.geometry.Gathering;
import org.switchback.refine.GrowingString;

/** One thread's work space for {@link BridgeLeg}s. */
final class Bridging {
    /** A longer string has mostly lost its way by then, and does better afresh from where it has got to. */
    private static final int MOST_PEAKS = 4;

    private final Workbench bench;
    private final BestFit fitting;
    private final GrowingString string;
    private final Connector connector;

    Bridging(Workbench bench) {
        this.bench = bench;
        this.fitting = new BestFit(
                bench.model().contacts(), !bench.context().settings().keepMirrorImages());
        this.string = new GrowingString(bench.surface(), bench.model());
        this.connector = bench.tool(Connector.class, Connector::new);
    }

    BridgeLeg.Chain run(BridgeLeg leg, UniformRandomProvider random) {
        boolean forwards = leg.tries() % 2 == 0;
        Sighting.OfMinimum start = known(forwards ? leg.from() : leg.to());
        Sighting.OfMinimum goal = known(forwards ? leg.to() : leg.from());
        List<Alignment> fits = fitting.fits(coordinates(start), coordinates(goal), random);
        double[] target = fits.get(leg.tries() / 2 % fits.size()).apply(coordinates(goal));
        double[] origin = coordinates(start).clone();
        // Symmetry could lead the string over a summit, and a gap that is tried again needs another string.
        new Gathering(bench.model().contacts()).shake(origin, random);
        List<List<Sighting.OfMinimum>> stages = new ArrayList<>();
        for (GrowingString.Peak peak : string.peaks(origin, target, MOST_PEAKS)) {
            if (!bench.shouldStop()) {
                connector.refiner().start(peak.position(), peak.tangent());
                List<Sighting.OfMinimum> ends = endsOf(connector.refine(null, Double.POSITIVE_INFINITY, random));
                if (!ends.isEmpty()) {
                    stages.add(ends);
                }
            }
        }
        List<BridgeLeg.Span> spans = new ArrayList<>(List.of(new BridgeLeg.Span(start, goal, distance(fits))));
        for (int stage = 0; stage < stages.size(); stage++) {
            List<Sighting.OfMinimum> partners = new ArrayList<>(List.of(start, goal));
            partners.addAll(stage == 0 ? List.of() : stages.get(stage - 1));
            for (Sighting.OfMinimum end : stages.get(stage)) {
                for (Sighting.OfMinimum partner : partners) {
                    if (!end.equals(start) && !end.equals(goal) && !end.equals(partner)) {
                        spans.add(new BridgeLeg.Span(
                                partner, end, distance(fitting.fits(coordinates(partner), coordinates(end), random))));
                    }
                }
            }
        }
        return new BridgeLeg.Chain(spans);
    }

    private double distance(List<Alignment> fits) {
        return fits.get(0).rmsd() * Math.sqrt(bench.model().atoms());
    }

    private List<Sighting.OfMinimum> endsOf(@Nullable Sighting saddle) {
        if (saddle instanceof Sighting.NewSaddle found) {
            return List.of(found.minimumA(), found.minimumB());
        }
        if (saddle instanceof Sighting.KnownSaddle seen) {
            SaddleEntry entry = bench.known().saddle(seen.id());
            return List.of(known(entry.minimumA()), known(entry.minimumB()));
        }
        return List.of();
    }

    private Sighting.OfMinimum known(int id) {
        return new Sighting.KnownMinimum(id, bench.known().minimum(id).energy());
    }

    private double[] coordinates(Sighting.OfMinimum minimum) {
        return minimum.pointIn(bench.known()).coordinates();
    }
}
