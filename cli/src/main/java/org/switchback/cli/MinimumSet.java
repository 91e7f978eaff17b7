package org.switchback.cli;

import java.io.File;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.switchback.BadInputException;
import org.switchback.Motif;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.Minimum;

/**
 * A set of minima as typed: {@link MinimumNames} and motifs, parted by commas.
 *
 * @param members by rising energy; never empty
 */
record MinimumSet(String name, List<Minimum> members) {
    static final String HELP = "A minimum (its id, lowest, or a structure file), a motif such as icosahedral,"
            + " a SMILES for all conformers of a molecule,"
            + " or several of these parted by commas.";

    static MinimumSet resolve(Landscape landscape, String text) {
        boolean oneFile = !text.matches("[0-9,]*") && new File(text).isFile();
        Set<Minimum> members = new LinkedHashSet<>();
        for (String word : oneFile ? List.of(text) : List.of(text.split("\\s*,\\s*", -1))) {
            members.addAll(named(landscape, word));
        }
        return new MinimumSet(
                text,
                members.stream()
                        .sorted(Comparator.comparingDouble(Minimum::energy))
                        .toList());
    }

    private static List<Minimum> named(Landscape landscape, String word) {
        if (MinimumNames.isSmiles(landscape, word)) {
            return MinimumNames.molecules(landscape, word);
        }
        Optional<Motif> motif = Motif.named(word);
        if (motif.isPresent()) {
            List<Minimum> members = landscape.minima().parallelStream()
                    .filter(minimum -> minimum.motif() == motif.get())
                    .toList();
            if (members.isEmpty()) {
                throw new BadInputException(
                        "none of the " + landscape.minima().size() + " minima found has the motif " + motif.get());
            }
            return members;
        }
        if (!MinimumNames.isId(word) && !word.equals("-") && !new File(word).exists()) {
            String motifs = Stream.of(Motif.values()).map(Motif::toString).collect(Collectors.joining(", "));
            throw new BadInputException("expected the id of a minimum, 'lowest', a structure file or a motif (" + motifs
                    + "), found '" + word + "'");
        }
        return List.of(MinimumNames.resolve(landscape, word));
    }

    Minimum lowest() {
        return members.get(0);
    }

    @Override
    public String toString() {
        return members.size() == 1 ? "minimum " + lowest().id() : name + " (" + members.size() + " minima)";
    }
}
