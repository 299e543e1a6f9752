package org.directedhierarchy.neo4j.procedure;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.directedhierarchy.neo4j.config.WriteKeys;
import org.directedhierarchy.neo4j.message.Show;
import org.directedhierarchy.neo4j.projection.NetworkSize;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** {@code hierarchy.estimate}. */
public class EstimateProcedure extends ProcedureBase {
    private static final Pattern WITH_MODE = Pattern.compile(
            "(?:hierarchy\\.)?(.*?)(?:\\.(?:stream|stats|(write)))?", Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

    @Procedure(name = "hierarchy.estimate", mode = Mode.READ)
    @Description("The heap that an analysis, such as 'trophic' or 'compare.write', would need. It does not run it.")
    public Stream<Estimate> estimate(
            @Name("analysis") String analysis,
            @Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        Matcher name = WITH_MODE.matcher(String.valueOf(analysis));
        WritableAnalysis<?> named = Analyses.named(name.matches() ? name.group(1) : analysis);
        boolean writes = name.group(2) != null
                || (config != null && config.keySet().stream().anyMatch(WriteKeys::isOne));
        return call(writes ? named.writeKeys() : named.keys(), config, call -> Stream.of(Estimate.of(named, call)));
    }

    /** The row of {@code estimate}. */
    public record Estimate(
            long nodeCount, long relationshipCount, long bytesMin, long bytesMax, String requiredMemory) {
        private static Estimate of(Analysis<?> analysis, Call call) {
            NetworkSize size = call.projection().count();
            Footprint footprint = Footprint.of(analysis, call.config(), size);
            return new Estimate(
                    size.nodes(),
                    size.edges(),
                    footprint.least(),
                    footprint.most(),
                    Show.bytes(footprint.least()) + " to " + Show.bytes(footprint.most()));
        }
    }
}
