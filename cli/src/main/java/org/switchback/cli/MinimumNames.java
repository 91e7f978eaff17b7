package org.switchback.cli;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.BadInputException;
import org.switchback.io.StructureFiles;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.Minimum;
import org.switchback.plugin.Saddle;
import org.switchback.plugin.chemistry.Perception;
import org.switchback.plugin.run.RouteEnd;
import org.switchback.plugin.units.ModelOptions;

/** The ways to name a minimum on the command line: its id, {@code lowest}, or a structure file that relaxes to it. */
final class MinimumNames {
    static final String HELP = "The id of a minimum, lowest, or a structure file that relaxes to one.";

    private MinimumNames() {}

    /** Whether a word can only be understood with a catalogue. A file called 7 is written as ./7. */
    static boolean isId(String name) {
        return name.equalsIgnoreCase("lowest") || name.matches("[+-]?[0-9]{1,9}");
    }

    static Minimum resolve(Landscape landscape, String name) {
        if (isId(name)) {
            return name.equalsIgnoreCase("lowest") ? landscape.lowest() : landscape.minimum(Integer.parseInt(name));
        }
        if (isSmiles(landscape, name)) {
            return molecules(landscape, name).get(0);
        }
        Optional<Minimum> minimum;
        try {
            minimum = landscape.minimumBelow(structureIn(name, ModelOptions.defaults()));
        } catch (BadInputException refusal) {
            String message = String.valueOf(refusal.getMessage());
            if (!message.contains("--elements") && !message.contains("--units")) {
                throw refusal;
            }
            throw new BadInputException(
                    message + " (that is a flag of minimize, whose output will serve here)", refusal);
        }
        return minimum.orElseThrow(() -> new BadInputException(name
                + " relaxes to a minimum that is not in the catalogue; explore " + name + " --resume -o DIR adds it"));
    }

    /** In a run of molecules, any word that is no id and names no file. */
    static boolean isSmiles(Landscape landscape, String name) {
        return Perception.isMolecular(landscape.model())
                && !isId(name)
                && !name.equals("-")
                && !new File(name).exists();
    }

    /** By rising energy; never empty. */
    static List<Minimum> molecules(Landscape landscape, String smiles) {
        List<Minimum> minima;
        try {
            minima = landscape.minimaOf(smiles);
        } catch (BadInputException refusal) {
            throw new BadInputException(
                    "expected the id of a minimum, 'lowest', a structure file or a SMILES, found " + smiles, refusal);
        }
        if (minima.isEmpty()) {
            Optional<Saddle> parting = landscape.saddles().stream()
                    .filter(saddle ->
                            saddle.leadsToFragments() && saddle.productSmiles().equals(Optional.of(smiles)))
                    .findFirst();
            if (parting.isPresent()) {
                throw new BadInputException(smiles + " are fragments, and no minimum; path --saddle "
                        + parting.get().id()
                        + " shows the way there, and export --temperature T -o points.csv gives its rate");
            }
            throw new BadInputException("none of the " + landscape.minima().size() + " minima found is " + smiles
                    + "; minima.csv lists their SMILES");
        }
        return minima;
    }

    static RouteEnd routeEnd(String name, ModelOptions options) {
        if (!isId(name)) {
            return new RouteEnd.Structure(structureIn(name, options));
        }
        return name.equalsIgnoreCase("lowest") ? new RouteEnd.Lowest() : new RouteEnd.Id(Integer.parseInt(name));
    }

    /** The one structure in a file. */
    private static IAtomContainer structureIn(String name, ModelOptions options) {
        Path file = Path.of(name);
        if (!Files.exists(file) && !StructureFiles.isStandardStream(file)) {
            throw new BadInputException("expected the id of a minimum, 'lowest' or a structure file, found " + name);
        }
        try (Stream<IAtomContainer> frames = StructureFiles.stream(file, options)) {
            List<IAtomContainer> first = frames.limit(2).toList();
            if (first.size() > 1) {
                throw new BadInputException(name + " holds several structures; give a file with one");
            }
            return first.get(0);
        }
    }
}
