package org.switchback.io.export;

import org.jspecify.annotations.Nullable;

/**
 * How the SVG is drawn.
 *
 * @param choosesTips whether no filter was given, so that the figure shows as many minima as suit it
 * @param electronVolts null to follow the landscape's units
 */
record FigureStyle(
        boolean choosesTips,
        double ceiling,
        boolean strays,
        Export.Colouring colouring,
        @Nullable Boolean electronVolts) {}
