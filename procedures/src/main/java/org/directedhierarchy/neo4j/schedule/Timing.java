package org.directedhierarchy.neo4j.schedule;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.engine.config.Types;
import org.directedhierarchy.work.InputException;
import org.jspecify.annotations.Nullable;

/** When a schedule runs. */
sealed interface Timing permits Interval, CronTiming {
    Key<Interval> EVERY = Key.of("every", Interval.TYPE);
    Key<String> CRON = Key.of("cron", Types.name());
    Key<String> TIME_ZONE = Key.of("timeZone", Types.name());
    List<Key<?>> KEYS = List.of(EVERY, CRON, TIME_ZONE);

    /** Reads {@code {every}} or {@code {cron, timeZone}}. Throws an {@link InputException} that names the fault. */
    static Timing parse(@Nullable Map<String, Object> argument) {
        Config config = Config.parse(argument, KEYS);
        if (config.isGiven(EVERY) == config.isGiven(CRON)) {
            throw new InputException("`timing` needs either `every` or `cron`, as in {every: duration('PT1H')} or"
                    + " {cron: '30 2 * * *', timeZone: 'Europe/London'}.");
        }
        if (config.isGiven(CRON)) {
            return CronTiming.parse(config.get(CRON), config.find(TIME_ZONE).orElse("UTC"));
        }
        if (config.isGiven(TIME_ZONE)) {
            throw new InputException("`timeZone` has no effect with `every`. Leave it out, or use `cron`.");
        }
        return config.get(EVERY);
    }

    Instant firstRun(Instant createdAt);

    /** The first run strictly after a moment. */
    Instant runAfter(Instant moment, Instant createdAt);

    /** The map that {@link #parse} reads. */
    Map<String, Object> toMap();
}
