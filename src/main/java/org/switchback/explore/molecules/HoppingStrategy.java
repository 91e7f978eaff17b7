package org.switchback.explore.molecules;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.switchback.explore.Catalogue;
import org.switchback.explore.Entry;
import org.switchback.explore.Findings;
import org.switchback.explore.Leg;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.SearchSettings;
import org.switchback.explore.Strategy;

/** The search for the lowest minimum with a calculator: a few walkers that hop between basins. */
public final class HoppingStrategy implements Strategy {
    /** How many of the lowest minima the goal keeps certifying. */
    public static final int KEPT = 10;

    /** Marks the memory as this strategy's, in this layout. */
    private static final long MEMORY_TAG = 0x486f_7070_696e_0001L;

    private static final int WALKERS = 4;
    private static final int MOST_MOVES = 3;

    /** In eV. Each walker's then follows its landings, so that it suits hydrogen bonds and metals alike. */
    private static final double FIRST_TEMPERATURE = 0.03;

    private static final double HOTTEST = 1;

    /**
     * The temperature rises by this with each hop that leads nowhere new, and falls by its power with one that does.
     */
    private static final double WARMING = 1.04;

    private static final int COOLING_POWER = 3;

    /** In eV: rough minima within this are taken to be the same. */
    private static final double SAME_ENERGY = 1e-3;

    /** For each atom: the hops without a lower minimum after which a walker starts afresh, and the run gives up. */
    private static final double PATIENCE = 3;

    private static final int DRY_HOPS = 40;

    private final Catalogue catalogue;
    private final SearchSettings settings;
    private final int kept;
    private final List<Walker> walkers = new ArrayList<>();
    private long hops;
    private long recordHop;
    private double recordEnergy = Double.POSITIVE_INFINITY;

    private static final class Walker {
        double[] position;
        double energy;
        double best;
        double temperature = FIRST_TEMPERATURE;
        int fruitless;

        Walker(double[] position, double energy) {
            this.position = position;
            this.energy = energy;
            this.best = energy;
        }
    }

    /** Goes on from {@code stored} if it is this strategy's. */
    public HoppingStrategy(int kept, Catalogue catalogue, SearchSettings settings, byte[] stored) {
        this.catalogue = catalogue;
        this.settings = settings;
        this.kept = kept;
        ByteBuffer memory = ByteBuffer.wrap(stored);
        if (memory.remaining() < Long.BYTES || memory.getLong() != MEMORY_TAG) {
            return;
        }
        hops = memory.getLong();
        recordHop = memory.getLong();
        recordEnergy = memory.getDouble();
        while (memory.hasRemaining()) {
            Walker walker = new Walker(new double[catalogue.model().size()], memory.getDouble());
            walker.best = memory.getDouble();
            walker.temperature = memory.getDouble();
            walker.fruitless = memory.getInt();
            Arrays.setAll(walker.position, i -> memory.getDouble());
            walkers.add(walker);
        }
    }

    @Override
    public List<Leg> plan(UniformRandomProvider random) {
        List<MinimumEntry> lowest = Entry.byEnergy(catalogue.minima());
        double wanted = lowest.size() < kept
                ? Double.POSITIVE_INFINITY
                : lowest.get(kept - 1).energy();
        List<Leg> legs = new ArrayList<>();
        for (int place = 0; place < Objects.requireNonNullElse(settings.roundSize(), WALKERS); place++) {
            if (place == walkers.size()) {
                MinimumEntry start = lowest.get(place % lowest.size());
                walkers.add(new Walker(start.point().coordinates(), start.energy()));
            }
            Walker walker = walkers.get(place);
            if (isStuck(walker)) {
                legs.add(new HopLeg(
                        place, walker.position, catalogue.model().atoms() / 2, Double.POSITIVE_INFINITY, wanted));
            } else {
                // Metropolis's test, drawn beforehand so that a descent can be given up early.
                double allowance = -walker.temperature * StrictMath.log1p(-random.nextDouble());
                legs.add(new HopLeg(
                        place, walker.position, 1 + random.nextInt(MOST_MOVES), walker.energy + allowance, wanted));
            }
        }
        return legs;
    }

    private boolean isStuck(Walker walker) {
        return walker.fruitless > PATIENCE * catalogue.model().atoms();
    }

    @Override
    public void learn(Leg leg, Findings findings, int newEntries) {
        HopLeg hop = (HopLeg) leg;
        Walker walker = walkers.get(hop.walker());
        hops++;
        if (achieved(catalogue) < recordEnergy) {
            recordEnergy = achieved(catalogue);
            recordHop = hops;
        }
        if (findings.note instanceof HopLeg.Landing landing
                && landing.energy() <= hop.acceptable()
                && Math.abs(landing.energy() - walker.energy) > SAME_ENERGY) {
            boolean progress = isStuck(walker) || landing.energy() < walker.best - SAME_ENERGY;
            walker.position = landing.position();
            walker.energy = landing.energy();
            walker.best = progress ? landing.energy() : walker.best;
            walker.fruitless = progress ? 0 : walker.fruitless + 1;
            walker.temperature /= StrictMath.pow(WARMING, COOLING_POWER);
        } else {
            walker.fruitless = isStuck(walker) ? walker.fruitless / 2 : walker.fruitless + 1;
            walker.temperature = Math.min(HOTTEST, walker.temperature * WARMING);
        }
    }

    @Override
    public boolean hasDriedUp() {
        return hops - recordHop >= Math.max((long) DRY_HOPS * catalogue.model().atoms(), 2 * recordHop);
    }

    @Override
    public byte[] memory() {
        int each = (3 + catalogue.model().size()) * Double.BYTES + Integer.BYTES;
        ByteBuffer memory = ByteBuffer.allocate(4 * Long.BYTES + walkers.size() * each)
                .putLong(MEMORY_TAG)
                .putLong(hops)
                .putLong(recordHop)
                .putDouble(recordEnergy);
        for (Walker walker : walkers) {
            memory.putDouble(walker.energy)
                    .putDouble(walker.best)
                    .putDouble(walker.temperature)
                    .putInt(walker.fruitless);
            Arrays.stream(walker.position).forEach(memory::putDouble);
        }
        return memory.array();
    }
}
