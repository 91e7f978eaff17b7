package org.switchback.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times LAMMPS, which must be on the path as {@code lmp}. */
final class Lammps {
    private static final Pattern LOOP = Pattern.compile("Loop time of (\\S+) on 1 procs[^%]*?([\\d.]+)% CPU use");

    private Lammps() {}

    /**
     * The processor's seconds for a step of copper atoms at rest: forces only, with no integrator, no output and no new
     * neighbour list, which reaches past the cut-off by the skin. The best batch counts.
     */
    static double secondsPerStep(String style, Path table, double skin, double[] position, int steps, int batches)
            throws IOException {
        StringBuilder script = new StringBuilder("""
                units metal
                boundary f f f
                region all block -30 30 -30 30 -30 30
                create_box 1 all
                """);
        script.append("neighbor " + skin + " bin\n");
        for (int i = 0; i < position.length; i += 3) {
            script.append(
                    "create_atoms 1 single " + position[i] + " " + position[i + 1] + " " + position[i + 2] + "\n");
        }
        script.append("pair_style " + style + "\npair_coeff * * " + table + (style.equals("eam") ? "" : " Cu"));
        script.append(("\nrun " + steps + "\n").repeat(batches));
        Process lammps = new ProcessBuilder("lmp", "-log", "none")
                .redirectErrorStream(true)
                .start();
        try (OutputStream in = lammps.getOutputStream()) {
            in.write(script.toString().getBytes(StandardCharsets.UTF_8));
        }
        String out = new String(lammps.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        Matcher loop = LOOP.matcher(out);
        return loop.results()
                .mapToDouble(run -> Double.parseDouble(run.group(1)) * Double.parseDouble(run.group(2)) / 100 / steps)
                .min()
                .orElseThrow(() -> new IOException("LAMMPS gave no loop time:\n" + out));
    }
}
