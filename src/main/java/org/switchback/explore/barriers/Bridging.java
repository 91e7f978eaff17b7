package org.switchback.explore.barriers;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.switchback.explore.Sighting;
import org.switchback.explore.Workbench;
import org.switchback.explore.saddles.Connector;
import org.switchback.geometry.Alignment;
import org.switchback.geometry.BestFit;
import org.switchback.geometry.Gathering;
import org.switchback.refine.GrowingString;

/** One thread's work space for {@link BridgeLeg}s. */
final class Bridging {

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
        GrowingString.Peak peak = string.firstPeak(origin, target);

        connector.refiner().start(peak.position(), peak.tangent());
        Sighting.OfSaddle saddle = connector.refine(null, leg.ceiling(), random);
        List<BridgeLeg.Span> spans = new ArrayList<>(List.of(new BridgeLeg.Span(start, goal, distance(fits))));
        List<Sighting.OfMinimum> reached = saddle == null ? List.of() : saddle.endsIn(bench.known());
        for (Sighting.OfMinimum end : reached) {
            for (Sighting.OfMinimum partner : List.of(start, goal)) {
                if (!reached.contains(partner) && !end.equals(start) && !end.equals(goal)) {
                    spans.add(new BridgeLeg.Span(
                            partner, end, distance(fitting.fits(coordinates(partner), coordinates(end), random))));
                }
            }
        }
        return new BridgeLeg.Chain(spans);
    }

    private double distance(List<Alignment> fits) {
        return fits.get(0).rmsd() * Math.sqrt(bench.model().atoms());
    }

    private Sighting.OfMinimum known(int id) {
        return Sighting.KnownMinimum.of(bench.known().minimum(id));
    }

    private double[] coordinates(Sighting.OfMinimum minimum) {
        return minimum.pointIn(bench.known()).coordinates();
    }
}
