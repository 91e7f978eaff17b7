package org.switchback.plugin.kinetics;

import java.util.List;
import java.util.stream.Stream;
import org.switchback.Internal;
import org.switchback.network.Route;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.Minimum;
import org.switchback.plugin.Saddle;

/** A chain of rearrangements from one minimum to another, found by {@link Pathways}. Immutable. */
public final class Pathway {
    private final Landscape landscape;
    private final Route route;

    /** One crossing of a saddle. */
    public record Step(Minimum from, Saddle saddle, Minimum to) {
        /** The height of the saddle above the minimum that this step leaves, in reduced units. */
        public double barrier() {
            return saddle.energy() - from.energy();
        }
    }

    Pathway(Landscape landscape, Route route) {
        this.landscape = landscape;
        this.route = route;
    }

    /** The steps in order; there are none from a minimum to itself. */
    public List<Step> steps() {
        return route.steps().stream()
                .map(step -> new Step(
                        landscape.minimum(step.from().id()),
                        landscape.saddle(step.saddle().id()),
                        landscape.minimum(step.to().id())))
                .toList();
    }

    /** The energy of the highest saddle, in reduced units; with no steps, that of the minimum. */
    public double highestEnergy() {
        return route.highestEnergy();
    }

    /** The height of the highest saddle above the start, in reduced units. */
    public double barrier() {
        return route.highestEnergy() - route.start().energy();
    }

    /**
     * One continuous movie through every saddle and minimum, computed step by step as it is read. It starts at the
     * first minimum as catalogued. Each step is turned, renumbered and if need be mirrored onto the end of the last,
     * and no atom moves more than a twentieth of a bond length between frames.
     */
    public Stream<MovieFrame> frames() {
        return new Movie(landscape).along(route);
    }

    @Internal
    public Landscape landscape() {
        return landscape;
    }
}
