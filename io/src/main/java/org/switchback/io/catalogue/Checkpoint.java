package org.switchback.io.catalogue;

import java.util.ArrayList;
import java.util.List;
import org.switchback.explore.Catalogue;
import org.switchback.explore.Entry;
import org.switchback.explore.MinimumEntry;

/** A copy of whatever can change in a run, taken between rounds, so that another thread may write it meanwhile. */
record Checkpoint(List<Counts> entries, List<NamedValues> tables, List<Job> jobs) {
    /** An entry's counters as they stood. */
    record Counts(Entry entry, long hits, long legs, double recentYield) {
        static Counts of(Entry entry) {
            return entry instanceof MinimumEntry minimum
                    ? new Counts(entry, entry.hits(), minimum.legs(), minimum.recentYield())
                    : new Counts(entry, entry.hits(), 0, 0);
        }
    }

    /** Holds every entry. */
    static Checkpoint whole(StoredRun run) {
        Catalogue catalogue = run.data().catalogue();
        catalogue.drainChanges();
        List<Entry> all = new ArrayList<>(catalogue.minima());
        all.addAll(catalogue.saddles());
        return of(run, all);
    }

    /** Holds the entries that have changed since the last checkpoint. */
    static Checkpoint changes(StoredRun run) {
        return of(run, run.data().catalogue().drainChanges());
    }

    private static Checkpoint of(StoredRun run, List<Entry> entries) {
        return new Checkpoint(
                entries.stream().map(Counts::of).toList(),
                List.of(
                        RunTables.settings(run.data().settings(), run.outputUnit()),
                        RunTables.state(run.data().state()),
                        CalculatorRows.of(run.data().catalogue().model()),
                        RunTables.rejections(run.data().state())),
                List.copyOf(run.jobs()));
    }
}
