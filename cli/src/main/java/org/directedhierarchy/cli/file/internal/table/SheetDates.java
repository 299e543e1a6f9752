package org.directedhierarchy.cli.file.internal.table;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.jspecify.annotations.Nullable;

/**
 * A sheet's dates, which are numbers that only their format sets apart. Midnight stands for a whole day, unless other
 * cells of its column and format have a time of day.
 */
final class SheetDates {
    /** Text, colours and locales, and a character that is escaped, repeated or only lends its width. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");

    private static final Pattern DATE_PART = Pattern.compile("(?i)[dyh]|m:s|mmm");
    private static final Pattern NUMBER_PART = Pattern.compile("(?i)[#?]|(?<![s.,0]{2}|s)0|standard");
    /** The ranges of built-in formats for East Asian and Thai dates, whose codes a file does not hold. */
    private static final int[][] LOCAL_DATES = {{27, 36}, {50, 58}, {71, 81}};

    private final Set<Style> withTimes = new HashSet<>();
    private final Set<Style> takenAsDays = new HashSet<>();

    private record Style(int column, int format) {}

    /** ISO text, if the cell's number is a date. */
    Optional<String> text(Cell cell) {
        int format = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        if (!isDate(format, cell.getDataFormatString())) {
            return Optional.empty();
        }
        LocalDateTime time = cell.asDate();
        Style style = new Style(cell.getColumnIndex(), format);
        if (time.toLocalTime().equals(LocalTime.MIDNIGHT) && !withTimes.contains(style)) {
            takenAsDays.add(style);
            return Optional.of(time.toLocalDate().toString());
        }
        withTimes.add(style);
        return Optional.of(time.toString());
    }

    /** Whether a later cell showed a midnight to be no whole day. A second pass then reads it rightly. */
    boolean needSecondPass() {
        return !Collections.disjoint(withTimes, takenAsDays);
    }

    private static boolean isDate(int format, @Nullable String code) {
        if (code == null) {
            return Arrays.stream(LOCAL_DATES).anyMatch(range -> range[0] <= format && format <= range[1]);
        }
        String parts = LITERALS.matcher(code).replaceAll("");
        return DATE_PART.matcher(parts).find() && !NUMBER_PART.matcher(parts).find();
    }
}
