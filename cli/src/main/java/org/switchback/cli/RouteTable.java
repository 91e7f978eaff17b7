package org.switchback.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.switchback.plugin.Minimum;
import org.switchback.plugin.Saddle;
import org.switchback.plugin.chemistry.Perception;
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
        String unit = energies.units().leadsWithElectronVolts() ? " eV" : "";
        Terminal.say(
                out,
                String.format(
                        Locale.ROOT,
                        "The highest saddle lies %.6f%s above minimum %d and %.6f%s above minimum %d.",
                        energies.leading(pathway.barrier()),
                        unit,
                        start.id(),
                        energies.leading(pathway.highestEnergy() - end.energy()),
                        unit,
                        end.id()));
    }

    static void printSaddle(Saddle saddle, Energies energies, PrintWriter out) {
        Terminal.say(
                out,
                String.format(
                        Locale.ROOT,
                        "Saddle %d leads from minimum %d to %s, over a barrier of %.6f%s.",
                        saddle.id(),
                        saddle.minimumA().id(),
                        saddle.leadsToFragments()
                                ? "fragments"
                                : "minimum " + saddle.minimumB().id(),
                        energies.leading(saddle.barrierA()),
                        energies.units().leadsWithElectronVolts() ? " eV" : ""));
        if (saddle.leadsToFragments() || !saddle.bondsBroken().equals(saddle.bondsMade())) {
            Terminal.say(
                    out,
                    "It turns " + saddle.minimumA().smiles().orElse("") + " into "
                            + saddle.productSmiles().orElse(""));
            Terminal.say(
                    out,
                    "Bonds broken: " + listed(saddle.bondsBroken()) + ". Bonds made: " + listed(saddle.bondsMade())
                            + ".");
        }
    }

    private static String listed(List<String> bonds) {
        return bonds.isEmpty() ? "none" : String.join(", ", bonds);
    }

    /** A step begins where the one before it ended, so its first energy needs no column. */
    static void printSteps(Pathway pathway, Energies energies, PrintWriter out) {
        List<Pathway.Step> steps = pathway.steps();
        new TextTable()
                .right(
                        "step",
                        IntStream.rangeClosed(1, steps.size())
                                .mapToObj(Integer::toString)
                                .toList())
                .right("from", ids(steps, step -> step.from().id()))
                .right("saddle", ids(steps, step -> step.saddle().id()))
                .right("to", ids(steps, step -> step.to().id()))
                .right(
                        "saddle energy",
                        cells(steps, energies, step -> step.saddle().energy()))
                .right("to energy", cells(steps, energies, step -> step.to().energy()))
                .right("barrier", cells(steps, energies, Pathway.Step::barrier))
                .left(
                        energies.units().leadsWithElectronVolts() ? "(eV)" : "",
                        steps.stream()
                                .map(step -> step.saddle().energy() == pathway.highestEnergy() ? "highest" : "")
                                .toList())
                .print(out);
        if (Perception.isMolecular(pathway.landscape().model())) {
            printReactions(steps, out);
        }
    }

    private static List<String> ids(List<Pathway.Step> steps, ToIntFunction<Pathway.Step> id) {
        return steps.stream().map(step -> Integer.toString(id.applyAsInt(step))).toList();
    }

    private static List<String> cells(
            List<Pathway.Step> steps, Energies energies, ToDoubleFunction<Pathway.Step> energy) {
        return steps.stream()
                .map(step -> String.format(Locale.ROOT, "%.6f", energies.leading(energy.applyAsDouble(step))))
                .toList();
    }

    /** A line for each step that changes a molecule. */
    private static void printReactions(List<Pathway.Step> steps, PrintWriter out) {
        for (int i = 0; i < steps.size(); i++) {
            String before = steps.get(i).from().smiles().orElse("");
            String after = steps.get(i).to().smiles().orElse("");
            if (!before.equals(after)) {
                Terminal.say(out, "Step " + (i + 1) + " turns " + before + " into " + after);
            }
        }
    }
}
