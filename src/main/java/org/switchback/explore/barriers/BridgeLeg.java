package org.switchback.explore.barriers;

import java.io.Serializable;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.switchback.explore.Leg;
import org.switchback.explore.Sighting;
import org.switchback.explore.Workbench;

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
        bench.findings().note = bench.tool(Bridging.class, Bridging::new).run(this, random);
    }
}
