package org.switchback.explore.barriers;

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
        Sighting.OfMinimum start = leg.start(bench.known());
        Sighting.OfMinimum goal = leg.goal(bench.known());
        List<Alignment> fits = fitting.fits(coordinates(start), coordinates(goal), random);
        double[] target = fits.get(leg.tries() / 2 % fits.size()).apply(coordinates(goal));
        double[] origin = coordinates(start).clone();
        // Symmetry could lead the string over a summit, and a gap that is tried again needs another string.
        new Gathering(bench.model().contacts()).shake(origin, random);
        GrowingString.Peak peak = string.firstPeak(origin, target);

        connector.refiner().start(peak.position(), peak.tangent());
        Sighting.OfSaddle saddle = connector.refine(null, leg.ceiling(), random);
        return leg.chain(
                bench.known(), distance(fits), saddle, (one, other) -> distance(fitting.fits(one, other, random)));
    }

    private double distance(List<Alignment> fits) {
        return fits.get(0).rmsd() * Math.sqrt(bench.model().atoms());
    }

    private double[] coordinates(Sighting.OfMinimum minimum) {
        return minimum.pointIn(bench.known()).coordinates();
    }
}
