package org.switchback.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** Columns that are as wide as their content, and two spaces apart. */
final class TextTable {
    private final List<List<String>> columns = new ArrayList<>();

    /** Adds a column of numbers, aligned to the right. */
    TextTable right(String heading, List<String> cells) {
        return add(heading, cells, true);
    }

    TextTable left(String heading, List<String> cells) {
        return add(heading, cells, false);
    }

    private TextTable add(String heading, List<String> cells, boolean right) {
        List<String> column = new ArrayList<>(cells);
        column.add(0, heading);
        int width = column.stream().mapToInt(String::length).max().orElseThrow();
        column.replaceAll(
                cell -> right ? " ".repeat(width - cell.length()) + cell : cell + " ".repeat(width - cell.length()));
        columns.add(column);
        return this;
    }

    boolean fits() {
        return lines().stream().allMatch(line -> line.length() <= Terminal.COLUMNS);
    }

    void print(PrintWriter out) {
        lines().forEach(out::println);
    }

    private List<String> lines() {
        List<String> lines = new ArrayList<>();
        for (int row = 0; row < columns.get(0).size(); row++) {
            StringBuilder line = new StringBuilder();
            for (List<String> column : columns) {
                line.append(column.get(row)).append("  ");
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }
}
