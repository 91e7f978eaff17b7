package org.switchback.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.switchback.explore.Catalogue;
import org.switchback.explore.Goal;
import org.switchback.explore.MinimumEntry;
import org.switchback.io.LandscapeDirectory;
import org.switchback.network.Funnels;
import org.switchback.network.Network;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.Minimum;
import org.switchback.plugin.Progress;
import org.switchback.plugin.Saddle;
import org.switchback.plugin.chemistry.Perception;
import org.switchback.plugin.kinetics.Pathway;
import org.switchback.plugin.kinetics.Pathways;

/** The end of a run on the terminal: the counts, the lowest minima, the lowest barriers and the files. */
final class ClosingTable {
    private static final int ROWS = 5;
    private static final int STARTS = 8;

    private final PrintWriter out;
    private final Landscape landscape;
    private final Energies energies;

    ClosingTable(PrintWriter out, Landscape landscape) {
        this.out = out;
        this.landscape = landscape;
        this.energies = new Energies(landscape.units());
    }

    void print(LandscapeDirectory directory) {
        Progress totals = landscape.progress();
        Terminal.say(
                out,
                "Found " + counted(totals.minima(), "minimum", "minima") + " and "
                        + counted(totals.saddles(), "saddle", "saddles") + completeness(totals));
        Double ceiling = landscape.data().settings().maxEnergy();
        if (ceiling != null && totals.lowestEnergy() > ceiling) {
            Terminal.say(
                    out,
                    "Even the lowest minimum lies above --max-energy " + energies.leading(ceiling)
                            + (landscape.units().leadsWithElectronVolts() ? " eV." : ", which is a reduced energy."));
        }
        List<Minimum> ends = landscape.routeEnds();
        Optional<Pathway> route =
                ends.isEmpty() ? Optional.empty() : Pathways.of(landscape).route();
        List<Integer> endIds = ends.stream().map(Minimum::id).toList();
        if (!endIds.containsAll(landscape.data().state().startIds)) {
            starts();
        }
        if (ends.isEmpty() && landscape.model().usesCalculator()) {
            new ReactionTables(landscape, out).print();
            if (landscape.data().settings().goal() == Goal.MAP) {
                funnels();
            }
        } else if (ends.isEmpty()) {
            minima();
            barriers();
            funnels();
        } else if (route.isPresent()) {
            out.println();
            RouteTable.print(ends.get(0), ends.get(1), route.get(), energies, out);
        }
        out.println();
        List<Path> files = Stream.concat(directory.files().stream(), route.map(found -> directory.routeFile()).stream())
                .toList();
        Terminal.sayPlace(out, "Written to", directory.path() + Terminal.size(files) + ":");
        Terminal.say(out, files.stream().map(file -> "  " + file.getFileName()).collect(Collectors.joining()));
    }

    private String completeness(Progress totals) {
        OptionalLong minima = totals.supportedMinima();
        OptionalLong saddles = totals.supportedSaddles();
        if (minima.isEmpty()) {
            return landscape.data().settings().goal() == Goal.CATALOGUE
                    ? "; the run cannot tell how many there are in all."
                    : ".";
        }
        return "; the hit counts suggest at least " + minima.getAsLong()
                + (saddles.isPresent()
                        ? " and " + saddles.getAsLong() + " in all."
                        : (minima.getAsLong() == 1 ? " minimum" : " minima")
                                + " in all, and cannot yet tell the saddles.");
    }

    private static String counted(int count, String one, String many) {
        return count + " " + (count == 1 ? one : many);
    }

    private void starts() {
        List<String> ids = landscape.starts().stream()
                .map(start ->
                        start.map(minimum -> Integer.toString(minimum.id())).orElse("none"))
                .toList();
        if (ids.size() == 1) {
            out.println("The start became minimum " + ids.get(0) + ".");
        } else if (!ids.isEmpty()) {
            Terminal.say(
                    out,
                    "The starts became minima " + String.join(", ", ids.subList(0, Math.min(STARTS, ids.size())))
                            + (ids.size() > STARTS ? " and more; see summary.json." : "."));
        }
    }

    private void minima() {
        out.println();
        out.println("Lowest minima");
        out.println(String.format(
                Locale.ROOT,
                "%9s %s  %-11s %9s  %s",
                "id",
                energies.heading("energy"),
                "point_group",
                "hits",
                "motif"));
        for (Minimum minimum :
                landscape.minima().subList(0, Math.min(ROWS, landscape.minima().size()))) {
            out.println(String.format(
                    Locale.ROOT,
                    "%9d %s  %-11s %9d  %s",
                    minimum.id(),
                    energies.cells(minimum.energy()),
                    minimum.pointGroup().symbol(),
                    minimum.hits(),
                    minimum.motif()));
        }
    }

    /**
     * The lowest barriers of all lead out of the shallowest wells, and say little; these are the ways out of the best.
     */
    private void barriers() {
        Minimum lowest = landscape.lowest();
        List<Saddle> exits = landscape.saddles().stream()
                .filter(saddle ->
                        saddle.minimumA().equals(lowest) || saddle.minimumB().equals(lowest))
                .limit(ROWS)
                .toList();
        if (exits.isEmpty()) {
            return;
        }
        out.println();
        out.println("Lowest barriers out of minimum " + lowest.id());
        out.println(String.format(
                Locale.ROOT, "%9s %s  %-11s %9s", "saddle", energies.heading("barrier"), "point_group", "leads_to"));
        for (Saddle saddle : exits) {
            out.println(String.format(
                    Locale.ROOT,
                    "%9d %s  %-11s %9d",
                    saddle.id(),
                    energies.cells(saddle.energy() - lowest.energy()),
                    saddle.pointGroup().symbol(),
                    (saddle.minimumA().equals(lowest) ? saddle.minimumB() : saddle.minimumA()).id()));
        }
    }

    /** What a map is for: how high the way is from the lowest minimum to the other funnels, and to the next minima. */
    private void funnels() {
        Catalogue catalogue = landscape.data().catalogue();
        if (catalogue.saddles().isEmpty()) {
            return;
        }
        Network network = landscape.network();
        MinimumEntry lowest = network.minima().get(0);
        Stream<MinimumEntry> next =
                landscape.data().settings().goal() == Goal.MAP ? network.minima().stream() : Stream.empty();
        List<MinimumEntry> others = Stream.concat(new Funnels(network, List.of()).bottoms().stream(), next)
                .filter(minimum -> !minimum.equals(lowest))
                .distinct()
                .limit(ROWS)
                .toList();
        if (others.isEmpty()) {
            return;
        }
        out.println();
        boolean molecular = Perception.isMolecular(landscape.model());
        out.println("Lowest routes from minimum " + lowest.id() + ", other funnels first");
        out.println(String.format(
                Locale.ROOT,
                "%9s %s  %5s  %s",
                "to",
                energies.heading("barrier"),
                "steps",
                molecular ? "smiles" : "motif"));
        for (MinimumEntry other : others) {
            out.println(network.route(lowest, other)
                    .map(route -> String.format(
                            Locale.ROOT,
                            "%9d %s  %5d  %s",
                            other.id(),
                            energies.cells(route.highestEnergy() - lowest.energy()),
                            route.steps().size(),
                            molecular
                                    ? landscape.minimum(other.id()).smiles().orElse("")
                                    : landscape.minimum(other.id()).motif()))
                    .orElse(String.format(Locale.ROOT, "%9d not connected yet", other.id())));
        }
    }
}
