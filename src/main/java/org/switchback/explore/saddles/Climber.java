package org.switchback.explore.saddles;

import org.apache.commons.rng.UniformRandomProvider;
import org.switchback.explore.Entry;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.SaddleEntry;
import org.switchback.explore.SearchSettings;
import org.switchback.explore.Workbench;
import org.switchback.numeric.Vectors;
import org.switchback.potential.Bond;
import org.switchback.process.Diffusion;
import org.switchback.process.Mode;
import org.switchback.refine.Minimiser;
import org.switchback.refine.SaddleRefiner;

/** Runs the process of a leg, and hands the end of each phase to a refiner. One instance serves one thread. */
final class Climber {
    /** A folded start relaxes to this gradient, in bond forces, before rounding errors can undo its symmetry. */
    private static final double FOLDED_FORCE = 1e-3;

    private static final int MAX_FOLDED_STEPS = 150;

    private final Workbench bench;
    private final SearchSettings settings;
    private final Bond scale;
    private final Directions directions;
    private final Folding folding;
    private final Grafting grafting;
    private final SaddleRefiner refiner;
    private final Connector connector;
    private final Excursion excursion;
    private final Diffusion diffusion;
    private final double[] start;

    Climber(Workbench bench) {
        this.bench = bench;
        this.settings = bench.context().settings();
        this.scale = bench.model().scale();
        this.directions = new Directions(bench.model());
        this.folding = new Folding(bench.model());
        this.grafting = new Grafting(bench.model());
        this.connector = bench.tool(Connector.class, Connector::new);
        this.refiner = connector.refiner();
        this.start = new double[bench.model().size()];
        this.excursion = new Excursion(bench);
        this.diffusion = excursion.process();
    }

    void run(Entry from, Style style, long turn, double ceiling, UniformRandomProvider random) {
        double[] origin = from.point().coordinates();
        double[] direction = directions.draw(style.motion(), origin, turn, random);
        Amplitude amplitude = style.amplitude();
        switch (settings.process()) {
            case KICK -> {
                Vectors.combine(1, origin, amplitude.kick * scale.length(), direction, start);
                refiner.startAlong(start, direction);
                connector.refine(from, ceiling, random);
            }
            case LANGEVIN -> {
                excursion.wander(origin, amplitude, random);
                refiner.start(diffusion.position(), direction);
                connector.refine(from, ceiling, random);
                connector.quench(diffusion.position(), ceiling);
            }
            case GSP, ISP -> {
                excursion.climb(origin, direction, amplitude, ceiling, random);
                if (diffusion.hasDiverged()) {
                    connector.giveUp();
                    return;
                }
                refiner.takeOver(diffusion);
                connector.refine(from, ceiling, random);
                if (diffusion.mode() == Mode.DESCENT) {
                    excursion.descend();
                    connector.quench(diffusion.position(), ceiling);
                }
            }
        }
    }

    void runFolded(MinimumEntry from, UniformRandomProvider random) {
        Minimiser minimiser = bench.minimiser();
        minimiser.start(folding.fold(from.point().coordinates(), random));
        if (!minimiser.runTo(FOLDED_FORCE * scale.force(), MAX_FOLDED_STEPS)) {
            return;
        }
        refiner.start(minimiser.position(), directions.draw(Motion.ALL_ATOMS, minimiser.position(), 0, random));
        if (refiner.curvature() > 0) {
            connector.quench(minimiser.position(), Double.POSITIVE_INFINITY);
        } else {
            connector.refine(from, Double.POSITIVE_INFINITY, random);
        }
    }

    void runGrafted(SaddleEntry from, UniformRandomProvider random) {
        double[] grafted =
                grafting.graft(from.point().coordinates(), from.point().mode(), random);
        if (grafted != null) {
            refiner.start(grafted, from.point().mode());
            connector.refine(from, Double.POSITIVE_INFINITY, random);
        }
    }
}
