package org.directedhierarchy.cli.file.internal.table;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.directedhierarchy.cli.file.internal.Choices;
import org.directedhierarchy.cli.file.internal.DecimalMark;
import org.directedhierarchy.cli.file.internal.Delimiter;
import org.directedhierarchy.cli.file.internal.Source;
import org.directedhierarchy.cli.file.internal.Text;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.cli.terminal.Words;
import org.jspecify.annotations.Nullable;

/** Turns a sheet of an .xlsx workbook into comma-separated text, a line to a row, so that one reader serves both. */
public final class Workbook {
    private static final int MOST_ROWS = 1 << 20;
    /** Every row is filled up to the widest. A stray cell must not make that cost much more than the table. */
    private static final long CHEAP_PADDING = 1 << 20;

    private static final long PADDING_PER_CHARACTER = 10;

    /** A sheet's name and its cells. */
    public record Page(String name, Table table, SheetFaults faults) {}

    private Workbook() {}

    public static Page page(Source source, Choices choices) {
        byte[] bytes = source.start(Integer.MAX_VALUE);
        try (ReadableWorkbook workbook = WorkbookArchive.open(bytes)) {
            return choose(workbook.getSheets().toList(), choices);
        } catch (Failure fault) {
            throw fault;
        } catch (IOException | RuntimeException e) {
            // The library reports damage with exceptions of many kinds.
            throw Failure.input("it is a damaged workbook or zip archive. Save it again, as .xlsx or CSV.");
        }
    }

    private static Page choose(List<Sheet> sheets, Choices choices) throws IOException {
        String chosen = choices.sheet();
        if (chosen != null) {
            return page(named(sheets, chosen), Long.MAX_VALUE, choices);
        }
        List<Sheet> filled = new ArrayList<>();
        List<Sheet> withEnds = new ArrayList<>();
        for (Sheet sheet : sheets) {
            List<Row> top = sheet.getVisibility() == SheetVisibility.VISIBLE
                    ? page(sheet, Table.SAMPLED_ROWS, choices).table().sample()
                    : List.of();
            if (top.stream().anyMatch(Row::hasSeveralCells)) {
                filled.add(sheet);
            }
            if (top.stream().limit(Table.MOST_TITLES).anyMatch(row -> ColumnNames.areIn(row, choices))) {
                withEnds.add(sheet);
            }
        }
        if (filled.size() != 1 && withEnds.size() != 1) {
            throw Failure.input(
                    filled.isEmpty()
                            ? "no sheet holds a table, so it has no edges."
                            : "several sheets hold a table: " + names(filled) + ". Choose one with --sheet.");
        }
        return page((filled.size() == 1 ? filled : withEnds).get(0), Long.MAX_VALUE, choices);
    }

    private static Sheet named(List<Sheet> sheets, String name) {
        return sheets.stream()
                .filter(sheet -> name.equalsIgnoreCase(sheet.getName()))
                .findFirst()
                .or(() -> sheets.stream()
                        .filter(sheet -> name.equals(String.valueOf(sheet.getIndex() + 1)))
                        .findFirst())
                .orElseThrow(() -> Failure.input(
                        "there is no sheet " + Words.quoted(name) + ". The sheets are " + names(sheets) + "."));
    }

    private static String names(List<Sheet> sheets) {
        return Words.quoted(sheets.stream().map(Sheet::getName).toList());
    }

    /** A line of text, and how many cells it has. */
    private record Line(int number, String text, int width) {}

    private static Page page(Sheet sheet, long mostRows, Choices choices) throws IOException {
        SheetDates dates = new SheetDates();
        Page page = page(sheet, mostRows, choices, dates);
        return dates.needSecondPass() ? page(sheet, mostRows, choices, dates) : page;
    }

    private static Page page(Sheet sheet, long mostRows, Choices choices, SheetDates dates) throws IOException {
        List<Line> lines = new ArrayList<>();
        SheetFaults faults = new SheetFaults();
        long size = 0;
        try (var rows = sheet.openStream()) {
            for (var each = rows.iterator(); each.hasNext() && lines.size() < mostRows; ) {
                var row = each.next();
                Line line = line(row.getRowNum(), row, faults, dates);
                if (line.width() > 0) {
                    lines.add(line);
                    size += line.text().length();
                    Source.checkSize(size);
                }
            }
        }
        int width = lines.stream().mapToInt(Line::width).max().orElse(0);
        long padding = (long) width * lines.size();
        if (padding > Math.max(CHEAP_PADDING, PADDING_PER_CHARACTER * size)) {
            faults.refuseStrayColumn();
        }
        Source.checkSize(size + padding);
        StringBuilder csv = new StringBuilder();
        int written = 0;
        for (Line line : lines) {
            int gap = Math.max(0, Math.min(line.number(), MOST_ROWS) - written - 1);
            csv.append("\n".repeat(gap))
                    .append(line.text())
                    .append(",".repeat(width - line.width()))
                    .append('\n');
            written += gap + 1;
        }
        Source source = Source.of(sheet.getName(), csv.toString().getBytes(StandardCharsets.UTF_8));
        Text text = Text.of(source, StandardCharsets.UTF_8);
        return new Page(
                sheet.getName(), new Table(text, new Comments(text, !choices.noComments()), Delimiter.COMMA), faults);
    }

    private static Line line(int number, Iterable<@Nullable Cell> row, SheetFaults faults, SheetDates dates) {
        List<String> cells = new ArrayList<>();
        for (Cell cell : row) {
            String text = cell == null
                    ? ""
                    : StringUtils.replaceChars(text(cell, faults, dates), "\n\r", "  ")
                            .strip();
            if (cell != null && !text.isEmpty()) {
                faults.filled(cell.getAddress());
            }
            cells.add(text);
        }
        int width = new Row(number, cells, false).width();
        boolean isComment = width == 1 && Comments.isMarked(cells.get(0));
        String text = cells.stream()
                .limit(width)
                .map(cell -> isComment || cell.isEmpty() ? cell : '"' + cell.replace("\"", "\"\"") + '"')
                .collect(Collectors.joining(","));
        return new Line(number, text, width);
    }

    private static String text(Cell cell, SheetFaults faults, SheetDates dates) {
        if (cell.getType() == CellType.FORMULA && cell.getRawValue() == null) {
            return faults.uncomputed(cell.getAddress());
        }
        if (!(cell.getValue() instanceof Number number)) {
            return cell.getText();
        }
        Optional<String> date = dates.text(cell);
        if (date.isPresent()) {
            return date.get();
        }
        double value = number.doubleValue();
        if (DecimalMark.isWhole(cell.getRawValue())) {
            return cell.getRawValue();
        }
        return value == (double) (long) value ? String.valueOf((long) value) : String.valueOf(value);
    }
}
