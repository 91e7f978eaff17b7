package org.switchback.explore;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.switchback.Internal;

/**
 * The settings that only unbroken trajectories have. Null leaves a choice to the search.
 *
 * @param relaxationTime η, in which V follows the softest direction
 * @param directionTemperature ε′, the noise on V
 */
@Internal
public record Continuous(
        @Nullable Double relaxationTime, @Nullable Double directionTemperature) implements Serializable {}
