package org.directedhierarchy.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The Cypher in the manual and in cypher-examples/, and the samples that it is written for. */
public final class Examples {
    private static final Pattern BLOCK = Pattern.compile(
            "(<!-- tested in \\w+ -->\\s*)?^ *```cypher\\R(.*?)^ *```", Pattern.DOTALL | Pattern.MULTILINE);
    private static final Pattern TESTED_ELSEWHERE = Pattern.compile("^// Tested in \\w+", Pattern.MULTILINE);

    private Examples() {}

    /** Every Cypher block of a Markdown page. */
    public static List<String> blocks(Path page) {
        return BLOCK.matcher(Checkout.read(page))
                .results()
                .map(block -> block.group(2))
                .toList();
    }

    /** The statements of a script. Each ends with a semicolon at the end of a line, or with the script. */
    public static List<String> statements(String script) {
        return Stream.of(script.replaceAll("(?m)^\\s*//.*$", "").split("(?m);\\h*$"))
                .map(String::strip)
                .filter(statement -> !statement.isEmpty())
                .toList();
    }

    /** The statements of a page or a script, less those that name another test as the one that runs them. */
    public static List<String> runnable(Path file) {
        String text = Checkout.read(file);
        if (file.toString().endsWith(".cypher")) {
            return TESTED_ELSEWHERE.matcher(text).find() ? List.of() : statements(text);
        }
        return BLOCK.matcher(text)
                .results()
                .filter(block -> block.group(1) == null)
                .flatMap(block -> statements(block.group(2)).stream())
                .toList();
    }

    /** The files under a folder of the checkout whose names end so, in order. */
    public static List<Path> files(String folder, String ending) {
        try (Stream<Path> files = Files.walk(Checkout.file(folder))) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Loads {@link #withSamples} and the shipments and clicks, which few tests need. */
    public static Database withShipments(Database database) {
        withSamples(database).rows("""
                LOAD CSV WITH HEADERS FROM 'file:///shipments.csv' AS row
                MERGE (a:Firm {name: row.source}) MERGE (b:Firm {name: row.target})
                CREATE (a)-[:SHIPPED_TO {tonnes: toInteger(row.tonnes), date: date(row.date)}]->(b)""");
        database.rows("""
                LOAD CSV WITH HEADERS FROM 'file:///clicks.csv' AS row
                MERGE (a:Screen {name: row.source}) MERGE (b:Screen {name: row.target})
                CREATE (a)-[:LED_TO {count: toInteger(row.count)}]->(b)""");
        return database;
    }

    /** Loads the samples whose events are nodes. */
    public static Database withEvents(Database database) {
        database.rows("""
            LOAD CSV WITH HEADERS FROM 'file:///payments.csv' AS row
            MERGE (a:BankAccount {name: row.source}) MERGE (b:BankAccount {name: row.target})
            CREATE (a)-[:PERFORMS]->(:Transaction {amount: toInteger(row.amount), date: date(row.date)})-[:BENEFITS_TO]->(b)""");
        database.rows("""
            LOAD CSV WITH HEADERS FROM 'file:///tickets.csv' AS row
            CREATE (:TicketEvent {ticket: row.ticket, activity: row.activity, at: localdatetime(row.at)})""");
        return database;
    }

    /** Loads the samples into a database whose import folder is test-data/. */
    public static Database withSamples(Database database) {
        database.rows("""
                LOAD CSV WITH HEADERS FROM 'file:///lake-food-web.csv' AS row
                MERGE (a:Species {name: row.source}) MERGE (b:Species {name: row.target})
                CREATE (a)-[:FEEDS]->(b)""");
        database.rows("""
                LOAD CSV WITH HEADERS FROM 'file:///crop-rotation.csv' AS row
                MERGE (a:Crop {name: row.source}) MERGE (b:Crop {name: row.target})
                CREATE (a)-[:FOLLOWED_BY {plots: toInteger(row.plots)}]->(b)""");
        database.rows("""
                LOAD CSV WITH HEADERS FROM 'file:///payments.csv' AS row
                MERGE (a:Account {name: row.source}) MERGE (b:Account {name: row.target})
                CREATE (a)-[:PAYS {amount: toInteger(row.amount), date: date(row.date)}]->(b)""");

        database.rows("""
                LOAD CSV WITH HEADERS FROM 'file:///dependencies.csv' AS row
                MERGE (a:Package {name: row.source}) MERGE (b:Package {name: row.target})
                CREATE (a)-[:NEEDED_BY]->(b)""");
        return database;
    }
}
