package org.switchback.explore.saddles;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.switchback.explore.Leg;
import org.switchback.explore.Workbench;

/**
 * A climb from a saddle, in search of another beside it.
 *
 * @param start the id of the saddle to leave
 */
record SidestepLeg(int start) implements Leg {
    /** A gentle leg mostly falls back, and a violent one forgets where it began. */
    private static final List<Style> BRISK = Style.ALL.stream()
            .filter(style -> style.amplitude() == Amplitude.BRISK)
            .toList();

    @Override
    public void run(Workbench bench, UniformRandomProvider random) {
        Style style = BRISK.get(random.nextInt(BRISK.size()));
        bench.tool(Climber.class, Climber::new)
                .run(
                        bench.known().saddle(start),
                        style,
                        random.nextInt(Integer.MAX_VALUE),
                        Double.POSITIVE_INFINITY,
                        random);
    }
}
