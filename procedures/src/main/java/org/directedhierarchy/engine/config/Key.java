package org.directedhierarchy.engine.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Show;
import org.directedhierarchy.message.Term;
import org.directedhierarchy.work.InputException;

/** A configuration key: its name, its type and range, its default, and how it bears on other keys. Immutable. */
public final class Key<T> {
    private final String name;
    private final ValueType<T> type;
    private final Function<Config, Optional<T>> fallback;
    private final Consumer<Config> rule;
    private final Function<T, Stream<NamedProperty>> properties;

    private Key(
            String name,
            ValueType<T> type,
            Function<Config, Optional<T>> fallback,
            Consumer<Config> rule,
            Function<T, Stream<NamedProperty>> properties) {
        this.name = name;
        this.type = type;
        this.fallback = fallback;
        this.rule = rule;
        this.properties = properties;
    }

    /** An optional key with no default. */
    public static <T> Key<T> of(String name, ValueType<T> type) {
        return new Key<>(name, type, config -> Optional.empty(), config -> {}, value -> Stream.empty());
    }

    /** An optional key that names one property. */
    public static Key<String> property(String name, PropertyUse use) {
        return of(name, Types.name()).naming(use, Stream::of);
    }

    /** Groups of keys as one list. */
    @SafeVarargs
    public static List<Key<?>> join(List<? extends Key<?>>... groups) {
        List<Key<?>> keys = new ArrayList<>();
        for (List<? extends Key<?>> group : groups) {
            keys.addAll(group);
        }
        return List.copyOf(keys);
    }

    public String name() {
        return name;
    }

    /** The key as a part of a message. */
    public Term term() {
        return Term.key(name);
    }

    public Key<T> orElse(T value) {
        return orElseGet(config -> Optional.of(value));
    }

    /** A default that depends on the keys given, and on the defaults of keys listed before this one. */
    public Key<T> orElseGet(Function<Config, Optional<T>> newFallback) {
        return new Key<>(name, type, newFallback, rule, properties);
    }

    public Key<T> required() {
        return orElseGet(config -> {
            throw missing();
        });
    }

    /** Adds a rule, which runs once every key has its value and throws an {@link InputException} if it is broken. */
    public Key<T> checkedBy(Consumer<Config> newRule) {
        return new Key<>(name, type, fallback, rule.andThen(newRule), properties);
    }

    /** The other key takes this one's place: giving both is an error, and giving the other drops this default. */
    public Key<T> replacedBy(Key<?> other) {
        return orElseGet(config -> config.isGiven(other) ? Optional.empty() : fallback.apply(config))
                .checkedBy(config -> {
                    if (config.isGiven(this) && config.isGiven(other)) {
                        throw new InputException(Diagnostic.of(
                                "keysConflict", "Give either ", term(), " or ", other.term(), ", not both."));
                    }
                });
    }

    /** A given value as this key's type. Throws an {@link InputException} that says what would work. */
    public T read(Object value) {
        return type.read(value)
                .orElseThrow(() -> new InputException(Diagnostic.of(
                        "badValue",
                        term(),
                        " must be " + type.description() + ", but was " + Show.value(value) + "."
                                + type.hint(value).map(hint -> " " + hint).orElse(""))));
    }

    /** Declares the properties that a value names, from which follows what a call may not write. */
    public Key<T> naming(PropertyUse use, Function<T, Stream<String>> names) {
        return new Key<>(
                name,
                type,
                fallback,
                rule,
                value -> names.apply(value).map(property -> new NamedProperty(property, term(), use)));
    }

    Stream<NamedProperty> propertiesIn(Config config) {
        return config.find(this).stream().flatMap(properties);
    }

    InputException missing() {
        return new InputException(
                Diagnostic.of("keyMissing", term(), " is required. It must be " + type.description() + "."));
    }

    /** What the key would be, were it not given. */
    public Optional<T> defaultIn(Config config) {
        return fallback.apply(config);
    }

    void check(Config config) {
        rule.accept(config);
    }

    Optional<Object> echo(Config config) {
        return config.find(this).map(type::echo);
    }
}
