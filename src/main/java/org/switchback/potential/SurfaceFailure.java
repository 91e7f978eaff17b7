package org.switchback.potential;

import org.switchback.BadInputException;
import org.switchback.Internal;

/** A potential that {@linkplain Potential#canFail can fail} gave no answer for one structure. It can serve the next. */
@Internal
public final class SurfaceFailure extends BadInputException {
    private static final long serialVersionUID = 1L;

    private SurfaceFailure(String message) {
        super(message);
    }

    SurfaceFailure(String potential, String what) {
        this("potential " + potential + " gave no answer: " + what);
    }

    /** A potential with a hole, as a learned one may have, can lead a search to where no step can be worked out. */
    public static SurfaceFailure collapse() {
        return new SurfaceFailure("two atoms are in the same place, or the forces are beyond all measure");
    }

    SurfaceFailure(String potential, RuntimeException cause) {
        this(potential, cause.getMessage() == null ? cause.toString() : cause.getMessage());
        initCause(cause);
    }
}
