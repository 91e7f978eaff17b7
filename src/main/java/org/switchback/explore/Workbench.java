package org.switchback.explore;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.switchback.Internal;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.CountingSurface;
import org.switchback.potential.SurfaceFailure;
import org.switchback.process.Diffusion;
import org.switchback.process.DiffusionBuilder;
import org.switchback.refine.Minimiser;
import org.switchback.refine.Rejection;

/** One thread's tools for running legs. Nothing that a leg leaves on it may affect the next. */
@Internal
public final class Workbench {
    /** The default r*, in bond stiffnesses: about the spacing of a small cluster's soft modes. */
    private static final double CUT_THRESHOLD = 0.035;

    private final LegContext context;
    private final Catalogue known;
    private final CountingSurface surface;
    private final CountingSurface diffusionSurface;
    private final Minimiser minimiser;
    private final Admission admission;
    private final Map<Class<?>, Object> tools = new HashMap<>();
    private Findings findings = new Findings();
    private BooleanSupplier stop = () -> false;

    /** The catalogue may grow between legs, but not during one. */
    public Workbench(LegContext context, Catalogue known) {
        this.context = context;
        this.known = known;
        this.surface = new CountingSurface(context.model().newSurface());
        this.diffusionSurface = surface.part();
        this.minimiser = new Minimiser(surface, context.model());
        this.admission = new Admission(context, known, surface, reason -> findings.cost.reject(reason, 1));
    }

    /** Runs a leg on the random stream of its run-wide number. */
    public Findings run(Leg leg, long legNumber, BooleanSupplier stopRequest) {
        findings = new Findings();
        stop = stopRequest;
        long evaluations = surface.evaluations();
        long inDiffusion = diffusionSurface.evaluations();
        long hessians = admission.hessians();
        try {
            leg.run(this, Streams.ofLeg(context.settings().seed(), legNumber));
        } catch (SurfaceFailure failure) {
            findings.cost.reject(Rejection.POTENTIAL_FAILED, 1);
            // They were stopped in mid-step, and must not carry that into the next leg.
            tools.clear();
        }
        findings.cost.evaluations = surface.evaluations() - evaluations;
        findings.cost.diffusionEvaluations += diffusionSurface.evaluations() - inDiffusion;
        findings.cost.certificationHessians += admission.hessians() - hessians;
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
        return Diffusion.builder(diffusionSurface, settings.process().dynamics())
                .cluster(model())
                .turnWhileDescending(false)
                .cut(settings.cut(), Objects.requireNonNullElse(settings.cutThreshold(), threshold));
    }

    public Minimiser minimiser() {
        return minimiser;
    }

    public Admission admission() {
        return admission;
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
}
