package org.directedhierarchy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.directedhierarchy.testing.Checkout;
import org.directedhierarchy.testing.Chromium;
import org.directedhierarchy.testing.Database;
import org.directedhierarchy.testing.Eventually;
import org.directedhierarchy.testing.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

class ServeIT {
    private static final String COUNT = "MATCH ()-[r]->() RETURN count(r)";

    @TempDir
    Path folder;

    @Test
    void neo4jBrowserDrawsTheSummaryThatItSuggestsAndALoopWithItsTransactions() throws InterruptedException {
        try (Chromium chromium = Chromium.start();
                Served served = Served.start(folder)) {
            String query = Served.find("(CALL hierarchy.trophic.summary.*);", served.printed());
            List<String> captions = served.database()
                    .row(query)
                    .get("nodes")
                    .asList(node -> node.get("name").asString());

            chromium.driver().get(Served.find("Browser: +(\\S+)", served.printed()));
            // The form slides into place, so a click by position could miss.
            chromium.driver().executeScript("arguments[0].click()", element(chromium, "[data-testid=connect]"));
            Eventually.holds(
                    "the connection", () -> element(chromium, "body").getText().contains("You are connected"));
            String verdict = Served.find("(CALL hierarchy.detect.*)", served.printed());
            String explanation = served.database()
                    .row(verdict)
                    .get("answer")
                    .get("explanation")
                    .asString();
            run(chromium, verdict);
            Eventually.holds(
                    "the explanation",
                    () -> element(chromium, "[data-testid=frame]").getText().contains(explanation));
            chromium.screenshot(Checkout.file("cli/target/neo4j-browser-verdict.png"));
            WebElement frame = element(chromium, "[data-testid=frame]");
            Rectangle answer = frame.findElement(By.cssSelector("td pre")).getRect();
            assertThat(answer.x + answer.width)
                    .as("the answer's right edge")
                    .isLessThanOrEqualTo(frame.getRect().x + frame.getRect().width);

            run(chromium, query);
            awaitDrawing(chromium, 5, 4, "chain");

            assertThat(chromium.sentRequests())
                    .isNotEmpty()
                    .allMatch(url -> url.matches("(blob:)?http://127\\.0\\.0\\.1:.*"));
            assertThat(captions).hasSizeGreaterThan(2);
            assertThat(chromium.driver().findElements(By.cssSelector("g.node")))
                    .as("whole captions, however they are broken into lines")
                    .extracting(node -> node.getDomProperty("textContent").replace(" ", ""))
                    .containsExactlyInAnyOrderElementsOf(captions.stream()
                            .map(caption -> caption.replace(" ", ""))
                            .toList());

            String loop = Examples.runnable(Checkout.file("cypher-examples/11-events-as-nodes.cypher"))
                    .get(1);
            run(chromium, loop.replaceAll("\\s+", " "));
            awaitDrawing(chromium, 8, 8, "loop");
            run(chromium, Served.find("(CALL hierarchy.cycles.summary.*)", served.printed()));
            awaitDrawing(chromium, 4, 4, "ring");
        }
    }

    @Test
    void stopsCleanlyOnCtrlCAndKeepsItsData() throws InterruptedException {
        Path data = folder.resolve(".directed-hierarchy");
        // A shell's background jobs ignore Ctrl+C, and so would their children.
        try (Launched first = Launched.in(
                folder,
                Map.of("HOME", folder.toString()),
                "env",
                "--default-signal=INT",
                Launched.script(),
                "serve",
                "--bolt-port",
                0,
                "--http-port",
                0)) {
            Eventually.holds(
                    "the server",
                    () -> !first.process().isAlive()
                            || Checkout.read(first.out()).contains("Ctrl+C"));
            String printed = Checkout.read(first.out());
            Database database = Served.connect(printed);
            assertThat(database.row(Served.find("(CALL hierarchy.detect.*);", printed))
                            .get("answer")
                            .get("structure")
                            .asString())
                    .isEqualTo("LINEAR");
            assertThat(database.values("LOAD CSV WITH HEADERS FROM 'file:///league.csv' AS row RETURN count(row)"))
                    .containsExactly(397L);
            assertThat(database.values("LOAD CSV FROM 'file:///crop-rotation.csv' AS row RETURN count(row)"))
                    .containsExactly(265L);
            assertThat(
                            database.values(
                                    "SHOW SETTINGS YIELD name, value WHERE name IN ['server.bolt.listen_address',"
                                            + " 'server.http.listen_address', 'dbms.usage_report.enabled', 'client.allow_telemetry'] RETURN value"))
                    .hasSize(4)
                    .allMatch(value -> value.toString().matches("false|127\\.0\\.0\\.1:\\d+"));
            database.rows("MATCH (n:Species {name: 'Otter'}) SET n.mine = true");
            database.rows("CALL hierarchy.schedule.add('crops', 'trophic', {nodeLabels: 'Crop'}, {every: 'P1D'})");
            Eventually.holds(
                    "the schedule's run",
                    () -> database.row("CALL hierarchy.schedule.list()").integer("runCount") == 1);
            database.driver().close();
            assertThat(Outcome.of("analyze", "--uri", Served.find("Bolt: +(\\S+)", printed), "--label", "Crop")
                            .text())
                    .as("a server that wants no password")
                    .contains("Verdict: PERIODIC");
            Outcome.of(Served.arguments(data)).assertFailed(4, "is in use");

            Launched.run(folder, "sh", "-c", "kill -INT " + first.process().pid());
            assertThat(first.finish().exitCode()).isEqualTo(130);
            assertThat(Checkout.read(first.err())).doesNotContain("Exception", "Error");
        }
        try (Served second = Served.start(data)) {
            assertThat(second.database().values("MATCH (n {mine: true}) RETURN n.name"))
                    .containsExactly("Otter");
            assertThat(second.database().values(COUNT))
                    .containsExactly(229L + 264L + 584L + 40L + 800L + 2190L + 2 * 584L);
            assertThat(Checkout.read(data.resolve("logs/debug.log"))).doesNotContain("Recovery required");
        }
    }

    @Test
    void loadsAFileOnceAndReplacesItOnlyWhenTold() throws IOException, InterruptedException {
        Path data = folder.resolve("data");
        Path file = Files.writeString(folder.resolve("my-flows.csv"), "from,to,kg\na,b,2.5\nb,c,1\n");
        Object[] options = {file, "--weight", "kg", "--type", "goes `to`"};
        try (Served first = Served.start(data, options)) {
            assertThat(
                            first.database()
                                    .values(
                                            "MATCH (:MyFlows {name: 'a'})-[r]->() SET r.mine = true RETURN [type(r), r.weight]"))
                    .containsExactly(List.of("goes `to`", 2.5));
        }
        try (Served again = Served.start(data, options)) {
            assertThat(again.database().values("MATCH ()-[r]->() RETURN r.mine"))
                    .containsExactlyInAnyOrder(true, null);
        }

        Files.writeString(file, "a,b\nb,c\nc,d\n");
        Outcome.of(Served.arguments(data, file)).assertFailed(3, "'MyFlows'", "--replace");
        Path renamed = Files.move(file, folder.resolve("other.csv"));
        try (Served replaced = Served.start(data, renamed, "--label", "MyFlows", "--replace")) {
            assertThat(replaced.database().values("MATCH (:MyFlows)-[r]->() RETURN type(r)"))
                    .containsExactly("LINKS_TO", "LINKS_TO", "LINKS_TO");
        }
    }

    @Test
    void whatItSuggestsFitsGamesAndARing() throws InterruptedException {
        Path league = Checkout.file("test-data/league.csv");
        try (Served served = Served.start(folder, league, "--time", "date")) {
            JsonNode ofFile = Outcome.of("rank", league, "--home", "--json").json();

            assertThat(served.database().rows(Served.find("(CALL hierarchy.ranking.stream.*)", served.printed())))
                    .map(row -> row.text("name"))
                    .isEqualTo(ofFile.get("nodes").findValuesAsText("name"));
            assertThat(served.database()
                            .row(Served.find("(CALL hierarchy.ranking.stats.*)", served.printed()))
                            .get("answer")
                            .get("homeAdvantage")
                            .asDouble())
                    .isCloseTo(ofFile.get("homeAdvantage").asDouble(), within(1e-8));
            Examples.runnable(Checkout.file("docs/ranking.md")).subList(0, 2).forEach(served.database()::rows);
            Eventually.holds(
                    "the manual's schedule",
                    () -> served.database()
                                    .row("CALL hierarchy.schedule.list()")
                                    .integer("runCount")
                            == 1);
            assertThat(ofFile.get("nodes"))
                    .hasSize(13)
                    .allSatisfy(team -> assertThat(served.database()
                                    .row(
                                            "MATCH (t:Team {name: $name}) RETURN t.rating AS rating",
                                            "name",
                                            team.get("name").asText())
                                    .number("rating"))
                            .isCloseTo(team.get("rating").asDouble(), within(1e-8)));
            assertThat(
                            served.database()
                                    .values(
                                            "MATCH ({name: 'Ashford'})-[r:PLAYED {time: date('2022-03-05')}]->() RETURN [r.sourceScore, r.targetScore]"))
                    .containsExactly(List.of(1.0, 1.0));
        }
        try (Served served = Served.start(folder, Checkout.file("test-data/clicks.csv"), "--weight", "count")) {
            assertThat(served.database()
                            .row(Served.find("(CALL hierarchy.\\w+.summary.*)", served.printed()))
                            .get("nodes")
                            .asList(node -> node.get("name").asString()))
                    .hasSize(4)
                    .allMatch(name -> name.startsWith("Stage"));
        }
    }

    @Test
    void replacingTheSamplesKeepsWhatTheUserMade() throws InterruptedException {
        try (Served first = Served.start(folder)) {
            first.database().rows("MATCH (a:Account) CREATE (b:Account) SET b = properties(a) DETACH DELETE a");
            first.database()
                    .rows(
                            "MATCH (a:Species {name: 'Otter'}) CREATE (a)-[:FEEDS {mine: true}]->(:Species {name: 'Lynx'})");
            first.database().rows("MATCH (:Crop)-[r]->() SET r.plots = 0");
            first.database()
                    .rows(
                            "MATCH (t:Transaction {id: 1}) CREATE (t)-[:REFUNDS]->(:Transaction {id: 2}), (:BankAccount {name: 'Dale Books'})");
            first.database().rows("MATCH (e:TicketEvent) SET e.activity = 'changed'");
        }

        try (Served second = Served.start(folder, "--replace")) {
            assertThat(second.printed())
                    .contains("The label Account holds your own data")
                    .contains(
                            "Deleted 47 nodes and 229 relationships of the earlier load of Species. Kept 1 node of your own. Kept 1 loaded node");
            assertThat(second.database().values("MATCH (a:Account) RETURN count(a) > 0 AND sum(COUNT { (a)--() }) = 0"))
                    .containsExactly(true);
            assertThat(second.database().values("MATCH (a)-[{mine: true}]->(b) RETURN [a.name, b.name]"))
                    .containsExactly(List.of("Otter", "Lynx"));
            assertThat(
                            second.database()
                                    .values(
                                            "RETURN [COUNT { (:Species) }, COUNT { ()-[:FEEDS]->() }, COUNT { ()-[{plots: 0}]->() }]"))
                    .containsExactly(List.of(49L, 230L, 0L));
            assertThat(second.database().values("""
        RETURN [COUNT { (:Transaction) }, COUNT { ()-[:PERFORMS]->()-[:BENEFITS_TO]->() }, COUNT { ()-[:REFUNDS]->() },
          COUNT { (a:BankAccount) WHERE NOT (a)--() }, COUNT { (:TicketEvent {activity: 'Open'}) }, COUNT { ({activity: 'changed'}) }]""")).containsExactly(List.of(585L, 584L, 1L, 1L, 60L, 0L));
        }
    }

    @Test
    void anUnmarkedLoadIsReplacedOnlyIfItsFingerprintProvesIt() throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("flows.csv"), "from,to\nb,a\na,c\n");
        try (Served first = Served.start(folder, file)) {
            first.database().rows("MATCH (a)-[r]->(b) REMOVE a.hierarchyLoadId, r.hierarchyLoadId, b.hierarchyLoadId");
            first.database().rows("CREATE (:Flows {name: 'mine'}), (:Own {name: 'b'})-[:LINKS_TO]->(:Own {name: 'a'})");
        }
        // What a version without marks stored for the file, computed in Python.
        String fingerprint = "99dca5cad7591aa09932844573343ccdddca0136e14538995d347cb575a5e282";
        Files.writeString(folder.resolve("imports.properties"), "Flows=" + fingerprint + "\nOwn=" + fingerprint);
        Files.writeString(file, "from,to\nx,y\n");

        Outcome.of(Served.arguments(folder, file, "--label", "Own", "--replace"))
                .assertFailed(3, "your own work");
        try (Served replaced = Served.start(folder, file, "--replace")) {
            assertThat(replaced.database().values("MATCH (n:Flows|Own) RETURN n.name"))
                    .containsExactlyInAnyOrder("x", "y", "mine", "a", "b");
        }
    }

    /** In the newest frame. */
    private static void awaitDrawing(Chromium chromium, int nodes, int relationships, String name) {
        try {
            Eventually.holds("the drawing of a " + name, () -> {
                WebElement frame = element(chromium, "[data-testid=frame]");
                return frame.findElements(By.cssSelector("g.node")).size() == nodes
                        && frame.findElements(By.cssSelector("g.relationship")).size() == relationships;
            });
        } finally {
            chromium.screenshot(Checkout.file("cli/target/neo4j-browser-" + name + ".png"));
        }
    }

    private static void run(Chromium chromium, String query) {
        element(chromium, "#monaco-main-editor").click();
        new Actions(chromium.driver())
                .sendKeys(query)
                .keyDown(Keys.CONTROL)
                .sendKeys(Keys.ENTER)
                .keyUp(Keys.CONTROL)
                .perform();
    }

    private static WebElement element(Chromium chromium, String selector) {
        return Eventually.get(
                selector,
                () -> chromium.driver().findElements(By.cssSelector(selector)).stream()
                        .findFirst());
    }
}
