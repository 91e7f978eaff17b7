package org.switchback.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import org.switchback.plugin.Minimum;
import org.switchback.plugin.kinetics.Pathway;

/** A route on the terminal, a step to a line. */
final class RouteTable {
    private RouteTable() {}

    static void print(Minimum start, Minimum end, Pathway pathway, PrintWriter out) {
        List<Pathway.Step> steps = pathway.steps();
        if (steps.isEmpty()) {
            out.println("Both ends are minimum " + start.id() + ", so the route has no steps.");
            return;
        }
        printSteps(pathway, out);
        out.printf(
                Locale.ROOT,
                "The highest saddle lies %.6f above minimum %d and %.6f above minimum %d (reduced units).%n",
                pathway.barrier(),
                start.id(),
                pathway.highestEnergy() - end.energy(),
                end.id());
    }

    static void printSteps(Pathway pathway, PrintWriter out) {
        List<Pathway.Step> steps = pathway.steps();
        out.println("step     from   saddle       to    from energy  saddle energy      to energy     barrier");
        for (int i = 0; i < steps.size(); i++) {
            Pathway.Step step = steps.get(i);
            out.printf(
                    Locale.ROOT,
                    "%4d %8d %8d %8d %14.6f %14.6f %14.6f %11.6f%s%n",
                    i + 1,
                    step.from().id(),
                    step.saddle().id(),
                    step.to().id(),
                    step.from().energy(),
                    step.saddle().energy(),
                    step.to().energy(),
                    step.barrier(),
                    step.saddle().energy() == pathway.highestEnergy() ? "  highest" : "");
        }
    }
}
