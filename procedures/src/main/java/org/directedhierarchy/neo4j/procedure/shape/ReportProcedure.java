package org.directedhierarchy.neo4j.procedure.shape;

import java.util.Map;
import java.util.stream.Stream;
import org.directedhierarchy.neo4j.procedure.ProcedureBase;
import org.directedhierarchy.report.ReportAnalysis;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;

/** {@code hierarchy.report}. */
public class ReportProcedure extends ProcedureBase {
    @NotThreadSafe
    @Procedure(name = "hierarchy.report", mode = Mode.READ)
    @Description(
            "One self-contained HTML page: the verdict, pictures of the levels and phases, and the edges against the flow.")
    public Stream<Page> report(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return stream(ReportAnalysis.INSTANCE, config, rows -> Stream.of(new Page(ReportAnalysis.html(rows.run()))));
    }

    /** The row of {@code report}. */
    public record Page(String html) {}
}
