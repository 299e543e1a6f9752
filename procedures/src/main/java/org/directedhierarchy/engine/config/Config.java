package org.directedhierarchy.engine.config;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Nearest;
import org.directedhierarchy.message.Show;
import org.directedhierarchy.work.InputException;
import org.jspecify.annotations.Nullable;

/** A checked configuration, with its defaults filled in.  */
public final class Config {
    private final List<Key<?>> keys;
    private final Map<String, Object> values = new HashMap<>();
    private final Set<String> givenNames = new HashSet<>();

    private Config(List<Key<?>> keys) {
        this.keys = keys;
    }

    /** Checks an argument against its keys. Throws an {@link InputException} that names the fault. */
    public static Config parse(@Nullable Map<String, ?> argument, List<Key<?>> keys) {
        return parse(argument, keys, List.of());
    }

    /** The same, for a call that does not write: one of the keys for writing is refused as such. */
    public static Config parse(@Nullable Map<String, ?> argument, List<Key<?>> keys, List<Key<?>> writeKeys) {
        Config config = new Config(keys);
        config.readGiven(argument == null ? Map.of() : argument, writeKeys);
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

    /** The properties that its keys name. */
    public List<NamedProperty> properties() {
        return keys.stream()
                .flatMap(key -> key.propertiesIn(this))
                .flatMap(property -> SourceKeys.resolved(property, this))
                .toList();
    }

    /** Whether it has this very key, and not another of its name. */
    boolean declares(Key<?> key) {
        return keys.contains(key);
    }

    /** Every key with its value in Cypher's types, or null where it has none. */
    public Map<String, Object> echo() {
        Map<String, Object> echo = new LinkedHashMap<>();
        keys.forEach(key -> echo.put(key.name(), key.echo(this).orElse(null)));
        return echo;
    }

    private void readGiven(Map<String, ?> argument, List<Key<?>> writeKeys) {
        Map<String, Key<?>> keysByName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        keys.forEach(key -> keysByName.put(key.name(), key));
        List<Diagnostic> faults = new ArrayList<>();
        new TreeMap<>(argument).forEach((name, value) -> {
            Key<?> key = keysByName.get(name);
            if (key == null) {
                String advice =
                        writeKeys.stream().anyMatch(other -> other.name().equalsIgnoreCase(name))
                                ? "Only a write procedure takes it."
                                : Nearest.advice(name, keysByName.keySet());
                faults.add(Diagnostic.of("unknownKey", "Unknown key " + Show.name(name) + ". " + advice));
            } else if (value != null) {
                read(key, value).ifPresent(faults::add);
            }
        });
        if (!faults.isEmpty()) {
            throw new InputException(faults.stream().reduce(Diagnostic::and).orElseThrow());
        }
    }

    /** Stores the value, or returns what is wrong with it. */
    private Optional<Diagnostic> read(Key<?> key, Object value) {
        if (!givenNames.add(key.name())) {
            return Optional.of(
                    Diagnostic.of("keyRepeated", key.term(), " is given twice, in different letter cases. Keep one."));
        }
        try {
            values.put(key.name(), key.read(value));
            return Optional.empty();
        } catch (InputException fault) {
            return Optional.of(fault.diagnostic());
        }
    }
}
