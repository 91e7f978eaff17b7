package org.switchback.io.catalogue;

import java.util.List;
import java.util.stream.Collectors;
import org.switchback.plugin.run.LandscapeData;
import org.switchback.plugin.units.LengthUnit;

/**
 * All that a catalogue file holds.
 *
 * @param outputUnit the unit of the structure files beside it
 * @param jobs in order; an exploration replaces the last as it goes
 */
public record StoredRun(LandscapeData data, LengthUnit outputUnit, List<Job> jobs) {
    /** The shell lines that made this run, one to a line. */
    public String commands() {
        return jobs.stream().map(Job::command).filter(line -> !line.isEmpty()).collect(Collectors.joining("\n"));
    }
}
