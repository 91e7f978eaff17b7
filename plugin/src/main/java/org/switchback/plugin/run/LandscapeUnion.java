package org.switchback.plugin.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.switchback.BadInputException;
import org.switchback.explore.Catalogue;
import org.switchback.explore.Cost;
import org.switchback.explore.Entry;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.RunState;
import org.switchback.explore.SaddleEnds;
import org.switchback.explore.SaddleEntry;
import org.switchback.explore.SaddlePath;
import org.switchback.explore.StationaryPoint;
import org.switchback.geometry.Renumbering;
import org.switchback.potential.CalculatorUse;
import org.switchback.refine.Rejection;

/** Grows one run by the entries of others. The first keeps its ids, its atom order and its settings. */
public final class LandscapeUnion {
    private LandscapeData data;

    /** Takes over the given run, and changes it. */
    public LandscapeUnion(LandscapeData first) {
        this.data = first;
    }

    public LandscapeData data() {
        return data;
    }

    /** Throws {@link BadInputException}, naming the difference, unless the two runs can be joined. */
    public static void check(LandscapeData first, LandscapeData other) {
        Compatibility.check(first, other.catalogue().model(), other.units());
        Compatibility.require(
                "mirror rule",
                Compatibility.mirrorRule(first.settings().keepMirrorImages()),
                Compatibility.mirrorRule(other.settings().keepMirrorImages()));
    }

    /**
     * Adds a run.
     *
     * @param independent true to add its counts; false if some of its work is here already, so the larger count stands
     */
    public void add(LandscapeData other, boolean independent) {
        check(data, other);
        Addition addition = new Addition(other, independent);
        List<MinimumEntry> minima = new ArrayList<>();
        other.catalogue().minima().forEach(minimum -> minima.add(addition.addMinimum(minimum)));
        other.catalogue().saddles().forEach(saddle -> addition.addSaddle(saddle, minima));
        addition.addState(data.state(), other.state());
        addition.addCalls(
                data.catalogue().model().calculatorUse(),
                other.catalogue().model().calculatorUse().tally());
        data = new LandscapeData(
                data.catalogue(), Choices.joined(data.settings(), other.settings()), data.state(), data.units());
    }

    private final class Addition {
        private final Catalogue catalogue = data.catalogue();
        private final Catalogue source;
        private final Renumbering atoms;
        private final boolean independent;
        private final boolean sameSymmetryTolerance;

        Addition(LandscapeData other, boolean independent) {
            this.atoms = Compatibility.check(data, other.catalogue().model(), other.units());
            this.source = other.catalogue();
            this.independent = independent;
            this.sameSymmetryTolerance = Objects.equals(
                    data.settings().symmetryTolerance(), other.settings().symmetryTolerance());
        }

        MinimumEntry addMinimum(MinimumEntry minimum) {
            StationaryPoint point = adopt(minimum.point());
            MinimumEntry entry = catalogue.findMinimum(point);
            if (entry == null) {
                entry = catalogue.addMinimum(point, minimum.foundAt());
                adoptHessian(minimum, entry);
            }
            addHits(entry, minimum);
            // The run that has started from here more often knows better how much is left to find.
            MinimumEntry wiser = entry.legs() > 0 && entry.legs() >= minimum.legs() ? entry : minimum;
            catalogue.setStartRecord(entry, entry.legs() + gain(entry.legs(), minimum.legs()), wiser.recentYield());
            return entry;
        }

        void addSaddle(SaddleEntry saddle, List<MinimumEntry> minima) {
            StationaryPoint point = adopt(saddle.point())
                    .asSaddle(
                            saddle.point().eigenvalue(),
                            atoms.apply(saddle.point().mode()));
            SaddleEntry entry = catalogue.findSaddle(point);
            if (entry == null) {
                entry = catalogue.addSaddle(
                        point, saddle.foundAt(), minima.get(saddle.minimumA() - 1), minima.get(saddle.minimumB() - 1));
                entry.rememberEnds(adoptEnds(saddle, entry));
                adoptHessian(saddle, entry);
                adoptPath(saddle, entry);
            }
            addHits(entry, saddle);
        }

        private void adoptHessian(Entry entry, Entry adopted) {
            double[] hessian = entry.point().knownHessian();
            adopted.point().rememberHessian(hessian == null ? null : atoms.applyToMatrix(hessian));
        }

        /** The saddle keeps its orientation and the sign of its mode, so each side stays what it was. */
        private void adoptPath(SaddleEntry saddle, SaddleEntry adopted) {
            SaddlePath path = saddle.knownPath();
            if (path != null) {
                adopted.rememberPath(
                        new SaddlePath(renumbered(path.against()), renumbered(path.along()), path.endsInFragments()));
            }
        }

        private List<SaddlePath.Step> renumbered(List<SaddlePath.Step> steps) {
            return steps.stream()
                    .map(step -> new SaddlePath.Step(atoms.apply(step.coordinates()), step.energy()))
                    .toList();
        }

        private @Nullable SaddleEnds adoptEnds(SaddleEntry saddle, SaddleEntry adopted) {
            SaddleEnds ends = saddle.knownEnds();
            if (ends == null) {
                return null;
            }
            return SaddleEnds.fit(
                    catalogue,
                    atoms.apply(ends.position(source, saddle, -1)),
                    catalogue.minimum(adopted.minimumA()).point(),
                    atoms.apply(ends.position(source, saddle, 1)),
                    catalogue.minimum(adopted.minimumB()).point());
        }

        private StationaryPoint adopt(StationaryPoint point) {
            double[] coordinates = atoms.apply(point.coordinates());
            return StationaryPoint.minimum(
                    point.energy(),
                    point.gradientNorm(),
                    coordinates,
                    sameSymmetryTolerance
                            ? point.pointGroup()
                            : catalogue.identity().pointGroup(coordinates));
        }

        private void addHits(Entry entry, Entry other) {
            catalogue.addHits(entry, gain(entry.hits(), other.hits()));
        }

        void addState(RunState state, RunState other) {
            Cost cost = state.cost;
            cost.evaluations += gain(cost.evaluations, other.cost.evaluations);
            cost.diffusionEvaluations += gain(cost.diffusionEvaluations, other.cost.diffusionEvaluations);
            cost.switches += gain(cost.switches, other.cost.switches);
            cost.certificationHessians += gain(cost.certificationHessians, other.cost.certificationHessians);
            cost.saddleAttempts += gain(cost.saddleAttempts, other.cost.saddleAttempts);
            cost.saddleSuccesses += gain(cost.saddleSuccesses, other.cost.saddleSuccesses);
            for (Rejection reason : Rejection.values()) {
                cost.reject(reason, gain(cost.rejections(reason), other.cost.rejections(reason)));
            }
            // These two pick the random streams, so a resumed union repeats no leg of its parts.
            state.rounds += gain(state.rounds, other.rounds);
            state.legs += gain(state.legs, other.legs);
            state.seconds = joined(state.seconds, other.seconds);
            state.diffusionTime = joined(state.diffusionTime, other.diffusionTime);
            state.overspent = 0;
            state.strategyMemory = new byte[0];
        }

        void addCalls(CalculatorUse use, CalculatorUse.Tally other) {
            CalculatorUse.Tally own = use.tally();
            use.add(new CalculatorUse.Tally(
                    gain(own.calls(), other.calls()),
                    joined(own.seconds(), other.seconds()) - own.seconds(),
                    gain(own.lostWorkers(), other.lostWorkers())));
        }

        private long gain(long here, long there) {
            return independent ? there : Math.max(0, there - here);
        }

        private double joined(double here, double there) {
            return independent ? here + there : Math.max(here, there);
        }
    }
}
