package org.switchback.potential;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.switchback.BadInputException;
import org.switchback.Require;
import org.switchback.numeric.Simd;

/**
 * The Sutton–Chen potential for metals, with no cut-off: Σ<sub>i</sub> [½ Σ<sub>j</sub> r<sup>−n</sup> − c
 * (Σ<sub>j</sub> r<sup>−m</sup>)<sup>½</sup>]. Lengths are in units of the fcc lattice constant a, so neighbours lie
 * about 0.7 apart, and energies in units of the potential's ε.
 *
 * <p>The parameters are {@code n}, {@code m} and {@code c}; the default is 12-6. The families 12-6, 9-6 and 10-8 bring
 * their usual c, and any other needs it given.
 *
 * <p>An alloy is in eV and Å. Each of its elements has {@code a:Cu}, {@code epsilon:Cu}, {@code n:Cu}, {@code m:Cu} and
 * {@code c:Cu}, which {@link #forSpecies} fills in for nine metals. Unlike atoms take the geometric means of a and ε
 * and the arithmetic means of n and m, and each atom's root is weighted by its own cε (Rafii-Tabar and Sutton, 1991).
 */
public final class SuttonChen implements Potential {
    private static final long serialVersionUID = 2L;
    private static final Map<String, Double> USUAL_C = Map.of("12-6", 144.41, "9-6", 39.432, "10-8", 34.408);
    private static final Map<String, Double> DEFAULTS = Map.of("n", 12.0, "m", 6.0, "c", 144.41);
    private static final Pattern PARAMETER = Pattern.compile("n|m|c|(a|epsilon|n|m|c):[^-]+");

    /** Far above any fitted metal's, and low enough that no power overflows. */
    private static final int MAX_EXPONENT = 30;

    /** What has been given. If it holds either plain exponent, it holds both and c. */
    private final SortedMap<String, Double> given;

    /** The 12-6 potential, for silver and rhodium. */
    public SuttonChen() {
        this(new TreeMap<>());
    }

    private SuttonChen(SortedMap<String, Double> given) {
        this.given = given;
    }

    @Override
    public String name() {
        return "sutton-chen";
    }

    @Override
    public CurvedSurface surface(List<String> labels) {
        return metal(labels).surface(Simd.isAvailable());
    }

    SecondMomentMetal metal(List<String> labels) {
        return SuttonChenElement.mix(labels.stream().map(this::element).toList());
    }

    /**
     * A contact inside a cluster; the dimer's is shorter and far deeper. Among atoms with z equidistant
     * neighbours, one contact acts as the pair potential r<sup>−n</sup> − c r<sup>−m</sup> / √density.
     */
    @Override
    public Bond bond(String first, String second) {
        if (isAlloy()) {
            return metal(List.of(first, second)).bond();
        }
        double n = plain("n");
        double m = plain("m");
        double length = StrictMath.pow(n * Math.sqrt(MetalContact.NEIGHBOURS) / (plain("c") * m), 1 / (n - 0.5 * m));
        double depth = StrictMath.pow(length, -n) * (n - m) / m;
        return new Bond(length, depth, n * m * depth / (length * length));
    }

    private boolean isAlloy() {
        return !DEFAULTS.keySet().containsAll(given.keySet());
    }

    private double plain(String name) {
        return Objects.requireNonNull(given.getOrDefault(name, DEFAULTS.get(name)));
    }

    private SuttonChenElement element(String label) {
        if (!isAlloy()) {
            return new SuttonChenElement(1, 1, plain("n"), plain("m"), plain("c"));
        }
        SuttonChenElement usual = SuttonChenElement.PUBLISHED.get(label);
        double[] values = new double[SuttonChenElement.NAMES.size()];
        for (int i = 0; i < values.length; i++) {
            Double value = given.get(SuttonChenElement.NAMES.get(i) + ":" + label);
            if (value != null) {
                values[i] = value;
            } else if (usual != null) {
                values[i] = usual.values()[i];
            } else {
                throw lacking(label);
            }
        }
        requireSteeperRepulsion(values[2], values[3]);
        return new SuttonChenElement(values[0], values[1], values[2], values[3], values[4]);
    }

    private BadInputException lacking(String label) {
        return new BadInputException(String.format(
                "a sutton-chen alloy needs the constants of %1$s, and has them for %2$s; give all of --parameter"
                        + " a:%1$s=,epsilon:%1$s=,n:%1$s=,m:%1$s=,c:%1$s= (in angstrom and eV)",
                label, String.join(", ", elements())));
    }

    @Override
    public Map<String, Double> parameters() {
        SortedMap<String, Double> all = new TreeMap<>(isAlloy() ? Map.of() : DEFAULTS);
        all.putAll(given);
        return all;
    }

    @Override
    public SuttonChen withParameters(Map<String, Double> changes) {
        SortedMap<String, Double> changed = new TreeMap<>(given);
        changes.forEach((key, value) -> changed.put(key, checked(key, value)));
        if (changes.containsKey("n") || changes.containsKey("m")) {
            double n = changed.computeIfAbsent("n", this::plain);
            double m = changed.computeIfAbsent("m", this::plain);
            requireSteeperRepulsion(n, m);
            // A c belongs with its exponents, so other exponents do not inherit it.
            if (!changes.containsKey("c")) {
                changed.put("c", n == plain("n") && m == plain("m") ? plain("c") : usualC((int) n, (int) m));
            }
        }
        return new SuttonChen(changed);
    }

    private static double checked(String key, double value) {
        if (!PARAMETER.matcher(key).matches()) {
            throw new BadInputException("potential sutton-chen takes n, m and c, and for each element of an alloy a:Cu,"
                    + " epsilon:Cu, n:Cu, m:Cu and c:Cu, not '" + key + "'");
        }
        boolean exponent = key.startsWith("n") || key.startsWith("m");
        if (exponent && !(value >= 1 && value <= MAX_EXPONENT && value == Math.rint(value))) {
            throw new BadInputException(key + " must be a whole number from 1 to " + MAX_EXPONENT + ", found " + value);
        }
        return Require.positive(key, value);
    }

    private static void requireSteeperRepulsion(double n, double m) {
        if (n <= m) {
            throw new BadInputException("n must be greater than m, found n = " + (int) n + " and m = " + (int) m);
        }
    }

    private static double usualC(int n, int m) {
        Double usual = USUAL_C.get(n + "-" + m);
        if (usual == null) {
            throw new BadInputException(
                    "sutton-chen " + n + "-" + m + " needs the parameter c; only 12-6, 9-6 and 10-8 have a default");
        }
        return usual;
    }

    /** The built-in metals, and any species that has been given its own constants. */
    @Override
    public Set<String> elements() {
        Set<String> elements = new TreeSet<>(SuttonChenElement.PUBLISHED.keySet());
        given.keySet().stream()
                .map(key -> key.substring(key.indexOf(':') + 1))
                .filter(label ->
                        SuttonChenElement.NAMES.stream().allMatch(name -> given.containsKey(name + ":" + label)))
                .forEach(elements::add);
        return elements;
    }

    /** One metal brings its exponents, unless others were given. Several make an alloy. */
    @Override
    public SuttonChen forSpecies(List<String> species) {
        if (isAlloy() || (species.size() > 1 && !Collections.disjoint(species, elements()))) {
            return alloyOf(species);
        }
        SuttonChenElement metal = SuttonChenElement.PUBLISHED.get(species.get(0));
        return metal == null || given.containsKey("n")
                ? this
                : withParameters(Map.of("n", metal.n(), "m", metal.m(), "c", given.getOrDefault("c", metal.c())));
    }

    private SuttonChen alloyOf(List<String> species) {
        if (DEFAULTS.keySet().stream().anyMatch(name -> plain(name) != DEFAULTS.getOrDefault(name, 0.0))) {
            throw new BadInputException("in a sutton-chen alloy each element has its own n, m and c; leave them out for"
                    + " the built-in ones, or name the element, as in n:" + species.get(0));
        }
        SortedMap<String, Double> completed = new TreeMap<>(given);
        completed.keySet().removeAll(DEFAULTS.keySet());
        for (String label : species) {
            SuttonChenElement usual = SuttonChenElement.PUBLISHED.get(label);
            if (!elements().contains(label)) {
                throw lacking(label);
            }
            for (int i = 0; usual != null && i < SuttonChenElement.NAMES.size(); i++) {
                completed.putIfAbsent(SuttonChenElement.NAMES.get(i) + ":" + label, usual.values()[i]);
            }
        }
        return new SuttonChen(completed);
    }

    @Override
    public String describe(List<String> species) {
        if (!isAlloy() || species.size() == 1) {
            return "";
        }
        boolean published =
                species.stream().allMatch(label -> element(label).equals(SuttonChenElement.PUBLISHED.get(label)));
        return String.join(", ", species) + (published ? " from Sutton and Chen (1990)" : " with given parameters")
                + "; the alloy by the rules of Rafii-Tabar and Sutton (1991)";
    }

    @Override
    public OptionalDouble angstroms(List<String> species) {
        return unit(species, SuttonChenElement::a, metal -> true);
    }

    /** A metal's ε belongs with its exponents. */
    @Override
    public OptionalDouble electronVolts(List<String> species) {
        return unit(species, SuttonChenElement::epsilon, metal -> metal.n() == plain("n") && metal.m() == plain("m"));
    }

    private OptionalDouble unit(
            List<String> species, ToDoubleFunction<SuttonChenElement> unit, Predicate<SuttonChenElement> applies) {
        if (isAlloy()) {
            return OptionalDouble.of(1);
        }
        SuttonChenElement metal = species.size() == 1 ? SuttonChenElement.PUBLISHED.get(species.get(0)) : null;
        return metal != null && applies.test(metal)
                ? OptionalDouble.of(unit.applyAsDouble(metal))
                : OptionalDouble.empty();
    }

    @Override
    public boolean excludesMolecules() {
        return true;
    }
}
