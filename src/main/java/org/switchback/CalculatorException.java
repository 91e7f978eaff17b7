package org.switchback;

/**
 * The program behind a potential can give no more energies: it is missing, was not allowed to start, or has died or
 * hung too often. Unlike a failure for one structure, this ends a run. The message is one line, with the program's last
 * words.
 */
public final class CalculatorException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** With the line to show the user. */
    public CalculatorException(String message) {
        super(message);
    }

    /** For a fault in the user's settings, which the command line reports as bad input. */
    public CalculatorException(BadInputException cause) {
        super(cause.getMessage(), cause);
    }
}
