package org.switchback.potential;

import org.switchback.BadInputException;
import org.switchback.Internal;

/** A potential that {@linkplain Potential#canFail can fail} gave no answer for one structure. It can serve the next. */
@Internal
public final class SurfaceFailure extends BadInputException {
    private static final long serialVersionUID = 1L;

    SurfaceFailure(String potential, String what) {
        super("potential " + potential + " gave no answer: " + what);
    }

    SurfaceFailure(String potential, RuntimeException cause) {
        this(potential, cause.getMessage() == null ? cause.toString() : cause.getMessage());
        initCause(cause);
    }
}
