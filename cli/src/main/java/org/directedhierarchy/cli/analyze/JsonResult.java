package org.directedhierarchy.cli.analyze;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The result as one JSON object. */
final class JsonResult {
    private JsonResult() {}

    static String of(Findings findings) {
        Map<String, @Nullable Object> result = new LinkedHashMap<>();
        result.put("detect", findings.detect().columns());
        result.put("compare", findings.compare().columns());
        result.put("disagreement", findings.disagreement().orElse(null));
        result.put("lowest", named(findings.lowest()));
        result.put("highest", named(findings.highest()));
        result.put("warnings", findings.warnings());
        try {
            return JsonMapper.builder()
                    .enable(SerializationFeature.INDENT_OUTPUT, SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
                    .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
                    .build()
                    .writeValueAsString(result);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Map<String, Object>> named(List<Position> nodes) {
        return nodes.stream()
                .map(node -> Map.<String, Object>of("name", node.name(), "level", node.level()))
                .toList();
    }
}
