package org.switchback.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.switchback.BadInputException;
import org.switchback.explore.Goal;
import org.switchback.io.LandscapeDirectory;
import org.switchback.io.StructureFiles;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.LandscapeExplorer;
import org.switchback.plugin.chemistry.SmilesStart;
import org.switchback.plugin.structure.ClusterSource;
import org.switchback.plugin.structure.Interpretation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The main job. */
@Command(
        name = "explore",
        description = "Catalogue the minima and transition states of a cluster.",
        sortOptions = false,
        customSynopsis = {
            "switchback explore FILE [-o DIR] [OPTIONS]",
            "       switchback explore --atoms N [-o DIR] [OPTIONS]",
            "       switchback explore --smiles SMILES --potential xtb [-o DIR] [OPTIONS]",
            "       switchback explore --resume -o DIR [OPTIONS]"
        },
        footer = {
            "",
            "Energies in flags are reduced, unless they end in eV or K. Ctrl-C stops a run",
            "and keeps all that it has found.",
            "",
            "Examples:",
            "  switchback explore samples/lj7.xyz",
            "  switchback explore samples/ar13.xyz --time 30s -o ar13",
            "  switchback explore --resume -o ar13 --time 5m",
            "  switchback explore --atoms 38 --goal map",
            "  switchback explore --atoms 38 --goal lowest --seed 1 --max-evaluations 1e7"
        })
public final class ExploreCommand extends SearchCommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "XYZ, MOL, SDF, PDB, Mol2, LAMMPS dump, FHI-aims, Turbomole, .gro or POSCAR. Every frame"
                    + " is a start; none need be a minimum.")
    @Nullable
    Path file;

    @Option(
            names = "--atoms",
            paramLabel = "N",
            description = "Start from a random cluster: a number of argon atoms, or a formula such as Ar10Xe3.")
    @Nullable
    String atoms;

    @Option(
            names = "--smiles",
            paramLabel = "SMILES",
            description = "Start from a molecule, such as CCCC, or several, such as O.O.O. Needs a calculator.")
    @Nullable
    String smiles;

    @Option(
            names = "--goal",
            paramLabel = "catalogue|map|lowest",
            description = "As many minima and saddles as possible; the lowest minima and the barriers between them;"
                    + " or the lowest minimum (default: catalogue).")
    @Nullable
    Goal goal;

    @Option(
            names = "--lowest",
            paramLabel = "K",
            description = "How many minima a map joins. A catalogue too large to finish begins with that map, unless"
                    + " K is 0 (default: 100).")
    @Nullable
    Integer lowest;

    @Option(
            names = "--continuous",
            negatable = true,
            description = "The paper's method as written: trajectories that are never restarted, refined at each"
                    + " switch. --round-size sets how many (default: 8).")
    @Nullable
    Boolean continuous;

    @Option(
            names = "--relaxation-time",
            paramLabel = "ETA",
            description = "With --continuous, how slowly the climbing direction turns (default: 1).")
    @Nullable
    Double relaxationTime;

    @Option(
            names = "--direction-temperature",
            paramLabel = "EPS",
            description = "With --continuous, the noise on that direction (default: the search chooses).")
    @Nullable
    Double directionTemperature;

    @Option(
            names = "--trajectory",
            paramLabel = "FILE",
            description = "Also stream the diffusion to this XYZ file; with --continuous, one for each walker.")
    @Nullable
    Path trajectory;

    @Option(
            names = {"--trajectory-stride", "--stride"},
            paramLabel = "STEPS",
            description = "Diffusion steps between its frames (default: 10, or 1 for xtb and ase).")
    @Nullable
    Integer stride;

    private @Nullable SmilesStart molecule;

    @Override
    public Integer call() throws IOException, ReflectiveOperationException {
        checkUsage();
        LandscapeExplorer.Builder builder = builder();
        Optional.ofNullable(goal).ifPresent(builder::goal);
        Optional.ofNullable(lowest).ifPresent(builder::lowest);
        Optional.ofNullable(continuous).ifPresent(builder::continuous);
        Optional.ofNullable(relaxationTime).ifPresent(builder::relaxationTime);
        Optional.ofNullable(directionTemperature).ifPresent(builder::directionTemperature);
        // Input may come from a terminal, so it is read while Ctrl-C still ends the program.
        ClusterSource source = source();
        Interpretation cluster = resume || source == null ? null : source.under(model.options());
        LandscapeDirectory directory = directory(this::stem, builder);
        if (trajectory != null) {
            (stride == null ? directory.trajectory(trajectory) : directory.trajectory(trajectory, stride)).input(file);
        }
        Landscape landscape = run(
                builder,
                cluster,
                directory,
                explorer -> cluster == null
                        ? directory.resumeFrom(explorer, source)
                        : directory.explore(explorer, cluster));
        int exitCode = finish(landscape, directory);
        PrintWriter out = spec.commandLine().getOut();
        if (trajectory != null && !results.json) {
            boolean empty = Files.isRegularFile(trajectory) && Files.size(trajectory) == 0;
            List<Path> movies = directory.trajectories(landscape);
            String last = movies.size() == 1
                    ? ""
                    : " to " + movies.get(movies.size() - 1).getFileName();
            Terminal.sayPlace(out, "Trajectory:", trajectory + last + Terminal.size(movies));
            if (empty) {
                out.println("(empty: no step of a diffusion was sampled)");
            }
            out.flush();
        }
        return exitCode;
    }

    private void checkUsage() throws IOException {
        if (resume && output == null && file != null && Files.isDirectory(file)) {
            output = file;
            file = null;
        }
        if (file != null && atoms != null) {
            throw new BadInputException("give a structure file or --atoms, not both");
        }
        if (smiles != null && (file != null || atoms != null)) {
            throw new BadInputException(
                    "give " + (file != null ? "a structure file" : "--atoms") + " or --smiles, not both");
        }
        if (file == null && atoms == null && smiles == null && !(resume && output != null)) {
            throw new BadInputException(
                    resume
                            ? "--resume needs the run's directory: give -o DIR"
                            : "give a structure file, --smiles, or --atoms N for a random start; see explore --help");
        }
        if (file != null && !Files.exists(file) && file.toString().matches("[A-Z\\[][^./]*")) {
            throw new BadInputException(
                    file + ": no such file; a SMILES goes after --smiles, and a formula after --atoms");
        }
        if (trajectory == null && stride != null) {
            throw new BadInputException("--trajectory-stride needs --trajectory");
        }
        if (goal == Goal.LOWEST && lowest != null) {
            throw new BadInputException("--lowest needs --goal map or catalogue");
        }
        if (stride != null && stride < 1) {
            throw new BadInputException("--trajectory-stride must be at least 1, found " + stride);
        }
    }

    private @Nullable ClusterSource source() {
        if (smiles != null) {
            molecule = SmilesStart.of(smiles, model.options());
            return new ClusterSource(List::of, molecule::under);
        }
        String formula = atoms;
        if (formula != null) {
            return ClusterSource.ofFormula(formula);
        }
        if (file == null) {
            return null;
        }
        return ClusterSource.of(StructureFiles.read(file, model.options()));
    }

    private String stem() {
        if (molecule != null) {
            return molecule.formula().replaceAll("[^A-Za-z0-9]", "").toLowerCase(Locale.ROOT);
        }
        if (atoms != null) {
            String name = atoms.replaceAll("[^A-Za-z0-9]", "").toLowerCase(Locale.ROOT);
            return name.matches("\\d+")
                    ? Objects.requireNonNullElse(model.potential, "lj").replaceAll("\\W", "-") + name
                    : name;
        }
        return stemOf(Objects.requireNonNull(file));
    }
}
