package org.switchback.explore.saddles;

import java.util.Arrays;
import java.util.List;

/** One way to leave a minimum. */
record Style(Motion motion, Amplitude amplitude) {
    static final List<Style> ALL = Arrays.stream(Amplitude.values())
            .flatMap(amplitude -> Arrays.stream(Motion.values()).map(motion -> new Style(motion, amplitude)))
            .toList();
}
