package org.switchback.explore;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.switchback.Internal;
import org.switchback.numeric.Geometry;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.CountingSurface;
import org.switchback.process.Diffusion;
import org.switchback.process.DiffusionBuilder;
import org.switchback.refine.Certifier;
import org.switchback.refine.Minimiser;
import org.switchback.refine.Rejection;

/** One thread's tools for running legs. Nothing that a leg leaves on it may affect the next. */
@Internal
public final class Workbench {
    private static final int MAX_POLISH_STEPS = 5000;

    /** The default r*, in bond stiffnesses: about the spacing of a small cluster's soft modes. */
    private static final double CUT_THRESHOLD = 0.035;

    private final LegContext context;
    private final Catalogue known;
    private final CountingSurface surface;
    private final Minimiser minimiser;
    private final Certifier certifier;
    private final Map<Class<?>, Object> tools = new HashMap<>();
    private Findings findings = new Findings();
    private BooleanSupplier stop = () -> false;

    /** The catalogue may grow between legs, but not during one. */
    public Workbench(LegContext context, Catalogue known) {
        this.context = context;
        this.known = known;
        this.surface = new CountingSurface(context.model().newSurface());
        this.minimiser = new Minimiser(surface, context.model().scale());
        this.certifier = new Certifier(surface.uncounted(), context.model());
    }

    /** Runs a leg on the random stream of its run-wide number. */
    public Findings run(Leg leg, long legNumber, BooleanSupplier stopRequest) {
        findings = new Findings();
        stop = stopRequest;
        long evaluations = surface.evaluations();
        long hessians = certifier.hessians();
        leg.run(this, Streams.ofLeg(context.settings().seed(), legNumber));
        findings.cost.evaluations = surface.evaluations() - evaluations;
        findings.cost.certificationHessians = certifier.hessians() - hessians;
        return findings;
    }

    public LegContext context() {
        return context;
    }

    public ClusterModel model() {
        return context.model();
    }

    /** The catalogue as it stood before the round. On another machine, its counters are not kept up. */
    public Catalogue known() {
        return known;
    }

    /** The surface whose evaluations are charged to the leg. */
    public CountingSurface surface() {
        return surface;
    }

    /** The run's process on this bench's surface, for a kind of leg to complete with its own settings. */
    public DiffusionBuilder process() {
        SearchSettings settings = context.settings();
        double threshold = CUT_THRESHOLD * model().scale().stiffness();
        return Diffusion.builder(surface, settings.process().dynamics())
                .cluster(model())
                .turnWhileDescending(false)
                .cut(settings.cut(), Objects.requireNonNullElse(settings.cutThreshold(), threshold));
    }

    public Minimiser minimiser() {
        return minimiser;
    }

    public Certifier certifier() {
        return certifier;
    }

    /** The running leg's results. */
    public Findings findings() {
        return findings;
    }

    /** Whether the run is out of time or cancelled, so that a long leg should return what it has. */
    public boolean shouldStop() {
        return stop.getAsBoolean();
    }

    /** This thread's instance of a kind of leg's own work space, made on first use. */
    public <T> T tool(Class<T> type, Function<Workbench, T> factory) {
        Object tool = tools.get(type);
        if (tool == null) {
            tool = factory.apply(this);
            tools.put(type, tool);
        }
        return type.cast(tool);
    }

    /**
     * Finishes the minimiser's run, then recognises or certifies its result. Returns null, and counts the reason, if
     * that is no minimum. The caller decides whether to add the sighting to the findings.
     */
    public Sighting.@Nullable OfMinimum settleMinimum() {
        if (!minimiser.runTo(Certifier.polishTolerance(model().scale()), MAX_POLISH_STEPS)) {
            findings.cost.reject(Rejection.NOT_CONVERGED, 1);
            return null;
        }
        MinimumEntry entry =
                known.findMinimum(minimiser.energy(), minimiser.position(), Closeness.certified(model().scale()));
        if (entry != null) {
            return new Sighting.KnownMinimum(entry.id(), entry.energy());
        }
        double[] coordinates = minimiser.position().clone();
        Geometry.centre(coordinates);
        Rejection rejection = certifier.checkMinimum(coordinates);
        if (rejection != null) {
            findings.cost.reject(rejection, 1);
            return null;
        }
        return new Sighting.NewMinimum(StationaryPoint.minimum(
                minimiser.energy(),
                minimiser.gradientNorm(),
                coordinates,
                context.identity().pointGroup(coordinates)));
    }
}
