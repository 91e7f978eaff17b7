package org.switchback.geometry;

/** Guesses the rotation from the principal axes, which leave only their signs open when all three moments differ. */
public final class AxesSearch {
    /** An axis turns by about the RMSD over the gap between extents; below this ratio the guess is seldom of use. */
    private static final double CLEAR_GAP = 0.5;

    private final Overlay overlay;
    private final Frame fromFrame;
    private final Frame toFrame;

    public AxesSearch(Overlay overlay) {
        this.overlay = overlay;
        fromFrame = new Frame(overlay.flat);
        toFrame = new Frame(overlay.flat);
    }

    /** Whether the first shape is clearly an asymmetric top. */
    public boolean applies(Tolerances tolerances) {
        Shape shape = overlay.from;
        double gap = CLEAR_GAP * tolerances.rmsd();
        return shape.extent(0) - shape.extent(1) > gap && (overlay.flat || shape.extent(1) - shape.extent(2) > gap);
    }

    /** Whether some choice of signs leads to a match, which the overlay then holds. */
    public boolean find(Tolerances tolerances, boolean allowMirror) {
        fromFrame.fromAxes(overlay.from, 1, 1);
        for (int signs = 0; signs < (overlay.flat ? 2 : 4); signs++) {
            toFrame.fromAxes(overlay.to, signs % 2 == 0 ? 1 : -1, signs < 2 ? 1 : -1);
            if (overlay.tryFrames(fromFrame, toFrame, false, tolerances)
                    || (allowMirror && overlay.tryFrames(fromFrame, toFrame, true, tolerances))) {
                return true;
            }
        }
        return false;
    }
}
