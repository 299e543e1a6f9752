package org.directedhierarchy.neo4j.procedure;

import java.util.List;
import org.directedhierarchy.neo4j.message.Nearest;
import org.directedhierarchy.neo4j.message.Show;
import org.directedhierarchy.work.InputException;
import org.jspecify.annotations.Nullable;

/** The analyses that can be named in an argument, as {@code estimate} and the schedules do. */
public final class Analyses {
    private static final List<WritableAnalysis<?>> ALL = List.of(
            TrophicAnalysis.INSTANCE,
            MagneticAnalysis.INSTANCE,
            CompareAnalysis.INSTANCE,
            DetectAnalysis.INSTANCE,
            EmbeddingAnalysis.INSTANCE);

    private Analyses() {}

    /** The analysis of this name, in any letter case. Throws an {@link InputException} if there is none. */
    public static WritableAnalysis<?> named(@Nullable String name) {
        List<String> names = ALL.stream().map(WritableAnalysis::name).toList();
        return ALL.stream()
                .filter(analysis -> analysis.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "Unknown analysis " + Show.value(name) + ". " + Nearest.advice(String.valueOf(name), names)));
    }
}
