package org.directedhierarchy.cli.serve.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.directedhierarchy.cli.database.Cypher;
import org.directedhierarchy.cli.database.Installation;
import org.directedhierarchy.cli.database.Loader;
import org.directedhierarchy.cli.database.internal.LoadMark;
import org.directedhierarchy.cli.terminal.Failure;

/**
 * A sample whose events are nodes. An event's {@code id} is the number of its row.
 *
 * @param shape as it is shown to the user
 * @param script Cypher that loads the {@code $rows}. It reuses nodes of an earlier load that the user's relationships kept.
 */
public record EventSample(String fileName, List<String> labels, String shape, String script) {
    private static final EventSample TRANSACTIONS = new EventSample(
            "payments.csv",
            List.of("BankAccount", "Transaction"),
            "(:BankAccount {name})-[:PERFORMS]->(:Transaction {amount, date})-[:BENEFITS_TO]->(:BankAccount)",
            creating("BankAccount", "name", "[row IN $rows | row[0]] + [row IN $rows | row[1]]")
                    + events("Transaction")
                    + """
                    MATCH (a:BankAccount {name: row[0]}) WHERE %s
                    MATCH (b:BankAccount {name: row[1]}) WHERE %s
                    CREATE (a)-[p:PERFORMS]->(e)-[q:BENEFITS_TO]->(b)
                    SET e.amount = toInteger(row[2]), e.date = date(row[3]), %s, %s""".formatted(LoadMark.on("a"), LoadMark.on("b"), LoadMark.on("p"), LoadMark.on("q")));

    private static final EventSample TICKETS = new EventSample(
            "tickets.csv",
            List.of("TicketEvent"),
            "(:TicketEvent {ticket, activity, at})",
            events("TicketEvent") + "SET e.ticket = row[0], e.activity = row[1], e.at = localdatetime(row[2])");

    public static final List<EventSample> LOADED = List.of(TRANSACTIONS, TICKETS);

    /** One for each label, to count and delete with. */
    public List<Loader> loaders() {
        return labels.stream().map(label -> new Loader(label, "", "")).toList();
    }

    /** In one transaction, so that no half of it is ever left. */
    public void load(Cypher database) {
        Path file = Installation.sample(fileName);
        try (Stream<String> lines = Files.lines(file)) {
            List<List<String>> rows =
                    lines.skip(1).map(line -> List.of(line.split(","))).toList();
            database.rows(script, Map.of("rows", rows));
        } catch (IOException e) {
            throw Failure.cannot("read", file, e);
        }
    }

    /** Deletes what was loaded, but for nodes that other relationships still need. */
    public void delete(Cypher database) {
        loaders().forEach(loader -> loader.delete(database));
        // Only now have the ends lost the relationships that led to them.
        loaders().get(0).delete(database);
    }

    /** Cypher that goes on with each event {@code e} and its {@code row}. */
    private static String events(String label) {
        return creating(label, "id", "range(1, size($rows))") + "MATCH (e:" + label + ") WHERE " + LoadMark.on("e")
                + " WITH e, $rows[e.id - 1] AS row ";
    }

    private static String creating(String label, String key, String values) {
        return """
                CALL () {
                  MATCH (n:%1$s) WHERE %4$s WITH collect(n.%2$s) AS kept
                  UNWIND %3$s AS value WITH DISTINCT value, kept WHERE NOT value IN kept
                  CREATE (n:%1$s {%2$s: value}) SET %4$s
                }
                """.formatted(label, key, values, LoadMark.on("n"));
    }
}
