package org.directedhierarchy.cli.file;

import java.util.List;
import org.directedhierarchy.cli.terminal.Failure;

/** The trimmed cells of a row, and the line of the file on which it starts. */
record Row(int line, List<String> cells) {
    /** A cell's text, which is empty past the end of the row. */
    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    int size() {
        return cells.size();
    }

    /** The number of cells up to the last that holds anything. */
    int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    List<String> filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }

    /** Whether it holds enough for an edge, which a title seldom does. */
    boolean hasSeveralCells() {
        return filled().size() >= 2;
    }

    Failure fault(String message) {
        return Failure.atLine(line, message);
    }
}
