package org.switchback.cli;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.switchback.plugin.units.UnitSystem;
import org.switchback.potential.Surface;
import org.switchback.process.Cut;
import org.switchback.process.Diffusion;
import org.switchback.process.DiffusionBuilder;
import org.switchback.process.Domain;
import org.switchback.process.Dynamics;
import org.switchback.process.Mode;
import picocli.CommandLine.Option;

/** The flags of {@code simulate} that choose one of the paper's processes and set its parameters. */
final class ProcessFlags {
    /** The modes as the trajectory files name them. */
    enum FirstMode {
        DESCEND,
        CLIMB
    }

    /** What happens to a climb at the radius. */
    enum AtRadius {
        DESCEND,
        SWITCH
    }

    @Option(names = "--process", paramLabel = "NAME", description = "langevin, isd, gad, isp or gsp (default: gsp).")
    Dynamics dynamics = Dynamics.GSP;

    @Option(
            names = "--temperature",
            paramLabel = "EPS",
            converter = Quantity.Converter.class,
            description =
                    "The noise: reduced, or for a cluster as in 300K. 0 gives the deterministic flow (default: 0.05).")
    Quantity temperature = new Quantity(0.05, Quantity.Unit.REDUCED);

    @Option(
            names = "--switch-rate",
            paramLabel = "NU",
            description = "How often isp and gsp change mode (default: ${DEFAULT-VALUE}).")
    double switchRate = 1;

    @Option(
            names = "--mode",
            paramLabel = "descend|climb",
            description = "The first mode of isp and gsp (default: descend).")
    @Nullable
    FirstMode mode;

    @Option(
            names = "--time-step",
            paramLabel = "DELTA",
            description = "Default: 0.01; for a cluster, from its bond stiffness (0.002 for lj).")
    @Nullable
    Double timeStep;

    @Option(
            names = "--relaxation-time",
            paramLabel = "ETA",
            description = "How slowly V turns in gad and gsp (default: ${DEFAULT-VALUE}).")
    double relaxationTime = 1;

    @Option(names = "--direction-temperature", paramLabel = "EPS", description = "The noise on V (default: 0).")
    double directionTemperature;

    @Option(names = "--direction", paramLabel = "V", split = ",", description = "The first V (default: random).")
    double @Nullable [] direction;

    @Option(
            names = "--cut",
            paramLabel = "f0|f1|f2",
            description = "The cut function: none, step or ramp (default: f0).")
    Cut cut = Cut.F0;

    @Option(
            names = "--cut-threshold",
            paramLabel = "GAP",
            description = "The eigenvalue gap r* below which the cut acts (default: ${DEFAULT-VALUE}).")
    double cutThreshold = 2;

    @Option(
            names = "--cut-directions",
            paramLabel = "K",
            description = "How many lowest eigenvalues the cut looks at (default: ${DEFAULT-VALUE}).")
    int cutDirections = 2;

    @Option(
            names = "--radius",
            paramLabel = "R",
            description = "Allow no climbing beyond this distance from the origin, or a cluster's centroid.")
    @Nullable
    Double radius;

    @Option(
            names = "--at-radius",
            paramLabel = "ACTION",
            description = "descend while outside R, or switch mode on reaching it (default: descend).")
    AtRadius atRadius = AtRadius.DESCEND;

    @Option(
            names = "--limit",
            paramLabel = "DISTANCE",
            description = "Where the process counts as diverged (default: 1e100).")
    @Nullable
    Double limit;

    @Option(names = "--seed", paramLabel = "N", description = "Fixes the trajectory (default: ${DEFAULT-VALUE}).")
    long seed = 1;

    /** The units are null for a model surface. */
    DiffusionBuilder builder(Surface surface, @Nullable UnitSystem units, GivenFlags given) {
        given.onlyIf(
                units != null || temperature.unit() == Quantity.Unit.REDUCED,
                "a bare number on a model surface",
                "--temperature");
        given.onlyIf(dynamics.isSwitched(), "--process isp or gsp", "--switch-rate", "--mode");
        given.onlyIf(
                dynamics.isGentle(),
                "--process gad or gsp",
                "--relaxation-time",
                "--direction-temperature",
                "--direction");
        given.onlyIf(dynamics != Dynamics.LANGEVIN, "a process that climbs", "--cut", "--radius");
        given.onlyIf(cut != Cut.F0, "--cut f1 or f2", "--cut-directions");
        given.onlyIf(radius != null, "--radius", "--at-radius");
        DiffusionBuilder builder = Diffusion.builder(surface, dynamics)
                .temperature(units == null ? temperature.value() : temperature.reduced(units))
                .switchRate(switchRate)
                .relaxationTime(relaxationTime)
                .directionTemperature(directionTemperature)
                .cut(cut, cutThreshold)
                .directions(cutDirections)
                .seed(seed);
        if (timeStep != null) {
            builder.timeStep(timeStep);
        }
        if (mode != null) {
            builder.mode(mode == FirstMode.CLIMB ? Mode.CLIMB : Mode.DESCENT);
        }
        if (direction != null) {
            builder.direction(direction);
        }
        if (limit != null) {
            builder.divergenceLimit(limit);
        }
        if (radius != null) {
            builder.domain(atRadius == AtRadius.SWITCH ? Domain.switchAt(radius) : Domain.descentOutside(radius));
        }
        return builder;
    }

    String title() {
        return (dynamics == Dynamics.LANGEVIN ? "Langevin" : dynamics) + ", ε = " + temperature.value()
                + temperature.unit().suffix
                + (dynamics.isSwitched() ? ", ν = " + switchRate : "")
                + (cut == Cut.F0 ? "" : ", cut " + cut.name().toLowerCase(Locale.ROOT));
    }
}
