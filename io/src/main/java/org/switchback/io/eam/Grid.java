package org.switchback.io.eam;

import org.switchback.numeric.Spline;

/** Where a table's functions are sampled: from 0, in so many steps of density and of distance in Å. */
record Grid(int densities, double densityStep, int distances, double distanceStep, double cutoff) {
    /** Ten times the largest published tables. */
    private static final int MOST_VALUES = 1_000_000;

    /** Published tables stop up to a few steps short of their cut-off. More means that a number is wrong. */
    private static final double MOST_OVERREACH = 1.02;

    static Grid read(TableText text) {
        String[] words = text.nextLine("the line Nrho drho Nr dr cutoff");
        if (words.length != 5) {
            throw text.unexpected("the five numbers Nrho drho Nr dr cutoff", String.join(" ", words));
        }
        Grid grid = new Grid(
                count(text, words[0], "Nrho"),
                positive(text, words[1], "drho"),
                count(text, words[2], "Nr"),
                positive(text, words[3], "dr"),
                positive(text, words[4], "the cutoff"));
        if (grid.cutoff > MOST_OVERREACH * grid.distances * grid.distanceStep) {
            throw text.failure("the cutoff " + words[4] + " lies beyond the last of the Nr distances");
        }
        return grid;
    }

    private static int count(TableText text, String word, String name) {
        double value = text.number(word, name);
        if (value != Math.rint(value) || value < Spline.FEWEST_VALUES || value > MOST_VALUES) {
            throw text.unexpected(name + " from " + Spline.FEWEST_VALUES + " to " + MOST_VALUES, word);
        }
        return (int) value;
    }

    private static double positive(TableText text, String word, String name) {
        double value = text.number(word, name);
        if (value <= 0) {
            throw text.unexpected(name + " above 0", word);
        }
        return value;
    }

    Spline embedding(TableText text, String element) {
        return new Spline(text.values(densities, "the embedding energy of " + element), densityStep);
    }

    Spline radial(TableText text, String what) {
        return new Spline(text.values(distances, what), distanceStep);
    }
}
