package org.switchback.io.catalogue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.switchback.BadInputException;
import org.switchback.plugin.run.LandscapeUnion;
import org.switchback.potential.Potential;

/** Joins stored runs, holding only the union and one of them in memory at a time. */
public final class Merger {
    /** The longest run first: the order given then has no effect, and a union comes before its own parts. */
    private static final Comparator<Input> ORDER = Comparator.comparingLong(
                    (Input input) -> -input.header().data().state().cost.evaluations)
            .thenComparingLong(input -> input.header().data().settings().seed())
            .thenComparing(input -> input.header().jobs().toString());

    private final List<Input> inputs = new ArrayList<>();
    private final @Nullable Potential potential;

    private record Input(Path directory, StoredRun header) {}

    /** Checks, without loading their entries, that the runs belong together. */
    public Merger(List<Path> directories, @Nullable Potential potential) throws IOException {
        if (directories.isEmpty()) {
            throw new BadInputException("there are no runs to merge");
        }
        this.potential = potential;
        for (Path directory : directories) {
            inputs.add(new Input(directory, CatalogueFile.loadHeader(directory, potential)));
        }
        Input first = inputs.get(0);
        for (Input input : inputs) {
            try {
                LandscapeUnion.check(first.header().data(), input.header().data());
            } catch (BadInputException difference) {
                throw new BadInputException(
                        "cannot merge " + input.directory() + " into " + first.directory() + ": "
                                + difference.getMessage(),
                        difference);
            }
        }
        inputs.sort(ORDER);
    }

    public StoredRun merge() throws IOException {
        StoredRun first = CatalogueFile.load(inputs.get(0).directory(), potential);
        LandscapeUnion union = new LandscapeUnion(first.data());
        Map<String, Job> jobs = new LinkedHashMap<>();
        first.jobs().forEach(job -> jobs.put(job.uuid(), job));
        for (Input input : inputs.subList(1, inputs.size())) {
            StoredRun run = CatalogueFile.load(input.directory(), potential);
            union.add(run.data(), run.jobs().stream().map(Job::uuid).noneMatch(jobs::containsKey));
            run.jobs().forEach(job -> jobs.putIfAbsent(job.uuid(), job));
        }
        return new StoredRun(union.data(), first.outputUnit(), List.copyOf(jobs.values()));
    }
}
