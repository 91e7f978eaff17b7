package org.switchback.io;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.BadInputException;
import org.switchback.Internal;
import org.switchback.io.catalogue.CatalogueFile;
import org.switchback.io.catalogue.CatalogueWriter;
import org.switchback.io.catalogue.Committer;
import org.switchback.io.catalogue.Job;
import org.switchback.io.catalogue.Merger;
import org.switchback.io.catalogue.StoredRun;
import org.switchback.io.view.Views;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.LandscapeExplorer;
import org.switchback.plugin.chemistry.SmilesStart;
import org.switchback.plugin.run.LandscapeData;
import org.switchback.plugin.run.Launch;
import org.switchback.plugin.run.RouteEnd;
import org.switchback.plugin.run.Search;
import org.switchback.plugin.structure.ClusterSource;
import org.switchback.plugin.structure.Interpretation;
import org.switchback.plugin.units.LengthUnit;
import org.switchback.plugin.units.ModelOptions;
import org.switchback.potential.Potential;

/**
 * An output directory: {@code catalogue.sqlite}, which is committed every few seconds during a run, and its XYZ, CSV,
 * JSON and HTML views, which are written at the end.
 *
 * <pre>{@code
 * LandscapeExplorer hour = LandscapeExplorer.builder().timeLimit(Duration.ofHours(1)).build();
 * LandscapeDirectory directory = LandscapeDirectory.at(Path.of("ar38"));
 * directory.explore(hour, StructureFiles.read(Path.of("ar38.xyz")));
 * Landscape afterTwoHours = directory.resume(hour);
 * }</pre>
 *
 * <p>A {@link BadInputException} means that nothing was changed: the directory is in use, its catalogue is missing,
 * corrupt or of a newer format, or the settings contradict it. After an {@link IOException} the catalogue holds all
 * that was committed, and after a {@link org.switchback.CalculatorException} all that was found, with its views. The
 * setters change this object and return it; it is for one thread at a time.
 */
public final class LandscapeDirectory {
    private final Path path;
    private final boolean justMade;
    private boolean overwrite;
    private @Nullable LengthUnit outputUnit;
    private @Nullable Trajectory trajectory;
    private @Nullable Path input;
    private @Nullable Potential potential;
    private String command = "";

    private LandscapeDirectory(Path path, boolean justMade) {
        this.path = path;
        this.justMade = justMade;
    }

    /** The directory at this path. It is made when a run begins. */
    public static LandscapeDirectory at(Path path) {
        // Most likely an unset shell variable, which Java would take for the working directory.
        if (path.toString().isEmpty()) {
            throw new BadInputException("the name of the output directory is empty");
        }
        return new LandscapeDirectory(path, false);
    }

    /** The default place for a run, counting from 1: {@code <stem>-landscape}, {@code <stem>-2-landscape}, ... */
    @Internal
    public static Path numbered(String stem, int number) {
        return Path.of(stem + (number == 1 ? "" : "-" + number) + "-landscape");
    }

    /** Makes the first numbered directory that does not exist, so that runs started together each get their own. */
    @Internal
    public static LandscapeDirectory makeNumbered(String stem) throws IOException {
        for (int number = 1; ; number++) {
            try {
                return new LandscapeDirectory(Files.createDirectory(numbered(stem, number)), true);
            } catch (FileAlreadyExistsException taken) {
                // On to the next number.
            } catch (FileSystemException failure) {
                throw DirectoryClaim.cannotWrite(numbered(stem, number), failure);
            }
        }
    }

    /** Where it is. */
    public Path path() {
        return path;
    }

    /** The files that a finished run leaves here. */
    public List<Path> files() {
        return Stream.concat(Stream.of(CatalogueFile.NAME), Views.names())
                .map(path::resolve)
                .toList();
    }

    /** The movie that connecting writes beside them, if it finds a route. */
    public Path routeFile() {
        return path.resolve(RouteFile.NAME);
    }

    /** Whether a run may replace {@link #files()} and the trajectory. Other files are never touched. Default: no. */
    public LandscapeDirectory overwrite(boolean allowed) {
        overwrite = allowed;
        return this;
    }

    /** The unit of the XYZ files. Default: Å for a new run, and what it was before for a resumed or merged one. */
    public LandscapeDirectory outputUnit(LengthUnit unit) {
        outputUnit = unit;
        return this;
    }

    /**
     * Also streams the diffusion to an XYZ file, one frame for every {@code stride} steps of each leg. In a continuous
     * run, {@code walk.xyz} takes the first walker, {@code walk-walker2.xyz} the second, and so on.
     */
    public LandscapeDirectory trajectory(Path file, int stride) {
        if (stride < 1) {
            throw new BadInputException("the trajectory's stride must be at least 1, found " + stride);
        }
        trajectory = new Trajectory(file, stride);
        return this;
    }

    /** As {@link #trajectory(Path, int)} with a stride of 10, or of 1 for a calculator, whose steps are long. */
    public LandscapeDirectory trajectory(Path file) {
        trajectory = new Trajectory(file, null);
        return this;
    }

    /** The files of the trajectory of a run that was made here. */
    @Internal
    public List<Path> trajectories(Landscape landscape) {
        return trajectory == null
                ? List.of()
                : trajectory.files(landscape.data().settings());
    }

    /** The file that the starts came from, which no trajectory may replace. */
    @Internal
    public LandscapeDirectory input(@Nullable Path file) {
        input = file;
        return this;
    }

    /**
     * The potential of the runs to be read or merged, if it is your own and is not registered as a service. A stored
     * calculator is never run unless it is named here, or among the options of the call that needs it.
     */
    public LandscapeDirectory potential(Potential own) {
        potential = own;
        return this;
    }

    /** The shell line to keep in the catalogue and show in the report. */
    @Internal
    public LandscapeDirectory command(String line) {
        command = line;
        return this;
    }

    /** The stored run's model and units, without its structures. */
    @Internal
    public Interpretation storedCluster() throws IOException {
        LandscapeData data = CatalogueFile.loadSettings(path, potential).data();
        return new Interpretation(data.catalogue().model(), List.of(), data.units(), LengthUnit.REDUCED, "");
    }

    /** The catalogue as of its last commit; also while a run is going, and after one was killed. */
    public Landscape read() throws IOException {
        return Landscape.of(CatalogueFile.load(path, potential).data());
    }

    /**
     * Stores the harmonic data that rates, thermodynamics or exports have worked out for a landscape that was read from
     * here, so that the next reader needs no Hessians for them.
     *
     * @return false if the directory is read-only, full or in use, in which case nothing has changed
     */
    public boolean keepHarmonics(Landscape landscape) {
        Path directory = Objects.requireNonNull(
                CatalogueFile.locate(path).toAbsolutePath().getParent());
        try (DirectoryClaim claim = DirectoryClaim.take(directory, true, false)) {
            return Results.keepHarmonics(claim, landscape.data());
        } catch (IOException | BadInputException unavailable) {
            return false;
        }
    }

    /** Runs {@link LandscapeExplorer#explore(List)} into this directory, which must be new or empty. */
    public Landscape explore(LandscapeExplorer explorer, List<IAtomContainer> starts) throws IOException {
        return explore(explorer, Interpretation.of(starts, explorer.search().model()));
    }

    /** Runs {@link LandscapeExplorer#exploreFormula} into this directory, which must be new or empty. */
    public Landscape exploreFormula(LandscapeExplorer explorer, String formula) throws IOException {
        return explore(
                explorer, Interpretation.ofFormula(formula, explorer.search().model()));
    }

    /** The same from a molecule; see {@link LandscapeExplorer#exploreSmiles}. */
    public Landscape exploreSmiles(LandscapeExplorer explorer, String smiles) throws IOException {
        ModelOptions options = explorer.search().model();
        return explore(explorer, SmilesStart.of(smiles, options).under(options));
    }

    @Internal
    public Landscape explore(LandscapeExplorer explorer, Interpretation cluster) throws IOException {
        return begin(explorer, new Launch(explorer.search().begin(cluster), cluster.frames()));
    }

    /**
     * Runs {@link LandscapeExplorer#connect} into this directory, which must be new or empty. A route is filmed in
     * {@code route.xyz}.
     */
    public Landscape connect(LandscapeExplorer explorer, IAtomContainer from, IAtomContainer to) throws IOException {
        return connect(
                explorer, Interpretation.of(List.of(from, to), explorer.search().model()));
    }

    @Internal
    public Landscape connect(LandscapeExplorer explorer, Interpretation ends) throws IOException {
        return begin(explorer, explorer.search().beginRoute(ends));
    }

    /** Connects two minima of the stored run, and adds to it all that is found on the way. */
    public Landscape connect(LandscapeExplorer explorer, int fromId, int toId) throws IOException {
        return resumeRoute(explorer, new RouteEnd.Id(fromId), new RouteEnd.Id(toId));
    }

    @Internal
    public Landscape resumeRoute(LandscapeExplorer explorer, RouteEnd from, RouteEnd to) throws IOException {
        return goOn(explorer, stored -> explorer.search().resumeRoute(stored, from, to));
    }

    private Landscape begin(LandscapeExplorer explorer, Launch launch) throws IOException {
        StoredRun run = nextJob(launch.data(), LengthUnit.ANGSTROM, List.of());
        boolean staleRoute = RouteFile.isOwnedIn(path, potential);
        try (DirectoryClaim claim = DirectoryClaim.take(path, overwrite, justMade);
                Committer committer = Committer.creating(path, run, views())) {
            checkTrajectory(run);
            StoredSearch job = new StoredSearch(run, launch.starts());
            job.run(explorer.search(), committer, trajectory);
            return job.conclude(Results.write(run, path, claim, staleRoute), path);
        }
    }

    /**
     * Goes on with the stored run for the explorer's budget, keeping all ids. The explorer may set another goal, energy
     * ceiling and number of threads. Whatever else it sets must agree with the stored settings.
     */
    public Landscape resume(LandscapeExplorer explorer) throws IOException {
        return resumeFrom(explorer, null);
    }

    /** As {@link #resume(LandscapeExplorer)}, but first relaxes these starts, unless the run has had them before. */
    public Landscape resume(LandscapeExplorer explorer, List<IAtomContainer> starts) throws IOException {
        return resumeFrom(explorer, ClusterSource.of(starts));
    }

    /** Resumes with a cluster that is read once the stored model is known. */
    @Internal
    public Landscape resumeFrom(LandscapeExplorer explorer, @Nullable ClusterSource cluster) throws IOException {
        return goOn(explorer, stored -> {
            LandscapeData data = explorer.search().resume(stored);
            return new Launch(
                    data, cluster == null ? List.of() : explorer.search().startsFor(data, cluster));
        });
    }

    private Landscape goOn(LandscapeExplorer explorer, Function<LandscapeData, Launch> preparation) throws IOException {
        Search search = explorer.search();
        CatalogueFile.locate(path);
        try (DirectoryClaim claim = DirectoryClaim.take(path, true, false)) {
            StoredRun stored = CatalogueFile.loadForWriting(
                    path, potential != null ? potential : search.model().potential());
            boolean ownsRoute = RouteFile.isWrittenBy(stored);
            Launch launch;
            try {
                launch = preparation.apply(stored.data());
            } catch (BadInputException refusal) {
                throw new BadInputException("cannot resume " + path + ": " + refusal.getMessage(), refusal);
            }
            StoredRun run = nextJob(launch.data(), stored.outputUnit(), stored.jobs());
            checkTrajectory(run);
            if (RouteFile.isWrittenBy(run) && !ownsRoute && !overwrite) {
                RouteFile.requireAbsent(path);
            }
            StoredSearch job = new StoredSearch(run, launch.starts());
            try (Committer committer = Committer.continuing(path, run)) {
                job.run(search, committer, trajectory);
            }
            return job.conclude(Results.write(run, path, claim, false), path);
        }
    }

    /**
     * Joins runs of one cluster into this directory, which must be new or empty. Duplicates become one entry and their
     * hits are added, except that work which two inputs share counts once. The inputs are not changed, and their order
     * has no effect. The run with the most evaluations gives the result its ids and settings.
     */
    public Landscape merge(List<Path> inputs) throws IOException {
        Merger merger = new Merger(inputs, potential);
        Path own = path.resolve(CatalogueFile.NAME);
        for (Path input : inputs) {
            if (Files.exists(own) && Files.isSameFile(own, CatalogueFile.locate(input))) {
                throw new BadInputException(path + " is one of the runs to merge; choose another directory");
            }
        }
        try (DirectoryClaim claim = DirectoryClaim.take(path, overwrite, justMade)) {
            StoredRun union = merger.merge();
            StoredRun run = nextJob(union.data(), union.outputUnit(), union.jobs());
            boolean staleRoute = RouteFile.isOwnedIn(path, potential);
            CatalogueWriter.create(path, run, views());
            return Results.write(run, path, claim, staleRoute);
        }
    }

    private StoredRun nextJob(LandscapeData data, LengthUnit unitSoFar, List<Job> earlier) {
        List<Job> jobs = new ArrayList<>(earlier);
        jobs.add(Job.begin(data.settings().seed(), command));
        return new StoredRun(data, Objects.requireNonNullElse(outputUnit, unitSoFar), jobs);
    }

    private void checkTrajectory(StoredRun run) throws IOException {
        if (trajectory != null) {
            trajectory.check(run.data().settings(), files(), input, overwrite);
        }
    }

    private List<Path> views() {
        return Views.names().map(path::resolve).toList();
    }
}
