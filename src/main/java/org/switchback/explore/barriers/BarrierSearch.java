package org.switchback.explore.barriers;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.switchback.explore.Catalogue;
import org.switchback.explore.Findings;
import org.switchback.explore.Leg;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.RoundSize;
import org.switchback.explore.RunState;
import org.switchback.explore.SaddleEntry;
import org.switchback.explore.SearchSettings;
import org.switchback.explore.Sighting;
import org.switchback.explore.molecules.HeadingLeg;
import org.switchback.explore.saddles.SaddleLeg;
import org.switchback.explore.saddles.StyleChoice;

/** Plans the legs that join some chosen minima and lower the barriers between them: climbs, walks and strings. */
public final class BarrierSearch {
    /**
     * Each round surveys the whole catalogue, so a large one gets longer rounds: a leg more for each so many minima.
     */
    private static final int USUAL_LEGS = 256;

    private static final int MINIMA_PER_LEG = 200;
    private static final int MOST_LEGS = 1024;

    /** Of a minimum's legs, the first and then one in this many tidies its surface. */
    private static final int WALK_EVERY = 32;

    /** A string takes as long as some twenty climbs, and gets a third of the time. */
    private static final int LEGS_PER_STRING = 40;

    /** For a calculator, what stands in for a string costs no more than a climb. */
    private static final int LEGS_PER_CROSSING = 3;

    /** What a new saddle within a family of packings is worth to a style of climb, beside one between two. */
    private static final double PLAIN_REWARD = 0.2;

    /**
     * One string in this many begins afresh, at most one a round. The rest go on with the gaps that earlier ones left.
     */
    private static final int FRESH_EVERY = 4;

    /** While some basins are not connected, only one round in this many may give its strings to those that are. */
    private static final int CONNECTED_EVERY = 4;

    /** A fresh string joins the most alike and lowest of this many random pairs across the barrier. */
    private static final int RIVAL_PAIRS = 400;

    /** In that choice, one bond depth of height counts as much as this many steps between classes. */
    private static final double STEPS_PER_DEPTH = 1.5;

    private final Catalogue catalogue;
    private final SearchSettings settings;
    private final RunState state;
    private final double depth;
    private final double maxEnergy;
    private final Basins basins;
    private final PackingClasses packings;
    private final Flooding flooding;
    private final Gaps gaps;
    private final StyleChoice styles = new StyleChoice();
    private List<Basins.Barrier> barriers = List.of();

    public BarrierSearch(Catalogue catalogue, SearchSettings settings, RunState state) {
        this.catalogue = catalogue;
        this.settings = settings;
        this.state = state;
        this.depth = catalogue.model().scale().depth();
        this.maxEnergy = Objects.requireNonNullElse(settings.maxEnergy(), Double.POSITIVE_INFINITY);
        this.basins = new Basins(catalogue);
        this.packings = new PackingClasses(catalogue);
        this.flooding = new Flooding(catalogue, basins, packings);
        this.gaps = new Gaps(catalogue);
    }

    /** Takes in what the catalogue has gained, and returns the rising levels at which the chosen minima are joined. */
    public double[] survey(List<MinimumEntry> chosen) {
        barriers = basins.barriers(chosen);
        return barriers.stream().mapToDouble(Basins.Barrier::level).toArray();
    }

    public int roundSize() {
        return RoundSize.of(
                catalogue.model(),
                settings,
                state,
                Math.min(MOST_LEGS, USUAL_LEGS + catalogue.minima().size() / MINIMA_PER_LEG));
    }

    /** A round of about this many legs, for the barriers of the last survey and for any claims that the seats have. */
    public List<Leg> plan(Apportionment seats, int count, UniformRandomProvider random) {
        // The long legs come first, so that no thread is left with one at the end.
        int perString = catalogue.model().usesCalculator() ? LEGS_PER_CROSSING : LEGS_PER_STRING;
        List<Leg> legs = new ArrayList<>(strings((count + random.nextInt(perString)) / perString, random));
        barriers.forEach(barrier -> flooding.claim(barrier, seats));
        DiscreteSampler style = styles.sampler(false, random);
        List<Leg> climbs = new ArrayList<>();
        for (Apportionment.Seat seat : seats.deal(count)) {
            int id = seat.start().id();
            double ceiling = Math.min(maxEnergy, seat.ceiling());
            if (catalogue.model().usesCalculator()) {
                climbs.add(new HeadingLeg(id, seat.turn(), ceiling));
            } else if (seat.turn() % WALK_EVERY == 0) {
                legs.add(new WalkLeg(id, ceiling));
            } else {
                climbs.add(new SaddleLeg(id, style.sample(), id + seat.turn(), ceiling));
            }
        }
        legs.addAll(climbs);
        return legs;
    }

    /** This many strings across one barrier of the last survey. */
    public List<Leg> strings(int count, UniformRandomProvider random) {
        if (barriers.isEmpty() || count == 0) {
            return List.of();
        }
        Basins.Barrier barrier = drawBarrier(random);
        double ceiling = Math.min(maxEnergy, barrier.ceiling(depth));
        List<Leg> legs = new ArrayList<>();
        if (Double.isFinite(barrier.level()) && random.nextInt(FRESH_EVERY) < count) {
            legs.add(freshString(barrier, ceiling, random));
        }
        legs.addAll(gaps.plan(barrier.deeper().first(), barrier.shallower().first(), ceiling, count - legs.size()));
        return legs;
    }

    /** Basins that are not connected come first. Otherwise it goes by the square of importance, as strings are few. */
    private Basins.Barrier drawBarrier(UniformRandomProvider random) {
        List<Basins.Barrier> open = barriers.stream()
                .filter(barrier -> Double.isInfinite(barrier.level()))
                .toList();
        List<Basins.Barrier> rivals = open.isEmpty() || random.nextInt(CONNECTED_EVERY) == 0 ? barriers : open;
        double[] weights = rivals.stream()
                .mapToDouble(barrier -> (double) barrier.importance() * barrier.importance())
                .toArray();
        return rivals.get(GuideTableDiscreteSampler.of(random, weights).sample());
    }

    private Leg freshString(Basins.Barrier barrier, double ceiling, UniformRandomProvider random) {
        List<MinimumEntry> here = flooding.champions(barrier.deeper());
        List<MinimumEntry> there = flooding.champions(barrier.shallower());
        Leg best = null;
        double least = Double.POSITIVE_INFINITY;
        for (int rival = 0; rival < Math.min(RIVAL_PAIRS, here.size() + there.size()); rival++) {
            MinimumEntry from = here.get(random.nextInt(here.size()));
            MinimumEntry to = there.get(random.nextInt(there.size()));
            double apart = packings.of(from.id()).distanceTo(packings.of(to.id()))
                    + STEPS_PER_DEPTH * (flooding.height(from) + flooding.height(to)) / depth;
            if (apart < least) {
                least = apart;
                best = new BridgeLeg(from.id(), to.id(), random.nextInt(2), ceiling);
            }
        }
        return Objects.requireNonNull(best);
    }

    /** Learns from a leg, and says whether it was one of this search's. */
    public boolean learn(Leg leg, Findings findings, int newEntries) {
        if (findings.note instanceof BridgeLeg.Chain chain) {
            for (BridgeLeg.Span span : chain.spans()) {
                MinimumEntry first = catalogue.entryOf(span.first());
                MinimumEntry second = catalogue.entryOf(span.second());
                // If an earlier leg of the round found the same saddle, its ends were kept, and at a fork those may
                // differ.
                if (first != null && second != null) {
                    gaps.offer(first.id(), second.id(), span.distance());
                }
            }
        } else if (leg instanceof WalkLeg walk) {
            countLeg(walk.start());
        } else if (leg instanceof HeadingLeg climb) {
            countLeg(climb.start());
        } else if (leg instanceof SaddleLeg climb) {
            countLeg(climb.start());
            double reward = 0;
            if (newEntries > 0 && findings.sightings.stream().anyMatch(Sighting.NewSaddle.class::isInstance)) {
                SaddleEntry found = catalogue.saddle(catalogue.saddles().size());
                reward = packings.of(found.minimumA()).fivefold()
                                == packings.of(found.minimumB()).fivefold()
                        ? PLAIN_REWARD
                        : 1;
            }
            styles.learn(climb.style(), reward, findings.cost.evaluations);
        }
        return leg instanceof BridgeLeg
                || leg instanceof WalkLeg
                || leg instanceof SaddleLeg
                || leg instanceof HeadingLeg;
    }

    /** Nothing is known of a start's saddles above the ceiling, so it stays a promising one for a wider search. */
    private void countLeg(int id) {
        catalogue.setStartRecord(catalogue.minimum(id), catalogue.minimum(id).legs() + 1, 1);
    }

    public int bytes() {
        return StyleChoice.BYTES + gaps.bytes();
    }

    public void read(ByteBuffer memory) {
        styles.read(memory);
        gaps.read(memory.position(memory.position() + StyleChoice.BYTES));
    }

    public void write(ByteBuffer memory) {
        styles.write(memory);
        gaps.write(memory.position(memory.position() + StyleChoice.BYTES));
    }
}
