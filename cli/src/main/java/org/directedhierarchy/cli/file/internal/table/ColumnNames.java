package org.directedhierarchy.cli.file.internal.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.Strings;
import org.directedhierarchy.cli.file.internal.Choices;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.cli.terminal.Words;
import org.jspecify.annotations.Nullable;

/** Finds columns in a header: by the names that options give, or by the usual ones. */
public final class ColumnNames {
    private static final Pattern POSITION = Pattern.compile("[1-9]\\d{0,5}");
    private static final Pattern SUFFIX = Pattern.compile("(node|vertex)?(id|name|label)?");
    private static final Pattern ROLE_SUFFIX = Pattern.compile(
            "s?(node|vertex|species|sp|taxon|taxa|taxonomy|country|team|player)?(id|name|label|code|iso3?)?");

    /** As in {@code :START_ID(Firm)} or {@code supplier:START_ID}. */
    private static final Pattern NEO4J_END =
            Pattern.compile("[^:]*:((?:START|END)_ID)(?:\\((.*)\\))?(?:\\{.*})?", Pattern.CASE_INSENSITIVE);

    private static final Pattern TYPE = Pattern.compile(":[a-z]++$");
    /** APOC's export has these, whatever the properties beside them are called. */
    private static final List<String> APOC = List.of("_start", "_end", "_type");

    /** What the names of a pair of columns say. */
    public enum Sense {
        /** Nothing but the two ends. */
        ENDS,
        /** The two ends, or now and then those of a span of time. */
        RANGE,
        /** The two ends, or as often those of a span of time. */
        SPAN,
        /** Two roles, which this field puts in an order. */
        ROLES
    }

    /**
     * The columns of an edge's two ends.
     *
     * @param labels the columns of their names where the ends are ids, or none
     */
    public record Ends(int source, int target, Sense sense, List<Integer> labels) {
        public Ends(int source, int target, Sense sense) {
            this(source, target, sense, List.of());
        }
    }

    private record Pair(List<String> sources, List<String> targets, Sense sense) {
        Pair(String sources, String targets, Sense sense) {
            this(List.of(sources.split(" ", -1)), List.of(targets.split(" ", -1)), sense);
        }

        boolean isIn(List<String> keys) {
            return !columns(keys, sources, sense).isEmpty()
                    && !columns(keys, targets, sense).isEmpty();
        }
    }

    // In order of trust: beside from and to, a source is a citation, and start and end are dates.
    private static final List<Pair> USUAL = List.of(
            new Pair("source src", "target tgt trg destination dest dst sink", Sense.ENDS),
            new Pair("from", "to", Sense.RANGE),
            new Pair("origin orig", "destination dest target", Sense.ENDS),
            new Pair("sender", "receiver recipient", Sense.ENDS),
            new Pair("node1", "node2", Sense.ENDS),
            new Pair("startid startnode", "endid endnode", Sense.ENDS),
            new Pair("resource res", "consumer con", Sense.ROLES),
            new Pair("prey", "predator pred", Sense.ROLES),
            new Pair("loser", "winner", Sense.ROLES),
            new Pair("exporter exporting", "importer importing", Sense.ROLES),
            new Pair("supplier seller", "customer buyer", Sense.ROLES),
            new Pair("citing", "cited", Sense.ROLES),
            new Pair("caller", "callee", Sense.ROLES),
            new Pair("start", "end", Sense.SPAN));

    private static final Pattern WORD_BREAK =
            Pattern.compile("[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");

    private ColumnNames() {}

    /** A name's words, in lower case. */
    public static List<String> words(String name) {
        return WORD_BREAK
                .splitAsStream(name)
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }

    /** The pairs of columns whose names differ just by the word for an end, as do nameOrig and nameDest. */
    public static List<Ends> endsByWords(Row header) {
        List<List<String>> words =
                header.cells().stream().map(ColumnNames::words).toList();
        List<Ends> found = new ArrayList<>();
        for (Pair pair : USUAL) {
            Map<List<String>, Integer> targets = byOtherWords(words, pair.targets());
            byOtherWords(words, pair.sources()).forEach((rest, source) -> {
                if (targets.containsKey(rest)) {
                    found.add(new Ends(source, targets.get(rest), pair.sense()));
                }
            });
        }
        return found.stream().distinct().toList();
    }

    private static Map<List<String>, Integer> byOtherWords(List<List<String>> words, List<String> wordsOfAnEnd) {
        Map<List<String>, Integer> columns = new LinkedHashMap<>();
        for (int column = 0; column < words.size(); column++) {
            List<String> rest = new ArrayList<>(words.get(column));
            if (rest.removeAll(wordsOfAnEnd)) {
                columns.putIfAbsent(rest, column);
            }
        }
        return columns;
    }

    /** Whether the row names the two ends. */
    public static boolean areIn(Row row, Choices choices) {
        return (isNamed(row, choices.source()) && isNamed(row, choices.target())) || usualPair(keys(row)) != null;
    }

    /** The source's and the target's column, if they have usual names. */
    public static Optional<Ends> usualEnds(Row header) {
        Optional<Ends> declared = declaredEnds(header);
        if (declared.isPresent()) {
            return declared;
        }
        List<String> keys = keys(header);
        Pair pair = usualPair(keys);
        if (pair == null) {
            return Optional.empty();
        }
        List<Integer> ends = columns(keys, pair.sources(), pair.sense());
        List<Integer> targets = columns(keys, pair.targets(), pair.sense());
        List<Integer> from = idAndLabel(keys, ends);
        List<Integer> to = idAndLabel(keys, targets);
        if (!from.isEmpty() && !to.isEmpty()) {
            return Optional.of(new Ends(from.get(0), to.get(0), Sense.ENDS, List.of(from.get(1), to.get(1))));
        }
        ends.addAll(targets);
        if (ends.size() > 2) {
            throw header.fault("more than one column could be the source or the target: "
                    + Words.quoted(ends.stream().map(header::cell).toList())
                    + ". Choose with --source and --target, by name or by number.");
        }
        boolean bare = pair.sources().contains(keys.get(ends.get(0)));
        return Optional.of(
                new Ends(ends.get(0), ends.get(1), bare || pair.sense() == Sense.ROLES ? pair.sense() : Sense.ENDS));
    }

    /** The ends as Neo4j's importer and APOC's export name them, which win over any other names. */
    private static Optional<Ends> declaredEnds(Row header) {
        List<String> names = untyped(header.cells());
        if (names.containsAll(APOC)) {
            return Optional.of(new Ends(names.indexOf(APOC.get(0)), names.indexOf(APOC.get(1)), Sense.ENDS));
        }
        List<String> keys = keys(header);
        List<Integer> ends = places(header.cells(), cell -> idSpace(cell).isPresent());
        if (ends.size() != 2 || keys.get(ends.get(0)).equals(keys.get(ends.get(1)))) {
            return Optional.empty();
        }
        int start = keys.get(ends.get(0)).equals("startid") ? 0 : 1;
        return Optional.of(new Ends(ends.get(start), ends.get(1 - start), Sense.ENDS));
    }

    /** The names without the types that APOC adds on request, as in {@code _start:id}. */
    public static List<String> untyped(List<String> names) {
        return names.stream().map(name -> TYPE.matcher(name).replaceFirst("")).toList();
    }

    /** The id and then the label, if one end has just those two columns. Beside a label, a bare name is the id. */
    private static List<Integer> idAndLabel(List<String> keys, List<Integer> columns) {
        List<Integer> labels = places(keys, key -> key.matches(".*(name|label)"));
        if (columns.size() != 2 || labels.contains(columns.get(0)) == labels.contains(columns.get(1))) {
            return List.of();
        }
        return labels.contains(columns.get(1)) ? List.copyOf(columns) : List.of(columns.get(1), columns.get(0));
    }

    /** Whether the row names the ends only by their roles, as an edge from "resource" to "consumer" would too. */
    public static boolean areRoles(Row row) {
        Pair pair = usualPair(keys(row));
        return pair != null && pair.sense() == Sense.ROLES;
    }

    /** As in "Predator / prey". */
    public static boolean startsWithAnUpperRole(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        return Stream.of("predator", "consumer", "winner", "importer").anyMatch(lower::startsWith);
    }

    /** The group of nodes among which Neo4j's importer looks up this column's ids, if the name is one of its own. */
    public static Optional<String> idSpace(String name) {
        Matcher end = NEO4J_END.matcher(name);
        return end.matches() ? Optional.of(Objects.requireNonNullElse(end.group(2), "node")) : Optional.empty();
    }

    /** The column that an option such as {@code --weight} chooses by its name, or by its number from 1. */
    public static int find(String option, String name, Optional<Row> header, int size) {
        List<Integer> named = header.isPresent() ? named(header.get(), name) : List.of();
        if (named.size() > 1) {
            throw header.orElseThrow()
                    .fault(named.size() + " columns are named " + Words.quoted(name) + ". Give " + option
                            + " the column's number.");
        }
        if (named.size() == 1) {
            return named.get(0);
        }
        if (isPosition(name) && Integer.parseInt(name) <= size) {
            return Integer.parseInt(name) - 1;
        }
        String missing = "there is no column " + Words.quoted(name) + " for " + option + ". ";
        throw header.map(row -> row.fault(missing + "The columns are " + Words.quoted(row.filled()) + "."))
                .orElseGet(
                        () -> Failure.input(missing + "No header was found, so give a number from 1 to " + size + "."));
    }

    public static boolean isPosition(String name) {
        return POSITION.matcher(name).matches();
    }

    /** Whether these are the names that R, pandas or a spreadsheet gives to columns that have none. */
    public static boolean areStandIns(List<String> names) {
        return count(names, "", 0)
                || count(names, "V", 1)
                || count(names, "X", 1)
                || count(names, "X", 0)
                || count(names, "Column", 1);
    }

    /** Whether the cells are the prefix with each number in turn. */
    public static boolean count(List<String> cells, String prefix, int start) {
        return cells.size() > 1
                && IntStream.range(0, cells.size()).allMatch(at -> cells.get(at).equals(prefix + (start + at)));
    }

    /** Whether the cells count up from 0 or from 1. */
    public static boolean areNumbered(List<String> cells) {
        return count(cells, "", 0) || count(cells, "", 1);
    }

    private static boolean isNamed(Row row, @Nullable String name) {
        return name != null && !isPosition(name) && !named(row, name).isEmpty();
    }

    private static @Nullable Pair usualPair(List<String> keys) {
        return USUAL.stream().filter(pair -> pair.isIn(keys)).findFirst().orElse(null);
    }

    /** By the exact name, or else in any letter case, or else without a type such as Neo4j's {@code :int}. */
    private static List<Integer> named(Row row, String name) {
        List<Predicate<String>> tests = List.of(
                name::equals, name.strip()::equalsIgnoreCase, cell -> Strings.CI.startsWith(cell, name.strip() + ":"));
        return tests.stream()
                .map(test -> places(row.cells(), test))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Each name's letters and digits, in lower case. */
    private static List<String> keys(Row row) {
        List<String> keys = new ArrayList<>();
        for (String cell : row.cells()) {
            Matcher neo4j = NEO4J_END.matcher(cell);
            StringBuilder key = new StringBuilder();
            String name = (neo4j.matches() ? neo4j.group(1) : cell).toLowerCase(Locale.ROOT);
            name.chars().filter(Character::isLetterOrDigit).forEach(key::appendCodePoint);
            keys.add(key.toString());
        }
        return keys;
    }

    private static List<Integer> columns(List<String> keys, List<String> names, Sense sense) {
        Predicate<String> isSuffix = (sense == Sense.ROLES ? ROLE_SUFFIX : SUFFIX).asMatchPredicate();
        return places(
                keys,
                key -> names.stream()
                        .anyMatch(name -> key.startsWith(name) && isSuffix.test(key.substring(name.length()))));
    }

    private static List<Integer> places(List<String> cells, Predicate<String> test) {
        return IntStream.range(0, cells.size())
                .filter(column -> test.test(cells.get(column)))
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
