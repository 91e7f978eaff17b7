package org.switchback.io.calculators;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;

/** A program that serves energies. Equal programs share their workers, whatever the atoms. */
public interface Program extends Serializable {
    /** What to call it in a message. */
    String title();

    /** The executables that might serve, in the order in which to try them. */
    List<String> executables();

    /** How to start a worker that connects to the socket and keeps its files in the scratch directory. */
    ProcessBuilder command(String executable, Path socket, Path scratch) throws IOException;

    /** The line that says how to get it, given what the last executable printed. */
    String missing(String lastWords);

    /** How many seconds the first call may take, when there is no other to judge by. */
    double firstCallSeconds(int atoms);
}
