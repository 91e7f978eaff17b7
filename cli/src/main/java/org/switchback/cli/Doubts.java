package org.switchback.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.units.UnitSystem;
import org.switchback.potential.ClusterModel;
import picocli.CommandLine.Model.CommandSpec;

/** Warnings about bare numbers, which are reduced, where eV or kelvin were plainly meant. */
final class Doubts {
    /** The minima and saddles of one cluster lie within this factor of its lowest energy. */
    private static final double ALIKE = 2;

    /** In bond depths: clusters melt at a third of one, and boil away long before this. */
    private static final double HOTTEST = 4;

    private final ClusterModel model;
    private final UnitSystem units;
    private final PrintWriter err;

    Doubts(ClusterModel model, UnitSystem units, PrintWriter err) {
        this.model = model;
        this.units = units;
        this.err = err;
    }

    static Doubts of(Landscape landscape, CommandSpec spec) {
        return new Doubts(
                landscape.model(), landscape.units(), spec.commandLine().getErr());
    }

    /** For the energy of a whole cluster, which should be near the lowest known. */
    void energy(String flag, @Nullable Quantity typed, double lowest) {
        if (typed != null
                && isBare(typed)
                && !areAlike(typed.value(), lowest)
                && areAlike(typed.value(), lowest * units.electronVolts())) {
            warn(flag, typed, typed.value() * units.electronVolts(), "eV");
        }
    }

    /** A model cluster may be heated as far as one likes. */
    void temperature(@Nullable Quantity typed) {
        if (typed != null
                && isBare(typed)
                && units.leadsWithElectronVolts()
                && typed.value() > HOTTEST * model.scale().depth()) {
            warn("--temperature", typed, typed.value() / units.fromKelvin(1), "K");
        }
    }

    private boolean isBare(Quantity typed) {
        return typed.unit() == Quantity.Unit.REDUCED && units.knowsElectronVolts();
    }

    private static boolean areAlike(double first, double second) {
        return first / second > 1 / ALIKE && first / second < ALIKE;
    }

    private void warn(String flag, Quantity typed, double physical, String unit) {
        String number = BigDecimal.valueOf(typed.value()).stripTrailingZeros().toPlainString();
        err.printf(
                Locale.ROOT,
                "Warning: %1$s %2$s is reduced, and stands for %3$.4g %4$s; for %2$s %4$s write %1$s %2$s%4$s.%n",
                flag,
                number,
                physical,
                unit);
        err.flush();
    }
}
