package org.directedhierarchy.cli.file;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.directedhierarchy.cli.file.internal.Choices;
import org.directedhierarchy.cli.file.internal.DecimalMark;
import org.directedhierarchy.cli.file.internal.NameChecks;
import org.directedhierarchy.cli.file.internal.Reading;
import org.directedhierarchy.cli.file.internal.Source;
import org.directedhierarchy.cli.file.internal.Text;
import org.directedhierarchy.cli.file.internal.contest.ContestChoices;
import org.directedhierarchy.cli.file.internal.contest.Contests;
import org.directedhierarchy.cli.file.internal.graph.GraphFormat;
import org.directedhierarchy.cli.file.internal.layout.TableLayout;
import org.directedhierarchy.cli.file.internal.log.LogHeader;
import org.directedhierarchy.cli.file.internal.log.LogReader;
import org.directedhierarchy.cli.file.internal.table.DelimiterChoice;
import org.directedhierarchy.cli.file.internal.table.Records;
import org.directedhierarchy.cli.file.internal.table.Table;
import org.directedhierarchy.cli.file.internal.table.Workbook;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.cli.terminal.Words;

/** Tells a workbook, a graph format and a table of text apart by what the file holds, and hands it to its reader. */
final class Formats {
    private Formats() {}

    static Reading read(Source source, Choices choices) {
        return read(source, choices, Formats::ofEdges, graph -> graph);
    }

    static Reading readEdgesOrGames(Source source, Choices choices) {
        return choices.rows().state() != null
                ? read(source, choices)
                : read(
                        source,
                        choices,
                        (table, same) -> Contests.withScores(table, same).orElseGet(() -> ofEdges(table, same)),
                        graph -> graph);
    }

    static Reading readGames(Source source, Choices choices, ContestChoices columns) {
        if (choices.rows().state() != null && !columns.home()) {
            return Contests.ofEdges(read(source, choices));
        }
        return read(source, choices, (table, same) -> Contests.read(table, same, columns), graph -> {
            if (!columns.equals(ContestChoices.NONE)) {
                throw Failure.input(
                        "it is not a table, so leave out --sides, --scores, --wins, --result, --draw and --home.");
            }
            return Contests.ofEdges(graph);
        });
    }

    private static Reading ofEdges(Table table, Choices choices) {
        String state = choices.rows().state();
        if (state != null) {
            return LogReader.read(table, state, choices);
        }
        Contests.checkIsNotOne(table, choices);
        try {
            return TableLayout.read(table, choices);
        } catch (Failure refusal) {
            throw LogHeader.explain(refusal, table, choices);
        }
    }

    private static Reading read(
            Source source, Choices choices, BiFunction<Table, Choices, Reading> tables, UnaryOperator<Reading> graphs) {
        if (source.startsWith("d0cf11e0")) {
            throw Failure.input("it is a workbook in the old .xls format, or one with a password. Save the sheet as"
                    + " .xlsx or CSV.");
        }
        if (source.startsWith("504b0304")) {
            return workbook(source, choices, tables);
        }
        if (choices.sheet() != null) {
            throw Failure.input("it is not a workbook, so leave out --sheet.");
        }
        Text text = Text.of(source, choices.encoding());
        Optional<Table> records = Records.table(text, choices);
        Optional<GraphFormat> format = records.isPresent() ? Optional.empty() : GraphFormat.of(text, choices);
        if (format.isPresent()) {
            Reading graph = graphs.apply(format.get().read(text, choices));
            return checked(graph.from(text.charset().name()), text);
        }
        Table table = records.orElseGet(() -> DelimiterChoice.table(text, choices));
        return checked(tables.apply(table, choices).from(table.format() + ", " + text.charset()), text);
    }

    private static Reading workbook(Source source, Choices choices, BiFunction<Table, Choices, Reading> tables) {
        Workbook.Page page = Workbook.page(source, choices);
        Reading reading;
        try {
            reading = tables.apply(page.table(), choices.withDecimal(DecimalMark.POINT));
        } catch (Failure refusal) {
            throw page.faults().explain(refusal);
        }
        boolean usesEveryColumn = !reading.form().startsWith("an edge list")
                || !choices.rows().columns().isEmpty();
        page.faults().check(reading, usesEveryColumn);
        return reading.from("sheet " + Words.quoted(page.name()))
                .noting(page.faults().notes())
                .noting(NameChecks.notes(reading.names(), false));
    }

    private static Reading checked(Reading reading, Text text) {
        return reading.noting(NameChecks.notes(reading.names(), text.charsetAssumed()));
    }
}
