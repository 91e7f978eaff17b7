package org.switchback.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Small jobs of the usual kinds. The build runs them to list the classes for a {@link ClassArchive}. */
public final class Rehearsal {

    private static final String CLUSTER = """
            5
            length_unit=angstrom
            Ar 2.2 0 0
            Ar -1.1 1.905 0
            Ar -1.1 -1.905 0
            Ar 0 0 3.1
            Ar 0 0 -3.1
            """;

    private static final String BUDGET = " --max-evaluations 8000 --force -o ";

    private Rehearsal() {}

    /** Takes a directory to work in. A job that fails only leaves the list shorter. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        Files.writeString(folder.resolve("in.xyz"), CLUSTER);
        System.setProperty(
                "switchback.cache", folder.resolve("startup-rehearsal").toString());
        Startup.begin("explore");
        ClassArchive.ofLauncher().close();
        run(
                folder,
                "--version",
                "inspect @in.xyz",
                "minimize @in.xyz --json --force -o @out.xyz",
                "dedup @out.xyz",
                "explore --atoms 19 --goal lowest --target-energy -99 --seed 1" + BUDGET + "@lowest",
                "explore @in.xyz" + BUDGET + "@small",
                "explore --atoms 7 --seed 1" + BUDGET + "@run",
                "path @run 1 2",
                "thermo @run");
    }

    /** A word that begins with @ names a file in the folder. */
    private static void run(Path folder, String... jobs) {
        for (String job : jobs) {
            String[] words = job.split(" ", -1);
            for (int i = 0; i < words.length; i++) {
                words[i] = words[i].startsWith("@")
                        ? folder.resolve(words[i].substring(1)).toString()
                        : words[i];
            }
            Switchback.commandLineFor(words).execute(words);
        }
    }
}
