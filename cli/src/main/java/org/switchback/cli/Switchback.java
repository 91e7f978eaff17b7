package org.switchback.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** The entry point: lists the commands. */
@Command(
        name = "switchback",
        description = "Certified minima and transition states of atomic clusters.",
        versionProvider = Version.class,
        synopsisSubcommandLabel = "COMMAND",
        footer = {"", "Start with:  switchback explore samples/lj7.xyz", "More help:   switchback COMMAND --help"},
        subcommands = {
            ExploreCommand.class,
            ConnectCommand.class,
            InspectCommand.class,
            MinimizeCommand.class,
            SaddleCommand.class,
            DedupCommand.class,
            MergeCommand.class,
            SimulateCommand.class,
            ReproduceCommand.class,
            PathCommand.class,
            RatesCommand.class,
            ThermoCommand.class,
            ExportCommand.class,
            ReportCommand.class,
        })
public final class Switchback implements Runnable {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version and the kernel in use.")
    boolean version;

    @Spec
    CommandSpec spec;

    @Override
    public void run() {
        spec.commandLine().usage(spec.commandLine().getOut());
    }

    public static void main(String[] arguments) {
        VectorModule.load();
        // CDK logs remarks on its own tables to stderr, where a failure must stand alone on one line.
        System.getProperties().putIfAbsent("cdk.logging.level", "fatal");
        System.exit(commandLine().execute(arguments));
    }

    /** The command line as {@link #main} runs it; commands print only through its writers. */
    public static CommandLine commandLine() {
        return new CommandLine(new Switchback())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setOut(new StandardOutput())
                .setExecutionStrategy(Failures::execute)
                .setParameterExceptionHandler(
                        (failure, arguments) -> Failures.report(failure, failure.getCommandLine()))
                .setExecutionExceptionHandler((failure, command, parsed) -> Failures.report(failure, command));
    }
}
