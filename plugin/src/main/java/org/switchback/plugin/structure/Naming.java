package org.switchback.plugin.structure;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.switchback.BadInputException;
import org.switchback.geometry.Spacing;

/**
 * The species of a frame's atoms, from all that its file says: first each atom's own fields, then the other atoms,
 * then the distances. What is still in doubt is refused.
 */
public final class Naming {
    private static final Set<String> ORGANIC = Set.of("H", "C", "N", "O", "S", "P", "F");

    /** In Å: under any bond between heavy atoms, and above the spacing of a reduced cluster. */
    static final double HEAVY_CLOSEST = 1.7;

    /** In Å: between the spacing of a reduced cluster and the bonds of a carbon cage. */
    private static final double CAGE_CLOSEST = 1.3;

    /** As a share of the other atoms' spacing: the centre of a tetrahedron lies below it. */
    private static final double CROWDED = 0.65;

    private final List<NamedKind> atoms;
    private final List<NamedKind> kinds;
    private final double[] coordinates;
    private final @Nullable String[] labels;
    private boolean inferred;

    /** A name whose meaning the file leaves open. */
    public static final class Doubt extends BadInputException {
        private static final long serialVersionUID = 1L;

        private final int atom;

        private Doubt(int atom, String message) {
            super(message);
            this.atom = atom;
        }

        /** The first atom in doubt, from 0. */
        public int atom() {
            return atom;
        }
    }

    /**
     * @param coordinates in Å, as far as their unit is known
     * @param standIns the placeholder that each symbol stands for, from the file's key
     * @param given the user's meaning of names, which overrules the file
     * @throws Doubt with the flag that settles it
     */
    public Naming(List<AtomName> names, double[] coordinates, Map<String, String> standIns, Map<String, String> given) {
        Map<AtomName, NamedKind> distinct = new LinkedHashMap<>();
        this.atoms = names.stream()
                .map(name -> distinct.computeIfAbsent(name, unseen -> new NamedKind(unseen, standIns, given)))
                .toList();
        this.kinds = List.copyOf(distinct.values());
        this.coordinates = coordinates;
        this.labels = new String[names.size()];
        new Company(kinds, coordinates).weigh();
        Arrays.setAll(labels, atom -> atoms.get(atom).label());
        weighDistances();
        nameTheRest();
    }

    /** Chooses for the names that could be two elements. */
    private void weighDistances() {
        if (!any(kind -> kind.label() == null && kind.spelling.smallest() != null)) {
            return;
        }
        inferred = true;
        // Dummy atoms and unknown names may lie anywhere, so they are nobody's neighbours.
        int[] real = IntStream.range(0, labels.length)
                .filter(atom -> atoms.get(atom).spelling.smallest() != null)
                .toArray();
        double[] points = new double[3 * real.length];
        Arrays.setAll(points, i -> coordinates[3 * real[i / 3] + i % 3]);
        Bonding bonding = new Bonding(points);
        boolean organic = isOrganic();
        boolean packed = !organic && bonding.isPacked();
        Map<String, Set<String>> verdicts = new HashMap<>();
        for (int i = 0; i < real.length; i++) {
            Spelling name = atoms.get(real[i]).spelling;
            if (labels[real[i]] == null) {
                String neighbour = Objects.requireNonNull(
                        atoms.get(real[bonding.partner(i)]).spelling.smallest());
                String chosen = bonding.choose(i, name, neighbour);
                // With no sure sign of a molecule, a short distance may only mean reduced units.
                if (!organic && !name.loose() && name.whole() != null) {
                    boolean cage = real.length > 2 && bonding.nearest(i) >= CAGE_CLOSEST;
                    boolean spelled = packed || Spelling.isGas(name.whole()) || !Objects.equals(chosen, name.initial());
                    chosen = spelled ? name.whole() : cage ? chosen : null;
                }
                labels[real[i]] = chosen;
                if (chosen != null) {
                    verdicts.computeIfAbsent(atoms.get(real[i]).stem, unseen -> new HashSet<>())
                            .add(chosen);
                }
            }
        }
        for (int i = 0; i < real.length; i++) {
            NamedKind kind = atoms.get(real[i]);
            Set<String> namesakes = verdicts.getOrDefault(kind.stem, Set.of());
            if (organic && labels[real[i]] == null && namesakes.size() == 1 && !kind.spelling.loose()) {
                labels[real[i]] = namesakes.iterator().next();
            } else if (labels[real[i]] == null) {
                throw doubt(real[i], "may be " + kind.choices() + ", and the distances do not settle it");
            }
        }
    }

    /** What is no element is a placeholder in a model cluster, and a dummy atom or a puzzle in a molecule. */
    private void nameTheRest() {
        boolean molecule = IntStream.range(0, labels.length)
                .anyMatch(atom -> labels[atom] != null
                        && atoms.get(atom).spelling.smallest() != null
                        && !Spelling.isGas(labels[atom]));
        // X1, X2, X3 number the atoms, whereas names that repeat are kinds.
        boolean numbered = kinds.size() == labels.length && labels.length > 2;
        boolean marks =
                molecule && Arrays.asList(labels).contains(null) && (isOrganic() || spacingOfNamed() > HEAVY_CLOSEST);
        boolean gases = !molecule && any(kind -> kind.spelling.smallest() != null);
        for (int atom = 0; gases && atom < labels.length; atom++) {
            if (labels[atom] == null && atoms.get(atom).isMarker()) {
                requireRoomForAnAtom(atom);
                break;
            }
        }
        for (int atom = 0; atom < labels.length; atom++) {
            NamedKind kind = atoms.get(atom);
            if (labels[atom] == null && !molecule) {
                labels[atom] = numbered ? kind.stem : kind.name.shown();
            } else if (labels[atom] == null) {
                if (!marks || !kind.isMarker()) {
                    throw doubt(atom, "is no element, but other atoms are");
                }
                labels[atom] = Labels.DUMMY;
            }
        }
    }

    /** Among gases an X is one more atom, unless it lies where none could. */
    private void requireRoomForAnAtom(int marker) {
        double spacing = spacingOfNamed();
        if (Double.isFinite(spacing) && new Bonding(coordinates).nearest(marker) < CROWDED * spacing) {
            throw doubt(marker, "may be a placeholder, but lies too near the atoms for one");
        }
    }

    /**
     * Refuses placeholders that are bonded as in a molecule, which would pass for a reduced cluster.
     *
     * @throws Doubt with the flag that settles it
     */
    public void requireNoHiddenMolecule() {
        List<String> named = labels();
        List<String> types = named.stream().distinct().toList();
        if (types.size() > 1 && !any(kind -> kind.fixed != null || kind.spelling.smallest() != null)) {
            Bonding bonding = new Bonding(coordinates);
            for (String type : types) {
                if (bonding.areHydrogens(type, named)) {
                    throw doubt(
                            named.indexOf(type),
                            "is no element, but is bonded like hydrogen (for a model cluster give --units reduced)");
                }
            }
        }
    }

    /**
     * Refuses numbered types, for a file that says it is in physical units and so holds real elements.
     *
     * @throws Doubt with the flag that settles it
     */
    public void requireNoTypeNumbers() {
        for (int atom = 0; atom < labels.length; atom++) {
            if (!atoms.get(atom).given && Spelling.isNumeral(Objects.requireNonNull(labels[atom]))) {
                throw doubt(atom, "is a type number, and the file's units are those of real elements");
            }
        }
    }

    private Doubt doubt(int atom, String why) {
        String name = atoms.get(atom).name.shown();
        String key = atoms.get(atom).stem;
        return new Doubt(
                atom,
                "'" + name + "' (atom " + (atom + 1) + ") " + why + "; say what it is with --elements " + key
                        + "=SYMBOL, or " + key + "=dummy to leave it out");
    }

    private boolean isOrganic() {
        return any(kind -> kind.spelling.only() != null && ORGANIC.contains(kind.spelling.only()));
    }

    private double spacingOfNamed() {
        return Spacing.of(IntStream.range(0, coordinates.length)
                        .filter(i -> labels[i / 3] != null)
                        .mapToDouble(i -> coordinates[i])
                        .toArray())
                .median();
    }

    private boolean any(Predicate<NamedKind> test) {
        return kinds.stream().anyMatch(test);
    }

    /** For each atom an element's symbol, a placeholder or {@link Labels#DUMMY}. */
    public List<String> labels() {
        return Arrays.stream(labels).map(Objects::requireNonNull).toList();
    }

    /** 0 for the natural mixture. */
    public int massNumber(int atom) {
        return atoms.get(atom).massNumber();
    }

    /** Whether the species took more than reading the names, so that the user should be told of them. */
    public boolean isInferred() {
        return inferred || any(kind -> kind.given || kind.inferred || kind.spelling.initial() != null);
    }
}
