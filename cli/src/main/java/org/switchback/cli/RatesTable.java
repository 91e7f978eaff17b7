package org.switchback.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import org.switchback.plugin.Minimum;
import org.switchback.plugin.kinetics.NetworkRates;
import org.switchback.plugin.kinetics.Pathway;
import org.switchback.plugin.units.UnitSystem;

/**
 * What {@code rates} prints.
 *
 * @param seconds in the reduced unit of time
 */
record RatesTable(UnitSystem units, double seconds, MinimumSet from, MinimumSet to, List<NetworkRates> results) {
    private static final List<String> KEYS =
            List.of("forward_steady_state", "backward_steady_state", "forward_first_passage", "backward_first_passage");

    private static double[] logarithms(NetworkRates rates) {
        return new double[] {
            rates.steadyState().logForward(),
            rates.steadyState().logBackward(),
            rates.firstPassage().logForward(),
            rates.firstPassage().logBackward()
        };
    }

    void print(PrintWriter out) {
        NetworkRates first = results.get(0);
        Terminal.say(out, "Forward is from " + from + " to " + to + ",");
        out.println("through a network of " + first.connectedMinima() + " minima and " + first.connectedSaddles()
                + (first.connectedSaddles() == 1 ? " saddle." : " saddles."));
        printLeftOut(from, first.from(), out);
        printLeftOut(to, first.to(), out);
        if (units.leadsWithElectronVolts()) {
            printRates("second", seconds, out);
        }
        if (first.route().landscape().model().usesCalculator()) {
            Terminal.say(
                    out,
                    "They are classical and harmonic: no zero-point energy, no tunnelling, and no loss to fragments.");
        } else {
            printRates("reduced unit of time", 1, out);
        }
        if (units.knowsElectronVolts() && !units.leadsWithElectronVolts()) {
            printRates("second", seconds, out);
        }
        for (int i = 0; i < results.size(); i++) {
            printRoute(results.get(i), results.subList(0, i), out);
        }
    }

    private static void printLeftOut(MinimumSet set, List<Minimum> connected, PrintWriter out) {
        int missing = set.members().size() - connected.size();
        if (missing > 0) {
            Terminal.say(
                    out, "Left out of " + set.name() + ": " + missing + " that no known route joins to the other set.");
        }
    }

    private void printRates(String time, double length, PrintWriter out) {
        String heading = Temperatures.heading(units);
        out.printf("%nRate constants per %s%n", time);
        out.printf("%s %27s %27s%n", " ".repeat(heading.length()), "steady state", "first passage");
        out.printf("%s %13s %13s %13s %13s%n", heading, "forward", "backward", "forward", "backward");
        for (NetworkRates rates : results) {
            out.print(Temperatures.cells(rates.temperature(), units));
            for (double logarithm : logarithms(rates)) {
                out.printf(" %13s", scientific(logarithm - Math.log(length)));
            }
            out.println();
        }
    }

    /** From the logarithm, since a rate may be too small for a double. */
    static String scientific(double logarithm) {
        double decades = logarithm / Math.log(10);
        double exponent = Math.floor(decades);
        String digits = String.format(Locale.ROOT, "%.4f", Math.pow(10, decades - exponent));
        boolean carried = digits.startsWith("10");
        return String.format(Locale.ROOT, "%se%+03.0f", carried ? "1.0000" : digits, exponent + (carried ? 1 : 0));
    }

    private void printRoute(NetworkRates rates, List<NetworkRates> earlier, PrintWriter out) {
        List<Pathway.Step> steps = rates.route().steps();
        boolean same = !earlier.isEmpty()
                && earlier.get(earlier.size() - 1).route().steps().equals(steps);
        out.println();
        Terminal.say(
                out,
                String.format(
                        Locale.ROOT,
                        "At %s %s route carries most, and alone would give %.3g %% of the steady-state rate%s",
                        Temperatures.words(rates.temperature(), units),
                        same ? "the same" : "this",
                        100 * rates.routeShare(),
                        same ? "." : ":"));
        if (!same) {
            RouteTable.printSteps(rates.route(), new Energies(units), out);
        }
    }

    ArrayNode asJson() {
        ArrayNode array = JsonNodeFactory.instance.arrayNode();
        for (NetworkRates rates : results) {
            ObjectNode row = array.addObject().put("temperature", rates.temperature());
            boolean physical = units.knowsElectronVolts();
            row.put("temperature_kelvin", physical ? Double.valueOf(rates.temperature() / units.fromKelvin(1)) : null);
            double[] logarithms = logarithms(rates);
            for (int i = 0; i < logarithms.length; i++) {
                double perSecond = Math.exp(logarithms[i] - Math.log(seconds));
                row.put(KEYS.get(i), Math.exp(logarithms[i]))
                        .put(KEYS.get(i) + "_per_second", physical ? Double.valueOf(perSecond) : null)
                        .put(KEYS.get(i) + "_log10", logarithms[i] / Math.log(10));
            }
            row.put("connected_minima", rates.connectedMinima())
                    .put("connected_saddles", rates.connectedSaddles())
                    .put("from_minima", rates.from().size())
                    .put("to_minima", rates.to().size())
                    .put("from_left_out", from.members().size() - rates.from().size())
                    .put("to_left_out", to.members().size() - rates.to().size())
                    .put("route_share", rates.routeShare());
            List<Pathway.Step> steps = rates.route().steps();
            Minimum last = steps.get(steps.size() - 1).to();
            row.set("route", PathCommand.asJson(steps.get(0).from(), last, rates.route()));
        }
        return array;
    }
}
