package org.switchback.plugin;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IReactionSet;
import org.switchback.BadInputException;
import org.switchback.Internal;
import org.switchback.explore.Entry;
import org.switchback.explore.Goal;
import org.switchback.explore.Lookup;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.SaddleEntry;
import org.switchback.explore.StopReason;
import org.switchback.network.Network;
import org.switchback.plugin.chemistry.Perception;
import org.switchback.plugin.run.LandscapeData;
import org.switchback.plugin.run.Search;
import org.switchback.plugin.structure.ClusterSource;
import org.switchback.plugin.structure.Containers;
import org.switchback.plugin.units.ModelOptions;
import org.switchback.plugin.units.UnitSystem;
import org.switchback.potential.ClusterModel;

/**
 * The distinct minima and saddles that a run found, and the steps between them. It never changes, and many threads may
 * share it. CDK objects are built when asked for and not kept, so a landscape is little larger than its coordinates.
 *
 * <pre>{@code
 * IAtomContainer lowest = landscape.lowest().structure();
 * for (Saddle saddle : landscape.saddles()) {
 *     String to = saddle.leadsToFragments() ? "fragments" : "minimum " + saddle.minimumB().id();
 *     System.out.println("minimum " + saddle.minimumA().id() + " to " + to + ": " + saddle.barrierA());
 * }
 * }</pre>
 */
public final class Landscape {
    private final LandscapeData data;
    private final List<MinimumEntry> minima;
    private final List<SaddleEntry> saddles;
    private @Nullable Network network;

    private Landscape(LandscapeData data) {
        this.data = data;
        this.minima = Entry.byEnergy(data.catalogue().minima());
        this.saddles = Entry.byEnergy(data.catalogue().saddles());
    }

    /** Wraps a run that has ended. */
    @Internal
    public static Landscape of(LandscapeData data) {
        return new Landscape(data);
    }

    @Internal
    public LandscapeData data() {
        return data;
    }

    /** Built when it is first asked for, and then shared. */
    @Internal
    public synchronized Network network() {
        if (network == null) {
            network = new Network(data.catalogue());
        }
        return network;
    }

    /** The minima by rising energy; there is at least one. */
    public List<Minimum> minima() {
        return new MappedList<>(minima, entry -> new Minimum(this, entry));
    }

    /** The saddles by rising energy. */
    public List<Saddle> saddles() {
        return new MappedList<>(saddles, entry -> new Saddle(this, entry));
    }

    /** The minimum of lowest energy. */
    public Minimum lowest() {
        return minima().get(0);
    }

    /**
     * The minimum with this id.
     *
     * @throws BadInputException if there is none
     */
    public Minimum minimum(int id) {
        return new Minimum(this, data.catalogue().minimum(Search.checkedId("minimum", id, minima.size())));
    }

    /**
     * The saddle with this id.
     *
     * @throws BadInputException if there is none
     */
    public Saddle saddle(int id) {
        return new Saddle(this, data.catalogue().saddle(Search.checkedId("saddle", id, saddles.size())));
    }

    /**
     * The minimum that a structure relaxes to, in any orientation and atom order; empty if it has not been found.
     *
     * @throws BadInputException if the structure is another cluster, or its length unit is unclear
     */
    public Optional<Minimum> minimumBelow(IAtomContainer structure) {
        return Optional.ofNullable(
                        new Lookup(data.catalogue()).minimumBelow(coordinates(structure, ModelOptions.defaults())))
                .map(entry -> new Minimum(this, entry));
    }

    /**
     * The minima that are this molecule, by rising energy: its conformers and, if the text gives no stereochemistry,
     * its stereoisomers. Where mirror images count as one, either hand will do. There are none without a calculator.
     *
     * @throws BadInputException if the text is no SMILES
     */
    public List<Minimum> minimaOf(String smiles) {
        Perception perception = Perception.of(model());
        if (perception == null) {
            return List.of();
        }
        Predicate<double[]> test =
                perception.recognising(smiles, !data.settings().keepMirrorImages());
        return minima.stream()
                .filter(entry -> test.test(entry.point().coordinates()))
                .map(entry -> new Minimum(this, entry))
                .toList();
    }

    /**
     * The saddle that a structure is, or else the minimum that it relaxes to; empty if that has not been found.
     *
     * @param options may state the unit of the coordinates; the rest of the model is this landscape's
     * @throws BadInputException if the structure is another cluster, or its length unit is unclear
     */
    public Optional<StationaryStructure> lookUp(IAtomContainer structure, ModelOptions options) {
        return Optional.ofNullable(new Lookup(data.catalogue()).entryOf(coordinates(structure, options)))
                .map(entry -> entry instanceof MinimumEntry ? minimum(entry.id()) : saddle(entry.id()));
    }

    private double[] coordinates(IAtomContainer structure, ModelOptions options) {
        try {
            return Search.structuresFor(data, options, ClusterSource.of(List.of(structure)))
                    .get(0);
        } catch (BadInputException refusal) {
            String origin = Containers.origin(structure);
            String cause = String.valueOf(refusal.getMessage());
            throw cause.startsWith(origin) ? refusal : new BadInputException(origin + ": " + cause, refusal);
        }
    }

    /**
     * The {@link Saddle#reaction()} of each saddle, in the order of {@link #saddles()}. The set is read-only and builds
     * a reaction anew on every access; its {@code clone()} is an ordinary set with all of them built.
     */
    public IReactionSet reactions() {
        return new ReactionView(new MappedList<>(saddles(), Saddle::reaction));
    }

    /**
     * The minimum that each given structure became, in their order; empty for one that gave none. They are not stored.
     */
    public List<Optional<Minimum>> starts() {
        return data.state().startIds.stream()
                .map(id -> id == 0 ? Optional.<Minimum>empty() : Optional.of(minimum(id)))
                .toList();
    }

    /** The two minima that the run was to connect; none if it has another goal. */
    public List<Minimum> routeEnds() {
        return data.settings().goal() == Goal.CONNECT
                ? data.state().routeEnds.stream().map(this::minimum).toList()
                : List.of();
    }

    /** The seed, the counts, the estimated totals and the cost, as they stood at the end. */
    public Progress progress() {
        return new Progress(data);
    }

    /** Why the run ended; empty for a stored run that is still going or was killed. */
    public Optional<StopReason> stopReason() {
        return Optional.ofNullable(data.state().stopReason);
    }

    /** The atoms and their potential. */
    public ClusterModel model() {
        return data.catalogue().model();
    }

    /** What the reduced units stand for. */
    public UnitSystem units() {
        return data.units();
    }
}
