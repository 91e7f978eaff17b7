package org.switchback.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import org.switchback.plugin.Minimum;
import org.switchback.plugin.kinetics.Pathway;

/** A route on the terminal, a step to a line. */
final class RouteTable {
    private RouteTable() {}

    static void print(Minimum start, Minimum end, Pathway pathway, Energies energies, PrintWriter out) {
        List<Pathway.Step> steps = pathway.steps();
        if (steps.isEmpty()) {
            out.println("Both ends are minimum " + start.id() + ", so the route has no steps.");
            return;
        }
        printSteps(pathway, energies, out);
        out.printf(
                Locale.ROOT,
                "The highest saddle lies %.6f above minimum %d and %.6f above minimum %d (%s).%n",
                energies.leading(pathway.barrier()),
                start.id(),
                energies.leading(pathway.highestEnergy() - end.energy()),
                end.id(),
                energies.leadingUnit());
    }

    static void printSteps(Pathway pathway, Energies energies, PrintWriter out) {
        List<Pathway.Step> steps = pathway.steps();
        out.println("step     from   saddle       to    from energy  saddle energy      to energy     barrier"
                + (energies.units().leadsWithElectronVolts() ? "  (eV)" : ""));
        for (int i = 0; i < steps.size(); i++) {
            Pathway.Step step = steps.get(i);
            out.printf(
                    Locale.ROOT,
                    "%4d %8d %8d %8d %14.6f %14.6f %14.6f %11.6f%s%n",
                    i + 1,
                    step.from().id(),
                    step.saddle().id(),
                    step.to().id(),
                    energies.leading(step.from().energy()),
                    energies.leading(step.saddle().energy()),
                    energies.leading(step.to().energy()),
                    energies.leading(step.barrier()),
                    step.saddle().energy() == pathway.highestEnergy() ? "  highest" : "");
        }
    }
}
