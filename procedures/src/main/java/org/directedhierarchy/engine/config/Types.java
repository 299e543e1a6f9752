package org.directedhierarchy.engine.config;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apiguardian.api.API;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.message.Lists;
import org.directedhierarchy.message.Nearest;
import org.directedhierarchy.selection.internal.packed.PackedEdges;

/** The types and ranges of configuration values. */
@API(status = INTERNAL)
public final class Types {
    private Types() {}

    public static ValueType<Boolean> flag() {
        return of("true or false", value -> value instanceof Boolean flag ? Optional.of(flag) : Optional.empty());
    }

    /** Text that can name a label, a type, a property or a result. */
    public static ValueType<String> name() {
        return of(
                "a name in quotes",
                value -> value instanceof String text && !text.isEmpty() && text.indexOf('\0') < 0
                        ? Optional.of(text)
                        : Optional.empty());
    }

    /** A property to write, or nothing for {@code false}. */
    @SuppressWarnings("OptionalMapToOptional") // The outer one says whether the value is acceptable.
    public static ValueType<Optional<String>> nameOrFalse() {
        return new Simple<>(
                "a name in quotes, or false",
                value -> value instanceof Boolean flag && !flag
                        ? Optional.of(Optional.empty())
                        : name().read(value).map(Optional::of),
                name -> name.isPresent() ? name.get() : false);
    }

    public static ValueType<Integer> integer(int min, int max) {
        return new Simple<>(
                "a whole number from " + min + " to " + Amounts.count(max),
                value -> whole(value)
                        .filter(number -> number >= min && number <= max)
                        .map(Long::intValue),
                Integer::longValue);
    }

    /** Any 64-bit integer. */
    public static ValueType<Long> seed() {
        return of("a whole number", Types::whole);
    }

    /** A finite number that passes the test, which the description puts in words: "a number from 0 to 1". */
    public static ValueType<Double> number(String description, DoublePredicate inRange) {
        return of(
                description,
                value -> value instanceof Number number
                        ? Optional.of(number.doubleValue()).filter(x -> Double.isFinite(x) && inRange.test(x))
                        : Optional.empty());
    }

    /** Any constant of an enum, by its name in any letter case. */
    public static <E extends Enum<E>> ValueType<E> choice(Class<E> type) {
        return choice(EnumSet.allOf(type));
    }

    public static <E extends Enum<E>> ValueType<E> choice(Set<E> allowed) {
        return new Choice<>(allowed.stream().sorted().toList());
    }

    /** A list of one to {@code maxSize} items. A single item stands for a list of one. */
    public static <T> ValueType<List<T>> listOf(ValueType<T> item, int maxSize) {
        return new Simple<>(
                item.description() + ", or a list of 1 to " + Amounts.count(maxSize) + " of them",
                value -> readItems(Lists.of(value).orElseGet(() -> List.of(value)), item, maxSize),
                items -> items.stream().map(item::echo).toList());
    }

    /** Like {@link #listOf}, but sorted and without repeats. */
    public static <T extends Comparable<T>> ValueType<List<T>> setOf(ValueType<T> item, int maxSize) {
        ValueType<List<T>> list = listOf(item, maxSize);
        return new Simple<>(
                list.description(),
                value -> list.read(value).map(items -> List.copyOf(new TreeSet<>(items))),
                list::echo);
    }

    /** A list of any length, whose items are checked as they are read. The configuration shows only its size. */
    public static ValueType<List<?>> items(String description) {
        return new Simple<>(
                description,
                value -> value instanceof String || value instanceof Number || value instanceof Boolean
                        ? Optional.empty()
                        : Lists.of(value).or(() -> Optional.of(List.of(value))),
                items -> (long) items.size());
    }

    /** The value of {@code hierarchy.network}. The configuration shows only its number of rows. */
    static ValueType<byte[]> network() {
        return new Simple<>(
                "the value of hierarchy.network(source, target)",
                value -> value instanceof byte[] bytes ? Optional.of(PackedEdges.check(bytes)) : Optional.empty(),
                bytes -> (long) new PackedEdges(bytes).size());
    }

    /** A list of up to {@code maxSize} texts, which may be empty. A single text stands for a list of one. */
    static ValueType<List<String>> texts(String description, int maxSize) {
        ValueType<String> text =
                of(description, value -> value instanceof String given ? Optional.of(given) : Optional.empty());
        return of(
                description + ", or a list of up to " + Amounts.count(maxSize) + " of them",
                value -> Lists.of(value).filter(List::isEmpty).isPresent()
                        ? Optional.of(List.of())
                        : listOf(text, maxSize).read(value));
    }

    /** Any value that passes the test, kept as it is. */
    static ValueType<Object> passing(String description, Predicate<Object> test) {
        return of(description, value -> Optional.of(value).filter(test));
    }

    private static <T> ValueType<T> of(String description, Function<Object, Optional<T>> reader) {
        return new Simple<>(description, reader, value -> value);
    }

    // JavaScript clients send every number as a float, so 4.0 must do for 4.
    private static Optional<Long> whole(Object value) {
        return value instanceof Number number && number.doubleValue() == (double) number.longValue()
                ? Optional.of(number.longValue())
                : Optional.empty();
    }

    private static <T> Optional<List<T>> readItems(List<?> values, ValueType<T> item, int maxSize) {
        if (values.isEmpty() || values.size() > maxSize) {
            return Optional.empty();
        }
        List<T> items = values.stream()
                .filter(Objects::nonNull)
                .flatMap(value -> item.read(value).stream())
                .toList();
        return items.size() == values.size() ? Optional.of(items) : Optional.empty();
    }

    private record Simple<T>(
            @Override String description, Function<Object, Optional<T>> reader, Function<T, Object> echoer)
            implements ValueType<T> {
        @Override
        public Optional<T> read(Object value) {
            return reader.apply(value);
        }

        @Override
        public Object echo(T value) {
            return echoer.apply(value);
        }
    }

    private record Choice<E extends Enum<E>>(List<E> allowed) implements ValueType<E> {
        @Override
        public String description() {
            return "one of " + String.join(", ", names());
        }

        @Override
        public Optional<E> read(Object value) {
            return allowed.stream()
                    .filter(constant -> value instanceof String text && text.equalsIgnoreCase(constant.name()))
                    .findFirst();
        }

        @Override
        public Optional<String> hint(Object value) {
            return value instanceof String text ? Nearest.suggestion(text, names()) : Optional.empty();
        }

        @Override
        public Object echo(E value) {
            return value.name();
        }

        private List<String> names() {
            return allowed.stream().map(Enum::name).toList();
        }
    }
}
