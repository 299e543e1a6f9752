package org.directedhierarchy.neo4j.config;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.directedhierarchy.neo4j.message.Nearest;
import org.directedhierarchy.neo4j.message.Show;
import org.directedhierarchy.work.InputException;
import org.jspecify.annotations.Nullable;

/** A checked configuration, with its defaults filled in. Making one needs no database. */
public final class Config {
    private final List<Key<?>> keys;
    private final Map<String, Object> values = new HashMap<>();
    private final Set<String> givenNames = new HashSet<>();

    private Config(List<Key<?>> keys) {
        this.keys = keys;
    }

    /** Checks a procedure's argument against its keys. Throws an {@link InputException} that names the fault. */
    public static Config parse(@Nullable Map<String, ?> argument, List<Key<?>> keys) {
        Config config = new Config(keys);
        config.readGiven(argument == null ? Map.of() : argument);
        for (Key<?> key : keys) {
            if (!config.isGiven(key)) {
                key.defaultIn(config).ifPresent(value -> config.values.put(key.name(), value));
            }
        }
        keys.forEach(key -> key.check(config));
        return config;
    }

    /** The value of a key that was given or has a default. */
    public <T> T get(Key<T> key) {
        return find(key).orElseThrow(key::missing);
    }

    /** The value of a key, or nothing if it has none or the procedure does not take it. */
    @SuppressWarnings("unchecked") // A value is only ever stored by the key of its name.
    public <T> Optional<T> find(Key<T> key) {
        return Optional.ofNullable((T) values.get(key.name()));
    }

    /** Whether the caller gave a value other than null. */
    public boolean isGiven(Key<?> key) {
        return givenNames.contains(key.name());
    }

    /** Every key with its value in Cypher's types, or null where it has none. */
    public Map<String, Object> echo() {
        Map<String, Object> echo = new LinkedHashMap<>();
        keys.forEach(key -> echo.put(key.name(), key.echo(this).orElse(null)));
        return echo;
    }

    private void readGiven(Map<String, ?> argument) {
        Map<String, Key<?>> keysByName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        keys.forEach(key -> keysByName.put(key.name(), key));
        List<String> faults = new ArrayList<>();
        new TreeMap<>(argument).forEach((name, value) -> {
            Key<?> key = keysByName.get(name);
            if (key == null) {
                faults.add("Unknown key " + Show.name(name) + ". " + advice(name, keysByName.keySet()));
            } else if (value != null) {
                read(key, value).ifPresent(faults::add);
            }
        });
        if (!faults.isEmpty()) {
            throw new InputException(String.join(" ", faults));
        }
    }

    private static String advice(String unknown, Set<String> known) {
        boolean writes = known.stream().anyMatch(WriteKeys::isOne);
        return WriteKeys.isOne(unknown) && !writes
                ? "Only a write procedure takes it."
                : Nearest.advice(unknown, known);
    }

    /** Stores the value, or returns what is wrong with it. */
    private Optional<String> read(Key<?> key, Object value) {
        if (!givenNames.add(key.name())) {
            return Optional.of(Show.name(key.name()) + " is given twice, in different letter cases. Keep one.");
        }
        try {
            values.put(key.name(), key.read(value));
            return Optional.empty();
        } catch (InputException fault) {
            return Optional.ofNullable(fault.getMessage());
        }
    }
}
