package org.switchback.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.stream.Stream;
import org.switchback.BadInputException;
import org.switchback.CalculatorException;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns every failure, the machine's included, into one line and an exit code. */
final class Failures {
    /** What Java puts for the bytes of a name that the locale's encoding lacks. */
    private static final char UNDECODED = 0xFFFD;

    private Failures() {}

    /** Runs the command, and lets it succeed only if all that it printed arrived. */
    static int execute(ParseResult parsed) {
        CommandLine command = parsed.commandSpec().commandLine();
        try {
            requireDecoded(parsed);
            int exitCode = new RunLast().execute(parsed);
            StandardOutput.check(command.getOut());
            return exitCode;
        } catch (IOException | BadInputException | VirtualMachineError | LinkageError failure) {
            return report(failure, command);
        }
    }

    /** Java would write under another name, with question marks. */
    private static void requireDecoded(ParseResult parsed) {
        Stream.concat(Stream.of(System.getProperty("user.dir")), parsed.originalArgs().stream())
                .filter(name -> name.indexOf(UNDECODED) >= 0)
                .findFirst()
                .ifPresent(name -> {
                    throw new BadInputException("the name " + name.replace(UNDECODED, '?') + " is not in "
                            + System.getProperty("sun.jnu.encoding") + ", the encoding of the locale; set LC_ALL to"
                            + " one from 'locale -a' that fits it, such as C.UTF-8");
                });
    }

    static int report(Throwable failure, CommandLine command) {
        if (StandardOutput.isAbandoned(command.getOut(), failure)) {
            return ExitCode.SOFTWARE;
        }
        boolean badInput = failure instanceof BadInputException
                || failure instanceof ParameterException
                || (failure instanceof CalculatorException && failure.getCause() instanceof BadInputException);
        boolean explained = badInput
                || failure instanceof CalculatorException
                || failure instanceof IOException
                || failure instanceof UncheckedIOException;
        String message = explained ? CalculatorFlags.inFlags(String.valueOf(failure.getMessage())) : failure.toString();
        if (failure instanceof UnmatchedArgumentException unmatched
                && unmatched.isUnknownOption()
                && !unmatched.getSuggestions().isEmpty()) {
            message += "; did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?";
        }
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError) {
                message = outOfMemory(cause);
            }
        }
        command.getOut().flush();
        command.getErr().println("switchback: " + message.replaceAll("\\s*\\R\\s*", " "));
        command.getErr().flush();
        return badInput ? ExitCode.USAGE : ExitCode.SOFTWARE;
    }

    private static String outOfMemory(Throwable cause) {
        String reason = String.valueOf(cause.getMessage());
        if (!reason.contains("heap") && !reason.contains("GC overhead")) {
            return "out of memory: " + reason;
        }
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        return "out of memory: Java may use only " + megabytes + " MB; allow it more, as with JAVA_OPTS=-Xmx"
                + Math.max(2, (megabytes >> 9) + 1) + "g";
    }
}
