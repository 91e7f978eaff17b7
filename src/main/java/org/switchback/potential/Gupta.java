package org.switchback.potential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.switchback.BadInputException;
import org.switchback.Require;
import org.switchback.numeric.Simd;

/**
 * The Gupta potential for metals and alloys, in eV and Å and with no cut-off: Σ<sub>i</sub> [Σ<sub>j</sub> A
 * e<sup>−p(r/r₀−1)</sup> − (Σ<sub>j</sub> ξ² e<sup>−2q(r/r₀−1)</sup>)<sup>½</sup>].
 *
 * <p>Twelve metals are built in, with the values of Cleri and Rosato, Phys. Rev. B 48, 22 (1993). Two unlike atoms take
 * published values where there are any, and otherwise the geometric means of A and ξ and the arithmetic means of p, q
 * and r₀. The parameters {@code A:Cu}, {@code xi:Cu}, {@code p:Cu}, {@code q:Cu} and {@code r0:Cu} set those of an
 * element, and {@code A:Cu-Au} and so on those of a pair.
 */
public final class Gupta implements Potential {
    private static final long serialVersionUID = 1L;
    private static final Pattern PARAMETER = Pattern.compile("(A|xi|p|q|r0):([^-]+)(?:-([^-]+))?");

    /** Five times any fitted p, and low enough that nothing overflows where atoms coincide. */
    private static final double MAX_EXPONENT = 100;

    private final SortedMap<String, Double> parameters;

    /** The potential with the built-in parameters. */
    public Gupta() {
        this(new TreeMap<>());
    }

    private Gupta(SortedMap<String, Double> parameters) {
        this.parameters = parameters;
    }

    @Override
    public String name() {
        return "gupta";
    }

    @Override
    public CurvedSurface surface(List<String> labels) {
        return metal(labels).surface(Simd.isAvailable());
    }

    @Override
    public Bond bond(String first, String second) {
        return metal(List.of(first, second)).bond();
    }

    SecondMomentMetal metal(List<String> labels) {
        List<String> kinds = labels.stream().distinct().toList();
        Decay repulsion = new Decay(kinds.size());
        Decay density = new Decay(kinds.size());
        for (int i = 0; i < kinds.size(); i++) {
            for (int j = 0; j < kinds.size(); j++) {
                GuptaPair pair = pair(kinds.get(i), kinds.get(j));
                // The sum over atoms meets each pair twice.
                repulsion.set(i, j, StrictMath.log(2 * pair.a()) + pair.p(), pair.p() / pair.r0());
                density.set(i, j, 2 * (StrictMath.log(pair.xi()) + pair.q()), 2 * pair.q() / pair.r0());
            }
        }
        double[] strengths = new double[kinds.size()];
        Arrays.fill(strengths, 1);
        return new SecondMomentMetal(
                labels.stream().mapToInt(kinds::indexOf).toArray(),
                Decay.Law.EXPONENTIAL,
                repulsion,
                density,
                strengths);
    }

    private GuptaPair pair(String first, String second) {
        String key = GuptaPair.key(first, second);
        GuptaPair usual = first.equals(second) ? GuptaPair.PUBLISHED.get(key) : unlike(first, second);
        double[] values = new double[GuptaPair.NAMES.size()];
        for (int i = 0; i < values.length; i++) {
            Double given = parameters.get(GuptaPair.NAMES.get(i) + ":" + key);
            if (given != null) {
                values[i] = given;
            } else if (usual != null) {
                values[i] = usual.values()[i];
            } else {
                throw new BadInputException(String.format(
                        "gupta has no parameters for %1$s, only for %2$s; name such atoms, or give all of"
                                + " --parameter A:%1$s=,xi:%1$s=,p:%1$s=,q:%1$s=,r0:%1$s=",
                        key, String.join(", ", elements())));
            }
        }
        return new GuptaPair(values[0], values[1], values[2], values[3], values[4]);
    }

    private GuptaPair unlike(String first, String second) {
        return Objects.requireNonNullElseGet(
                GuptaPair.PUBLISHED.get(GuptaPair.key(first, second)), () -> mixed(first, second));
    }

    private GuptaPair mixed(String first, String second) {
        return pair(first, first).mixedWith(pair(second, second));
    }

    @Override
    public Map<String, Double> parameters() {
        return new TreeMap<>(parameters);
    }

    @Override
    public Gupta withParameters(Map<String, Double> changes) {
        SortedMap<String, Double> changed = new TreeMap<>(parameters);
        changes.forEach((key, value) -> {
            Matcher parts = PARAMETER.matcher(key);
            if (!parts.matches()) {
                throw new BadInputException("potential gupta takes A, xi, p, q and r0 for an element or a pair, such as"
                        + " xi:Cu or xi:Cu-Au, not '" + key + "'");
            }
            if (Require.positive(key, value) > MAX_EXPONENT) {
                throw new BadInputException(key + " must be at most " + MAX_EXPONENT + ", found " + value);
            }
            String second = Objects.requireNonNullElse(parts.group(3), parts.group(2));
            changed.put(parts.group(1) + ":" + GuptaPair.key(parts.group(2), second), value);
        });
        return new Gupta(changed);
    }

    /** The built-in metals, and any species that has been given its own parameters. */
    @Override
    public Set<String> elements() {
        Stream<String> given = parameters.keySet().stream()
                .map(key -> key.substring(key.indexOf(':') + 1))
                .filter(key -> GuptaPair.NAMES.stream().allMatch(name -> parameters.containsKey(name + ":" + key)));
        return Stream.concat(GuptaPair.PUBLISHED.keySet().stream(), given)
                .filter(key -> !key.contains("-"))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** States every value in use, so that a stored run does not depend on the built-in table. */
    @Override
    public Gupta forSpecies(List<String> species) {
        SortedMap<String, Double> completed = new TreeMap<>(parameters);
        for (String first : species) {
            for (String second : species) {
                double[] values = pair(first, second).values();
                for (int i = 0; i < values.length; i++) {
                    completed.put(GuptaPair.NAMES.get(i) + ":" + GuptaPair.key(first, second), values[i]);
                }
            }
        }
        return new Gupta(completed);
    }

    @Override
    public String describe(List<String> species) {
        Map<String, List<String>> bySource = new LinkedHashMap<>();
        for (int gap = 0; gap < species.size(); gap++) {
            for (int i = 0; i + gap < species.size(); i++) {
                String first = species.get(i);
                String second = species.get(i + gap);
                bySource.computeIfAbsent(source(first, second), source -> new ArrayList<>())
                        .add(GuptaPair.key(first, second));
            }
        }
        return bySource.entrySet().stream()
                .map(source -> String.join(", ", source.getValue()) + " " + source.getKey())
                .collect(Collectors.joining("; "));
    }

    private String source(String first, String second) {
        String key = GuptaPair.key(first, second);
        GuptaPair pair = pair(first, second);
        if (pair.equals(GuptaPair.PUBLISHED.get(key))) {
            return "from " + GuptaPair.authors(key);
        }
        return !first.equals(second) && pair.equals(mixed(first, second))
                ? "by the mixing rule: geometric means of A and xi, arithmetic means of p, q and r0"
                : "with given parameters";
    }

    @Override
    public OptionalDouble angstroms(List<String> species) {
        return OptionalDouble.of(1);
    }

    @Override
    public OptionalDouble electronVolts(List<String> species) {
        return OptionalDouble.of(1);
    }

    @Override
    public boolean excludesMolecules() {
        return true;
    }
}
