package org.switchback.explore.barriers;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.switchback.explore.Catalogue;
import org.switchback.explore.Leg;
import org.switchback.explore.Sighting;
import org.switchback.explore.StationaryPoint;
import org.switchback.explore.Workbench;
import org.switchback.explore.molecules.AtomMapping;
import org.switchback.explore.molecules.Crossing;
import org.switchback.explore.molecules.Prospector;

/**
 * An attempt to close the gap between two minima: it aligns them, grows a string from one to the other, and takes its
 * first peak to a saddle. Its note is the {@link Chain} of what is then still missing.
 *
 * @param tries how often this gap was tried before. Later tries begin at either end, and take worse alignments too
 * @param ceiling the energy above which the saddle is of no use
 */
record BridgeLeg(int from, int to, int tries, double ceiling) implements Leg {
    /** Two minima, and the length of the displacement between them at their best fit. */
    record Span(Sighting.OfMinimum first, Sighting.OfMinimum second, double distance) implements Serializable {}

    /** The span of the gap itself, and those from each of the saddle's minima to its two ends. */
    record Chain(List<Span> spans) implements Serializable {}

    @Override
    public void run(Workbench bench, UniformRandomProvider random) {
        if (bench.model().usesCalculator()) {
            Prospector.work(bench, prospector -> bench.findings().note = cross(bench, prospector, random));
        } else {
            bench.findings().note = bench.tool(Bridging.class, Bridging::new).run(this, random);
        }
    }

    /** Tries begin at either end in turn. */
    Sighting.OfMinimum start(Catalogue known) {
        return Sighting.KnownMinimum.of(known.minimum(tries % 2 == 0 ? from : to));
    }

    Sighting.OfMinimum goal(Catalogue known) {
        return Sighting.KnownMinimum.of(known.minimum(tries % 2 == 0 ? to : from));
    }

    /** For a calculator, a climb along the difference takes the place of the string. */
    private Chain cross(Workbench bench, Prospector prospector, UniformRandomProvider random) {
        Catalogue known = bench.known();
        StationaryPoint start = start(known).pointIn(known);
        AtomMapping.Match match = AtomMapping.best(
                prospector, start.coordinates(), goal(known).pointIn(known).coordinates(), random);
        Sighting.OfSaddle saddle = Crossing.towards(prospector, start, match.position(), tries, ceiling, random);
        return chain(
                known,
                match.distance(),
                saddle,
                (one, other) -> AtomMapping.best(prospector, one, other, random).distance());
    }

    /** What is still missing after this saddle, by some measure of the distance between two structures. */
    Chain chain(
            Catalogue known,
            double across,
            Sighting.@Nullable OfSaddle saddle,
            ToDoubleBiFunction<double[], double[]> distance) {
        List<Sighting.OfMinimum> own = List.of(start(known), goal(known));
        List<Span> spans = new ArrayList<>(List.of(new Span(own.get(0), own.get(1), across)));
        List<Sighting.OfMinimum> reached = saddle == null ? List.of() : saddle.endsIn(known);
        for (Sighting.OfMinimum end : reached) {
            for (Sighting.OfMinimum partner : own) {
                if (!reached.contains(partner) && !own.contains(end)) {
                    spans.add(new Span(
                            partner,
                            end,
                            distance.applyAsDouble(
                                    partner.pointIn(known).coordinates(),
                                    end.pointIn(known).coordinates())));
                }
            }
        }
        return new Chain(spans);
    }
}
