package org.switchback.plugin.run;

import org.switchback.explore.Catalogue;
import org.switchback.explore.RunState;
import org.switchback.explore.SearchSettings;
import org.switchback.geometry.Identity;
import org.switchback.plugin.identity.Identities;
import org.switchback.plugin.units.UnitSystem;
import org.switchback.potential.ClusterModel;

/** The whole of a run: what is stored, resumed, merged, exported and reported. */
public record LandscapeData(Catalogue catalogue, SearchSettings settings, RunState state, UnitSystem units) {
    /** A run that has not begun. */
    public static LandscapeData empty(ClusterModel model, SearchSettings settings, UnitSystem units) {
        Identity identity = Identities.of(model, settings.keepMirrorImages(), settings.symmetryTolerance());
        return new LandscapeData(new Catalogue(model, identity), settings, new RunState(), units);
    }
}
