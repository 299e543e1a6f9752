package org.directedhierarchy.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

/** A row of a query's result. Asking for a column that it lacks is an error. */
public record Row(Record record) {
    public Value get(String column) {
        assertThat(record.keys()).contains(column);
        return record.get(column);
    }

    public double number(String column) {
        return get(column).asNumber().doubleValue();
    }

    public long integer(String column) {
        return get(column).asLong();
    }

    public String text(String column) {
        return get(column).asString();
    }

    public List<String> warnings() {
        return get("warnings").asList(Value::asString);
    }

    /** Every column but the timings and the configuration. */
    public Map<String, Object> findings() {
        Map<String, Object> findings = new HashMap<>(record.asMap());
        findings.keySet().removeIf(column -> column.endsWith("Millis") || column.equals("configuration"));
        return findings;
    }
}
