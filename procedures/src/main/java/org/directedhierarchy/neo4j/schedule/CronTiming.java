package org.directedhierarchy.neo4j.schedule;

import com.cronutils.model.definition.CronDefinitionBuilder;
import com.cronutils.model.time.ExecutionTime;
import com.cronutils.parser.CronParser;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.message.Nearest;
import org.directedhierarchy.message.Show;
import org.directedhierarchy.work.InputException;

/**
 * Runs when the clock of a time zone matches a cron expression.
 *
 * <p>The library matches only times without a zone, and the changes of the clock are handled here. A job for every hour
 * follows the time that passes. Any other runs once for a time that comes twice, and at the jump for one that is
 * skipped.
 */
final class CronTiming implements Timing {
    private static final int HOURS = 24;
    private static final int MINUTES = 60;
    private static final Map<String, String> NICKNAMES = Map.of(
            "@hourly", "0 * * * *",
            "@daily", "0 0 * * *",
            "@midnight", "0 0 * * *",
            "@weekly", "0 0 * * 0",
            "@monthly", "0 0 1 * *",
            "@yearly", "0 0 1 1 *",
            "@annually", "0 0 1 1 *");

    /** The library takes Sunday for the last day of the week, even where it starts a range. */
    private static final Pattern SUNDAY_FIRST = Pattern.compile("(?<=^|,)(SUN|7)-(?!SUN|7)", Pattern.CASE_INSENSITIVE);

    private static final CronParser PARSER = parser();

    private final String expression;
    private final ZoneId zone;
    private final ExecutionTime matcher;
    private final boolean everyHour;

    private CronTiming(String expression, ZoneId zone, List<String> fields) {
        this.expression = expression;
        this.zone = zone;
        this.matcher =
                ExecutionTime.forCron(PARSER.parse(String.join(" ", fields)).validate());
        this.everyHour = isEveryHour(fields.get(2));
    }

    static CronTiming parse(String expression, String zoneName) {
        ZoneId zone = zone(zoneName);
        List<String> fields =
                new ArrayList<>(List.of(spelledOut(expression.strip()).split("\\s+", -1)));
        if (fields.size() == 5) {
            fields.add(0, "0");
        }
        if (fields.size() != 6) {
            throw invalid(expression, "it has " + Amounts.count(fields.size(), "field"));
        }
        fields.set(0, onceIfWholePeriod(fields.get(0), MINUTES));
        fields.set(1, onceIfWholePeriod(fields.get(1), MINUTES));
        fields.set(2, onceIfWholePeriod(fields.get(2), HOURS));
        // Quartz writes ? for the day field that says nothing.
        IntStream.of(3, 5).filter(day -> fields.get(day).equals("?")).forEach(day -> fields.set(day, "*"));
        fields.set(5, SUNDAY_FIRST.matcher(fields.get(5)).replaceAll("0-"));
        try {
            return new CronTiming(expression, zone, fields);
        } catch (RuntimeException malformed) {
            throw invalid(
                    expression,
                    String.valueOf(malformed.getMessage()).replace("Failed to parse cron expression. ", ""));
        }
    }

    @Override
    public Instant firstRun(Instant createdAt) {
        return runAfter(createdAt, createdAt);
    }

    @Override
    public Instant runAfter(Instant moment, Instant createdAt) {
        return everyHour ? byElapsedTime(moment) : byTheClock(moment);
    }

    @Override
    public Map<String, Object> toMap() {
        return Map.of(CRON.name(), expression, TIME_ZONE.name(), zone.getId());
    }

    private static CronParser parser() {
        CronDefinitionBuilder cron = CronDefinitionBuilder.defineCron();
        cron.withSeconds().withValidRange(0, 59).withStrictRange().and();
        cron.withMinutes().withValidRange(0, 59).withStrictRange().and();
        cron.withHours().withValidRange(0, 23).withStrictRange().and();
        cron.withDayOfMonth().withValidRange(1, 31).withStrictRange().and();
        cron.withMonth().withValidRange(1, 12).withStrictRange().and();
        var weekday = cron.withDayOfWeek().withValidRange(0, 7).withMondayDoWValue(1);
        return new CronParser(
                weekday.withIntMapping(7, 0).withStrictRange().and().instance());
    }

    private static String spelledOut(String expression) {
        String fields = NICKNAMES.getOrDefault(expression.toLowerCase(Locale.ROOT), expression);
        if (fields.startsWith("@")) {
            throw invalid(expression, "the names are " + String.join(", ", new TreeSet<>(NICKNAMES.keySet())));
        }
        return fields;
    }

    /** The library refuses a step as long as its field, such as every 24 hours. */
    private static String onceIfWholePeriod(String field, int period) {
        return field.replaceFirst("^(\\*|0)/" + period + "$", "0");
    }

    private static boolean isEveryHour(String hours) {
        ExecutionTime onTheHour = ExecutionTime.forCron(PARSER.parse("0 0 " + hours + " * * *"));
        ZonedDateTime midnight = Instant.EPOCH.atZone(ZoneOffset.UTC).plusDays(1);
        return hours.equals("*")
                || IntStream.range(0, HOURS).allMatch(hour -> onTheHour.isMatch(midnight.plusHours(hour)));
    }

    private Instant byElapsedTime(Instant moment) {
        Instant match = matchAfter(moment, zone.getRules().getOffset(moment));
        ZoneOffsetTransition change = zone.getRules().nextTransition(moment);
        while (change != null && !match.isBefore(change.getInstant())) {
            match = matchAfter(change.getInstant().minusSeconds(1), change.getOffsetAfter());
            change = zone.getRules().nextTransition(change.getInstant());
        }
        return match;
    }

    private Instant byTheClock(Instant moment) {
        LocalDateTime time = LocalDateTime.ofInstant(moment, zone);
        Instant match;
        do {
            time = matchAfter(time);
            ZoneOffsetTransition change = zone.getRules().getTransition(time);
            match = change != null && change.isGap()
                    ? change.getInstant()
                    : time.atZone(zone).toInstant();
        } while (!match.isAfter(moment));
        return match;
    }

    private Instant matchAfter(Instant moment, ZoneOffset offset) {
        return matchAfter(LocalDateTime.ofInstant(moment, offset)).toInstant(offset);
    }

    private LocalDateTime matchAfter(LocalDateTime time) {
        return matcher.nextExecution(time.truncatedTo(ChronoUnit.SECONDS).atZone(ZoneOffset.UTC))
                .orElseThrow(() -> invalid(expression, "no date matches it"))
                .toLocalDateTime();
    }

    private static ZoneId zone(String name) {
        try {
            return ZoneId.of(name);
        } catch (DateTimeException unknown) {
            throw new InputException("Unknown `timeZone` " + Show.value(name) + ". "
                    + Nearest.suggestion(name, ZoneId.getAvailableZoneIds())
                            .orElse("Use a name such as 'Europe/London'."));
        }
    }

    private static InputException invalid(String expression, String reason) {
        return new InputException(
                "`cron` cannot be " + Show.value(expression) + ": " + reason + ". It needs minute, hour,"
                        + " day of month, month and day of week, with or without a second before them, as in '30 2 * * MON'."
                        + " For a fixed interval, give `every` instead, as in {every: 'PT90M'}.");
    }
}
