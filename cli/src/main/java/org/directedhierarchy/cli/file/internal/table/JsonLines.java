package org.directedhierarchy.cli.file.internal.table;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.directedhierarchy.cli.file.internal.Lines;
import org.directedhierarchy.cli.file.internal.Text;

/** One JSON object on each line. A nested value goes by its path, such as {@code white.name} or {@code players.1}. */
public final class JsonLines {
    /** A longer list is a conversation or a vector, whose rest would only widen the table. */
    private static final int MOST_ITEMS = 10;

    private JsonLines() {}

    /** A single line might be a whole graph, so there only the file's name can tell. */
    static boolean fits(Text text) {
        try (Lines lines = text.lines()) {
            List<String> start = lines.rest()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty())
                    .limit(2)
                    .toList();
            return start.size() == 2
                    ? start.get(0).matches("(?s)\\{\\s*\".*}") && start.get(1).startsWith("{")
                    : start.size() == 1 && text.source().name().matches("(?i).*\\.(jsonl|ndjson)(\\.gz)?");
        }
    }

    /** Refuses repeated keys and trailing text, but not the NaN that Python writes for a missing value. */
    public static JsonMapper mapper() {
        return JsonMapper.builder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .build();
    }

    static boolean any(Lines lines, BiPredicate<Integer, Map<String, String>> test) {
        JsonMapper mapper = mapper();
        for (String line = lines.next(); line != null; line = lines.next()) {
            Map<String, String> fields = new LinkedHashMap<>();
            try {
                JsonNode object = mapper.readTree(line);
                if (!object.isObject() && !line.isBlank()) {
                    throw lines.fault("in JSON Lines, each line must be one object.");
                }
                object.properties().forEach(field -> flatten(field.getKey(), field.getValue(), fields));
            } catch (JsonProcessingException e) {
                throw lines.fault("the JSON is broken: "
                        + e.getOriginalMessage().split(" \\(|: |\n", 2)[0] + ". Each line must be one whole object.");
            }
            if (test.test(lines.number(), fields)) {
                return true;
            }
        }
        return false;
    }

    private static void flatten(String path, JsonNode value, Map<String, String> fields) {
        if (value.isArray()) {
            for (int item = 0; item < Math.min(value.size(), MOST_ITEMS); item++) {
                flatten(path + "." + (item + 1), value.get(item), fields);
            }
        } else if (value.isObject()) {
            value.properties().forEach(field -> flatten(path + "." + field.getKey(), field.getValue(), fields));
        } else {
            // Python writes NaN for a missing value.
            fields.put(path, value.isDouble() && Double.isNaN(value.asDouble()) ? "" : value.asText(""));
        }
    }
}
