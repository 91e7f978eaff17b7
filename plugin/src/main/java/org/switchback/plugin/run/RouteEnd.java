package org.switchback.plugin.run;

import org.openscience.cdk.interfaces.IAtomContainer;

/** One end of a route, as a caller names it. */
public sealed interface RouteEnd {
    /** A minimum of a stored run. */
    record Id(int id) implements RouteEnd {}

    /** The lowest minimum of a stored run. */
    record Lowest() implements RouteEnd {}

    /** The minimum that a structure relaxes to. */
    record Structure(IAtomContainer structure) implements RouteEnd {}
}
