package org.directedhierarchy.cli.file.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.directedhierarchy.cli.terminal.Failure;

/**
 * The trimmed cells of a row, and the line of the file on which it starts.
 *
 * @param quoted whether the first cell stood in quotation marks
 */
public record Row(int line, List<String> cells, boolean quoted) {
    /** A cell's text, which is empty past the end of the row. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    public int size() {
        return cells.size();
    }

    /** The number of cells up to the last that holds anything. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    public List<String> filled() {
        List<String> filled = new ArrayList<>(cells.size());
        for (String cell : cells) {
            if (!cell.isEmpty()) {
                filled.add(cell);
            }
        }
        return filled;
    }

    /** Whether it holds enough for an edge, which a title seldom does. */
    public boolean hasSeveralCells() {
        return filled().size() >= 2;
    }

    public Failure fault(String message) {
        return line == Records.HEADER_LINE ? Failure.input(message) : Failure.atLine(line, message);
    }
}
