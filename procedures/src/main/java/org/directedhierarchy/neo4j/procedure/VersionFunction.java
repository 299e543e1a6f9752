package org.directedhierarchy.neo4j.procedure;

import org.directedhierarchy.report.internal.svg.Markup;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.UserFunction;

/** {@code hierarchy.version()}. */
public class VersionFunction {
    @UserFunction("hierarchy.version")
    @Description("The version of the Directed Hierarchy plugin.")
    public String version() {
        return Markup.version();
    }
}
