package org.switchback.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.BadInputException;
import org.switchback.io.SafeFiles;
import org.switchback.io.StructureFiles;
import org.switchback.io.xyz.ExtendedXyzWriter;
import org.switchback.plugin.identity.Deduplicator;
import org.switchback.plugin.identity.Placement;
import org.switchback.plugin.identity.Sieve;
import org.switchback.plugin.structure.FreeAtoms;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "dedup",
        sortOptions = false,
        description = {
            "Find the distinct structures among any frames, and say which frame went where.",
            "Position, orientation, the order of like atoms and handedness are ignored. Works on any molecule."
        },
        footer = {
            "",
            "Examples:",
            "  switchback dedup run1/minima.xyz run2/minima.xyz -o distinct.xyz",
            "  switchback dedup conformers.sdf --tolerance 0.1 --keep-mirror-images --json"
        })
final class DedupCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Structure files; - is standard input.")
    private List<Path> files;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Write the first frame of each distinct structure to this extended XYZ file; - for stdout.")
    private @Nullable Path output;

    @Option(
            names = "--tolerance",
            paramLabel = "RMSD",
            description = "The largest root-mean-square distance per atom between equal structures, in the input's"
                    + " length unit (default: ${DEFAULT-VALUE}, which suits 4 decimals).")
    private double tolerance = Deduplicator.DEFAULT_TOLERANCE;

    @Option(names = "--keep-mirror-images", description = "Count the two hands of a chiral structure apart.")
    private boolean keepMirrorImages;

    @Option(names = "--json", description = "Print JSON alone.")
    private boolean json;

    @Option(names = "--force", description = "Overwrite OUT.")
    private boolean force;

    @Mixin
    private SymmetryFlag symmetry;

    @Mixin
    private ModelFlags model;

    @Spec
    private CommandSpec spec;

    /** What was made of each file, where that was more than reading it. */
    private final Set<String> notes = new LinkedHashSet<>();

    @Override
    public Integer call() throws IOException {
        Sieve sieve = Deduplicator.defaults()
                .withTolerance(tolerance)
                .withKeepMirrorImages(keepMirrorImages)
                .withModelOptions(model.options())
                .newSieve();
        DedupTable table = new DedupTable(symmetry.tolerance());
        PrintWriter out = spec.commandLine().getOut();
        if (output == null) {
            sort(sieve, table, null);
        } else if (StructureFiles.isStandardStream(output)) {
            if (json) {
                throw new BadInputException("--json and -o - would both write to stdout; give -o a file");
            }
            sort(sieve, table, StandardOutput.strict(out));
            out.flush();
            out = spec.commandLine().getErr();
        } else {
            StructureFiles.requireXyzName(output);
            SafeFiles.requireWritable(output, force);
            SafeFiles.replace(output, writer -> sort(sieve, table, writer));
        }
        if (json) {
            table.printJson(out);
        } else {
            table.print(out);
        }
        out.flush();
        notes.forEach(spec.commandLine().getErr()::println);
        spec.commandLine().getErr().flush();
        return ExitCode.OK;
    }

    private void sort(Sieve sieve, DedupTable table, @Nullable Writer distinct) throws IOException {
        for (Path file : files) {
            String name = file.toString();
            try (Stream<IAtomContainer> stream = StructureFiles.stream(file, model.options())) {
                Iterator<IAtomContainer> frames = stream.iterator();
                for (int number = 1; frames.hasNext(); number++) {
                    IAtomContainer frame = frames.next();
                    Placement placement = sieve.add(frame);
                    if (placement.first()) {
                        String note = new FreeAtoms(frame).notes();
                        if (!note.isEmpty()) {
                            notes.add(name + ":" + note.substring(1));
                        }
                        table.addStructure(frame, sieve.latestCluster());
                        if (distinct != null) {
                            ExtendedXyzWriter.writeFrame(distinct, frame);
                        }
                    }
                    table.addFrame(name, number, placement);
                }
            }
        }
    }
}
