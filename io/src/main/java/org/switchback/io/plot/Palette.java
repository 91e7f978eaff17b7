package org.switchback.io.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.openscience.cdk.config.Elements;
import org.switchback.Motif;

/** The colours that the report and the figures share, as CSS writes them. */
public final class Palette {
    /** From low to high, dark to light, and all visible on both white and black. */
    public static final List<String> RAMP = List.of("#5b3fa8", "#2f78bd", "#14a090", "#79b231", "#e8a200");

    /** Jmol's, which most viewers follow, by atomic number from 1. */
    private static final List<String> ELEMENTS = List.of("""
            ffffff d9ffff cc80ff c2ff00 ffb5b5 909090 3050f8 ff0d0d 90e050 b3e3f5 ab5cf2 8aff00
            bfa6a6 f0c8a0 ff8000 ffff30 1ff01f 80d1e3 8f40d4 3dff00 e6e6e6 bfc2c7 a6a6ab 8a99c7
            9c7ac7 e06633 f090a0 50d050 c88033 7d80b0 c28f8f 668f8f bd80e3 ffa100 a62929 5cb8d1
            702eb0 00ff00 94ffff 94e0e0 73c2c9 54b5b5 3b9e9e 248f8f 0a7d8c 006985 c0c0c0 ffd98f
            a67573 668080 9e63b5 d47a00 940094 429eb0 57178f 00c900 70d4ff ffffc7 d9ffc7 c7ffc7
            a3ffc7 8fffc7 61ffc7 45ffc7 30ffc7 1fffc7 00ff9c 00e675 00d452 00bf38 00ab24 4dc2ff
            4da6ff 2194d6 267dab 266696 175487 d0d0e0 ffd123 b8b8d0 a6544d 575961 9e4fb5 ab5c00
            754f45 428296 420066 007d00 70abfa 00baff 00a1ff 008fff 0080ff 006bff 545cf2 785ce3
            """.split("\\s+"));

    /** For what has no colour of its own, or one that is taken. */
    private static final List<String> SPARE =
            List.of("#ff9442", "#b195fa", "#86d672", "#f58cc6", "#f7d651", "#45cbe3", "#8b6b4a", "#56616b");

    /** The distance in RGB under which two shaded balls look alike, as those of argon and xenon do. */
    private static final int ALIKE = 90;

    private Palette() {}

    /** From Okabe and Ito's set, which the colour-blind can tell apart. */
    public static String of(Motif motif) {
        return switch (motif) {
            case ICOSAHEDRAL -> "#1a7fc1";
            case DECAHEDRAL -> "#009e73";
            case CLOSE_PACKED -> "#d55e00";
            case POLYTETRAHEDRAL -> "#cc79a7";
            case OTHER -> "#8a9096";
        };
    }

    /** The colour of the {@link #RAMP} at a share from 0 to 1. */
    public static String along(double share) {
        double place = share * (RAMP.size() - 1);
        int stop = Math.min(RAMP.size() - 2, (int) place);
        StringBuilder colour = new StringBuilder("#");
        for (int channel = 0; channel < 3; channel++) {
            int low = channel(RAMP.get(stop), channel);
            long mixed = Math.round(low + (place - stop) * (channel(RAMP.get(stop + 1), channel) - low));
            colour.append(String.format(Locale.ROOT, "%02x", mixed));
        }
        return colour.toString();
    }

    /** Each element's usual colour, unless an earlier one looks like it, and then one more for highlights. */
    public static List<String> ofSpecies(List<String> elements) {
        List<String> colours = new ArrayList<>();
        for (String element : elements) {
            int number = Elements.ofString(element).number();
            boolean listed = number >= 1 && number <= ELEMENTS.size();
            colours.add(distinct(listed ? "#" + ELEMENTS.get(number - 1) : SPARE.get(0), colours));
        }
        colours.add(distinct(SPARE.get(0), colours));
        return colours;
    }

    private static String distinct(String wanted, List<String> taken) {
        return Stream.concat(Stream.of(wanted), SPARE.stream())
                .filter(colour -> taken.stream().noneMatch(other -> looksAlike(colour, other)))
                .findFirst()
                .orElse(wanted);
    }

    private static boolean looksAlike(String first, String second) {
        double squared = 0;
        for (int channel = 0; channel < 3; channel++) {
            squared += Math.pow(channel(first, channel) - channel(second, channel), 2);
        }
        return squared < ALIKE * ALIKE;
    }

    private static int channel(String colour, int channel) {
        return Integer.parseInt(colour, 1 + 2 * channel, 3 + 2 * channel, 16);
    }
}
