package org.switchback.explore;

import java.io.Serializable;
import org.switchback.Internal;
import org.switchback.geometry.Identity;
import org.switchback.potential.ClusterModel;

/**
 * What stays the same for all legs of a run.
 *
 * @param trajectoryStride the diffusion steps between recorded frames, or 0 to record none
 */
@Internal
public record LegContext(ClusterModel model, Identity identity, SearchSettings settings, int trajectoryStride)
        implements Serializable {}
