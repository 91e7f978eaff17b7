package org.switchback.io.calculators;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An ASE calculator, behind the bundled client.
 *
 * @param calculator as MODULE:CALLABLE
 * @param arguments its keyword arguments, each a Python literal or else a string
 * @param python the interpreter; null for the first on the PATH that has ASE
 */
public record AseProgram(
        String calculator,
        Map<String, String> arguments,
        @Nullable String python) implements Program {
    /** In seconds. The first call may fetch a model, or be DFT on a large cluster. */
    private static final double FIRST_CALL = 24 * 3600;

    public AseProgram {
        arguments = Map.copyOf(arguments);
    }

    @Override
    public String title() {
        return "the calculator " + calculator;
    }

    @Override
    public List<String> executables() {
        if (python != null) {
            return List.of(python);
        }
        // One to a directory: links lead out of a virtual environment, so the files themselves cannot be compared.
        Set<Path> folders = new HashSet<>();
        return Stream.concat(Host.onPath("python3").stream(), Host.onPath("python").stream())
                .filter(file -> folders.add(realFolder(file)))
                .map(Path::toString)
                .toList();
    }

    private static Path realFolder(Path file) {
        try {
            return file.resolveSibling("").toRealPath();
        } catch (IOException gone) {
            return file;
        }
    }

    @Override
    public ProcessBuilder command(String interpreter, Path socket, Path scratch) throws IOException {
        Path client = Host.unpack("switchback_client.py", scratch);
        List<String> command = new ArrayList<>(List.of(interpreter, client.toString(), socket.toString(), calculator));
        new TreeMap<>(arguments).forEach((name, value) -> command.add(name + "=" + value));
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().put("PYTHONUNBUFFERED", "1");
        builder.environment().putIfAbsent("PYTHONHASHSEED", "0");
        return builder;
    }

    @Override
    public String missing(String lastWords) {
        return (python == null ? "no python3 on the PATH has ASE" : python + " cannot run ASE")
                + (lastWords.isEmpty() ? "" : " (" + lastWords + ")")
                + "; install it with 'pip install ase' or 'apt install python3-ase', or name an interpreter that has it"
                + " with --python";
    }

    @Override
    public double firstCallSeconds(int atoms) {
        return FIRST_CALL;
    }
}
