package org.directedhierarchy.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.directedhierarchy.catalog.Analyses;
import org.directedhierarchy.engine.WritableAnalysis;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.engine.config.NamedProperty;
import org.directedhierarchy.testing.Database;
import org.directedhierarchy.testing.TestDatabase;
import org.directedhierarchy.work.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** No write may overwrite or clear what the same call reads. */
class OwnInputTest {
    private static final List<String> NAMES_OF_OTHER_THINGS =
            List.of("nodeLabels", "relationshipTypes", "pattern", "resultName");

    /** As a name and as a condition, it is about the property {@code x}. */
    private static final String ANY_TEXT = "x IS NULL";

    /** What a key cannot be given without. */
    private static final Map<String, Map<String, Object>> NEEDED = Map.of(
            "stateProperty", Map.of("nodeLabels", "N", "timeProperty", "other"),
            "caseProperty", Map.of("nodeLabels", "N", "timeProperty", "other", "stateProperty", "other"),
            "changeProperty", Map.of("trackChanges", true),
            "scoreProperties", Map.of("scoreProperties", List.of(ANY_TEXT, "other")),
            "neutralProperty", Map.of("scoreProperties", List.of("one", "other"), "homeAdvantage", true));

    private final Database database = TestDatabase.empty().create(0, 1, 1, 2, 2, 0, 2, 3);

    static Stream<String> writers() {
        return Analyses.all().stream()
                .filter(WritableAnalysis.class::isInstance)
                .map(analysis -> analysis.name());
    }

    /** A key that takes any text, however it is called, must be declared or be listed above. */
    @ParameterizedTest
    @MethodSource("writers")
    void everyKeyThatCanNameAPropertyDeclaresItsUse(String name) {
        WritableAnalysis<?> analysis = Analyses.writable(name);

        assertThat(analysis.writeKeys().stream().filter(OwnInputTest::canNameAProperty))
                .hasSizeGreaterThan(5)
                .allSatisfy(key -> assertThat(declared(analysis, key))
                        .as(key.name())
                        .singleElement()
                        .matches(property -> property.use().writes()
                                == analysis.writeOnlyKeys().stream()
                                        .anyMatch(other -> other.name().equals(key.name()))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ranking   | nodeFilter: 'rating >= 1000'                                | writeProperty        | nodeFilter
            ranking   | nodeFilter: ['name >= 0', '`place` IS NOT NULL']            | placeProperty        | nodeFilter
            ranking   | nodeKeyProperty: 'rating'                                   | writeProperty        | nodeKeyProperty
            ranking   | nodeFilter: 'x > 0', errorProperty: 'x'                     | errorProperty        | nodeFilter
            ranking   | nodeFilter: 'rating > 9999', allowEmpty: true               | writeProperty        | nodeFilter
            order     | groupProperty: 'x', layerProperty: 'x'                      | layerProperty        | groupProperty
            order     | keepProperty: 'x', relationshipProperty: 'x'                | relationshipProperty | keepProperty
            trophic   | relationshipFilter: 'x > 0', relationshipProperty: 'x'      | relationshipProperty | relationshipFilter
            magnetic  | timeProperty: 'x', relationshipProperty: 'x'                | relationshipProperty | timeProperty
            classical | basalProperty: 'x', omnivoryProperty: 'x'                   | omnivoryProperty     | basalProperty
            """)
    void aWriteOverItsInputIsRefused(String analysis, String keys, String writer, String reader) {
        database.rows(
                "MATCH (n) SET n.rating = 999 + n.name, n.place = n.name, n.x = n.name WITH n MATCH (n)-[r]->() SET r.x = 1");
        String everything = "MATCH (a)-[r]->(b) RETURN [properties(a), properties(r), properties(b)] ORDER BY id(r)";
        List<Object> before = database.values(everything);

        for (String call : List.of(
                "%s.write({%s})", "estimate('%s.write', {%s})", "schedule.add('s', '%s', {%s}, {every: 'P1D'})")) {
            assertThat(database.error("CALL hierarchy." + call.formatted(analysis, keys)))
                    .contains("that `" + reader + "` reads", "Set `" + writer + "` to another name");
        }
        assertThat(database.values(everything)).isEqualTo(before);
    }

    @Test
    void aFilterOnAnEarlierResultNeedsAnotherNameToWriteTo() {
        database.rows("CALL hierarchy.trophic.write({})");
        String call = "CALL hierarchy.trophic.write({nodeFilter: 'trophicLevel < 0.5'%s})";

        assertThat(database.error(call.formatted(""))).contains("`writeProperty`");
        assertThat(database.row(call.formatted(", writeProperty: 'again'")).integer("nodePropertiesWritten"))
                .isEqualTo(3);
        assertThat(database.row(call.formatted(", writeProperty: false")).integer("nodePropertiesWritten"))
                .isZero();
    }

    @Test
    void nodesAndRelationshipsMayShareAName() {
        database.rows("MATCH ()-[r]->() SET r.x = 1");

        assertThat(database.row(
                                "CALL hierarchy.trophic.write({relationshipFilter: 'x = 1', writeProperty: 'x', nodeKeyProperty: 'name', relationshipProperty: 'name'})")
                        .integer("nodePropertiesWritten"))
                .isEqualTo(4);
    }

    private static boolean canNameAProperty(Key<?> key) {
        try {
            key.read(ANY_TEXT);
            return !NAMES_OF_OTHER_THINGS.contains(key.name());
        } catch (InputException takesNoText) {
            return false;
        }
    }

    private static List<NamedProperty> declared(WritableAnalysis<?> analysis, Key<?> key) {
        if (analysis.name().equals("compare") && key.name().equals("relationshipWeightProperty")) {
            // It refuses to be given there.
            return declared(Analyses.writable("trophic"), key);
        }
        Map<String, Object> keys = new HashMap<>(NEEDED.getOrDefault(key.name(), Map.of()));
        keys.putIfAbsent(key.name(), ANY_TEXT);
        List<NamedProperty> named =
                new ArrayList<>(Config.parse(keys, analysis.writeKeys()).properties());
        named.removeIf(property -> property.name().equals("other"));
        named.removeIf(property -> !property.key().equals(key.term()));
        return named;
    }
}
