package org.directedhierarchy.neo4j.schedule;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.engine.config.Types;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Nearest;
import org.directedhierarchy.message.Show;
import org.directedhierarchy.neo4j.procedure.ProcedureBase;
import org.directedhierarchy.neo4j.projection.Projection;
import org.directedhierarchy.neo4j.projection.SelectedProperties;
import org.directedhierarchy.neo4j.projection.Selection;
import org.directedhierarchy.work.InputException;
import org.neo4j.procedure.Admin;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;

/** {@code hierarchy.schedule.*}. They only edit nodes, which the {@link Scheduler} sees once they are committed. */
public class ScheduleProcedures extends ProcedureBase {
    private static final Key<String> NAME = Key.of("name", Types.name()).required();

    @Admin
    @NotThreadSafe
    @Procedure(name = "hierarchy.schedule.add", mode = Mode.WRITE)
    @Description("Runs an analysis's write procedure at {every: duration} or {cron, timeZone}. The same name replaces.")
    public Stream<ScheduleRow> add(
            @Name("name") String name,
            @Name("analysis") String analysis,
            @Name("config") Map<String, Object> config,
            @Name("timing") Map<String, Object> timing) {
        Schedule schedule = Schedule.of(
                checked(name), analysis, Objects.requireNonNullElse(config, Map.of()), timing, Instant.now());
        List<String> obstacles = obstacles(schedule.config());
        List<ScheduleNode> earlier = lockNamed(name);
        earlier.stream().skip(1).forEach(ScheduleNode::delete);
        ScheduleNode stored = earlier.isEmpty()
                ? ScheduleNode.create(transaction, schedule)
                : earlier.get(0).replace(schedule);
        Scheduler.expectASchedule();
        return Stream.of(new Overwrites(transaction).row(stored, obstacles));
    }

    @NotThreadSafe
    @Procedure(name = "hierarchy.schedule.list", mode = Mode.READ)
    @Description("This database's schedules, each with its next run and the outcome of its last.")
    public Stream<ScheduleRow> list() {
        return new Overwrites(transaction).rows();
    }

    @Admin
    @NotThreadSafe
    @Procedure(name = "hierarchy.schedule.remove", mode = Mode.WRITE)
    @Description("Removes a schedule, and yields its last state. What it has written stays.")
    public Stream<ScheduleRow> remove(@Name("name") String name) {
        List<ScheduleNode> named = lockNamed(checked(name));
        if (named.isEmpty()) {
            List<String> names = ScheduleNode.current(transaction).stream()
                    .map(ScheduleNode::name)
                    .toList();
            throw new InputException("Unknown schedule " + Show.value(name) + ". " + Nearest.advice(name, names));
        }
        named.forEach(ScheduleNode::delete);
        return Stream.of(named.get(0).row(List.of()));
    }

    /** Refuses what a call would refuse unread. What is only wrong with the data, which may change, is a warning. */
    private List<String> obstacles(Config config) {
        try (Stream<Diagnostic> found = call(config, call -> {
            boolean timed = Selection.of(config, transaction).criteria().timeProperty() != null;
            List<Diagnostic> lacking = new SelectedProperties(transaction, config).lacking();
            try {
                if (timed && lacking.isEmpty()) {
                    new Projection(transaction, config).count(call.engine().work());
                }
                return lacking.stream();
            } catch (InputException badTime) {
                return Stream.of(badTime.diagnostic());
            }
        })) {
            return found.map(Diagnostic::toString).toList();
        }
    }

    private List<ScheduleNode> lockNamed(String name) {
        List<ScheduleNode> named = ScheduleNode.all(transaction).stream()
                .filter(stored -> stored.name().equals(name))
                .flatMap(stored -> stored.lock(transaction).stream())
                .toList();
        for (ScheduleNode stored : named) {
            if (stored.isFromNewerPlugin()) {
                throw new InputException(stored.problem().orElseThrow());
            }
        }
        return named;
    }

    private static String checked(String name) {
        return Config.parse(Collections.singletonMap(NAME.name(), name), List.of(NAME))
                .get(NAME);
    }
}
