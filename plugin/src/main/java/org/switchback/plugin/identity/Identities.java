package org.switchback.plugin.identity;

import org.jspecify.annotations.Nullable;
import org.switchback.Internal;
import org.switchback.geometry.Identity;
import org.switchback.potential.ClusterModel;

/** The core's identity, with CDK's isomorphism of contact graphs to propose mappings. */
@Internal
public final class Identities {
    private Identities() {}

    public static Identity of(ClusterModel model, boolean keepMirrorImages, @Nullable Double symmetryTolerance) {
        return new Identity(model.contacts(), keepMirrorImages, symmetryTolerance, ContactGraphSearch.INSTANCE);
    }
}
