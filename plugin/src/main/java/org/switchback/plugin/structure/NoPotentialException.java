package org.switchback.plugin.structure;

import org.switchback.BadInputException;

/** The structure is sound, but is not a cluster whose energy is known. Its geometry can still be examined. */
public final class NoPotentialException extends BadInputException {
    private static final long serialVersionUID = 1L;

    private final String reason;

    NoPotentialException(String origin, String reason) {
        super(origin + ": " + reason);
        this.reason = reason;
    }

    /** For a caller that will add the place. */
    NoPotentialException(String reason) {
        super(reason);
        this.reason = reason;
    }

    /** The message without the place. */
    public String reason() {
        return reason;
    }
}
