package org.switchback.explore.lowest;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.switchback.explore.Workbench;
import org.switchback.numeric.Vectors;

/** The work of one leg: it either scouts from fresh starts or carries a walk further. */
final class Walker {
    /** What a leg's scouting found. */
    record Scouted(List<Candidate> candidates) implements Serializable {}

    /** Of the Metropolis test, in bond depths: a step that breaks one contact is taken about one time in twelve. */
    private static final double TEMPERATURE = 0.4;

    /** The orderings of one packing lie far closer in energy than packings do, and would melt at the other. */
    private static final double SWAP_TEMPERATURE = 0.08;

    /** A rebuilt core comes with a rough surface, which costs about this much until later steps have mended it. */
    private static final double ROAMING_TEMPERATURE = 2;

    /** Of a mixture's steps, besides a walk's first. An ordering costs as much as fifty others. */
    private static final double ORDERING_SHARE = 0.012;

    /** In bond depths per atom: a fresh start this far above the record has a bad core, which no lattice mends. */
    private static final double HOPELESS = 0.25;

    /** Hopeless starts cost few evaluations but as much time as any, so a scout's are counted as well. */
    private static final int MOST_STARTS = 12;

    /** A scout leaves a structure once this many lattice moves in a row have failed to lower it. */
    private static final int SCOUT_FAILURES = 2;

    private final Workbench bench;
    private final Toolkit tools;
    private final Orders orders;
    private final UniformRandomProvider random;
    private final Shortlist shortlist;
    private final double depth;
    private final double resolution;
    private final long end;

    Walker(Workbench bench, Orders orders, UniformRandomProvider random) {
        this.bench = bench;
        this.tools = bench.tool(Toolkit.class, Toolkit::new);
        this.orders = orders;
        this.random = random;
        this.depth = bench.model().scale().depth();
        this.resolution = Candidate.resolution(bench.model());
        this.shortlist = new Shortlist(orders, resolution);
        this.end = spent() + orders.allowance();
    }

    /** Quenches fresh starts, and gives each promising one the best surface that a few lattice moves can find. */
    Scouted scout() {
        List<Candidate> found = new ArrayList<>();
        double hopeless = orders.lowest() + HOPELESS * depth * bench.model().atoms();
        for (int starts = 0; starts < MOST_STARTS && goesOn(); starts++) {
            // One start is followed whatever its energy, so that the walks never run out of new ground.
            double ceiling = found.isEmpty() ? Double.POSITIVE_INFINITY : hopeless;
            Candidate start = tools.quencher.quench(tools.freshStart.draw(orders.carvedShare(), random), ceiling);
            if (start != null && start.energy() < ceiling) {
                shortlist.consider(start);
                found.add(tidy(start));
            }
        }
        shortlist.certify(bench);
        return new Scouted(found);
    }

    private Candidate tidy(Candidate start) {
        Candidate best = start;
        int failures = 0;
        while (failures < SCOUT_FAILURES && !isCalledOff()) {
            Candidate next = step(tools.lattice, best, best.energy());
            failures = next == null ? failures + 1 : 0;
            best = next == null ? best : next;
        }
        return best;
    }

    Walk extend(Walk walk, boolean roaming) {
        Candidate current = walk.current();
        Candidate best = walk.best();
        long lastGain = spent() - walk.idle();
        boolean reorders = bench.model().speciesCount() > 1 && !roaming;
        for (boolean fresh = walk.idle() == 0; goesOn(); fresh = false) {
            current = reorders && (fresh || random.nextDouble() < ORDERING_SHARE)
                    ? tools.ordering.improve(current, this::attempt, random)
                    : hop(current, roaming);
            if (current.energy() < best.energy() - resolution) {
                best = current;
                lastGain = spent();
            }
        }
        shortlist.certify(bench);
        return new Walk(current, best, spent() - lastGain);
    }

    private Candidate hop(Candidate from, boolean roaming) {
        // Drawing the Metropolis threshold first lets the quench give up on a step that would be refused.
        double rise = -StrictMath.log(1 - random.nextDouble());
        Move move = (roaming ? tools.roaming : tools.repertoire).draw(random);
        double temperature = move instanceof SwapMove
                ? SWAP_TEMPERATURE
                : roaming && move instanceof SymmetryMove ? ROAMING_TEMPERATURE : TEMPERATURE;
        return Objects.requireNonNullElse(step(move, from, from.energy() + temperature * depth * rise), from);
    }

    /** Where a move leads, or null unless that is another minimum and under the ceiling. */
    private @Nullable Candidate step(Move move, Candidate from, double ceiling) {
        Vectors.copy(from.coordinates(), tools.trial);
        return move.apply(tools.trial, random) ? attempt(tools.trial, from, ceiling) : null;
    }

    private @Nullable Candidate attempt(double[] start, Candidate from, double ceiling) {
        Candidate next = tools.quencher.quench(start, ceiling);
        if (next == null || Math.abs(next.energy() - from.energy()) < resolution) {
            return null;
        }
        shortlist.consider(next);
        return next.energy() < ceiling ? next : null;
    }

    private boolean goesOn() {
        return spent() < end && !isCalledOff();
    }

    private boolean isCalledOff() {
        return shortlist.hasMetTarget() || bench.shouldStop();
    }

    private long spent() {
        return bench.surface().evaluations();
    }
}
