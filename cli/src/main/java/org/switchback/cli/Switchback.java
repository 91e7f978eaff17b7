package org.switchback.cli;

import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point: lists the commands. */
@Command(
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
public final class Switchback extends RootCommand {
    public static void main(String[] arguments) {
        Startup.begin(arguments);
        int exitCode;
        try (ClassArchive archive = ClassArchive.ofLauncher()) {
            archive.buildIfWanted();
            exitCode = commandLineFor(arguments).execute(arguments);
        }
        System.exit(exitCode);
    }

    /** The whole command line; commands print only through its writers. */
    public static CommandLine commandLine() {
        return configured(new CommandLine(new Switchback()));
    }

    /** With only the command that the arguments name, as reading the flags of all takes longer than a small job. */
    static CommandLine commandLineFor(String... arguments) {
        String first = arguments.length == 0 ? "" : arguments[0];
        if (arguments.length == 1 && first.equals("--version")) {
            return configured(new CommandLine(new RootCommand()));
        }
        for (Class<?> command : Switchback.class.getAnnotation(Command.class).subcommands()) {
            if (command.getSimpleName().toLowerCase(Locale.ROOT).equals(first + "command")) {
                return configured(new CommandLine(new RootCommand()).addSubcommand(command));
            }
        }
        return commandLine();
    }

    private static CommandLine configured(CommandLine line) {
        return line.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setOut(new StandardOutput())
                .setExecutionStrategy(Failures::execute)
                .setParameterExceptionHandler(
                        (failure, arguments) -> Failures.report(failure, failure.getCommandLine()))
                .setExecutionExceptionHandler((failure, command, parsed) -> Failures.report(failure, command));
    }
}
