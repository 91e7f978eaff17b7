package org.switchback.io.analysis;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.switchback.explore.PointGroup;
import org.switchback.plugin.analysis.Inspection;
import org.switchback.plugin.analysis.RefinedStructure;

/** Results for people, in fixed columns so that rows can be printed before the rest are known. */
final class FrameTable extends FrameReport {
    private static final String COLUMNS = "%5s %5s %-8s %15s %13s %13s %5s %-11s %5s";
    private static final String PACKING_COLUMNS = " %-15s %6s %6s";
    private static final String SMILES_COLUMN = " %-20s";
    private static final String REFINER_COLUMNS = " %11s %s";
    private static final String ABSENT = "-";

    /** Clashing atoms give energies that would overflow a column of fixed decimals. */
    private static final double WIDEST_FIXED = 1e6;

    private final PrintWriter out;

    /** Whether eV come first, which the first frame decides. */
    private boolean physical;

    /** Whether SMILES take the place of the packing, which the first frame also decides. */
    private boolean molecular;

    FrameTable(PrintWriter out) {
        super(out, out);
        this.out = out;
    }

    @Override
    void print(long frame, Inspection inspection, @Nullable RefinedStructure refined, @Nullable Match match) {
        if (frame == 1) {
            physical = inspection.leadsWithElectronVolts();
            out.printf(
                    Locale.ROOT,
                    COLUMNS,
                    "frame",
                    "atoms",
                    "units",
                    physical ? "energy_ev" : "energy",
                    physical ? "energy" : "energy_ev",
                    "gradient_norm",
                    "index",
                    "point_group",
                    "order");
            molecular = inspection.smiles() != null && inspection.motif() == null;
            out.print(molecular ? SMILES_COLUMN.formatted("smiles") : PACKING_COLUMNS.formatted("motif", "q4", "q6"));
            out.print(match == null ? "" : "  entry");
            out.println(refined == null ? "" : String.format(Locale.ROOT, REFINER_COLUMNS, "evaluations", "converged"));
        }
        PointGroup group = inspection.pointGroup();
        Double gradientNorm = inspection.gradientNorm();
        out.printf(
                Locale.ROOT,
                COLUMNS,
                frame,
                inspection.atoms(),
                Objects.toString(inspection.inputUnit(), ABSENT).toLowerCase(Locale.ROOT),
                energy(physical ? inspection.energyInElectronVolts() : inspection.energy()),
                energy(physical ? inspection.energy() : inspection.energyInElectronVolts()),
                gradientNorm == null ? ABSENT : String.format(Locale.ROOT, "%.2e", gradientNorm),
                index(inspection),
                group == null ? ABSENT : group.symbol(),
                group == null ? ABSENT : group.order());
        out.print(
                molecular
                        ? SMILES_COLUMN.formatted(Objects.toString(inspection.smiles(), ABSENT))
                        : PACKING_COLUMNS.formatted(
                                Objects.toString(inspection.motif(), ABSENT),
                                bondOrder(inspection.q4()),
                                bondOrder(inspection.q6())));
        if (match != null) {
            out.print("  " + (match.entry() == null ? "none" : match.kind() + " " + match.id()));
        }
        if (refined != null) {
            String verdict = refined.converged() ? "yes" : "NO: " + refined.failure();
            out.printf(Locale.ROOT, REFINER_COLUMNS, refined.evaluations(), verdict);
        }
        out.println();
    }

    /** With a question mark where a further mode is too soft to have a sign. */
    private static String index(Inspection inspection) {
        return Objects.toString(inspection.index(), ABSENT)
                + (Objects.requireNonNullElse(inspection.zeroModes(), 0) > 0 ? "?" : "");
    }

    private static String bondOrder(@Nullable Double value) {
        return value == null ? ABSENT : String.format(Locale.ROOT, "%.4f", value);
    }

    private static String energy(@Nullable Double value) {
        if (value == null) {
            return ABSENT;
        }
        return Math.abs(value) < WIDEST_FIXED
                ? String.format(Locale.ROOT, "%.6f", value)
                : String.format(Locale.ROOT, "%.6e", value);
    }

    @Override
    public void finish() {
        out.flush();
    }
}
